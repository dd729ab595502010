using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// Samples that share m, while sample j has the flaw density k zⱼ. The zⱼ are gamma-distributed with mean 1 and variance θ, the
/// spread, and integrate out. With fⱼ breakages and Bⱼ = k Σ S in sample j, what depends on k and θ is
/// <code>
///   ln L = Σⱼ [ fⱼ ln k + Σ_(i below fⱼ) ln(1 + iθ) − (1/θ + fⱼ) ln(1 + θ Bⱼ) ]
/// </code>
/// Any unit of S will do, and k is then in its inverse.
/// </summary>
internal sealed class Population
{
    /// <summary>A smaller spread is taken as none, and a larger one is not sought.</summary>
    public const double LeastSpread = 1e-5, LargestSpread = 100;

    private readonly int[] _breakages;

    /// <summary>How many samples have more than i breakages.</summary>
    private readonly int[] _beyond;

    public Population(int[] breakages)
    {
        _breakages = breakages;
        _beyond = [.. Enumerable.Range(0, breakages.Max()).Select(i => breakages.Count(count => count > i))];
    }

    /// <summary>ln(−ln(1 − P)) of a lite from an unknown sample, where P = 1 − (1 + θB)^(−1/θ).</summary>
    public static double LnHazard(double lnRisk, double spread)
    {
        double lnScaled = lnRisk + Math.Log(spread);
        return lnScaled < -18 || spread == 0 ? lnRisk : Math.Log(Weibull.LnSum(0, lnScaled) / spread);
    }

    /// <summary>The inverse of <see cref="LnHazard"/>.</summary>
    public static double LnRisk(double lnHazard, double spread)
    {
        double scaled = spread * Math.Exp(lnHazard);
        return scaled < 1e-8 ? lnHazard : scaled + Math.Log(Weibull.Probability(Math.Log(scaled)) / spread);
    }

    /// <summary>The mean of zⱼ, given what sample j showed.</summary>
    public static double DensityFactor(int breakages, double risk, double spread) =>
        (1 + (spread * breakages)) / (1 + (spread * risk));

    public double LogLikelihood(double[] totals, double lnK, double spread)
    {
        double sum = 0;
        for (int i = 1; i < _beyond.Length; i++)
        {
            sum += _beyond[i] * Math.Log(1 + (i * spread));
        }

        double k = Math.Exp(lnK);
        for (int j = 0; j < totals.Length; j++)
        {
            double risk = k * totals[j];
            double survival = spread == 0 ? risk : ((1 / spread) + _breakages[j]) * Math.Log(1 + (spread * risk));
            sum += (_breakages[j] * lnK) - survival;
        }

        return sum;
    }

    /// <summary>The zero of Σ (fⱼ − Bⱼ) / (1 + θ Bⱼ), by Newton's method with bounded steps.</summary>
    public double BestLnK(double[] totals, double spread)
    {
        double lnK = Math.Log(_breakages.Sum() / totals.Sum());
        for (int step = 0; step < 400; step++)
        {
            double k = Math.Exp(lnK);
            double slope = 0;
            double curvature = 0;
            for (int j = 0; j < totals.Length; j++)
            {
                double risk = k * totals[j];
                double damping = 1 / (1 + (spread * risk));
                slope += (_breakages[j] - risk) * damping;
                curvature += risk * (1 + (spread * _breakages[j])) * damping * damping;
            }

            double move = Math.Clamp(slope / curvature, -1, 1);
            lnK += move;
            if (!(Math.Abs(move) > 1e-7))
            {
                break;
            }
        }

        return lnK;
    }

    public double BestSpread(double[] totals)
    {
        double least = Math.Log(LeastSpread);
        double largest = Math.Log(LargestSpread);
        if (Roots.Rising(lnSpread => -SpreadSlope(totals, Math.Exp(lnSpread)), Math.Log(0.5), 0.8, least, largest) is { } root)
        {
            return Math.Exp(root);
        }

        return SpreadSlope(totals, LargestSpread) > 0 ? LargestSpread : 0;
    }

    /// <summary>θ · d ln L / dθ at the best k.</summary>
    private double SpreadSlope(double[] totals, double spread)
    {
        double k = Math.Exp(BestLnK(totals, spread));
        double sum = 0;
        for (int i = 1; i < _beyond.Length; i++)
        {
            sum += _beyond[i] * (i * spread) / (1 + (i * spread));
        }

        for (int j = 0; j < totals.Length; j++)
        {
            double risk = k * totals[j];
            sum += (Math.Log(1 + (spread * risk)) / spread) - (risk * DensityFactor(_breakages[j], risk, spread));
        }

        return sum;
    }
}
