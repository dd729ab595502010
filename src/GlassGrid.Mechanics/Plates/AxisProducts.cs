using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Plates;

/// <summary>The means along a side of u v, u′ v′, u″ v″, u″ v and u v″, for two of its functions.</summary>
internal readonly record struct MeanProducts(
    double Values, double Slopes, double Curvatures, double LeftCurved, double RightCurved)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(in MeanProducts other) =>
        (Values * other.Values) + (Slopes * other.Slopes) + (Curvatures * other.Curvatures)
        + ((LeftCurved * other.LeftCurved) + (RightCurved * other.RightCurved));
}

/// <summary>
/// The mean products of one field's functions along a side, and of a constant, which has the index −1. A form with constant
/// coefficients is a sum of products of two such, one from each side. Immutable.
/// </summary>
internal sealed class AxisProducts
{
    public const int Constant = -1;

    private readonly MeanProducts[] _products;

    /// <param name="side">The side's quadrature.</param>
    /// <param name="functions">The values, slopes and curvatures at its points.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AxisProducts(AxisQuadrature side, Matrix[] functions)
    {
        Terms = functions[0].Rows;
        Reach = side.Basis.IsMirrored ? 2 : 4;
        _products = new MeanProducts[(Terms + 1) * ((2 * Reach) + 1)];
        ReadOnlySpan<Lanes> weights = side.Weights.Vectors;
        int length = weights.Length;
        ReadOnlySpan<Lanes> value = functions[0].Vectors, slope = functions[1].Vectors, curvature = functions[2].Vectors;
        Set(Constant, Constant, new(1, 0, 0, 0, 0));
        for (int j = 0; j < Math.Min(Terms, Reach); j++)
        {
            double mean = functions[0].RowVectors(j).Dot(weights);
            Set(Constant, j, new(mean, 0, 0, 0, RightCurved: functions[2].RowVectors(j).Dot(weights)));
        }

        for (int i = 0; i < Terms; i++)
        {
            for (int j = i; j < Math.Min(Terms, i + Reach + 1); j++)
            {
                Lanes values = default, slopes = default, curvatures = default, leftCurved = default, rightCurved = default;
                for (int v = 0, left = i * length, right = j * length; v < length; v++, left++, right++)
                {
                    Lanes weightedValue = weights[v] * value[left];
                    Lanes weightedCurvature = weights[v] * curvature[left];
                    values = weightedValue.Times(value[right], values);
                    slopes = (weights[v] * slope[left]).Times(slope[right], slopes);
                    curvatures = weightedCurvature.Times(curvature[right], curvatures);
                    leftCurved = weightedCurvature.Times(value[right], leftCurved);
                    rightCurved = weightedValue.Times(curvature[right], rightCurved);
                }

                Set(i, j, new(values.Total(), slopes.Total(), curvatures.Total(), leftCurved.Total(), rightCurved.Total()));
            }
        }
    }

    public int Terms { get; }

    /// <summary>
    /// Each function is made of a few neighbouring Legendre polynomials, so those further apart are orthogonal.
    /// </summary>
    public int Reach { get; }

    /// <summary>For two functions that lie within <see cref="Reach"/>.</summary>
    public ref readonly MeanProducts this[int left, int right]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _products[PlaceOf(left, right)];
    }

    /// <summary>Of one function with those from first up to end, all within <see cref="Reach"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<MeanProducts> Between(int left, int first, int end) => _products.AsSpan(PlaceOf(left, first), end - first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int left, int right, MeanProducts means)
    {
        _products[PlaceOf(right, left)] = new(means.Values, means.Slopes, means.Curvatures, means.RightCurved, means.LeftCurved);
        _products[PlaceOf(left, right)] = means;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOf(int left, int right) => ((left + 1) * ((2 * Reach) + 1)) + right - left + Reach;
}
