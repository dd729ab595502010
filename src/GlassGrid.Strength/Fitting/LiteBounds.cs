using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// Carries the uncertainty of the surface's and the edges' fits to what was solved for one glazing. A bound beyond the model's
/// range is null.
/// </summary>
/// <param name="response">The solution.</param>
/// <param name="exposure">With the fitted flaws.</param>
/// <param name="lnRisk">The ln B that a load or thickness was solved for.</param>
/// <param name="surface">Null for flaws that are taken as known.</param>
/// <param name="edges">Likewise.</param>
internal sealed class LiteBounds(
    Response response, Exposure exposure, double lnRisk, Uncertainty? surface, Uncertainty? edges = null)
{
    /// <summary>Given where the risk stands for a probability in a population's whole distribution.</summary>
    public double? LnHazard { get; init; }

    private Glazing Glazing => response.Glazing;

    /// <summary>The fits as they stand, then the alternatives of the surface's, then those of the edges'.</summary>
    private IEnumerable<Fits> Alternatives
    {
        get
        {
            IEnumerable<Fits> ofSurface = surface is null
                ? [new(exposure, null, edges)]
                : surface.Each(exposure).Select(fit => new Fits(fit.Exposure, fit.Uncertainty, edges));
            IEnumerable<Fits> ofEdges =
                from other in edges?.Alternatives ?? []
                select new Fits(exposure with { EdgeFlaws = edges!.InPlaceOf(exposure.EdgeFlaws!, other) }, surface, other);
            return ofSurface.Concat(ofEdges);
        }
    }

    public ConfidenceInterval Load() =>
        Solved(
            (glass, target) => RiskSearch.Load(Glazing, glass, target), (safer, riskier) => new(safer?.LoadPa, riskier?.LoadPa));

    public ConfidenceInterval Thickness() => Solved(
        (glass, target) => RiskSearch.Thickness(Glazing, response.LoadPa, glass, target),
        (safer, riskier) => new(riskier?.Glazing.Lite.ThicknessM, safer?.Glazing.Lite.ThicknessM));

    public ConfidenceInterval Probability() => ConfidenceInterval.Hull(Alternatives.Select(fits =>
    {
        RiskValue risk = BreakageRisk.Of(response, fits.Exposure);
        Bounds errors = double.IsFinite(risk.LnRisk) ? Uncertainty.OfRisk(Parts(response, risk, fits)) : default;
        return new ConfidenceInterval(
            Weibull.Probability(risk.LnRisk + errors.Low), Weibull.Probability(risk.LnRisk + errors.High));
    }));

    /// <summary>What to add to the target ln B for the fitted flaws to give the bounds of the load.</summary>
    public Bounds Shifts()
    {
        if (surface?.Alternatives.Count is null or 0 && edges?.Alternatives.Count is null or 0)
        {
            return Uncertainty.Shifts(Parts(response, BreakageRisk.Of(response, exposure), new(exposure, surface, edges)));
        }

        // An RCSS may leave the fitted flaws no risk at all at the lower bound, and then no shift gives it.
        double ShiftTo(double loadPa) => BreakageRisk.Of(Glazing.RespondInRange(loadPa), exposure).LnRisk - lnRisk;
        (double? low, double? high) = Load();
        return new(ShiftTo(low ?? 0), ShiftTo(high ?? Glazing.LargestLoadPa));
    }

    private ConfidenceInterval Solved(
        Func<Exposure, double, Assessment?> solve, Func<Assessment?, Assessment?, ConfidenceInterval> interval)
    {
        ConfidenceInterval Under(Fits fits)
        {
            Response? own = ReferenceEquals(fits.Exposure, exposure) ? response : solve(fits.Exposure, lnRisk)?.Response;
            if (own is null)
            {
                return default;
            }

            Bounds shifts = Uncertainty.Shifts(Parts(own, BreakageRisk.Of(own, fits.Exposure), fits));
            return interval(At(shifts.Low), At(shifts.High));

            // Behind an RCSS, a tiny probability is met where net tension has yet to begin, and no replicate has a risk to
            // compare.
            Assessment? At(double shift) => double.IsFinite(shift) ? solve(fits.Exposure, lnRisk + shift) : null;
        }

        return ConfidenceInterval.Hull(Alternatives.Select(Under));
    }

    private RiskPart[] Parts(Response at, RiskValue risk, Fits fits)
    {
        RiskPart[] Part(FlawParameters? flaws, Uncertainty? uncertainty, double share)
        {
            if (flaws is null || !(share > 0))
            {
                return [];
            }

            Integrand over = fits.Exposure.IntegrandOf(flaws, Glazing.Material);
            var profile = RiskProfile.Of(m => BreakageRisk.Integral(at, over, m));
            double lnStressFactor = fits.Exposure.LnStressFactor(flaws, Glazing.Material);
            return [new(Math.Log(share), flaws.M, uncertainty, profile, lnStressFactor) { LnHazard = LnHazard }];
        }

        double edgeShare = risk.EdgeShare ?? 0;
        return [.. Part(fits.Exposure.Flaws, fits.Surface, 1 - edgeShare),
            .. Part(fits.Exposure.EdgeFlaws, fits.Edges, edgeShare)];
    }

    private sealed record Fits(Exposure Exposure, Uncertainty? Surface, Uncertainty? Edges);
}
