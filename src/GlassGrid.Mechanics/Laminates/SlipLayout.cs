using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Laminates;

/// <summary>
/// Where one mode's coefficients lie in a solution. A mode turns the section by ψ = (α,x, β,y). Both potentials have the
/// deflection's terms. After those come α's terms that are constant in η, and β's that are constant in ξ.
/// </summary>
internal readonly struct SlipLayout(int rows, int columns)
{
    public const int Alpha = 0;

    public int Beta { get; } = Matrix.Padded(rows * columns);

    public int AlphaConstant => 2 * Beta;

    public int BetaConstant => AlphaConstant + Matrix.Padded(rows);

    public int Length => BetaConstant + Matrix.Padded(columns);

    public static SlipLayout Of(Element element) => new(element.X.Terms, element.Y.Terms);

    public int PlaceOf(SlipUnknown unknown) => unknown switch
    {
        { J: SlipBasis.Constant } => AlphaConstant + unknown.I,
        { I: SlipBasis.Constant } => BetaConstant + unknown.J,
        _ => (unknown.IsAlpha ? Alpha : Beta) + (unknown.I * columns) + unknown.J,
    };
}

/// <summary>The coefficient in α or in β of the i-th function of ξ times the j-th of η.</summary>
internal readonly record struct SlipUnknown(bool IsAlpha, int I, int J);
