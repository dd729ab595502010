using System.Runtime.CompilerServices;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>A specimen as the likelihood sees it.</summary>
internal readonly record struct Observation(RiskProfile Profile, bool Broken, int Sample = 0);

/// <summary>An m, the best k for it, and the log-likelihood that they reach.</summary>
internal sealed record Estimate(double M, double LnK, double LogLikelihood)
{
    /// <summary>Of a population, and otherwise 0.</summary>
    public double Spread { get; init; }

    /// <summary>The mean over the breakages of ln(d ln S / dx), which is about ln m on any one kind of specimen.</summary>
    public double MeanLnGrowth { get; init; }
}

/// <summary>
/// ln L = Σ_broken [ln k + ln dSᵢ/dx] − k Σ_all Sᵢ, where x is the time of failure or the equivalent load. The best k for f
/// breakages is f / Σ Sᵢ, which is also the method of moments' 1 / mean S. For a population, <see cref="Population"/> gives k.
/// Serves one thread.
/// </summary>
internal sealed class Likelihood
{
    /// <summary>Where a search for m starts.</summary>
    public const double UsualM = 7;

    private static readonly double Least = Math.Log(ModulusWeights.Least);
    private static readonly double Largest = Math.Log(ModulusWeights.Largest);

    private readonly Observation[] _observations;
    private readonly double[] _lnS;
    private readonly Population? _population;
    private readonly double? _givenSpread;

    /// <summary>Σ S of each sample, over the largest S.</summary>
    private readonly double[] _totals;

    /// <summary>A population's spread is fitted too, unless one is given.</summary>
    public Likelihood(Observation[] observations, Pooling pooling = Pooling.Common, double? spread = null)
    {
        _observations = observations;
        _lnS = new double[observations.Length];
        _givenSpread = spread;
        Pooling = pooling;
        Breakages = observations.Count(observation => observation.Broken);
        _totals =
            new double[pooling == Pooling.Population && observations.Length > 0 ? observations.Max(one => one.Sample) + 1 : 1];
        if (pooling == Pooling.Population)
        {
            int[] breakages = new int[_totals.Length];
            foreach (Observation observation in observations)
            {
                breakages[observation.Sample] += observation.Broken ? 1 : 0;
            }

            _population = new(breakages);
        }
    }

    public Observation[] Observations => _observations;

    public Pooling Pooling { get; }

    public int Breakages { get; }

    /// <summary>The m at which a rising function of m is 0; null if there is none on the axis.</summary>
    public static double? ModulusWhere(Func<double, double> rising, double guess, double step) =>
        Roots.Rising(lnM => rising(Math.Exp(lnM)), Math.Log(guess), step, Least, Largest) is { } root ? Math.Exp(root) : null;

    /// <summary>Null if there is no such m on the axis, or fewer than two breakages.</summary>
    public Estimate? Solve(FitMethod method, double guess = UsualM)
    {
        Func<double, double> rising = method == FitMethod.Moments
            ? m => Variation(m) - 1
            : m => -Slope(m, estimate => estimate.LogLikelihood);
        bool possible = Breakages >= 2 && double.IsFinite(At(guess).LogLikelihood);
        return possible && ModulusWhere(rising, guess, 0.2) is { } root ? At(root) : null;
    }

    public Estimate? Maximise(double guess = UsualM) => Solve(FitMethod.Mle, guess);

    public Estimate At(double m) => At(new ModulusWeights(m), _givenSpread);

    /// <summary>
    /// In proportion to a value's slope in m. Both points use one band's polynomial, so no seam lies between them.
    /// </summary>
    public double Slope(double m, Func<Estimate, double> value)
    {
        var below = new ModulusWeights(m * (1 - 1e-4));
        Estimate lower = At(below, _givenSpread);

        // At its best the spread has no effect of first order, so it need not be found twice.
        return value(At(new ModulusWeights(m * (1 + 1e-4), below.Band), lower.Spread)) - value(lower);
    }

    /// <summary>ln L against ln k, at the m and spread of an estimate.</summary>
    public Func<double, double> AlongLnK(Estimate estimate)
    {
        Sums sums = Sum(new(estimate.M));
        double[] totals = [.. _totals];
        Population population = _population ?? new([Breakages]);
        return lnK => population.LogLikelihood(totals, lnK + sums.LargestLnS, estimate.Spread)
            - (Breakages * sums.LargestLnS) + sums.LnDensities;
    }

    /// <summary>Each specimen on the scale on which the fit says that ln(−ln(1 − P)) lies.</summary>
    public Scored[] Score(Estimate estimate) =>
    [
        .. LnRisks(estimate)
            .Zip(_observations, (lnRisk, one) => new Scored(Population.LnHazard(lnRisk, estimate.Spread), one.Broken)),
    ];

    /// <summary>ln Bᵢ = ln(k Sᵢ) of each observation.</summary>
    public double[] LnRisks(Estimate estimate)
    {
        var modulus = new ModulusWeights(estimate.M);
        return Array.ConvertAll(_observations, observation => estimate.LnK + observation.Profile.At(modulus).LnS);
    }

    private Estimate At(ModulusWeights modulus, double? spread)
    {
        Sums sums = Sum(modulus);
        if (_population is null || !double.IsFinite(sums.LnDensities + sums.LargestLnS))
        {
            double lnK = Math.Log(Breakages / _totals.Sum()) - sums.LargestLnS;
            return new(modulus.M, lnK, (Breakages * (lnK - 1)) + sums.LnDensities) { MeanLnGrowth = sums.LnGrowths / Breakages };
        }

        double theta = spread ?? _population.BestSpread(_totals);
        double lnScaledK = _population.BestLnK(_totals, theta);
        double lnL = _population.LogLikelihood(_totals, lnScaledK, theta) - (Breakages * sums.LargestLnS) + sums.LnDensities;
        return new(modulus.M, lnScaledK - sums.LargestLnS, lnL) { Spread = theta, MeanLnGrowth = sums.LnGrowths / Breakages };
    }

    /// <summary>Also fills in each ln S, and the samples' totals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sums Sum(ModulusWeights modulus)
    {
        double largest = double.NegativeInfinity;
        double densities = 0;
        double growths = 0;
        for (int i = 0; i < _observations.Length; i++)
        {
            StressIntegral integral = _observations[i].Profile.At(modulus);
            _lnS[i] = integral.LnS;
            largest = Math.Max(largest, integral.LnS);
            if (_observations[i].Broken)
            {
                densities = densities + integral.LnS + integral.LnGrowth;
                growths += integral.LnGrowth;
            }
        }

        Array.Clear(_totals);
        for (int i = 0; i < _lnS.Length; i++)
        {
            _totals[_population is null ? 0 : _observations[i].Sample] += Math.Exp(_lnS[i] - largest);
        }

        return new(largest, densities, growths);
    }

    private double Variation(double m)
    {
        double lnK = At(m).LnK;
        double squares = 0;
        foreach (double lnS in _lnS)
        {
            double deviation = Math.Exp(lnK + lnS) - 1;
            squares += deviation * deviation;
        }

        return Math.Sqrt(squares / (_lnS.Length - 1));
    }

    /// <summary>The largest ln S, and over the breakages Σ ln dS/dx and Σ ln(d ln S / dx).</summary>
    private readonly record struct Sums(double LargestLnS, double LnDensities, double LnGrowths);
}
