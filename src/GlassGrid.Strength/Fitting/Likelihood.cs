using System.Runtime.CompilerServices;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

internal enum FitMethod
{
    /// <summary>Maximum likelihood.</summary>
    Mle,

    /// <summary>The historical method: m makes the coefficient of variation of S equal to 1.</summary>
    Moments,
}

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
    private static readonly double Least = Math.Log(ModulusPlace.Least), Largest = Math.Log(ModulusPlace.Largest);

    private readonly double[] _lnS = new double[observations.Length];

    public Observation[] Observations => observations;

    /// <summary>Null if there is no such m on the axis, or fewer than two breakages.</summary>
    public Estimate? Solve(FitMethod method, double guess = 7)
    {
        Func<double, double> rising = method == FitMethod.Mle
            ? lnM => -Slope(Math.Exp(lnM))
            : lnM => Variation(Math.Exp(lnM)) - 1;
        bool possible = observations.Count(observation => observation.Broken) >= 2 && double.IsFinite(At(guess).LogLikelihood);
        return possible && Roots.Rising(rising, Math.Log(guess), 0.2, Least, Largest) is { } root ? At(Math.Exp(root)) : null;
    }

    public Estimate At(double m) => At(new ModulusPlace(m));

    /// <summary>The m below (−1) or above (+1) a maximum at which ln L has fallen to a level; null if it never does.</summary>
    public double? Crossing(double best, double level, int side) =>
        Roots.Rising(lnM => side * (level - At(Math.Exp(lnM)).LogLikelihood), Math.Log(best), 0.15, Least, Largest) is { } root
            ? Math.Exp(root)
            : null;

    /// <summary>ln Bᵢ = ln(k Sᵢ) of each observation.</summary>
    public double[] LnRisks(Estimate estimate)
    {
        var place = new ModulusPlace(estimate.M);
        return Array.ConvertAll(observations, observation => estimate.LnK + observation.Profile.At(place).LnS);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Estimate At(ModulusPlace place)
    {
        double largest = double.NegativeInfinity, densities = 0, total = 0;
        int broken = 0;
        for (int i = 0; i < observations.Length; i++)
        {
            StressIntegral integral = observations[i].Profile.At(place);
            largest = Math.Max(largest, _lnS[i] = integral.LnS);
            if (observations[i].Broken)
            {
                (densities, broken) = (densities + integral.LnS + integral.LnGrowth, broken + 1);
            }
        }

        foreach (double lnS in _lnS)
        {
            total += Math.Exp(lnS - largest);
        }

        double lnK = Math.Log(broken / total) - largest;
        return new(place.M, lnK, (broken * (lnK - 1)) + densities);
    }

    /// <summary>In proportion to d ln L / dm. Both points use one band's polynomial, so no seam lies between them.</summary>
    private double Slope(double m)
    {
        var below = new ModulusPlace(m * (1 - 1e-4));
        return At(new ModulusPlace(m * (1 + 1e-4), below.Band)).LogLikelihood - At(below).LogLikelihood;
    }

    private double Variation(double m)
    {
        double lnK = At(m).LnK, squares = 0;
        foreach (double lnS in _lnS)
        {
            double deviation = Math.Exp(lnK + lnS) - 1;
            squares += deviation * deviation;
        }

        return Math.Sqrt(squares / (_lnS.Length - 1));
    }
}
