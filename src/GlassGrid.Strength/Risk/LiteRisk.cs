using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Mechanics.Fields;

namespace GlassGrid.Strength.Risk;

/// <summary>One evaluation of a lite's risk B.</summary>
/// <param name="LnRisk">ln B; −∞ where no point is in net tension.</param>
/// <param name="J">The surface's nondimensional risk, likewise.</param>
/// <param name="LargestNetPa">About the largest stress beyond the RCSS; negative if there is none.</param>
internal readonly record struct RiskValue(double LnRisk, double J, double LargestNetPa);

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

    /// <summary>Puts a lite that is within the model's range into <see cref="Field"/>.</summary>
    public void Load(Lite lite, double loadPa)
    {
        double load = loadPa / lite.LoadUnitPa(Material);
        _atlas[CellKey.Holding(lite.Supports, Material.Poisson, lite.AspectRatio, load)].Interpolate(lite.AspectRatio, load, Field);
    }

    /// <summary>B = k (φ t / t₀)^(m/n) · ab · (E h² / ab)ᵐ · e^J.</summary>
    public RiskValue Evaluate(Lite lite, double loadPa, Exposure exposure)
    {
        Load(lite, loadPa);
        double unit = lite.StressUnitPa(Material), m = exposure.Flaws.M;
        _steady.Rcss = exposure.RcssPa / unit;
        double j = _integral.Integrate(_steady, FactorFor(m));
        double lnRisk = exposure.LnFactor(exposure.Flaws, Material) + Math.Log(lite.AreaM2) + (m * Math.Log(unit)) + j;
        return new(lnRisk, j, _integral.LargestNet * unit);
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
}
