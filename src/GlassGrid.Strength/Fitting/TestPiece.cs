using GlassGrid.Strength.Fitting.Paths;
using GlassGrid.Strength.Histories;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>A point on a face of a plate, as shares of the long and the short side from a corner.</summary>
internal readonly record struct FacePoint(double AlongLong, double AlongShort, bool OnLoadedFace = false);

/// <summary>
/// The shape and glass of a specimen, which say what stresses a load gives it: a <see cref="PlatePiece"/>, a
/// <see cref="Coupon"/> or a <see cref="HoledBeam"/>. Each has its own kind of load. Immutable, and compared by value.
/// </summary>
public abstract record TestPiece
{
    private protected TestPiece()
    {
    }

    /// <summary>Its glass.</summary>
    public abstract Material Material { get; }

    /// <summary>The flaws that it breaks from.</summary>
    public virtual FlawKind FlawKind => FlawKind.Surface;

    /// <summary>Where the model's range ends.</summary>
    internal virtual double LargestLoad => double.PositiveInfinity;

    /// <summary>Where a fracture with this origin may have started.</summary>
    internal virtual FacePoint[] PointsAt(FractureOrigin origin) => [];

    /// <summary>σ₁ at the point, or without one the peak stress.</summary>
    internal abstract double Stress(double load, FacePoint? point);

    internal abstract StressIntegral Integral(double load, double rcssPa, double m);

    /// <summary>
    /// S after some dwells, whose times count as they stand, and its growth with such time under the last load.
    /// </summary>
    internal abstract StressIntegral[] IntegralsAfter(Dwell[] dwells, double lastLoad, DamageLaw law, double[] moduli);

    /// <summary>The load that gives a peak stress, sought from a load near it; the largest load if none does.</summary>
    internal virtual double LoadAtStress(double stressPa, double near)
    {
        if (stressPa <= 0)
        {
            return 0;
        }

        double LoadOf(double lnLoad) => Math.Min(Math.Exp(lnLoad), LargestLoad);
        double Excess(double lnLoad) => Math.Log(Stress(LoadOf(lnLoad), null) / stressPa);
        double start = Math.Log(Math.Min(near, LargestLoad));
        if (Roots.Rising(Excess, start, 0.4, start - 30, Math.Log(LargestLoad)) is { } root)
        {
            return LoadOf(root);
        }

        return Excess(start) > 0 ? 0 : LargestLoad;
    }

    /// <summary>The load, held for the flaws' own duration, that gives the risk; null beyond the model's range.</summary>
    internal abstract double? LoadAt(double lnRisk, FlawParameters flaws);
}
