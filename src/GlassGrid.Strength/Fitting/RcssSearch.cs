using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// An RCSS estimated from the breakages, its profile-likelihood interval, and that of m with the RCSS left free.
/// </summary>
/// <param name="RcssPa">Where the profile peaks.</param>
/// <param name="M">The m of that peak. Below m = 1 the likelihood is rough, so a search from afar may miss it.</param>
/// <param name="LowPa">0 if the data allow no RCSS at all.</param>
/// <param name="HighPa">The upper end.</param>
/// <param name="IsCutShort">Whether the upper end is the largest RCSS possible, and not where the likelihood falls away.</param>
/// <param name="MLow">Null if there is no bound.</param>
/// <param name="MHigh">Likewise.</param>
internal sealed record RcssEstimate(
    double RcssPa, double M, double LowPa, double HighPa, bool IsCutShort, double? MLow, double? MHigh);

/// <summary>Finds the one RCSS that stands for all the specimens of a fit.</summary>
internal static class RcssSearch
{
    private const int Steps = 12;

    /// <summary>
    /// Goswami's base RCSS: the r, between the lowest and highest measurement, at which the specimens' probabilities at their
    /// own RCSS and at r have the same mean, under the m and k fitted with r. Null if there is none.
    /// </summary>
    public static double? Base(FitData data, IReadOnlyList<double> measured, FitMethod method)
    {
        double low = measured.Min(), high = Math.Min(measured.Max(), data.WeakestStressPa * (1 - 1e-4)), guess = 7;
        if (low == measured.Max())
        {
            return low;
        }

        RiskProfile[] own =
            [.. data.Specimens.Select((specimen, i) => RiskProfile.Of(data.Model, specimen.Piece, specimen.Load, measured[i]))];
        double Gap(double rcss)
        {
            Likelihood likelihood = data.LikelihoodAt(rcss);
            if (likelihood.Solve(method, guess) is not { } estimate)
            {
                return double.NaN;
            }

            var place = new ModulusPlace(guess = estimate.M);
            return own.Sum(profile => Weibull.Probability(estimate.LnK + profile.At(place).LnS))
                - likelihood.LnRisks(estimate).Sum(Weibull.Probability);
        }

        (double Rcss, double Gap) from = (low, Gap(low));
        for (int step = 1; step <= Steps / 3 && high > low; step++)
        {
            double rcss = double.Lerp(low, high, step * 3.0 / Steps), gap = Gap(rcss);
            if (from.Gap * gap <= 0)
            {
                return Roots.Between(Gap, from, (rcss, gap), 1e-7 * high);
            }

            from = (rcss, gap);
        }

        return null;
    }

    /// <summary>Profiles ln L over the RCSS, below the weakest specimen's stress and while m is above 1.</summary>
    /// <param name="data">The specimens.</param>
    /// <param name="drop">How far ln L may fall within the intervals.</param>
    public static RcssEstimate? Profile(FitData data, double drop)
    {
        double ceiling = data.WeakestStressPa * (1 - 1e-4), tolerance = 1e-4 * ceiling, guess = 7;
        SortedDictionary<double, (Likelihood Likelihood, Estimate Best)> seen = [];
        double Height(double rcss)
        {
            Likelihood likelihood = data.LikelihoodAt(rcss);
            if (likelihood.Solve(FitMethod.Mle, guess) is not { M: > FlawParameters.LeastM } best)
            {
                return double.NegativeInfinity;
            }

            (seen[rcss], guess) = ((likelihood, best), best.M);
            return best.LogLikelihood;
        }

        // The profile turns fastest just below the weakest stress, so the steps shorten towards it.
        double[] grid = [.. Enumerable.Range(0, Steps + 1).Select(step => ceiling * double.SinPi(step / (2.0 * Steps)))];
        double[] heights = Array.ConvertAll(grid, Height);
        if (seen.Count == 0)
        {
            return null;
        }

        int top = Array.IndexOf(heights, heights.Max());
        Climb(Height, grid[Math.Max(top - 1, 0)], grid[Math.Min(top + 1, Steps)], tolerance);
        (double peak, (_, Estimate summit)) = seen.MaxBy(entry => entry.Value.Best.LogLikelihood);
        double level = summit.LogLikelihood - drop;
        double[] Within() => [.. seen.Where(entry => entry.Value.Best.LogLikelihood >= level).Select(entry => entry.Key)];
        double End(double inner, double outer) => inner == outer ? inner
            : Roots.Between(
                rcss => Math.Max(Height(rcss) - level, -10 * drop), (inner, Height(inner) - level), (outer, -drop), tolerance);

        double lowest = Within()[0], highest = Within()[^1];
        double low = End(lowest, grid.LastOrDefault(rcss => rcss < lowest, lowest));
        double high = End(highest, grid.FirstOrDefault(rcss => rcss > highest, highest));
        bool cutShort = highest == grid[^1] || double.IsNegativeInfinity(Height(Math.Min(ceiling, high + (2 * tolerance))));
        for (int step = 1; step < Steps; step++)
        {
            Height(double.Lerp(low, high, (double)step / Steps));
        }

        double?[] Ends(int side) => [.. Within().Select(rcss => seen[rcss].Likelihood.Crossing(seen[rcss].Best.M, level, side))];
        (double?[] lows, double?[] highs) = (Ends(-1), Ends(1));
        return new(
            peak, summit.M, low, high, cutShort,
            lows.Contains(null) ? null : lows.Min(), highs.Contains(null) ? null : highs.Max());
    }

    /// <summary>Golden-section search for a maximum. The function itself records what it finds.</summary>
    private static void Climb(Func<double, double> height, double from, double to, double tolerance)
    {
        const double Golden = 0.381966011250105;
        double inner = double.Lerp(from, to, Golden), best = height(inner);
        while (Math.Abs(to - from) > tolerance)
        {
            double trial = double.Lerp(inner, to, Golden), value = height(trial);
            (from, to, inner, best) = value > best ? (inner, to, trial, value) : (trial, from, inner, best);
        }
    }
}
