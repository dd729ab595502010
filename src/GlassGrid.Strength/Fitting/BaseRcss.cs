using GlassGrid.Strength.Fitting.Paths;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// Goswami's base RCSS: the r, between the lowest and highest measurement, at which the specimens' probabilities at their own
/// RCSS and at r have the same mean, under the m and k fitted with r.
/// </summary>
internal static class BaseRcss
{
    private const int Steps = 4;

    /// <summary>Null if there is none.</summary>
    public static double? Find(FitData data, DamageLaw law, IReadOnlyList<double> measured, FitMethod method)
    {
        double low = measured.Min();
        if (low == measured.Max())
        {
            return low;
        }

        RiskProfile[] own =
            [.. data.Specimens.Select((specimen, i) => RiskProfile.Of(specimen.Piece, specimen.Clock, measured[i]))];
        double lastM = Likelihood.UsualM;
        double Gap(double rcss)
        {
            Likelihood likelihood = data.LikelihoodAt(law with { RcssPa = rcss });
            if (likelihood.Solve(method, lastM) is not { } estimate)
            {
                return double.NaN;
            }

            lastM = estimate.M;
            var weights = new ModulusWeights(estimate.M);
            return own.Sum(profile => Weibull.Probability(estimate.LnK + profile.At(weights).LnS))
                - likelihood.LnRisks(estimate).Sum(Weibull.Probability);
        }

        double high = Math.Min(measured.Max(), data.LargestRcssPa);
        (double Rcss, double Gap) from = (low, Gap(low));
        for (int step = 1; step <= Steps && high > low; step++)
        {
            double rcss = double.Lerp(low, high, (double)step / Steps);
            double gap = Gap(rcss);
            if (from.Gap * gap <= 0)
            {
                return Roots.Between(Gap, from, (rcss, gap), 1e-7 * high);
            }

            from = (rcss, gap);
        }

        return null;
    }

    /// <summary>For an exact fit, whose m and k rest on each specimen's own RCSS and so stay as they are.</summary>
    public static double After(FitData data, LawFit fit, IReadOnlyList<double> measured)
    {
        double own = fit.Likelihood.LnRisks(fit.Best).Sum(Weibull.Probability);
        double Gap(double rcss)
        {
            var common = new Likelihood([.. data.Specimens.Select(one => (one with { OwnRcssPa = rcss }).Observe(fit.Law))]);
            return own - common.LnRisks(fit.Best).Sum(Weibull.Probability);
        }

        double low = measured.Min();
        double high = measured.Max();
        return low == high ? low : Roots.Between(Gap, (low, Gap(low)), (high, Gap(high)), 1e-6 * high);
    }
}
