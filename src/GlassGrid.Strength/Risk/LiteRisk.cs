using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Strength.Histories;

namespace GlassGrid.Strength.Risk;

/// <summary>One evaluation of a lite's risk B.</summary>
/// <param name="LnRisk">ln B; −∞ where no point is in net tension.</param>
/// <param name="J">The surface's nondimensional risk, likewise.</param>
/// <param name="LargestNetPa">About the largest stress beyond the RCSS; negative if there is none.</param>
/// <param name="EdgeShare">The free edges' share of B; null where they are not counted, or there is no risk.</param>
internal readonly record struct RiskValue(double LnRisk, double J, double LargestNetPa, double? EdgeShare);

/// <summary>The integral S of net stress to the m, in SI, at some load q.</summary>
/// <param name="LnS">ln S.</param>
/// <param name="LnGrowth">ln(d ln S / dq).</param>
internal readonly record struct StressIntegral(double LnS, double LnGrowth)
{
    /// <summary>Where no point is in net tension.</summary>
    public static StressIntegral None => new(double.NegativeInfinity, 0);
}

/// <summary>Which flaws of a lite to integrate over, the RCSS that shields them, and the load's history if it has one.</summary>
internal readonly record struct Integrand(FlawKind Flaws, double RcssPa, Dwell[]? Spectrum = null);

/// <summary>
/// Takes a real lite to its cell, and the integral over that cell's solution back to a risk. Serves one thread.
/// </summary>
internal sealed class LiteRisk
{
    private readonly CellReader _cells;
    private readonly SteadyStress _steady;
    private readonly RiskIntegral _integral = new();
    private readonly Dictionary<double, BiaxialFactor> _factors = [];
    private HistoryStress? _history;

    public LiteRisk(CellAtlas atlas, Material material) => (_cells, Material, _steady) = (new(atlas), material, new(Field));

    public Material Material { get; }

    /// <summary>The plate that was loaded last.</summary>
    public PlateField Field { get; } = new();

    public FieldProbe Probe { get; } = new();

    public bool Holds(Lite lite, double loadPa) =>
        PlateRange.HoldsAspectRatio(lite.AspectRatio) && PlateRange.HoldsLoad(lite.Supports, loadPa / lite.LoadUnitPa(Material));

    /// <summary>Puts a lite that is within the model's range into <see cref="Field"/>.</summary>
    public void Load(Lite lite, double loadPa) => Load(lite, loadPa, 0, Field);

    /// <summary>
    /// B = k (φ t / t₀)^(m/n) S, for the surface plus the free edges. Leaves the lite, under its peak load, in
    /// <see cref="Field"/>.
    /// </summary>
    public RiskValue Evaluate(Lite lite, double loadPa, Exposure exposure)
    {
        RiskValue surface = Evaluate(lite, loadPa, exposure, exposure.Flaws);
        if (exposure.EdgeFlaws is not { } edgeFlaws || lite.FreeEdgesM == 0)
        {
            return surface;
        }

        RiskValue edges = Evaluate(lite, loadPa, exposure, edgeFlaws);
        double total = Weibull.LnSum(surface.LnRisk, edges.LnRisk);
        return new(
            total,
            surface.J,
            Math.Max(surface.LargestNetPa, edges.LargestNetPa),
            double.IsFinite(total) ? Math.Exp(edges.LnRisk - total) : null);
    }

    /// <summary>S and how it grows with the load, for any m.</summary>
    public StressIntegral Integrate(Lite lite, double loadPa, Integrand over, double m)
    {
        double j = _integral.Integrate(Stress(lite, loadPa, over, 0), FactorFor(m));
        if (!double.IsFinite(j))
        {
            return StressIntegral.None;
        }

        double nudge = 1e-6 * _integral.LargestNet / (_integral.LargestNet + Math.Max(_steady.Rcss, 0));
        double nudged = _integral.Repeat(Stress(lite, loadPa, over, nudge), FactorFor(m));
        return new(LnUnit(lite, over.Flaws, m) + j, Math.Log(Math.Max(nudged - j, 1e-300) / Math.Max(nudge * loadPa, 1e-300)));
    }

    private RiskValue Evaluate(Lite lite, double loadPa, Exposure exposure, FlawParameters flaws)
    {
        double j = _integral.Integrate(Stress(lite, loadPa, exposure.IntegrandOf(flaws, Material), 0), FactorFor(flaws.M));
        return new(
            exposure.LnFactor(flaws, Material) + LnUnit(lite, flaws.Kind, flaws.M) + j,
            j,
            _integral.LargestNet * lite.StressUnitPa(Material),
            null);
    }

    private BiaxialFactor FactorFor(double m)
    {
        if (!_factors.TryGetValue(m, out BiaxialFactor? factor))
        {
            if (_factors.Count == 256)
            {
                _factors.Clear();
            }

            _factors[m] = factor = new(m);
        }

        return factor;
    }

    /// <summary>S = ab · (E h² / ab)ᵐ · e^J, with the free edges' length in place of the first ab for line flaws.</summary>
    private double LnUnit(Lite lite, FlawKind flaws, double m) =>
        Math.Log(flaws == FlawKind.Line ? lite.FreeEdgesM : lite.AreaM2) + (m * Math.Log(lite.StressUnitPa(Material)));

    /// <summary>A nudge raises the load by a tiny share, without leaving its cell.</summary>
    private void Load(Lite lite, double loadPa, double nudge, PlateField field)
    {
        double load = loadPa / lite.LoadUnitPa(Material);
        CellKey key = CellKey.Holding(lite.Supports, Material.Poisson, lite.AspectRatio, load);
        _cells.Read(key, lite.AspectRatio, load * (1 + nudge), field);
    }

    private NetStress Stress(Lite lite, double loadPa, Integrand over, double nudge)
    {
        Load(lite, loadPa, nudge, Field);
        (_steady.Rcss, _steady.Flaws) = (over.RcssPa / lite.StressUnitPa(Material), over.Flaws);
        return over.Spectrum is null ? _steady : Under(over.Spectrum, lite, loadPa, nudge);
    }

    private HistoryStress Under(Dwell[] spectrum, Lite lite, double loadPa, double nudge)
    {
        double peak = Probe.PeakStress(Field), scale = Math.Max(peak - _steady.Rcss, 1e-3 * peak) + 1e-200;
        _history ??= new(Field, Material.FatigueExponent);
        (_history.Rcss, _history.Flaws) = (_steady.Rcss, _steady.Flaws);
        _history.Prepare(spectrum, scale, (share, field) => Load(lite, share * loadPa, nudge, field));
        return _history;
    }
}
