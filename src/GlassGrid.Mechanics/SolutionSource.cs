using System.Runtime.InteropServices;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics;

/// <summary>
/// Where a solution's coefficients come from. A sweep meets millions of solutions, so each is only a place in its source, and its
/// coefficients are written into a reader's buffer on demand. Immutable.
/// </summary>
internal abstract class SolutionSource(Element element)
{
    public Element Element => element;

    /// <summary>Writes a solution, laid out as <see cref="Plates.Element"/> says.</summary>
    public abstract void Write(PlateShape shape, double load, Span<Lanes> target);

    /// <summary>The largest deflection, if it is known without a search over the plate.</summary>
    public virtual double? KnownDeflection(PlateShape shape, double load) => null;

    /// <summary>Likewise the peak stress.</summary>
    public virtual double? KnownPeakStress(PlateShape shape, double load) => null;

    /// <summary>It costs far less than writing the solution, since the gas in a cavity asks for it many times.</summary>
    public abstract double MeanDeflection(PlateShape shape, double load);
}

/// <summary>The coefficients of one plate that was solved for itself.</summary>
internal sealed class Coefficients(Element element, double[] values) : SolutionSource(element)
{
    public override void Write(PlateShape shape, double load, Span<Lanes> target) =>
        values.CopyTo(MemoryMarshal.Cast<Lanes, double>(target));

    public override double MeanDeflection(PlateShape shape, double load) => Element.MeanOf(values);
}
