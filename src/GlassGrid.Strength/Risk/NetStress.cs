using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Strength.Risk;

/// <summary>
/// What a flaw feels at each point of a plate: the stress beyond the RCSS, and how biaxial that is. Nondimensional.
/// </summary>
internal abstract class NetStress(PlateField plate)
{
    /// <summary>The residual compressive surface stress r.</summary>
    public double Rcss { get; set; }

    /// <summary>
    /// Line flaws lie along the free edges, on the arris of the face away from the pressure, and feel σ₁ alone, which is to
    /// say N = 1.
    /// </summary>
    public FlawKind Flaws { get; set; }

    /// <summary>The parts of the long side that sampling starts from.</summary>
    public Interval[] PartsX =>
        Flaws == FlawKind.Line && plate.Element.X.Ends != AxisEnds.BothHeld ? Interval.Edge(plate.Element.X) : plate.PartsX;

    public Interval[] PartsY =>
        Flaws == FlawKind.Line && plate.Element.Y.Ends != AxisEnds.BothHeld ? Interval.Edge(plate.Element.Y) : plate.PartsY;

    protected PlateField Plate => plate;

    /// <summary>Writes σ₁ − r, which may be negative, and the ratio N, for both faces of a panel.</summary>
    public abstract void Sample(Interval x, Interval y, Span<Lanes> net, Span<Lanes> ratio);
}

/// <summary>The net stress under a constant load, where N = max((σ₂ − r) / (σ₁ − r), −1).</summary>
internal sealed class SteadyStress(PlateField plate) : NetStress(plate)
{
    /// <summary>The net stress of a point that has no flaws.</summary>
    public const double Flawless = -1e100;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Sample(Interval x, Interval y, Span<Lanes> net, Span<Lanes> ratio)
    {
        Plate.Stresses(x, y, net, ratio);
        Lanes rcss = Vector512.Create(Rcss), tiny = Vector512.Create(1e-200);
        for (int i = 0; i < PlateField.BothFaces; i++)
        {
            net[i] -= rcss;
            ratio[i] = Vector512.MaxNative((ratio[i] - rcss) / Vector512.MaxNative(net[i], tiny), -Lanes.One);
        }

        if (Flaws == FlawKind.Line)
        {
            net[PlateField.Rows..PlateField.BothFaces].Fill(Vector512.Create(Flawless));
            ratio[..PlateField.BothFaces].Fill(Lanes.One);
        }
    }
}
