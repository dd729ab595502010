namespace GlassGrid.Strength.Risk;

/// <summary>
/// P = 1 − exp(−B), both ways, with all its digits for small P. The runtime's ExpM1 and LogP1 only subtract and add 1, so
/// Kahan's corrections are used.
/// </summary>
internal static class Weibull
{
    public static double Probability(double lnRisk)
    {
        double risk = Math.Exp(lnRisk);
        double survival = Math.Exp(-risk);
        if (survival == 1)
        {
            return risk;
        }

        return risk > 1 ? 1 - survival : (survival - 1) * risk / Math.Log(survival);
    }

    /// <summary>ln(eᵃ + eᵇ): risks add.</summary>
    public static double LnSum(double a, double b) => double.IsNegativeInfinity(Math.Min(a, b))
        ? Math.Max(a, b)
        : Math.Max(a, b) + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));

    public static double LnRisk(double probability)
    {
        double survival = 1 - probability;
        return Math.Log(survival == 1 ? probability : Math.Log(survival) * probability / (survival - 1));
    }
}
