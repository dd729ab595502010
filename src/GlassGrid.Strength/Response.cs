using GlassGrid.Strength.Risk;
using GlassGrid.Strength.Sealed;

namespace GlassGrid.Strength;

/// <summary>What one load does to a glazing: the movement of each lite, and the stresses on each surface. Immutable.</summary>
public sealed class Response
{
    private readonly LiteResponse[] _lites;
    private readonly PlyStress[] _plies;

    internal Response(Glazing glazing, double loadPa, LiteResponse[] lites)
    {
        Glazing = glazing;
        LoadPa = loadPa;
        _lites = lites;
        _plies = new PlyStress[glazing.MakeUp.PlyCount];
        int next = 0;
        foreach (LiteResponse lite in lites)
        {
            for (int ply = 0; ply < lite.PlyCount; ply++)
            {
                _plies[next++] = lite.Ply(ply);
            }
        }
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
    public double DeflectionM => _lites is [var only] ? only.DeflectionM : _lites.Max(static lite => lite.DeflectionM);

    /// <summary>The largest principal stress that the load causes on any surface, before the RCSS is taken off.</summary>
    public double PeakStressPa => _plies is [var only] ? only.PeakPa : _plies.Max(static ply => ply.PeakPa);

    internal int PlyCount => _plies.Length;

    internal double FirstLiteLoadPa => _lites[0].NetLoadPa;

    internal bool LitesTouch => _lites.Length > 1 && Contact.Occurs(_lites, Glazing.MakeUp.CavityWidthsM);

    /// <summary>The probability that any ply breaks. Under a history, this is the response to the history's peak.</summary>
    public double Probability(Exposure exposure)
    {
        ArgumentNullException.ThrowIfNull(exposure);
        exposure.RequireSurfaceFlaws();
        return Weibull.Probability(BreakageRisk.Of(this, exposure).LnRisk);
    }

    /// <summary>
    /// The share of the risk that each of the <see cref="Surfaces"/> has, with its free edges. They add up to 1, or are all 0 if
    /// there is no risk.
    /// </summary>
    public IReadOnlyList<double> RiskShares(Exposure exposure)
    {
        ArgumentNullException.ThrowIfNull(exposure);
        exposure.RequireSurfaceFlaws();
        double[] lnRisks = new double[2 * PlyCount];
        double total = BreakageRisk.Of(this, exposure, lnRisks).LnRisk;
        return Array.ConvertAll(lnRisks, own => double.IsFinite(total) ? Math.Exp(own - total) : 0);
    }

    /// <summary>Plies are counted from 0, from the outside inwards.</summary>
    internal PlyStress Ply(int index) => _plies[index];
}
