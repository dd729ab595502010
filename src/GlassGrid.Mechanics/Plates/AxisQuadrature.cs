using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// One side's shape functions at Gauss points enough to integrate a product of three exactly. Matrices are function by
/// point, and are indexed by the order of the derivative. Immutable once built.
/// </summary>
internal sealed class AxisQuadrature
{
    private static readonly ConcurrentDictionary<AxisBasis, AxisQuadrature> Built = new();

    private AxisQuadrature(AxisBasis basis)
    {
        int points = (3 * basis.Degree / (basis.IsMirrored ? 4 : 2)) + 1;
        GaussRule rule = basis.IsMirrored ? GaussRule.Even(points) : GaussRule.Of(points);
        Basis = basis;
        Points = points;
        Deflection = [new(basis.Terms, points), new(basis.Terms, points), new(basis.Terms, points)];
        Airy = [new(basis.AiryTerms, points), new(basis.AiryTerms, points), new(basis.AiryTerms, points)];
        Weights = new(1, points);
        rule.Weights.CopyTo(Weights.Values);

        var xi = new Matrix(1, points);
        rule.Points.CopyTo(xi.Values);
        Evaluate(xi.Vectors);
        DeflectionTests = Array.ConvertAll(Deflection, Weighted);
        AiryTests = Weighted(Airy[0]);
    }

    public AxisBasis Basis { get; }

    public int Points { get; }

    public Matrix Weights { get; }

    public Matrix[] Deflection { get; }

    public Matrix[] Airy { get; }

    /// <summary>The deflection's functions times the weights, point by function.</summary>
    public Matrix[] DeflectionTests { get; }

    /// <summary>The Airy function's values times the weights, point by function.</summary>
    public Matrix AiryTests { get; }

    public AxisProducts DeflectionProducts => field ??= new(this, Deflection);

    public AxisProducts AiryProducts => field ??= new(this, Airy);

    public static AxisQuadrature Of(AxisBasis basis) => Built.GetOrAdd(basis, static key => new(key));

    public Matrix[] FunctionsOf(PlateUnknown unknown) => unknown == PlateUnknown.Airy ? Airy : Deflection;

    /// <summary>Each pair's product times the weight: column i · (right's count) + j, at each point's row.</summary>
    public Matrix Pairs(Matrix left, Matrix right)
    {
        var pairs = new Matrix(Points, left.Rows * right.Rows);
        WritePairs(left, right, pairs, 0);
        return pairs;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WritePairs(Matrix left, Matrix right, Matrix pairs, int firstRow)
    {
        // Each run of products is written in whole vectors, and the next run overwrites what lies past its end.
        int count = right.Rows;
        Span<double> column = stackalloc double[Matrix.Padded(count)];
        Span<double> row = stackalloc double[(left.Rows * count) + Matrix.Width];
        ReadOnlySpan<double> lefts = left.Values, rights = right.Values, weights = Weights.Values;
        for (int p = 0; p < Points; p++)
        {
            for (int j = 0; j < count; j++)
            {
                column[j] = weights[p] * rights[(j * right.Stride) + p];
            }

            for (int i = 0; i < left.Rows; i++)
            {
                for (int j = 0; j < count; j += Matrix.Width)
                {
                    (Vector512.Create<double>(column[j..]) * lefts[(i * left.Stride) + p]).CopyTo(row[((i * count) + j)..]);
                }
            }

            row[..(left.Rows * count)].CopyTo(pairs.Row(firstRow + p));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Scatter(ReadOnlySpan<Lanes> functions, Matrix target, int vector)
    {
        Span<Lanes> vectors = target.Vectors;
        int stride = target.Stride / Matrix.Width;
        for (int i = 0; i < target.Rows; i++)
        {
            vectors[(i * stride) + vector] = functions[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Evaluate(ReadOnlySpan<Lanes> points)
    {
        int count = Basis.Count;
        Span<Lanes> all = stackalloc Lanes[3 * count];
        for (int v = 0; v < points.Length; v++)
        {
            Basis.Evaluate(points[v], all, all[count..], all[(2 * count)..]);
            for (int order = 0; order < 3; order++)
            {
                Scatter(all[(order * count)..], Deflection[order], v);
                Scatter(all[((order * count) + Basis.FirstAiry)..], Airy[order], v);
            }
        }
    }

    private Matrix Weighted(Matrix functions)
    {
        var weighted = new Matrix(Points, functions.Rows);
        Span<double> target = weighted.Values;
        ReadOnlySpan<double> weights = Weights.Values[..Points];
        int stride = weighted.Stride;
        for (int i = 0; i < functions.Rows; i++)
        {
            ReadOnlySpan<double> values = functions.Row(i)[..weights.Length];
            for (int p = 0; p < weights.Length; p++)
            {
                target[(p * stride) + i] = weights[p] * values[p];
            }
        }

        return weighted;
    }
}
