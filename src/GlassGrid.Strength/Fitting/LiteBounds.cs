using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>Carries a fit's uncertainty to what was solved for one lite. A bound beyond the model's range is null.</summary>
internal sealed class LiteBounds(LiteRisk risk, Uncertainty uncertainty, Exposure exposure, Lite lite, double loadPa, double probability)
{
    private RiskProfile Profile => RiskProfile.Of(m => risk.Surface(lite, loadPa, exposure.RcssPa, m, exposure.Spectrum(risk.Material)));

    private double LnStressFactor => exposure.LnStressFactor(exposure.Flaws, risk.Material);

    public (double? Low, double? High) Load()
    {
        (Trial? low, Trial? high) = Search(Unknown.Load);
        return (low?.LoadPa, high?.LoadPa);
    }

    public (double? Low, double? High) Thickness()
    {
        (Trial? safer, Trial? riskier) = Search(Unknown.Thickness);
        return (riskier?.Lite.ThicknessM, safer?.Lite.ThicknessM);
    }

    public (double? Low, double? High) Probability()
    {
        double lnRisk = risk.Evaluate(lite, loadPa, exposure).LnRisk;
        Bounds errors = double.IsFinite(lnRisk) ? uncertainty.OfRisk(Profile, LnStressFactor) : default;
        return (Weibull.Probability(lnRisk + errors.Low), Weibull.Probability(lnRisk + errors.High));
    }

    private (Trial? Safer, Trial? Riskier) Search(Unknown unknown)
    {
        Bounds shifts = uncertainty.Shifts(Profile, LnStressFactor);
        return (At(shifts.Low), At(shifts.High));

        Trial? At(double shift) => new RiskSearch(risk, unknown, lite, loadPa, exposure, Weibull.LnRisk(probability) + shift).Find();
    }
}
