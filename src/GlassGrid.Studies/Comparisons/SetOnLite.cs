using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Comparisons;

/// <summary>What one set gives for one glazing, with bounds. A result beyond the model's range has no value.</summary>
internal sealed class SetOnLite(LiteProblem problem)
{
    public Bounded Load(double probability)
    {
        if (problem.LoadResistance(probability).Found is not { } found)
        {
            return default;
        }

        var (low, high) = problem.BoundsOf(found.Response, probability)?.Load() ?? default;
        return new(found.SizePa, low, high);
    }

    /// <summary>For a population, that of a lite from an unknown building, since it may lie far above any design's.</summary>
    public Bounded Probability(double loadPa)
    {
        if (problem.Probability(loadPa).Found is not { } found)
        {
            return default;
        }

        double probability = Weibull.Probability(found.Risk.LnRisk);
        var (low, high) = problem.BoundsOf(found.Response, probability)?.Probability() ?? default;
        double otherShare = (found.Risk.EdgeShare ?? 0) + found.Risk.ProtectedShare;
        return new(OverBuildings(probability, otherShare), OverBuildings(low, otherShare), OverBuildings(high, otherShare));
    }

    /// <summary>The faces survive with (1 + θB)^(−1/θ) in place of exp(−B). The other share is that of other sets.</summary>
    private double? OverBuildings(double? ordinary, double otherShare)
    {
        double spread = problem.Sets.Faces.Set.Spread;
        if (spread == 0 || ordinary is not (< 1 and double probability))
        {
            return ordinary;
        }

        double risk = -double.LogP1(-probability);
        double ofFaces = double.LogP1(spread * risk * (1 - otherShare)) / spread;
        return -double.ExpM1(-ofFaces - (risk * otherShare));
    }
}
