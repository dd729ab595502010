using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Fits;

namespace GlassGrid.Studies.Analyses;

/// <summary>A parameter set, with its uncertainty if it was fitted with a bootstrap.</summary>
internal sealed record ResolvedSet(ParameterSet Set, Uncertainty? Uncertainty)
{
    public FlawParameters Flaws => Set.Flaws;

    /// <summary>A warning that goes with every result from this set.</summary>
    public string? Caveat { get; init; }

    /// <summary>
    /// The bounds of a solved lite that has this set on its faces; null if neither it nor the edges' set has any.
    /// </summary>
    public LiteBounds? BoundsOf(
        Workbench bench, Exposure exposure, ResolvedSet? edges, Lite lite, double loadPa, double probability) =>
        (Uncertainty ?? edges?.Uncertainty) is null
            ? null
            : new(bench.Model.Glaze(lite).RespondInRange(loadPa), exposure, Weibull.LnRisk(probability), Uncertainty,
                edges?.Uncertainty);

    /// <summary>A point of the whole distribution of a lite's failure load. For a population, that takes in the spread.</summary>
    public BoundedValue? FailureLoad(Glazing glazing, Exposure exposure, ResolvedSet? edges, double probability)
    {
        double lnHazard = Weibull.LnRisk(probability);
        double lnRisk = Population.LnRisk(lnHazard, Set.Spread);
        if (RiskSearch.Load(glazing, exposure, lnRisk) is not { } found)
        {
            return null;
        }

        var bounds = new LiteBounds(found.Response, exposure, lnRisk, Uncertainty, edges?.Uncertainty) { LnHazard = lnHazard };
        return new(found.LoadPa, (Uncertainty ?? edges?.Uncertainty) is null ? default : bounds.Load());
    }
}

/// <summary>A name that a study can give as <c>parameters</c>.</summary>
internal abstract class SetSource
{
    /// <summary>Changes whenever the parameters would.</summary>
    public abstract string Identity { get; }

    public abstract FlawKind Kind { get; }

    /// <summary>Null for a set that the study does not fit.</summary>
    public virtual FitAnalysis? Fit => null;

    /// <summary>Null for a fit that was refused.</summary>
    public abstract ResolvedSet? Resolve(StoredUnits stored);
}
