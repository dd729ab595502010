using GlassGrid.Strength.Risk;
using Gaussian = MathNet.Numerics.Distributions.Normal;

namespace GlassGrid.Strength.Proofs;

/// <summary>
/// ASTM E997: breakage loads are normal with a coefficient of variation v, so p = Φ([a (1 + v Φ⁻¹(P_d)) − 1] / v).
/// </summary>
internal sealed class NormalProof(double designProbability, double variation) : ProofModel
{
    /// <summary>The design load over the mean breakage load.</summary>
    private readonly double _design = 1 + (variation * Gaussian.InvCDF(0, 1, designProbability));

    private protected override ProofRefusal Limit => ProofRefusal.OutsideNormalModel;

    internal override double? LnRiskAt(double factor)
    {
        if (_design <= 0)
        {
            return null;
        }

        double z = ((factor * _design) - 1) / variation;
        return z < 0 ? Weibull.LnRisk(Gaussian.CDF(0, 1, z)) : Math.Log(-Math.Log(Math.Max(Gaussian.CDF(0, 1, -z), 1e-300)));
    }

    internal override double? FactorFor(double lnRisk)
    {
        double factor = (1 + (variation * Gaussian.InvCDF(0, 1, Weibull.Probability(lnRisk)))) / _design;
        return _design > 0 && factor > 0 && double.IsFinite(factor) ? factor : null;
    }
}
