using GlassGrid.Strength.Risk;
using Normal = MathNet.Numerics.Distributions.Normal;

namespace GlassGrid.Strength.Proofs;

/// <summary>
/// How the risk of a product that only just meets its design probability grows when the load is multiplied. It is given as ln B,
/// which keeps its digits both where breakage is rare and where it is all but certain.
/// </summary>
internal abstract class ProofModel
{
    /// <summary>Null where the model has no answer.</summary>
    public abstract double? LnRiskAt(double factor);

    public abstract double? FactorFor(double lnRisk);
}

/// <summary>
/// ASTM E997: breakage loads are normal with a coefficient of variation v, so p = Φ([a (1 + v Φ⁻¹(P_d)) − 1] / v).
/// </summary>
internal sealed class NormalProof(double designProbability, double variation) : ProofModel
{
    /// <summary>The design load over the mean breakage load.</summary>
    private readonly double _design = 1 + (variation * Normal.InvCDF(0, 1, designProbability));

    public override double? LnRiskAt(double factor)
    {
        double z = ((factor * _design) - 1) / variation;
        return _design <= 0 ? null
            : z < 0 ? Weibull.LnRisk(Normal.CDF(0, 1, z))
            : Math.Log(-Math.Log(Math.Max(Normal.CDF(0, 1, -z), 1e-300)));
    }

    public override double? FactorFor(double lnRisk) =>
        (1 + (variation * Normal.InvCDF(0, 1, Weibull.Probability(lnRisk)))) / _design
            is > 0 and < double.PositiveInfinity and var factor && _design > 0
            ? factor
            : null;
}

/// <summary>The failure model, with k scaled so that the lite has the design probability at the design load.</summary>
internal sealed class LiteProof(Glazing glazing, Exposure exposure, double designLoadPa, double designProbability) : ProofModel
{
    /// <summary>
    /// What the scaling adds to ln B. It is not finite if the design load is out of range, or leaves no net tension.
    /// </summary>
    public double Shift { get; } = Weibull.LnRisk(designProbability) - (LnRisk(glazing, designLoadPa, exposure) ?? double.NaN);

    public override double? LnRiskAt(double factor) =>
        double.IsFinite(Shift) ? Shift + LnRisk(glazing, factor * designLoadPa, exposure) : null;

    public override double? FactorFor(double lnRisk) =>
        double.IsFinite(Shift) ? RiskSearch.Load(glazing, exposure, lnRisk - Shift)?.LoadPa / designLoadPa : null;

    private static double? LnRisk(Glazing glazing, double loadPa, Exposure exposure) =>
        glazing.Respond(loadPa) is { } response ? BreakageRisk.Of(response, exposure).LnRisk : null;
}
