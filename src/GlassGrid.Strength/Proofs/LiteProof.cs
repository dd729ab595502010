using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Proofs;

/// <summary>The failure model, with k scaled so that the lite has the design probability at the design load.</summary>
internal sealed class LiteProof(Glazing glazing, Exposure exposure, double designLoadPa, double designProbability) : ProofModel
{
    /// <summary>
    /// What the scaling adds to ln B. It is not finite if the design load is out of range, or leaves no net tension.
    /// </summary>
    public double Shift { get; } = Weibull.LnRisk(designProbability) - (LnRisk(glazing, designLoadPa, exposure) ?? double.NaN);

    private protected override ProofRefusal Limit =>
        double.IsInfinity(Shift) ? ProofRefusal.DesignLoadBelowRcss : ProofRefusal.OutsideRange;

    internal override double? LnRiskAt(double factor) =>
        double.IsFinite(Shift) ? Shift + LnRisk(glazing, factor * designLoadPa, exposure) : null;

    internal override double? FactorFor(double lnRisk) =>
        double.IsFinite(Shift) ? RiskSearch.Load(glazing, exposure, lnRisk - Shift)?.LoadPa / designLoadPa : null;

    private static double? LnRisk(Glazing glazing, double loadPa, Exposure exposure) =>
        glazing.Respond(loadPa) is { } response ? BreakageRisk.Of(response, exposure).LnRisk : null;
}
