using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>The damage at one point of a piece: the plain form of what a plate sums on panels.</summary>
/// <param name="Extent">The area or length that the point stands for.</param>
/// <param name="Share">Its stress as a share of the peak.</param>
/// <param name="Damage">Σ t · max(σ₁ − r, 0)ⁿ.</param>
/// <param name="WeightedRatio">The same sum with each term times N.</param>
internal readonly record struct PointDamage(double Extent, double Share, double Damage = 0, double WeightedRatio = 0)
{
    /// <summary>ln Σ extent · cᵐ · damage^(m/n).</summary>
    public static double LnS(IEnumerable<PointDamage> points, double m, double fatigueExponent)
    {
        double lnS = double.NegativeInfinity;
        foreach (PointDamage point in points.Where(point => point.Damage > 0))
        {
            double ratio = point.WeightedRatio / point.Damage;
            double biaxial = ratio >= 1 ? 1 : BiaxialFactor.Integrate(m, ratio);
            lnS = Weibull.LnSum(lnS, Math.Log(point.Extent * biaxial) + (m / fatigueExponent * Math.Log(point.Damage)));
        }

        return lnS;
    }

    public PointDamage After(double stress, double stressRatio, double rcss, double fatigueExponent, double time)
    {
        double net = stress - rcss;
        if (!(net > 0))
        {
            return this;
        }

        double done = time * Math.Pow(net, fatigueExponent);
        double netRatio = Math.Max(((stressRatio * stress) - rcss) / net, -1);
        return this with { Damage = Damage + done, WeightedRatio = WeightedRatio + (done * netRatio) };
    }
}
