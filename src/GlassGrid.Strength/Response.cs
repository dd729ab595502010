using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength;

/// <summary>What one load does to a glazing: the movement of each lite, and the stresses on each surface. Immutable.</summary>
public sealed class Response
{
    private readonly LiteResponse[] _lites;

    internal Response(Glazing glazing, double loadPa, LiteResponse[] lites)
    {
        Glazing = glazing;
        LoadPa = loadPa;
        _lites = lites;
    }

    /// <summary>The glazing that was loaded.</summary>
    public Glazing Glazing { get; }

    /// <summary>The pressure on the outer face; suction is negative.</summary>
    public double LoadPa { get; }

    /// <summary>From the outside inwards.</summary>
    public IReadOnlyList<LiteResponse> Lites => Array.AsReadOnly(_lites);

    /// <summary>Every glass surface, from the outer face inwards.</summary>
    public IReadOnlyList<GlassSurface> Surfaces =>
        [.. Enumerable.Range(0, 2 * PlyCount).Select(index => new GlassSurface(this, index + 1))];

    /// <summary>The largest deflection of any lite, as a magnitude.</summary>
    public double DeflectionM => _lites.Max(static lite => lite.DeflectionM);

    /// <summary>The largest principal stress that the load causes on any surface, before the RCSS is taken off.</summary>
    public double PeakStressPa => _lites.Max(static lite => lite.Ply.PeakPa);

    internal int PlyCount => _lites.Length;

    /// <summary>The probability of breakage. Under a history, this is the response to the history's peak.</summary>
    public double Probability(Exposure exposure)
    {
        ArgumentNullException.ThrowIfNull(exposure);
        exposure.RequireSurfaceFlaws();
        return Weibull.Probability(BreakageRisk.Of(this, exposure).LnRisk);
    }

    /// <summary>Plies are counted from 0, from the outside inwards.</summary>
    internal PlyStress Ply(int index) => _lites[index].Ply;
}
