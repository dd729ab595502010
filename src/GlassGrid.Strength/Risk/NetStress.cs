using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Fields;

namespace GlassGrid.Strength.Risk;

/// <summary>What a flaw feels at each point of a plate: the stress beyond the RCSS, and how biaxial that is. Nondimensional.</summary>
internal abstract class NetStress
{
    /// <summary>The parts of the long side that sampling starts from.</summary>
    public abstract Interval[] PartsX { get; }

    public abstract Interval[] PartsY { get; }

    /// <summary>Writes σ₁ − r, which may be negative, and the ratio N, for both faces of a panel.</summary>
    public abstract void Sample(Interval x, Interval y, Span<Lanes> net, Span<Lanes> ratio);
}

/// <summary>The net stress under a constant load, where N = max((σ₂ − r) / (σ₁ − r), −1).</summary>
internal sealed class SteadyStress(PlateField plate) : NetStress
{
    public double Rcss { get; set; }

    public override Interval[] PartsX => plate.PartsX;

    public override Interval[] PartsY => plate.PartsY;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Sample(Interval x, Interval y, Span<Lanes> net, Span<Lanes> ratio)
    {
        plate.Stresses(x, y, net, ratio);
        Lanes rcss = Vector512.Create(Rcss), tiny = Vector512.Create(1e-200);
        for (int i = 0; i < PlateField.BothFaces; i++)
        {
            net[i] -= rcss;
            ratio[i] = Vector512.MaxNative((ratio[i] - rcss) / Vector512.MaxNative(net[i], tiny), -Lanes.One);
        }
    }
}
