using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;

namespace GlassGrid.Studies.Sweeps;

/// <summary>The parameter sets of one case.</summary>
/// <param name="Faces">Of the two outer faces, and of any surface that has no other.</param>
/// <param name="Edges">Of the free edges.</param>
/// <param name="Protected">Of the surfaces that face a cavity or an interlayer, if theirs is another set.</param>
internal readonly record struct CaseSets(ResolvedSet Faces, ResolvedSet? Edges = null, ResolvedSet? Protected = null)
{
    /// <summary>Whether any was fitted with a bootstrap.</summary>
    public bool HaveBounds => (Faces.Uncertainty ?? Edges?.Uncertainty ?? Protected?.Uncertainty) is not null;

    /// <summary>Without a history the load is constant, and without an RCSS it is that of the faces' set.</summary>
    public Exposure ExposureOf(Case values, HistoryFile? history, double? rcssPa)
    {
        Exposure exposure = LiteKeys.ExposureOf(values, Faces.Flaws, history, rcssPa);
        return (Edges ?? Protected) is null
            ? exposure
            : exposure with { EdgeFlaws = Edges?.Flaws, ProtectedFlaws = Protected?.Flaws };
    }

    /// <summary>The bounds of a solution with this ln B, or of a load that was solved in this direction.</summary>
    public LiteBounds BoundsOf(
        Response response, Exposure exposure, double lnRisk, LoadDirection direction, double? lnHazard = null) =>
        new(response, exposure, lnRisk, Faces.Uncertainty, Edges?.Uncertainty)
        {
            Protected = Protected?.Uncertainty,
            Direction = direction,
            LnHazard = lnHazard,
        };
}
