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
/// null where it lies outside <see cref="PlateRange"/>, or where there is more risk even at no load. Immutable, and all models
/// share their plate solutions.
/// </summary>
public sealed class FailureModel
{
    private readonly CellAtlas _atlas;

    /// <summary>The model for a glass, by default <see cref="Material.SodaLime"/>.</summary>
    public FailureModel(Material? material = null)
        : this(CellAtlas.InProcess, material ?? Material.SodaLime)
    {
    }

    internal FailureModel(CellAtlas atlas, Material material)
    {
        _atlas = atlas;
        Material = material;
    }

    internal Material Material { get; }

    /// <summary>Whether to solve each plate for itself on a finer element, to check the usual answer.</summary>
    internal bool SolvesFinely { get; init; }

    /// <summary>The probability that a lite breaks under a load of at least 0.</summary>
    public LiteResult? Probability(Lite lite, double loadPa, Exposure exposure)
    {
        ArgumentNullException.ThrowIfNull(lite);
        ArgumentNullException.ThrowIfNull(exposure);
        exposure.RequireSurfaceFlaws();
        if (Glaze(lite).Respond(Require.NotNegative(loadPa)) is not { } response)
        {
            return null;
        }

        RiskValue risk = BreakageRisk.Of(response, exposure);
        return Describe(new(response, risk), Weibull.Probability(risk.LnRisk));
    }

    /// <summary>The load under which a lite breaks with a probability between 0 and 1.</summary>
    public LiteResult? LoadResistance(Lite lite, double probability, Exposure exposure)
    {
        ArgumentNullException.ThrowIfNull(lite);
        ArgumentNullException.ThrowIfNull(exposure);
        return Describe(RiskSearch.Load(Glaze(lite), exposure, LnRiskOf(probability)), probability);
    }

    /// <summary>The thickness from which up a lite of these sides stays within the probability, under a load above 0.</summary>
    public LiteResult? Thickness(
        double longM, double shortM, Supports supports, double loadPa, double probability, Exposure exposure) =>
        Thickness(longM, shortM, new Edges(supports), loadPa, probability, exposure);

    /// <summary>The thickness from which up a lite of these sides stays within the probability, under a load above 0.</summary>
    public LiteResult? Thickness(double longM, double shortM, Edges edges, double loadPa, double probability, Exposure exposure)
    {
        ArgumentNullException.ThrowIfNull(exposure);
        Glazing anyThickness = Glaze(Lite.Of(longM, shortM, shortM / 200, edges));
        return Describe(
            RiskSearch.Thickness(anyThickness, Require.Positive(loadPa), exposure, LnRiskOf(probability)), probability);
    }

    internal Glazing Glaze(Lite lite) => new(lite, Material, _atlas) { SolvesFinely = SolvesFinely };

    /// <summary>The make-up has its shear moduli, and suits the edges.</summary>
    internal Glazing Glaze(MakeUp makeUp, double longM, double shortM, Edges edges, CavityClimate? climate = null) =>
        new(makeUp, Lite.Of(longM, shortM, makeUp.GlassThicknessM, edges), Material, _atlas)
        {
            CavityClimate = climate ?? CavityClimate.AsSealed,
            SolvesFinely = SolvesFinely,
        };

    /// <summary>The same glazing, with its plates solved where this model's are.</summary>
    internal Glazing Adopt(Glazing glazing) =>
        Glaze(glazing.MakeUp, glazing.LongM, glazing.ShortM, glazing.Edges, glazing.CavityClimate);

    private static double LnRiskOf(double probability) => Weibull.LnRisk(Require.Probability(probability));

    private static LiteResult? Describe(Assessment? found, double probability)
    {
        if (found is not var (response, risk))
        {
            return null;
        }

        double? j = double.IsFinite(risk.J) ? risk.J : null;
        return new(found.Glazing.Lite, found.LoadPa, probability, j, response.DeflectionM, response.PeakStressPa)
        {
            EdgeShare = risk.EdgeShare,
        };
    }
}
