using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Proofs;

/// <summary>
/// Plans and judges proof tests, from how the risk of a product that only just meets its design probability grows when the load
/// is multiplied. Factors are above 0, and probabilities and confidences lie between 0 and 1. Immutable.
/// </summary>
public abstract class ProofModel
{
    private protected ProofModel()
    {
    }

    /// <summary>Why the model gives null, where it does.</summary>
    private protected abstract ProofRefusal Limit { get; }

    /// <summary>The model of ASTM E997: breakage loads are normal, with a coefficient of variation above 0.</summary>
    public static ProofModel Normal(double designProbability, double variation) =>
        new NormalProof(Require.Probability(designProbability), Require.Positive(variation));

    /// <summary>The failure model, with k scaled to give the glazing the design probability at a design load above 0.</summary>
    public static ProofModel Of(Glazing glazing, Exposure exposure, double designLoadPa, double designProbability)
    {
        ArgumentNullException.ThrowIfNull(glazing);
        ArgumentNullException.ThrowIfNull(exposure);
        exposure.RequireSurfaceFlaws();
        return new LiteProof(glazing, exposure, Require.Positive(designLoadPa), Require.Probability(designProbability));
    }

    /// <summary>Finds the fewest specimens that give the confidence at a factor, if so many of them may break.</summary>
    public ProofPlan PlanSampleSize(double factor, long breaks = 0, double confidence = 0.9)
    {
        ProofPlan plan = Begin(breaks, confidence) with { Factor = Require.Positive(factor) };
        if (LnRiskAt(factor) is not { } lnRisk)
        {
            return plan with { Refusal = Limit };
        }

        long? sampleSize = ProofTest.SampleSize(breaks, confidence, lnRisk);
        return plan with
        {
            SampleSize = sampleSize,
            ProofProbability = Weibull.Probability(lnRisk),
            Refusal = sampleSize is null ? ProofRefusal.TooManySpecimens : null,
        };
    }

    /// <summary>Finds the least factor at which at least one specimen gives the confidence, if so many may break.</summary>
    public ProofPlan PlanFactor(long sampleSize, long breaks = 0, double confidence = 0.9)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(sampleSize);
        ProofPlan plan = Begin(breaks, confidence) with { SampleSize = sampleSize };
        if (breaks >= sampleSize)
        {
            return plan with { Refusal = ProofRefusal.EverySpecimenMayBreak };
        }

        return ProofTest.LeastLnRisk(sampleSize, breaks, confidence) is { } lnRisk && FactorFor(lnRisk) is { } factor
            ? plan with { Factor = factor, ProofProbability = Weibull.Probability(lnRisk) }
            : plan with { Refusal = Limit };
    }

    /// <summary>Judges a test at a factor in which some of the tested specimens broke. Null if the model has no answer.</summary>
    public ProofVerdict? Judge(double factor, long tested, long broken, double confidence = 0.9)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(tested);
        ArgumentOutOfRangeException.ThrowIfNegative(broken);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(broken, tested);
        Require.Probability(confidence);
        if (LnRiskAt(Require.Positive(factor)) is not { } lnRisk)
        {
            return null;
        }

        double reached = ProofTest.Confidence(tested, broken, lnRisk);
        return new(reached, reached >= confidence);
    }

    /// <summary>As ln B, which keeps its digits both where breakage is rare and where it is all but certain.</summary>
    internal abstract double? LnRiskAt(double factor);

    internal abstract double? FactorFor(double lnRisk);

    private static ProofPlan Begin(long breaks, double confidence)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(breaks);
        return new(breaks, Require.Probability(confidence));
    }
}
