using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Plates;

/// <summary>The two ends of one side of the plate, at ξ = −1 and ξ = 1.</summary>
internal enum AxisEnds
{
    BothHeld,
    BothFree,
    HeldAndFree,
}

internal static class AxisEndsCounts
{
    extension(AxisEnds ends)
    {
        public int FreeCount => ends switch
        {
            AxisEnds.BothHeld => 0,
            AxisEnds.HeldAndFree => 1,
            _ => 2,
        };

        public int HeldCount => 2 - ends.FreeCount;
    }
}

/// <summary>
/// The shape functions along one side: a rigid motion if an end is free, then Legendre polynomials Pₖ integrated twice.
/// From k = 2 on these vanish with their slope at both ends, as the Airy function must, so it takes its functions from the
/// same list. Like ends make the solution even: only even k then occur, and only 0 ≤ ξ ≤ 1 is modelled. The list is
/// hierarchical, so a solution of low degree is also one of any higher. Only the first function turns at a held end.
/// </summary>
internal sealed record AxisBasis(AxisEnds Ends, int Terms)
{
    /// <summary>1/n, enough for degree 500.</summary>
    private static readonly double[] Reciprocals = [.. Enumerable.Range(0, 1024).Select(n => 1.0 / n)];

    public bool IsMirrored => Ends != AxisEnds.HeldAndFree;

    /// <summary>The modelled part runs from here to ξ = 1.</summary>
    public double Start => IsMirrored ? 0 : -1;

    /// <summary>Where in the list the Airy function's terms begin. The deflection's begin at 0.</summary>
    public int FirstAiry { get; } = Ends switch
    {
        AxisEnds.BothHeld => 1,
        AxisEnds.BothFree => 2,
        _ => 3,
    };

    public int AiryTerms => Terms - RigidTerms;

    public int Count => FirstAiry + AiryTerms;

    public int Degree => ((Count - RigidTerms - 1) * (IsMirrored ? 2 : 1)) + 2;

    /// <summary>The means of the first functions. Those of the rest are zero.</summary>
    public ReadOnlySpan<double> Means => Ends switch
    {
        AxisEnds.BothHeld => [-1.0 / 3, 1.0 / 15],
        AxisEnds.BothFree => [1, -1.0 / 3, 1.0 / 15],
        _ => [1, 2.0 / 3, -1.0 / 3, 1.0 / 15],
    };

    private int RigidTerms => Ends == AxisEnds.BothHeld ? 0 : 1;

    /// <summary>Every function at eight points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public void Evaluate(Lanes xi, Span<Lanes> value, Span<Lanes> slope, Span<Lanes> curvature)
    {
        int degree = Degree;
        int stride = IsMirrored ? 2 : 1;
        double[] inverse = Reciprocals;
        Span<Lanes> p = stackalloc Lanes[degree + 1];
        p[0] = Lanes.One;
        p[1] = xi;
        for (int k = 1; k < degree; k++)
        {
            double ratio = k * inverse[k + 1];
            p[k + 1] = (xi * (1 + ratio)).Times(p[k], p[k - 1] * -ratio);
        }

        if (RigidTerms == 1)
        {
            value[0] = IsMirrored ? Lanes.One : Lanes.One + xi;
            slope[0] = IsMirrored ? Lanes.Zero : Lanes.One;
            curvature[0] = Lanes.Zero;
        }

        // ∫Pₖ = (Pₖ₊₁ − Pₖ₋₁) / (2k + 1). Leaving out negative indices makes the first two functions vanish at both ends too.
        for (int k = 0; k <= degree - 2; k += stride)
        {
            int i = RigidTerms + (k / stride);
            double scale = inverse[(2 * k) + 1];
            Lanes above = (p[k + 2] - p[k]) * (scale * inverse[(2 * k) + 3]);
            value[i] = k < 2 ? above : (p[k] - p[k - 2]).Times(-scale * inverse[(2 * k) - 1], above);
            slope[i] = (k < 2 ? p[k + 1] : p[k + 1] - p[k - 1]) * scale;
            curvature[i] = p[k];
        }

        // Adding the rigid turn takes their slopes of −1 and 1/3 off the held end, so that a spring there acts on the turn alone.
        if (Ends == AxisEnds.HeldAndFree)
        {
            value[1] += value[0];
            slope[1] += slope[0];
            value[2] -= value[0] / 3;
            slope[2] -= slope[0] / 3;
        }
    }
}
