using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// Carries the uncertainty of the surface's and the edges' fits to what was solved for one glazing. A bound beyond the model's
/// range is null.
/// </summary>
internal sealed class LiteBounds(
    Response response, Exposure exposure, double probability, Uncertainty? surface, Uncertainty? edges = null)
{
    private readonly RiskValue _risk = BreakageRisk.Of(response, exposure);

    private Glazing Glazing => response.Glazing;

    private RiskPart[] Parts =>
    [
        .. Part(exposure.Flaws, surface, 1 - (_risk.EdgeShare ?? 0)),
        .. Part(exposure.EdgeFlaws, edges, _risk.EdgeShare ?? 0),
    ];

    /// <summary>What to add to the target ln B to get the bounds of a load, size or thickness.</summary>
    public Bounds Shifts() => Uncertainty.Shifts(Parts);

    public (double? Low, double? High) Load() => AtShifts(lnRisk => RiskSearch.Load(Glazing, exposure, lnRisk)?.LoadPa);

    public (double? Low, double? High) Thickness()
    {
        (double? safer, double? riskier) =
            AtShifts(lnRisk => RiskSearch.Thickness(Glazing, response.LoadPa, exposure, lnRisk)?.Glazing.Lite.ThicknessM);
        return (riskier, safer);
    }

    public (double? Low, double? High) Probability()
    {
        double lnRisk = _risk.LnRisk;
        Bounds errors = double.IsFinite(lnRisk) ? Uncertainty.OfRisk(Parts) : default;
        return (Weibull.Probability(lnRisk + errors.Low), Weibull.Probability(lnRisk + errors.High));
    }

    private RiskPart[] Part(FlawParameters? flaws, Uncertainty? uncertainty, double share)
    {
        if (flaws is null || !(share > 0))
        {
            return [];
        }

        Integrand over = exposure.IntegrandOf(flaws, Glazing.Material);
        var profile = RiskProfile.Of(m => BreakageRisk.Integral(response, over, m));
        return [new(Math.Log(share), flaws.M, uncertainty, profile, exposure.LnStressFactor(flaws, Glazing.Material))];
    }

    private (double? Safer, double? Riskier) AtShifts(Func<double, double?> solveFor)
    {
        Bounds shifts = Shifts();
        return (At(shifts.Low), At(shifts.High));

        // Behind an RCSS, a tiny probability is met where net tension has yet to begin, and no replicate has a risk to compare.
        double? At(double shift) => double.IsFinite(shift) ? solveFor(Weibull.LnRisk(probability) + shift) : null;
    }
}
