using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Fits;

namespace GlassGrid.Studies.Analyses;

/// <summary>A parameter set, with its uncertainty if it was fitted with a bootstrap.</summary>
internal sealed record ResolvedSet(ParameterSet Set, Uncertainty? Uncertainty)
{
    public FlawParameters Flaws => Set.Flaws;

    /// <summary>A warning that goes with every result from this set.</summary>
    public string? Caveat { get; init; }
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
