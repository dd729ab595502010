using MathNet.Numerics.Distributions;
using Normal = MathNet.Numerics.Distributions.Normal;

namespace GlassGrid.Strength.Fitting;

/// <summary>Confidence intervals and regions from how far a likelihood falls.</summary>
internal static class LikelihoodIntervals
{
    private const int RegionSteps = 24;

    /// <summary>How far ln L falls at the ends of an interval: half of χ² with one degree of freedom.</summary>
    public static double Drop(double confidence) => Math.Pow(Normal.InvCDF(0, 1, (1 + confidence) / 2), 2) / 2;

    /// <summary>
    /// How much more deviance a fit may have if a nuisance parameter lies at the end of its range. The deviance is then at most
    /// an even mixture of χ² with one and with two degrees of freedom (Self and Liang 1987).
    /// </summary>
    public static double EdgeAllowance(double confidence)
    {
        double Excess(double deviance) => ((ChiSquared.CDF(1, deviance) + ChiSquared.CDF(2, deviance)) / 2) - confidence;
        double usual = 2 * Drop(confidence);
        return Roots.Rising(Excess, usual, 1, usual, usual + 100)!.Value - usual;
    }

    /// <summary>
    /// The interval for m. Fitting k as well costs a small sample information, so that m comes out too large and the plain
    /// profile covers too little. Cox and Reid's adjustment takes 2 ln m off a Weibull sample's ln L, and 1 ln m where nearly all
    /// survive a fixed load. On a plate, the growth of ln S stands for m.
    /// </summary>
    public static ConfidenceInterval OfModulus(Likelihood likelihood, Estimate best, double drop)
    {
        double lost = 1 + ((double)likelihood.Breakages / likelihood.Observations.Length);
        double Adjusted(Estimate estimate) => estimate.LogLikelihood - (lost * estimate.MeanLnGrowth);
        double peak = Likelihood.ModulusWhere(m => -likelihood.Slope(m, Adjusted), best.M, 0.1) ?? ModulusWeights.Least;
        ConfidenceInterval ends = Crossings(m => Adjusted(likelihood.At(m)), peak, Adjusted(likelihood.At(peak)) - drop);

        // With a handful of specimens and a low confidence, the adjustment could leave the estimate itself out.
        return ends with { High = ends.High < best.M ? best.M : ends.High };
    }

    /// <summary>The m on either side of a maximum at which the plain ln L has fallen to a level.</summary>
    public static ConfidenceInterval AtLevel(Likelihood likelihood, double bestM, double level) =>
        Crossings(m => likelihood.At(m).LogLikelihood, bestM, level);

    /// <summary>
    /// The interval for a population's spread, which starts at 0 if the samples may be alike. As for any variance, the adjustment
    /// gives back the degree of freedom that the mean took: it is half the logarithm of the variance of one sample's ln k.
    /// </summary>
    public static ConfidenceInterval OfSpread(Likelihood likelihood, Estimate best, double drop)
    {
        double ownVariance = (double)likelihood.Observations.DistinctBy(one => one.Sample).Count() / likelihood.Breakages;
        double Adjusted(double root)
        {
            Estimate? atSpread = new Likelihood(likelihood.Observations, Pooling.Population, root * root).Maximise(best.M);
            return (atSpread?.LogLikelihood ?? double.NegativeInfinity) + (Math.Log((root * root) + ownVariance) / 2);
        }

        // The search runs over √θ, from 0 to the largest.
        double[] grid = [0, 0.1, 0.2, 0.35, 0.5, 0.7, 1, 1.4, 2, 3, 5, Math.Sqrt(Population.LargestSpread)];
        var profile = new ProfileSearch(Adjusted, grid, tolerance: 1e-4);
        ProfileSpan span = profile.Within(profile.Climb() - drop, drop);
        return new(Math.Min(span.Low * span.Low, best.Spread), span.High < grid[^1] ? span.High * span.High : null);
    }

    /// <summary>The outline of the joint region of m and ln k, in order; empty if the data do not close it.</summary>
    public static (double M, double LnK)[] JointRegion(Likelihood likelihood, Estimate best, double confidence)
    {
        // Half of χ² with two degrees of freedom is exponential.
        double level = best.LogLikelihood + Math.Log(1 - confidence);
        if (AtLevel(likelihood, best.M, level) is not ({ } least, { } largest))
        {
            return [];
        }

        (double M, double LnK) Rim(int step)
        {
            Estimate ridge = likelihood.At(double.Lerp(least, largest, (1 - double.CosPi((double)step / RegionSteps)) / 2));
            Func<double, double> lnL = likelihood.AlongLnK(ridge);
            int side = step < RegionSteps ? 1 : -1;
            double? reach = Roots.Rising(distance => level - lnL(ridge.LnK + (side * distance)), 0, 0.1, 0, 50);
            return (ridge.M, ridge.LnK + (side * (reach ?? 0)));
        }

        return [.. Enumerable.Range(0, 2 * RegionSteps).Select(Rim)];
    }

    private static ConfidenceInterval Crossings(Func<double, double> height, double peak, double level) => new(
        Likelihood.ModulusWhere(m => height(m) - level, peak, 0.15), Likelihood.ModulusWhere(m => level - height(m), peak, 0.15));
}
