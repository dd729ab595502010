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
        Replicates = Array.AsReadOnly(replicates);
        _uncertainty = Uncertainty.Of(estimate.AsFitted, replicates, estimate.Options.Confidence);
        KsP = PValue(replicate => replicate.Ks >= estimate.Ks);
        AdP = PValue(replicate => replicate.Ad >= estimate.Ad);
        ModulusInterval = estimate.Options.Method == FitMethod.Moments && _uncertainty?.OfModulus() is { } m
            ? new(m.Low, m.High)
            : estimate.ModulusInterval;
        Notes = [.. Cautions(drawn)];
    }

    /// <summary>What was resampled.</summary>
    public FlawEstimate Estimate { get; }

    /// <summary>Those that could be fitted, by number.</summary>
    public IReadOnlyList<Replicate> Replicates { get; }

    /// <summary>The p-value of the Kolmogorov-Smirnov distance; null without replicates.</summary>
    public double? KsP { get; }

    /// <summary>The p-value of the Anderson-Darling distance; null without replicates.</summary>
    public double? AdP { get; }

    /// <summary>The interval for m by any method.</summary>
    public ConfidenceInterval ModulusInterval { get; }

    /// <summary>The cautions that come on top of the estimate's.</summary>
    public IReadOnlyList<FitNote> Notes { get; }

    /// <summary>The load, in pascals, under which a glazing breaks with a probability between 0 and 1.</summary>
    public BoundedValue? LoadResistance(Glazing glazing, double probability, Exposure exposure)
    {
        RequireFitted(glazing, exposure);
        return RiskSearch.Load(glazing, exposure, Weibull.LnRisk(Require.Probability(probability))) is { } found
            ? Bounded(found.LoadPa, BoundsOf(found.Response, exposure, probability)?.Load())
            : null;
    }

    /// <summary>The probability that a glazing breaks under a load of at least 0.</summary>
    public BoundedValue? Probability(Glazing glazing, double loadPa, Exposure exposure)
    {
        RequireFitted(glazing, exposure);
        if (glazing.Respond(Require.NotNegative(loadPa)) is not { } response)
        {
            return null;
        }

        double probability = response.Probability(exposure);
        return Bounded(probability, BoundsOf(response, exposure, probability)?.Probability());
    }

    /// <summary>The thickness from which up a lite of this size, edges and glass stays within the probability.</summary>
    public BoundedValue? Thickness(Glazing glazing, double loadPa, double probability, Exposure exposure)
    {
        RequireFitted(glazing, exposure);
        double lnRisk = Weibull.LnRisk(Require.Probability(probability));
        return RiskSearch.Thickness(glazing, Require.Positive(loadPa), exposure, lnRisk) is { } found
            ? Bounded(found.Glazing.Lite.ThicknessM, BoundsOf(found.Response, exposure, probability)?.Thickness())
            : null;
    }

    /// <summary>
    /// A point of the fitted distribution: the load, held for the fit's duration, under which a piece of the tested glass breaks
    /// with a probability between 0 and 1.
    /// </summary>
    public BoundedValue? FailureLoad(TestPiece piece, double probability)
    {
        ArgumentNullException.ThrowIfNull(piece);
        FlawParameters flaws = Estimate.AsFitted;
        if (piece.FlawKind != flaws.Kind)
        {
            throw new ArgumentException("The piece breaks from another kind of flaw than the fitted one.", nameof(piece));
        }

        double lnRisk = Weibull.LnRisk(Require.Probability(probability));
        if (piece.LoadAt(lnRisk, flaws) is not { } load)
        {
            return null;
        }

        return _uncertainty?.Shifts(RiskProfile.Of(piece, load, flaws.RcssPa)) is { } shifts
            ? new(load, new(piece.LoadAt(lnRisk + shifts.Low, flaws), piece.LoadAt(lnRisk + shifts.High, flaws)))
            : new(load, default);
    }

    private static BoundedValue Bounded(double value, (double? Low, double? High)? bounds) =>
        new(value, new(bounds?.Low, bounds?.High));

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

    private LiteBounds? BoundsOf(Response response, Exposure exposure, double probability)
    {
        if (_uncertainty is null)
        {
            return null;
        }

        return Estimate.Flaws.Kind == FlawKind.Surface
            ? new(response, exposure, probability, _uncertainty)
            : new(response, exposure, probability, surface: null, _uncertainty);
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
