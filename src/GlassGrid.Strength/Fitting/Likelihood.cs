using System.Runtime.CompilerServices;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>A specimen as the likelihood sees it.</summary>
internal readonly record struct Observation(RiskProfile Profile, bool Broken);

/// <summary>An m, the best k for it, and the log-likelihood that they reach.</summary>
internal sealed record Estimate(double M, double LnK, double LogLikelihood);

/// <summary>
/// ln L = Σ_broken [ln k + ln dSᵢ/dq] − k Σ_all Sᵢ, with k = f / Σ Sᵢ put in for f breakages. That k is also the method of
/// moments' 1 / mean S. Serves one thread.
/// </summary>
internal sealed class Likelihood(Observation[] observations)
{
    /// <summary>Where a search for m starts.</summary>
    public const double UsualM = 7;

    private static readonly double Least = Math.Log(ModulusWeights.Least);
    private static readonly double Largest = Math.Log(ModulusWeights.Largest);

    private readonly double[] _lnS = new double[observations.Length];

    public Observation[] Observations => observations;

    /// <summary>Null if there is no such m on the axis, or fewer than two breakages.</summary>
    public Estimate? Solve(FitMethod method, double guess = UsualM)
    {
        Func<double, double> rising = method == FitMethod.Mle
            ? lnM => -Slope(Math.Exp(lnM))
            : lnM => Variation(Math.Exp(lnM)) - 1;
        bool possible = observations.Count(observation => observation.Broken) >= 2 && double.IsFinite(At(guess).LogLikelihood);
        return possible && Roots.Rising(rising, Math.Log(guess), 0.2, Least, Largest) is { } root ? At(Math.Exp(root)) : null;
    }

    public Estimate At(double m) => At(new ModulusWeights(m));

    /// <summary>The m on either side of a maximum at which ln L has fallen to a level.</summary>
    public ConfidenceInterval Interval(double bestM, double level) => new(Crossing(bestM, level, -1), Crossing(bestM, level, 1));

    public Scored[] Score(Estimate estimate) =>
        [.. LnRisks(estimate).Zip(observations, (lnRisk, observation) => new Scored(lnRisk, observation.Broken))];

    /// <summary>ln Bᵢ = ln(k Sᵢ) of each observation.</summary>
    public double[] LnRisks(Estimate estimate)
    {
        var modulus = new ModulusWeights(estimate.M);
        return Array.ConvertAll(observations, observation => estimate.LnK + observation.Profile.At(modulus).LnS);
    }

    /// <summary>The m below (−1) or above (+1) a maximum at which ln L has fallen to a level; null if it never does.</summary>
    private double? Crossing(double bestM, double level, int side)
    {
        double Shortfall(double lnM) => side * (level - At(Math.Exp(lnM)).LogLikelihood);
        return Roots.Rising(Shortfall, Math.Log(bestM), 0.15, Least, Largest) is { } root ? Math.Exp(root) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Estimate At(ModulusWeights modulus)
    {
        double largest = double.NegativeInfinity;
        double densities = 0;
        int broken = 0;
        for (int i = 0; i < observations.Length; i++)
        {
            StressIntegral integral = observations[i].Profile.At(modulus);
            _lnS[i] = integral.LnS;
            largest = Math.Max(largest, integral.LnS);
            if (observations[i].Broken)
            {
                densities = densities + integral.LnS + integral.LnGrowth;
                broken++;
            }
        }

        double total = 0;
        foreach (double lnS in _lnS)
        {
            total += Math.Exp(lnS - largest);
        }

        double lnK = Math.Log(broken / total) - largest;
        return new(modulus.M, lnK, (broken * (lnK - 1)) + densities);
    }

    /// <summary>In proportion to d ln L / dm. Both points use one band's polynomial, so no seam lies between them.</summary>
    private double Slope(double m)
    {
        var below = new ModulusWeights(m * (1 - 1e-4));
        return At(new ModulusWeights(m * (1 + 1e-4), below.Band)).LogLikelihood - At(below).LogLikelihood;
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
}
