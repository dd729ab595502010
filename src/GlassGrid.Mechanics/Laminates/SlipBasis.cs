using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Laminates;

/// <summary>
/// The slip's shape functions along one side. Those are the deflection's and a constant, since slip need not vanish at a held
/// edge. Immutable.
/// </summary>
internal sealed class SlipBasis(AxisBasis basis)
{
    public const int Constant = AxisProducts.Constant;

    public AxisProducts Products { get; } = AxisQuadrature.Of(basis).DeflectionProducts;

    public int Terms => Products.Terms;

    public int Reach => Products.Reach;

    /// <summary>
    /// From here on the functions span all polynomials. Between free ends the deflection's first is itself constant.
    /// </summary>
    public int FirstAcross { get; } = basis.Ends == AxisEnds.BothFree ? 0 : Constant;

    /// <summary>From here on their slopes do.</summary>
    public int FirstAlong => FirstAcross + 1;
}
