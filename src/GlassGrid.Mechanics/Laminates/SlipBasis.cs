using System.Collections.Concurrent;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Laminates;

/// <summary>
/// The means along one side of the products of the slip's shape functions. Those are the deflection's and a constant, since slip
/// need not vanish at a held edge. The constant has the index −1. Immutable.
/// </summary>
internal sealed class SlipBasis
{
    public const int Constant = -1;

    private static readonly ConcurrentDictionary<AxisBasis, SlipBasis> Built = new();

    private readonly int _stride;
    private readonly Products[] _products;

    private SlipBasis(AxisBasis basis)
    {
        var side = AxisQuadrature.Of(basis);
        Terms = basis.Terms;
        Reach = basis.IsMirrored ? 2 : 4;
        HasOwnConstant = basis.Ends == AxisEnds.BothFree;
        _stride = Terms + 1;
        _products = new Products[_stride * _stride];
        for (int i = Constant; i < Terms; i++)
        {
            for (int j = Math.Max(Constant, i - Reach); j < Math.Min(Terms, i + Reach + 1); j++)
            {
                _products[((i + 1) * _stride) + j + 1] =
                    new(Mean(i, 0, j, 0), Mean(i, 1, j, 1), Mean(i, 2, j, 2), Mean(i, 2, j, 0), Mean(i, 0, j, 2));
            }
        }

        double Mean(int left, int leftOrder, int right, int rightOrder)
        {
            double sum = 0;
            for (int p = 0; p < side.Points; p++)
            {
                sum += side.Weights[0, p] * At(left, leftOrder, p) * At(right, rightOrder, p);
            }

            return sum;
        }

        double At(int function, int order, int point)
        {
            Matrix values = side.Deflection[order];
            return function == Constant ? (order == 0 ? 1 : 0) : values[function, point];
        }
    }

    public int Terms { get; }

    /// <summary>
    /// Each function is made of a few neighbouring Legendre polynomials, so those further apart are orthogonal.
    /// </summary>
    public int Reach { get; }

    /// <summary>Between two free ends the deflection's first function is itself the constant.</summary>
    public bool HasOwnConstant { get; }

    /// <summary>The functions that span all polynomials.</summary>
    public int FirstAcross => HasOwnConstant ? 0 : Constant;

    /// <summary>The functions whose slopes span all polynomials.</summary>
    public int FirstAlong => HasOwnConstant ? 1 : 0;

    public ref readonly Products this[int left, int right] => ref _products[((left + 1) * _stride) + right + 1];

    public static SlipBasis Of(AxisBasis basis) => Built.GetOrAdd(basis, static key => new(key));

    /// <summary>The means of u v, u′ v′, u″ v″, u″ v and u v″.</summary>
    internal readonly record struct Products(
        double Values, double Slopes, double Curvatures, double LeftCurved, double RightCurved);
}
