namespace GlassGrid.Strength.Fitting;

/// <summary>An RCSS estimated from the breakages.</summary>
/// <param name="RcssPa">Where the profile peaks.</param>
/// <param name="M">The m of that peak. Below m = 1 the likelihood is rough, so a search from afar may miss it.</param>
/// <param name="Rcss">Its profile-likelihood interval, which starts at 0 if the data allow no RCSS at all.</param>
/// <param name="IsCutShort">Whether the upper end is the largest RCSS possible, and not where the likelihood falls away.</param>
/// <param name="Modulus">The interval for m with the RCSS left free.</param>
internal sealed record RcssEstimate(
    double RcssPa, double M, ConfidenceInterval Rcss, bool IsCutShort, ConfidenceInterval Modulus);

/// <summary>Profiles ln L over the RCSS, below the weakest specimen's stress and while m is above 1.</summary>
internal sealed class RcssProfile
{
    private const int Steps = 12;

    private readonly FitData _data;
    private readonly double _drop;
    private readonly double _ceiling;

    /// <summary>The best fit at each RCSS that was tried.</summary>
    private readonly SortedDictionary<double, (Likelihood Likelihood, Estimate Best)> _tried = [];

    private double _lastM = Likelihood.UsualM;

    private RcssProfile(FitData data, double drop)
    {
        _data = data;
        _drop = drop;
        _ceiling = data.LargestRcssPa;
    }

    private double Tolerance => 1e-4 * _ceiling;

    /// <summary>Null if no RCSS gives an m above 1.</summary>
    /// <param name="data">The specimens.</param>
    /// <param name="drop">How far ln L may fall within the intervals.</param>
    public static RcssEstimate? Estimate(FitData data, double drop) => new RcssProfile(data, drop).Search();

    private RcssEstimate? Search()
    {
        // The profile turns fastest just below the weakest stress, so the steps shorten towards it.
        double[] grid = [.. Enumerable.Range(0, Steps + 1).Select(step => _ceiling * double.SinPi(step / (2.0 * Steps)))];
        double[] heights = Array.ConvertAll(grid, Try);
        if (_tried.Count == 0)
        {
            return null;
        }

        int top = Array.IndexOf(heights, heights.Max());
        Climb(grid[Math.Max(top - 1, 0)], grid[Math.Min(top + 1, Steps)]);
        double peak = _tried.MaxBy(entry => entry.Value.Best.LogLikelihood).Key;
        Estimate summit = _tried[peak].Best;
        double level = summit.LogLikelihood - _drop;

        double[] within = Within(level);
        double lowest = within[0];
        double highest = within[^1];
        double low = End(lowest, grid.LastOrDefault(rcss => rcss < lowest, lowest), level);
        double high = End(highest, grid.FirstOrDefault(rcss => rcss > highest, highest), level);
        bool cutShort = highest == grid[^1] || double.IsNegativeInfinity(Try(Math.Min(_ceiling, high + (2 * Tolerance))));
        return new(peak, summit.M, new(low, high), cutShort, ModulusInterval(low, high, level));
    }

    /// <summary>Fits m and k at an RCSS, keeps the fit, and gives its ln L.</summary>
    private double Try(double rcss)
    {
        Likelihood likelihood = _data.LikelihoodAt(rcss);
        if (likelihood.Solve(FitMethod.Mle, _lastM) is not { M: > FlawParameters.LeastM } best)
        {
            return double.NegativeInfinity;
        }

        _tried[rcss] = (likelihood, best);
        _lastM = best.M;
        return best.LogLikelihood;
    }

    private double[] Within(double level) =>
        [.. _tried.Where(entry => entry.Value.Best.LogLikelihood >= level).Select(entry => entry.Key)];

    /// <summary>Where the profile falls to the level, between an RCSS above it and one below.</summary>
    private double End(double inner, double outer, double level)
    {
        double Excess(double rcss) => Math.Max(Try(rcss) - level, -10 * _drop);
        return inner == outer ? inner : Roots.Between(Excess, (inner, Try(inner) - level), (outer, -_drop), Tolerance);
    }

    /// <summary>The least and largest m that reach the level at any RCSS of the interval.</summary>
    private ConfidenceInterval ModulusInterval(double lowRcss, double highRcss, double level)
    {
        for (int step = 1; step < Steps; step++)
        {
            Try(double.Lerp(lowRcss, highRcss, (double)step / Steps));
        }

        ConfidenceInterval[] each =
            [.. Within(level).Select(rcss => _tried[rcss].Likelihood.Interval(_tried[rcss].Best.M, level))];
        return new(
            each.Any(interval => interval.Low is null) ? null : each.Min(interval => interval.Low),
            each.Any(interval => interval.High is null) ? null : each.Max(interval => interval.High));
    }

    /// <summary>Golden-section search for the peak, which ends up among the fits that were tried.</summary>
    private void Climb(double from, double to)
    {
        const double Golden = 0.381966011250105;
        double inner = double.Lerp(from, to, Golden);
        double best = Try(inner);
        while (Math.Abs(to - from) > Tolerance)
        {
            double trial = double.Lerp(inner, to, Golden);
            double height = Try(trial);
            if (height > best)
            {
                from = inner;
                inner = trial;
                best = height;
            }
            else
            {
                to = from;
                from = trial;
            }
        }
    }
}
