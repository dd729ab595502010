using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Proofs;

/// <summary>The binomial arithmetic of a test in which each specimen has the risk B, and so breaks with p = 1 − e⁻ᴮ.</summary>
internal static class ProofTest
{
    public const long MostSpecimens = 1_000_000_000;

    /// <summary>The chance that more than so many break, which is the confidence that a test with no more breaks gives.</summary>
    public static double Confidence(long specimens, long breaks, double lnRisk)
    {
        double risk = Math.Min(Math.Exp(lnRisk), 700),
            lnOdds = Math.Log(Weibull.Probability(lnRisk)) + risk,
            lnTerm = -specimens * risk, sum = 0;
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
        Roots.Rising(
            lnRisk => Confidence(specimens, breaks, lnRisk) - confidence,
            Math.Log((breaks + 1.0) / specimens), 0.5, -60, 6) + 2e-9;
}
