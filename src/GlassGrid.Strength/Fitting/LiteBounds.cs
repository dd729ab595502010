using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// Carries the uncertainty of the fits of the surfaces and the edges to what was solved for one glazing. A bound beyond the
/// model's range is null.
/// </summary>
/// <param name="response">The solution.</param>
/// <param name="exposure">With the fitted flaws.</param>
/// <param name="lnRisk">The ln B that a load or thickness was solved for.</param>
/// <param name="surface">Null for flaws that are taken as known.</param>
/// <param name="edges">Likewise.</param>
internal sealed class LiteBounds(
    Response response, Exposure exposure, double lnRisk, Uncertainty? surface, Uncertainty? edges = null)
{
    private const int MostInversions = 8;

    /// <summary>In ln B. It is far less than the luck of the replicates moves a bound.</summary>
    private const double InversionTolerance = 0.01;

    /// <summary>Given where the risk stands for a probability in a population's whole distribution.</summary>
    public double? LnHazard { get; init; }

    /// <summary>Of the exposure's protected flaws, where those come from another fit than the outer faces' do.</summary>
    public Uncertainty? Protected { get; init; }

    /// <summary>That in which a load was solved. By default it is the response's own.</summary>
    public LoadDirection Direction { get; init; } = response.LoadPa < 0 ? LoadDirection.Suction : LoadDirection.Pressure;

    private Glazing Glazing => response.Glazing;

    /// <summary>The fits as they stand, then the alternatives of each in turn.</summary>
    private IEnumerable<Fits> Alternatives
    {
        get
        {
            IEnumerable<Fits> ofSurface = surface is null
                ? [new(exposure, null, edges, Protected)]
                : surface.Each(exposure).Select(fit => new Fits(fit.Exposure, fit.Uncertainty, edges, Protected));
            IEnumerable<Fits> ofEdges =
                from other in edges?.Alternatives ?? []
                let flaws = edges!.InPlaceOf(exposure.EdgeFlaws!, other)
                select new Fits(exposure with { EdgeFlaws = flaws }, surface, other, Protected);
            IEnumerable<Fits> ofProtected =
                from other in Protected?.Alternatives ?? []
                let flaws = Protected!.InPlaceOf(exposure.ProtectedFlaws!, other)
                select new Fits(exposure with { ProtectedFlaws = flaws }, surface, edges, other);
            return [.. ofSurface, .. ofEdges, .. ofProtected];
        }
    }

    /// <summary>As magnitudes.</summary>
    public ConfidenceInterval Load() => ConfidenceInterval.Hull(Alternatives.Select(fits =>
    {
        Assessment? Solve(double target) => ResistanceSearch.Find(Glazing, fits.Exposure, target, Direction).Found;
        (Assessment? safer, Assessment? riskier) = Shifted(Solve, fits);
        return new ConfidenceInterval(safer?.SizePa, riskier?.SizePa);
    }));

    public ConfidenceInterval Thickness() => ConfidenceInterval.Hull(Alternatives.Select(fits =>
    {
        Assessment? Solve(double target) => RiskSearch.Thickness(Glazing, response.LoadPa, fits.Exposure, target);
        (Assessment? safer, Assessment? riskier) = Shifted(Solve, fits);
        if (fits.Exposure.RcssPa > 0)
        {
            safer = Inverted(safer, Solve, fits, errors => errors.High);
            riskier = Inverted(riskier, Solve, fits, errors => errors.Low);
        }

        return new ConfidenceInterval(riskier?.Glazing.Lite.ThicknessM, safer?.Glazing.Lite.ThicknessM);
    }));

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
        if (Alternatives.ToArray() is [var only])
        {
            return Uncertainty.Shifts(Parts(response, BreakageRisk.Of(response, exposure), only));
        }

        // An RCSS may leave the fitted flaws no risk at all at the lower bound, and then no shift gives it.
        double ShiftTo(double loadPa) =>
            BreakageRisk.Of(Glazing.RespondInRange(Math.CopySign(loadPa, response.LoadPa)), exposure).LnRisk - lnRisk;
        (double? low, double? high) = Load();
        return new(ShiftTo(low ?? 0), ShiftTo(high ?? Glazing.LargestLoadPa));
    }

    /// <summary>The solutions at the target, shifted by the errors that the replicates make at the fitted solution.</summary>
    private (Assessment? Safer, Assessment? Riskier) Shifted(Func<double, Assessment?> solve, Fits fits)
    {
        Response? own = ReferenceEquals(fits.Exposure, exposure) ? response : solve(lnRisk)?.Response;
        if (own is null)
        {
            return default;
        }

        Bounds shifts = Uncertainty.Shifts(Parts(own, BreakageRisk.Of(own, fits.Exposure), fits));
        return (At(shifts.Low), At(shifts.High));

        // Behind an RCSS, a tiny probability is met where net tension has yet to begin, and no replicate has a risk to compare.
        Assessment? At(double shift) => double.IsFinite(shift) ? solve(lnRisk + shift) : null;
    }

    /// <summary>
    /// Moves a bound to where that of the probability meets the target. Behind an RCSS, the part of a lite that is in net tension
    /// changes quickly with its thickness, and so the errors at the fitted thickness do not hold at the bound.
    /// </summary>
    private Assessment? Inverted(Assessment? bound, Func<double, Assessment?> solve, Fits fits, Func<Bounds, double> side)
    {
        for (int step = 0; step < MostInversions && bound is not null && double.IsFinite(bound.Risk.LnRisk); step++)
        {
            double error = side(Uncertainty.OfRisk(Parts(bound.Response, bound.Risk, fits)));
            if (!double.IsFinite(error) || Math.Abs(bound.Risk.LnRisk + error - lnRisk) < InversionTolerance)
            {
                break;
            }

            bound = solve(lnRisk - error);
        }

        return bound;
    }

    private RiskPart[] Parts(Response at, RiskValue risk, Fits fits)
    {
        RiskPart[] Part(FlawParameters? flaws, Uncertainty? uncertainty, double share, SurfaceSet surfaces)
        {
            if (flaws is null || !(share > 0))
            {
                return [];
            }

            Integrand over = fits.Exposure.IntegrandOf(flaws, Glazing) with { Surfaces = surfaces };
            var profile = RiskProfile.Of(m => BreakageRisk.Integral(at, over, m));
            double lnStressFactor = fits.Exposure.LnStressFactor(flaws, Glazing.Material);
            return [new(Math.Log(share), flaws.M, uncertainty, profile, lnStressFactor) { LnHazard = LnHazard }];
        }

        double edgeShare = risk.EdgeShare ?? 0;
        SurfaceSet ofSurfaceFit = fits.Exposure.ProtectedFlaws is null ? SurfaceSet.All : SurfaceSet.Exposed;
        return
        [
            .. Part(fits.Exposure.Flaws, fits.Surface, 1 - edgeShare - risk.ProtectedShare, ofSurfaceFit),
            .. Part(fits.Exposure.EdgeFlaws, fits.Edges, edgeShare, SurfaceSet.All),
            .. Part(fits.Exposure.ProtectedFlaws, fits.Protected, risk.ProtectedShare, SurfaceSet.Protected),
        ];
    }

    private sealed record Fits(Exposure Exposure, Uncertainty? Surface, Uncertainty? Edges, Uncertainty? Protected);
}
