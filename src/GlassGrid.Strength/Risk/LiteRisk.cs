using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Strength.Histories;

namespace GlassGrid.Strength.Risk;

/// <summary>One evaluation of a lite's risk B.</summary>
/// <param name="LnRisk">ln B; −∞ where no point is in net tension.</param>
/// <param name="J">The surface's nondimensional risk, likewise.</param>
/// <param name="LargestNetPa">About the largest stress beyond the RCSS; negative if there is none.</param>
internal readonly record struct RiskValue(double LnRisk, double J, double LargestNetPa);

/// <summary>The integral S of net stress to the m, in SI, at some load q.</summary>
/// <param name="LnS">ln S.</param>
/// <param name="LnGrowth">ln(d ln S / dq).</param>
internal readonly record struct StressIntegral(double LnS, double LnGrowth)
{
    /// <summary>Where no point is in net tension.</summary>
    public static StressIntegral None => new(double.NegativeInfinity, 0);
}

/// <summary>Takes a real lite to its cell, and the integral over that cell's solution back to a risk. Serves one thread.</summary>
internal sealed class LiteRisk
{
    private readonly CellAtlas _atlas;
    private readonly SteadyStress _steady;
    private readonly RiskIntegral _integral = new();
    private readonly Dictionary<double, BiaxialFactor> _factors = [];
    private HistoryStress? _history;

    public LiteRisk(CellAtlas atlas, Material material) => (_atlas, Material, _steady) = (atlas, material, new(Field));

    public Material Material { get; }

    /// <summary>The plate that was loaded last.</summary>
    public PlateField Field { get; } = new();

    public FieldProbe Probe { get; } = new();

    public bool Holds(Lite lite, double loadPa) =>
        PlateRange.HoldsAspectRatio(lite.AspectRatio) && PlateRange.HoldsLoad(lite.Supports, loadPa / lite.LoadUnitPa(Material));

    /// <summary>Puts a lite that is within the model's range into <see cref="Field"/>.</summary>
    public void Load(Lite lite, double loadPa) => Load(lite, loadPa, 0, Field);

    /// <summary>B = k (φ t / t₀)^(m/n) S. Leaves the lite, under its peak load, in <see cref="Field"/>.</summary>
    public RiskValue Evaluate(Lite lite, double loadPa, Exposure exposure)
    {
        double m = exposure.Flaws.M, j = _integral.Integrate(Stress(lite, loadPa, exposure.RcssPa, exposure.Spectrum(Material), 0), FactorFor(m));
        return new(exposure.LnFactor(exposure.Flaws, Material) + LnUnit(lite, m) + j, j, _integral.LargestNet * lite.StressUnitPa(Material));
    }

    /// <summary>S and how it grows with the load, for any m.</summary>
    public StressIntegral Surface(Lite lite, double loadPa, double rcssPa, double m, Dwell[]? spectrum = null)
    {
        double j = _integral.Integrate(Stress(lite, loadPa, rcssPa, spectrum, 0), FactorFor(m));
        if (!double.IsFinite(j))
        {
            return StressIntegral.None;
        }

        double nudge = 1e-6 * _integral.LargestNet / (_integral.LargestNet + Math.Abs(_steady.Rcss));
        double nudged = _integral.Repeat(Stress(lite, loadPa, rcssPa, spectrum, nudge), FactorFor(m));
        return new(LnUnit(lite, m) + j, Math.Log(Math.Max(nudged - j, 1e-300) / (nudge * loadPa)));
    }

    public BiaxialFactor FactorFor(double m)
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

    /// <summary>S = ab · (E h² / ab)ᵐ · e^J.</summary>
    private double LnUnit(Lite lite, double m) => Math.Log(lite.AreaM2) + (m * Math.Log(lite.StressUnitPa(Material)));

    /// <summary>A nudge raises the load by a tiny share, without leaving its cell.</summary>
    private void Load(Lite lite, double loadPa, double nudge, PlateField field)
    {
        double load = loadPa / lite.LoadUnitPa(Material);
        Cell cell = _atlas[CellKey.Holding(lite.Supports, Material.Poisson, lite.AspectRatio, load)];
        cell.Interpolate(lite.AspectRatio, load * (1 + nudge), field);
    }

    private NetStress Stress(Lite lite, double loadPa, double rcssPa, Dwell[]? spectrum, double nudge)
    {
        Load(lite, loadPa, nudge, Field);
        _steady.Rcss = rcssPa / lite.StressUnitPa(Material);
        return spectrum is null ? _steady : Under(spectrum, lite, loadPa, nudge);
    }

    private HistoryStress Under(Dwell[] spectrum, Lite lite, double loadPa, double nudge)
    {
        double peak = Probe.PeakStress(Field), scale = Math.Max(peak - _steady.Rcss, 1e-3 * peak) + 1e-200;
        _history ??= new(Field, Material.FatigueExponent);
        _history.Prepare(spectrum, _steady.Rcss, scale, (share, field) => Load(lite, share * loadPa, nudge, field));
        return _history;
    }
}
