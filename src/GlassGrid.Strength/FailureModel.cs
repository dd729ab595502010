using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength;

/// <summary>A lite under a load, and what the model predicts for it.</summary>
/// <param name="Lite">The lite.</param>
/// <param name="LoadPa">The uniform pressure.</param>
/// <param name="Probability">The probability of breakage.</param>
/// <param name="J">The stress distribution factor; null where no point is in net tension.</param>
/// <param name="DeflectionM">The largest deflection.</param>
/// <param name="PeakStressPa">The largest principal stress that the load causes, before the RCSS is taken off.</param>
public sealed record LiteResult(Lite Lite, double LoadPa, double Probability, double? J, double DeflectionM, double PeakStressPa)
{
    /// <summary>The free edges' share of the risk, from 0 to 1; null where they are not counted, or there is no risk.</summary>
    public double? EdgeShare { get; init; }
}

/// <summary>
/// The glass failure prediction model: of load, probability and thickness it takes two and gives the third. An answer is
/// null where it lies outside <see cref="PlateRange"/>, or where there is more risk even at no load. Not thread-safe; give each
/// thread its own, and they will share the plate solutions.
/// </summary>
public sealed class FailureModel
{
    /// <summary>The model for a glass, by default <see cref="Material.SodaLime"/>.</summary>
    public FailureModel(Material? material = null)
        : this(CellAtlas.InProcess, material ?? Material.SodaLime)
    {
    }

    internal FailureModel(CellAtlas atlas, Material material) => Risk = new(atlas, material);

    internal LiteRisk Risk { get; }

    /// <summary>The probability that a lite breaks under a load of at least 0.</summary>
    public LiteResult? Probability(Lite lite, double loadPa, Exposure exposure)
    {
        ArgumentNullException.ThrowIfNull(lite);
        ArgumentNullException.ThrowIfNull(exposure);
        exposure.RequireSurfaceFlaws();
        if (!Risk.Holds(lite, Require.NotNegative(loadPa)))
        {
            return null;
        }

        RiskValue value = Risk.Evaluate(lite, loadPa, exposure);
        return Describe(lite, loadPa, Weibull.Probability(value.LnRisk), value);
    }

    /// <summary>The load under which a lite breaks with a probability between 0 and 1.</summary>
    public LiteResult? LoadResistance(Lite lite, double probability, Exposure exposure) =>
        Solve(Unknown.Load, lite, 1, probability, exposure);

    /// <summary>The thickness from which up a lite of these sides stays within the probability, under a load above 0.</summary>
    public LiteResult? Thickness(
        double longM, double shortM, Supports supports, double loadPa, double probability, Exposure exposure) =>
        Solve(Unknown.Thickness, new(longM, shortM, shortM / 200, supports), Require.Positive(loadPa), probability, exposure);

    private LiteResult? Solve(Unknown unknown, Lite lite, double loadPa, double probability, Exposure exposure)
    {
        ArgumentNullException.ThrowIfNull(lite);
        ArgumentNullException.ThrowIfNull(exposure);
        var search = new RiskSearch(Risk, unknown, lite, loadPa, exposure, Weibull.LnRisk(Require.Probability(probability)));
        return search.Find() is { } found ? Describe(found.Lite, found.LoadPa, probability, found.Risk) : null;
    }

    private LiteResult Describe(Lite lite, double loadPa, double probability, RiskValue value) => new(
        lite,
        loadPa,
        probability,
        double.IsFinite(value.J) ? value.J : null,
        Risk.Probe.PeakDeflection(Risk.Field) * lite.ThicknessM,
        Risk.Probe.PeakStress(Risk.Field) * lite.StressUnitPa(Risk.Material))
    { EdgeShare = value.EdgeShare };
}
