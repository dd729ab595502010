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
        Lanes[][] all = [new Lanes[basis.Count], new Lanes[basis.Count], new Lanes[basis.Count]];
        for (int v = 0; v < xi.Vectors.Length; v++)
        {
            basis.Evaluate(xi.Vectors[v], all[0], all[1], all[2]);
            for (int order = 0; order < 3; order++)
            {
                Scatter(all[order].AsSpan(0, basis.Terms), Deflection[order], v);
                Scatter(all[order].AsSpan(basis.FirstAiry), Airy[order], v);
            }
        }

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

    private static void Scatter(ReadOnlySpan<Lanes> functions, Matrix target, int vector)
    {
        for (int i = 0; i < functions.Length; i++)
        {
            target.RowVectors(i)[vector] = functions[i];
        }
    }

    private Matrix Weighted(Matrix functions)
    {
        var weighted = new Matrix(Points, functions.Rows);
        Span<double> target = weighted.Values;
        for (int i = 0; i < functions.Rows; i++)
        {
            Span<double> values = functions.Row(i)[..Points];
            for (int p = 0; p < values.Length; p++)
            {
                target[(p * weighted.Stride) + i] = Weights.Values[p] * values[p];
            }
        }

        return weighted;
    }
}
