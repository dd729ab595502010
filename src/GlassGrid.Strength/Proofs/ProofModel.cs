using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Risk;
using Normal = MathNet.Numerics.Distributions.Normal;

namespace GlassGrid.Strength.Proofs;

/// <summary>
/// How the risk of a product that only just meets its design probability grows when the load is multiplied. It is given as ln B,
/// which keeps its digits both where breakage is rare and where it is all but certain.
/// </summary>
internal abstract class ProofModel
{
    /// <summary>Null where the model has no answer.</summary>
    public abstract double? LnRiskAt(double factor);

    public abstract double? FactorFor(double lnRisk);
}

/// <summary>ASTM E997: breakage loads are normal with a coefficient of variation v, so p = Φ([a (1 + v Φ⁻¹(P_d)) − 1] / v).</summary>
internal sealed class NormalProof(double designProbability, double variation) : ProofModel
{
    /// <summary>The design load over the mean breakage load.</summary>
    private readonly double _design = 1 + (variation * Normal.InvCDF(0, 1, designProbability));

    public override double? LnRiskAt(double factor)
    {
        double z = ((factor * _design) - 1) / variation;
        return _design <= 0 ? null : z < 0 ? Weibull.LnRisk(Normal.CDF(0, 1, z)) : Math.Log(-Math.Log(Math.Max(Normal.CDF(0, 1, -z), 1e-300)));
    }

    public override double? FactorFor(double lnRisk) =>
        (1 + (variation * Normal.InvCDF(0, 1, Weibull.Probability(lnRisk)))) / _design is > 0 and < double.PositiveInfinity and var factor && _design > 0
            ? factor
            : null;
}

/// <summary>The failure model, with k scaled so that the lite has the design probability at the design load.</summary>
internal sealed class LiteProof(LiteRisk risk, Lite lite, Exposure exposure, double designLoadPa, double designProbability) : ProofModel
{
    /// <summary>What the scaling adds to ln B. It is not finite if the design load is out of range, or leaves no net tension.</summary>
    public double Shift { get; } =
        risk.Holds(lite, designLoadPa) ? Weibull.LnRisk(designProbability) - risk.Evaluate(lite, designLoadPa, exposure).LnRisk : double.NaN;

    public override double? LnRiskAt(double factor) =>
        double.IsFinite(Shift) && risk.Holds(lite, factor * designLoadPa) ? Shift + risk.Evaluate(lite, factor * designLoadPa, exposure).LnRisk : null;

    public override double? FactorFor(double lnRisk) =>
        double.IsFinite(Shift) ? new RiskSearch(risk, Unknown.Load, lite, 1, exposure, lnRisk - Shift).Find()?.LoadPa / designLoadPa : null;
}

/// <summary>The binomial arithmetic of a test in which each specimen has the risk B, and so breaks with p = 1 − e⁻ᴮ.</summary>
internal static class ProofTest
{
    public const long MostSpecimens = 1_000_000_000;

    /// <summary>The chance that more than so many break, which is the confidence that a test with no more breaks gives.</summary>
    public static double Confidence(long specimens, long breaks, double lnRisk)
    {
        double risk = Math.Min(Math.Exp(lnRisk), 700), lnOdds = Math.Log(Weibull.Probability(lnRisk)) + risk, lnTerm = -specimens * risk, sum = 0;
        for (long j = 0; j <= breaks && breaks < specimens; j++)
        {
            sum += Math.Exp(lnTerm);
            lnTerm += lnOdds + Math.Log((specimens - j) / (j + 1.0));
        }

        return breaks < specimens ? Math.Max(1 - sum, 0) : 0;
    }

    /// <summary>The fewest specimens that give the confidence; null if that is more than <see cref="MostSpecimens"/>.</summary>
    public static long? SampleSize(long breaks, double confidence, double lnRisk)
    {
        (long few, long enough) = (breaks, MostSpecimens + 1);
        while (enough - few > 1)
        {
            long middle = (few + enough) / 2;
            (few, enough) = Confidence(middle, breaks, lnRisk) >= confidence ? (few, middle) : (middle, enough);
        }

        return enough <= MostSpecimens ? enough : null;
    }

    /// <summary>The least ln B at which so many specimens give the confidence, rounded up so that it does.</summary>
    public static double? LeastLnRisk(long specimens, long breaks, double confidence) =>
        Roots.Rising(lnRisk => Confidence(specimens, breaks, lnRisk) - confidence, Math.Log((breaks + 1.0) / specimens), 0.5, -60, 6) + 2e-9;
}
