using GlassGrid.Mechanics;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// What an estimate's replicates say of it, and bounds on what is solved with it. An answer is null outside the model's range.
/// An exposure must have the estimate's flaws, on the faces or the edges. Immutable.
/// </summary>
public sealed class FitBootstrap
{
    /// <summary>With a smaller share of the replicates fitted, the bounds are too narrow.</summary>
    private const double LeastShareFitted = 0.98;

    private readonly Uncertainty? _uncertainty;

    internal FitBootstrap(FlawEstimate estimate, Replicate[] replicates, int drawn)
    {
        Estimate = estimate;
        Replicates = [.. replicates.Where(replicate => replicate.ProfilePoint == 0)];
        _uncertainty = Uncertainty.Of(estimate.Profile, replicates, estimate.Options.Confidence, estimate.SampleCount);
        KsP = PValue(replicate => replicate.Ks >= estimate.Ks);
        AdP = PValue(replicate => replicate.Ad >= estimate.Ad);
        ModulusInterval = estimate.Options.Method == FitMethod.Moments && _uncertainty?.OfModulus() is { } m
            ? new(m.Low, m.High)
            : estimate.ModulusInterval;
        Notes = [.. Cautions(drawn)];
    }

    /// <summary>What was resampled.</summary>
    public FlawEstimate Estimate { get; }

    /// <summary>Those of the estimate itself that could be fitted, by number.</summary>
    public IReadOnlyList<Replicate> Replicates { get; }

    /// <summary>The p-value of the Kolmogorov-Smirnov distance; null without replicates.</summary>
    public double? KsP { get; }

    /// <summary>The p-value of the Anderson-Darling distance; null without replicates.</summary>
    public double? AdP { get; }

    /// <summary>The interval for m by any method.</summary>
    public ConfidenceInterval ModulusInterval { get; }

    /// <summary>The cautions that come on top of the estimate's.</summary>
    public IReadOnlyList<FitNote> Notes { get; }

    /// <summary>
    /// The size of load under which a glazing breaks with a probability between 0 and 1, in its weaker direction.
    /// </summary>
    public BoundedValue? LoadResistance(Glazing glazing, double probability, Exposure exposure)
    {
        RequireFitted(glazing, exposure);
        return glazing.LoadResistance(probability, exposure).Response is { } found
            ? Bounded(Math.Abs(found.LoadPa), BoundsOf(found, exposure, Weibull.LnRisk(probability))?.Load())
            : null;
    }

    /// <summary>The probability that a glazing breaks under a load; suction is negative.</summary>
    public BoundedValue? Probability(Glazing glazing, double loadPa, Exposure exposure)
    {
        RequireFitted(glazing, exposure);
        if (glazing.Respond(loadPa) is not { } response)
        {
            return null;
        }

        double probability = response.Probability(exposure);
        return Bounded(probability, BoundsOf(response, exposure, Weibull.LnRisk(probability))?.Probability());
    }

    /// <summary>The thickness from which up a single ply of this size, edges and glass stays within the probability.</summary>
    public BoundedValue? Thickness(Glazing glazing, double loadPa, double probability, Exposure exposure)
    {
        RequireFitted(glazing, exposure);
        if (!glazing.MakeUp.IsMonolithic)
        {
            throw new ArgumentException("Only a single ply has one thickness to solve for.", nameof(glazing));
        }

        double lnRisk = Weibull.LnRisk(Require.Probability(probability));
        return RiskSearch.Thickness(glazing, Require.Positive(loadPa), exposure, lnRisk) is { } found
            ? Bounded(found.Glazing.Lite.ThicknessM, BoundsOf(found.Response, exposure, lnRisk)?.Thickness())
            : null;
    }

    /// <summary>
    /// A point of the fitted distribution: the load, held for the fit's duration, under which a piece of the tested glass breaks
    /// with a probability between 0 and 1. For a population, that is a piece from an unknown sample.
    /// </summary>
    public BoundedValue? FailureLoad(TestPiece piece, double probability)
    {
        ArgumentNullException.ThrowIfNull(piece);
        FlawParameters flaws = Estimate.AsFitted;
        if (piece.FlawKind != flaws.Kind)
        {
            throw new ArgumentException("The piece breaks from another kind of flaw than the fitted one.", nameof(piece));
        }

        double lnHazard = Weibull.LnRisk(Require.Probability(probability));
        double lnRisk = Population.LnRisk(lnHazard, Estimate.Spread);
        if (piece.LoadAt(lnRisk, flaws) is not { } load)
        {
            return null;
        }

        ConfidenceInterval Under(FlawParameters fitted, Uncertainty uncertainty)
        {
            if ((fitted == flaws ? load : piece.LoadAt(lnRisk, fitted)) is not { } own)
            {
                return default;
            }

            var part =
                new RiskPart(0, fitted.M, uncertainty, RiskProfile.Of(piece, own, fitted.RcssPa), 0) { LnHazard = lnHazard };
            Bounds shifts = Uncertainty.Shifts(part);
            return new(At(shifts.Low), At(shifts.High));

            double? At(double shift) => double.IsFinite(shift) ? piece.LoadAt(lnRisk + shift, fitted) : null;
        }

        IEnumerable<ConfidenceInterval>? each =
            _uncertainty?.Each(new(flaws)).Select(fit => Under(fit.Exposure.Flaws, fit.Uncertainty));
        return new(load, each is null ? default : ConfidenceInterval.Hull(each));
    }

    private static BoundedValue Bounded(double value, ConfidenceInterval? bounds) => new(value, bounds ?? default);

    private void RequireFitted(Glazing glazing, Exposure exposure)
    {
        ArgumentNullException.ThrowIfNull(glazing);
        ArgumentNullException.ThrowIfNull(exposure);
        exposure.RequireSurfaceFlaws();
        if (exposure.Flaws != Estimate.Flaws && exposure.EdgeFlaws != Estimate.Flaws)
        {
            throw new ArgumentException("The exposure does not have this estimate's flaws.", nameof(exposure));
        }
    }

    private LiteBounds? BoundsOf(Response response, Exposure exposure, double lnRisk)
    {
        if (_uncertainty is null)
        {
            return null;
        }

        return Estimate.Flaws.Kind == FlawKind.Surface
            ? new(response, exposure, lnRisk, _uncertainty) { Direction = LoadDirection.Worse }
            : new(response, exposure, lnRisk, surface: null, _uncertainty) { Direction = LoadDirection.Worse };
    }

    /// <summary>The parameters were fitted to the same specimens, so only refits can say how large a distance is usual.</summary>
    private double? PValue(Func<Replicate, bool> isAsFar) =>
        Replicates.Count > 0 ? (1.0 + Replicates.Count(isAsFar)) / (1 + Replicates.Count) : null;

    private IEnumerable<FitNote> Cautions(int drawn)
    {
        if (drawn > 0 && _uncertainty is null)
        {
            yield return FitNote.TooFewReplicates;
        }

        if (Replicates.Count < LeastShareFitted * drawn)
        {
            yield return FitNote.ReplicatesLost;
        }

        if (AdP < FlawFit.Significance || KsP < FlawFit.Significance)
        {
            yield return FitNote.PoorFit;
        }
    }
}
