using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Plates;

/// <summary>The means along a side of u v, u′ v′, u″ v″, u″ v and u v″, for two of its functions.</summary>
internal readonly record struct MeanProducts(
    double Values, double Slopes, double Curvatures, double LeftCurved, double RightCurved);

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
        Span<Lanes> weights = side.Weights.Vectors;
        for (int i = Constant; i < Terms; i++)
        {
            for (int j = i; j < Math.Min(Terms, i + Reach + 1); j++)
            {
                Lanes values = default, slopes = default, curvatures = default, leftCurved = default, rightCurved = default;
                for (int v = 0; v < weights.Length; v++)
                {
                    Lanes value = weights[v] * At(functions, i, 0, v);
                    Lanes curvature = weights[v] * At(functions, i, 2, v);
                    values += value * At(functions, j, 0, v);
                    slopes += weights[v] * At(functions, i, 1, v) * At(functions, j, 1, v);
                    curvatures += curvature * At(functions, j, 2, v);
                    leftCurved += curvature * At(functions, j, 0, v);
                    rightCurved += value * At(functions, j, 2, v);
                }

                MeanProducts means =
                    new(values.Total(), slopes.Total(), curvatures.Total(), leftCurved.Total(), rightCurved.Total());
                _products[PlaceOf(j, i)] = means with { LeftCurved = means.RightCurved, RightCurved = means.LeftCurved };
                _products[PlaceOf(i, j)] = means;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes At(Matrix[] functions, int function, int order, int vector) =>
        function == Constant ? Vector512.Create(order == 0 ? 1.0 : 0) : functions[order].RowVectors(function)[vector];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOf(int left, int right) => ((left + 1) * ((2 * Reach) + 1)) + right - left + Reach;
}
