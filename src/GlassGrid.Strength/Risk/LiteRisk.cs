using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Mechanics.Fields;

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

    public LiteRisk(CellAtlas atlas, Material material) => (_atlas, Material, _steady) = (atlas, material, new(Field));

    public Material Material { get; }

    /// <summary>The plate that was loaded last.</summary>
    public PlateField Field { get; } = new();

    public FieldProbe Probe { get; } = new();

    public bool Holds(Lite lite, double loadPa) =>
        PlateRange.HoldsAspectRatio(lite.AspectRatio) && PlateRange.HoldsLoad(lite.Supports, loadPa / lite.LoadUnitPa(Material));

    /// <summary>Puts a lite that is within the model's range into <see cref="Field"/>, its load raised by a tiny share.</summary>
    public void Load(Lite lite, double loadPa, double nudge = 0)
    {
        double load = loadPa / lite.LoadUnitPa(Material);
        Cell cell = _atlas[CellKey.Holding(lite.Supports, Material.Poisson, lite.AspectRatio, load)];
        cell.Interpolate(lite.AspectRatio, load * (1 + nudge), Field);
    }

    /// <summary>B = k (φ t / t₀)^(m/n) S.</summary>
    public RiskValue Evaluate(Lite lite, double loadPa, Exposure exposure)
    {
        double m = exposure.Flaws.M, j = Integrate(lite, loadPa, exposure.RcssPa, m);
        return new(exposure.LnFactor(exposure.Flaws, Material) + LnUnit(lite, m) + j, j, _integral.LargestNet * lite.StressUnitPa(Material));
    }

    /// <summary>S and how it grows with the load, for any m.</summary>
    public StressIntegral Surface(Lite lite, double loadPa, double rcssPa, double m)
    {
        double j = Integrate(lite, loadPa, rcssPa, m);
        double nudge = 1e-6 * _integral.LargestNet / (_integral.LargestNet + Math.Abs(_steady.Rcss));
        if (!double.IsFinite(j))
        {
            return StressIntegral.None;
        }

        Load(lite, loadPa, nudge);
        return new(LnUnit(lite, m) + j, Math.Log(Math.Max(_integral.Repeat(_steady, FactorFor(m)) - j, 1e-300) / (nudge * loadPa)));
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

    private double Integrate(Lite lite, double loadPa, double rcssPa, double m)
    {
        Load(lite, loadPa);
        _steady.Rcss = rcssPa / lite.StressUnitPa(Material);
        return _integral.Integrate(_steady, FactorFor(m));
    }
}
