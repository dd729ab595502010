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
        Span<double> column = stackalloc double[right.Rows];
        for (int p = 0; p < Points; p++)
        {
            Span<double> row = pairs.Row(firstRow + p);
            for (int j = 0; j < column.Length; j++)
            {
                column[j] = right[j, p];
            }

            for (int i = 0; i < left.Rows; i++)
            {
                double weighted = Weights[0, p] * left[i, p];
                Span<double> products = row.Slice(i * column.Length, column.Length);
                for (int j = 0; j < column.Length; j++)
                {
                    products[j] = weighted * column[j];
                }
            }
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
        var one = new Matrix(1, Points);
        one.Values.Fill(1);
        return Pairs(functions, one);
    }
}
