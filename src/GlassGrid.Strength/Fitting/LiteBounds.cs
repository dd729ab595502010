using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// Carries the uncertainty of the surface's and the edges' fits to what was solved for one lite. A bound beyond the model's range
/// is null.
/// </summary>
internal sealed class LiteBounds(
    LiteRisk risk, Uncertainty? surface, Exposure exposure, Lite lite, double loadPa, double probability,
    Uncertainty? edges = null)
{
    private readonly RiskValue _value = risk.Evaluate(lite, loadPa, exposure);

    private RiskPart[] Parts =>
    [
        .. Part(exposure.Flaws, surface, 1 - (_value.EdgeShare ?? 0)),
        .. Part(exposure.EdgeFlaws, edges, _value.EdgeShare ?? 0),
    ];

    /// <summary>What to add to the target ln B to get the bounds of a load, size or thickness.</summary>
    public Bounds Shifts() => Uncertainty.Shifts(Parts);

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
        double lnRisk = _value.LnRisk;
        Bounds errors = double.IsFinite(lnRisk) ? Uncertainty.OfRisk(Parts) : default;
        return (Weibull.Probability(lnRisk + errors.Low), Weibull.Probability(lnRisk + errors.High));
    }

    private RiskPart[] Part(FlawParameters? flaws, Uncertainty? uncertainty, double share)
    {
        if (flaws is null || !(share > 0))
        {
            return [];
        }

        var profile = RiskProfile.Of(m => risk.Integrate(lite, loadPa, exposure.IntegrandOf(flaws, risk.Material), m));
        return [new(Math.Log(share), flaws.M, uncertainty, profile, exposure.LnStressFactor(flaws, risk.Material))];
    }

    private (Trial? Safer, Trial? Riskier) Search(Unknown unknown)
    {
        Bounds shifts = Shifts();
        return (At(shifts.Low), At(shifts.High));

        // Behind an RCSS, a tiny probability is met where net tension has yet to begin, and no replicate has a risk to compare.
        Trial? At(double shift) => !double.IsFinite(shift)
            ? null
            : new RiskSearch(risk, unknown, lite, loadPa, exposure, Weibull.LnRisk(probability) + shift).Find();
    }
}
