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
        if (breaks >= specimens)
        {
            return 0;
        }

        double risk = Math.Min(Math.Exp(lnRisk), 700);
        double lnOdds = Math.Log(Weibull.Probability(lnRisk)) + risk;
        double lnTerm = -specimens * risk;
        double sum = 0;
        for (long j = 0; j <= breaks; j++)
        {
            sum += Math.Exp(lnTerm);
            lnTerm += lnOdds + Math.Log((specimens - j) / (j + 1.0));
        }

        return Math.Max(1 - sum, 0);
    }

    /// <summary>The fewest specimens that give the confidence; null if that is more than <see cref="MostSpecimens"/>.</summary>
    public static long? SampleSize(long breaks, double confidence, double lnRisk)
    {
        long few = breaks;
        long enough = MostSpecimens + 1;
        while (enough - few > 1)
        {
            long middle = (few + enough) / 2;
            if (Confidence(middle, breaks, lnRisk) >= confidence)
            {
                enough = middle;
            }
            else
            {
                few = middle;
            }
        }

        return enough <= MostSpecimens ? enough : null;
    }

    /// <summary>The least ln B at which so many specimens give the confidence, rounded up so that it does.</summary>
    public static double? LeastLnRisk(long specimens, long breaks, double confidence) =>
        Roots.Rising(
            lnRisk => Confidence(specimens, breaks, lnRisk) - confidence,
            Math.Log((breaks + 1.0) / specimens), 0.5, -60, 6) + 2e-9;
}
