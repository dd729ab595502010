using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Strength.Risk;

/// <summary>
/// The share of randomly oriented flaws that a biaxial stress opens, for one m:
/// cᵐ(N) = (2/π) ∫₀^(π/2) max(cos²θ + N sin²θ, 0)ᵐ dθ, where N = σ₂ / σ₁ runs from −1 to 1. It is held as a Chebyshev series
/// in N, which a vector evaluates without a table. Immutable.
/// </summary>
internal sealed class BiaxialFactor
{
    private const double Tolerance = 1e-6;

    private const int MostKept = 1024;

    private static readonly GaussRule FewAngles = GaussRule.Of(16);
    private static readonly GaussRule ManyAngles = GaussRule.Of(32);
    private static readonly ConcurrentDictionary<double, BiaxialFactor> Kept = new();

    /// <summary>±1/n! for odd n, from 21 down.</summary>
    private static readonly double[] SineTerms =
    [
        1 / 51090942171709440000.0, -1 / 121645100408832000.0, 1 / 355687428096000.0, -1 / 1307674368000.0, 1 / 6227020800.0,
        -1 / 39916800.0, 1 / 362880.0, -1 / 5040.0, 1 / 120.0, -1 / 6.0, 1,
    ];

    private readonly double[] _series;

    public BiaxialFactor(double m)
    {
        // A small m leaves a kink at N = 0, and a large one a layer of width 1/m at N = 1.
        int count = m switch
        {
            >= 3 and <= 20 => 32,
            >= 2 and <= 100 => 64,
            _ => 256,
        };
        M = m;
        _series = Truncate(ChebyshevSeries(m, count));
    }

    public double M { get; }

    /// <summary>The factor for an m, which is worked out once while few are in use.</summary>
    public static BiaxialFactor Of(double m)
    {
        if (Kept.TryGetValue(m, out BiaxialFactor? factor))
        {
            return factor;
        }

        if (Kept.Count >= MostKept)
        {
            Kept.Clear();
        }

        return Kept.GetOrAdd(m, new BiaxialFactor(m));
    }

    /// <summary>
    /// Multiplies four vectors of values by cᵐ. Four of Clenshaw's recurrences side by side hide their latency.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(ReadOnlySpan<Lanes> ratios, Span<Lanes> values)
    {
        Lanes x0 = ratios[0] * 2, x1 = ratios[1] * 2, x2 = ratios[2] * 2, x3 = ratios[3] * 2;
        Lanes a0 = default, a1 = default, a2 = default, a3 = default, b0 = default, b1 = default, b2 = default, b3 = default;
        double[] series = _series;
        for (int k = series.Length - 1; k >= 1; k--)
        {
            Lanes term = Vector512.Create(series[k]);
            (a0, b0) = (x0.Times(a0, term - b0), a0);
            (a1, b1) = (x1.Times(a1, term - b1), a1);
            (a2, b2) = (x2.Times(a2, term - b2), a2);
            (a3, b3) = (x3.Times(a3, term - b3), a3);
        }

        Lanes first = Vector512.Create(series[0]);
        values[0] *= ratios[0].Times(a0, first - b0);
        values[1] *= ratios[1].Times(a1, first - b1);
        values[2] *= ratios[2].Times(a2, first - b2);
        values[3] *= ratios[3].Times(a3, first - b3);
    }

    /// <summary>
    /// cᵐ for one N. The integral runs up to where the integrand ends or, for a large m, has died away: (1 − x)ᵐ is below e⁻³⁰
    /// from x = 30/m.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Integrate(double m, double ratio)
    {
        double end = Math.Asin(Math.Sqrt(Math.Min(1, Math.Min(1, 30 / m) / (1 - ratio))));

        // The few are good to 2e-10 in this range.
        GaussRule angles = m is >= 3 and <= 16 ? FewAngles : ManyAngles;
        Lanes sum = default;
        for (int i = 0; i < angles.Points.Length; i += Matrix.Width)
        {
            Lanes sine = Sine((Vector512.Create(angles.Points, i) + Lanes.One) * (end / 2));
            Lanes normal = (sine * sine).Times(ratio - 1, Lanes.One);
            sum = Power.Exp(Power.Log(normal) * m).Times(Vector512.Create(angles.Weights, i), sum);
        }

        return sum.Total() * end * 2 / Math.PI;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] ChebyshevSeries(double m, int count)
    {
        double[] series = new double[count];
        for (int i = 0; i < count; i++)
        {
            double ratio = Math.Cos(Math.PI * (i + 0.5) / count);
            double value = Integrate(m, ratio) * 2 / count;
            double previous = ratio;
            double current = 1;
            for (int k = 0; k < count; k++)
            {
                series[k] += value * current;
                double next = (2 * ratio * current) - previous;
                previous = current;
                current = next;
            }
        }

        series[0] /= 2;
        return series;
    }

    /// <summary>Drops the last terms while they add up to less than the tolerance.</summary>
    private static double[] Truncate(double[] series)
    {
        int count = series.Length;
        double dropped = Math.Abs(series[^1]);
        while (dropped < Tolerance * series[0])
        {
            count--;
            dropped += Math.Abs(series[count - 1]);
        }

        return series[..count];
    }

    /// <summary>
    /// Taylor's series, to rounding error up to π/2. The last bit of the runtime's sine depends on the width of the registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Sine(Lanes x)
    {
        Lanes square = x * x;
        Lanes sum = default;
        foreach (double term in SineTerms)
        {
            sum = sum.Times(square, Vector512.Create(term));
        }

        return sum * x;
    }
}
