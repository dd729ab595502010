using GlassGrid.Strength;
using GlassGrid.Studies.Analyses;

namespace GlassGrid.Studies.Comparisons;

/// <summary>What one set gives for one lite, with bounds. A result beyond the model's range has no value.</summary>
internal sealed record SetOnLite(ResolvedSet Set, Lite Lite, Exposure Exposure, ResolvedSet? Edges = null)
{
    public Bounded Load(double probability, Workbench bench)
    {
        if (bench.Model.LoadResistance(Lite, probability, Exposure) is not { LoadPa: var load })
        {
            return default;
        }

        var (low, high) = Set.BoundsOf(bench, Exposure, Edges, Lite, load, probability)?.Load() ?? default;
        return new(load, low, high);
    }

    /// <summary>For a population, that of a lite from an unknown building, since it may lie far above any design's.</summary>
    public Bounded Probability(double loadPa, Workbench bench)
    {
        if (bench.Model.Probability(Lite, loadPa, Exposure) is not { } result)
        {
            return default;
        }

        var (low, high) = Set.BoundsOf(bench, Exposure, Edges, Lite, loadPa, result.Probability)?.Probability() ?? default;
        double edgeShare = result.EdgeShare ?? 0;
        return new(
            OverBuildings(result.Probability, edgeShare), OverBuildings(low, edgeShare), OverBuildings(high, edgeShare));
    }

    /// <summary>The faces survive with (1 + θB)^(−1/θ) in place of exp(−B).</summary>
    private double? OverBuildings(double? ordinary, double edgeShare)
    {
        double spread = Set.Set.Spread;
        if (spread == 0 || ordinary is not (< 1 and double probability))
        {
            return ordinary;
        }

        double risk = -double.LogP1(-probability);
        double ofFaces = double.LogP1(spread * risk * (1 - edgeShare)) / spread;
        return -double.ExpM1(-ofFaces - (risk * edgeShare));
    }
}
