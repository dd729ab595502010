namespace GlassGrid.Strength.Fitting;

/// <summary>Fitted flaws, and how well they fit. Its bootstrap gives bounds on what is solved with them. Immutable.</summary>
public sealed class FlawEstimate
{
    private readonly IReadOnlyList<CountedSpecimen> _specimens;

    internal FlawEstimate(FitOptions options, IReadOnlyList<CountedSpecimen> specimens, FlawParameters asFitted)
    {
        Options = options;
        AsFitted = asFitted;
        Flaws = options.Rcss?.Carry(asFitted) ?? asFitted;
        _specimens = specimens;
    }

    /// <summary>The set, ready for an <see cref="Exposure"/>.</summary>
    public FlawParameters Flaws { get; }

    /// <summary>The choices that it was made with.</summary>
    public FitOptions Options { get; }

    /// <summary>From the profile likelihood. The method of moments has its interval in the bootstrap alone.</summary>
    public ConfidenceInterval ModulusInterval { get; internal init; }

    /// <summary>In pascals. It has ends only for an estimated RCSS.</summary>
    public ConfidenceInterval RcssInterval { get; internal init; }

    /// <summary>With loads in SI.</summary>
    public double LogLikelihood { get; internal init; }

    /// <summary>The Kolmogorov-Smirnov distance.</summary>
    public double Ks { get; internal init; }

    /// <summary>The Anderson-Darling distance.</summary>
    public double Ad { get; internal init; }

    /// <summary>The p-value of the test that one set serves all samples; null unless several can be fitted alone.</summary>
    public double? PoolingP { get; internal init; }

    /// <summary>In a pooled fit, the m of each sample alone, or null where it has none. Otherwise empty.</summary>
    public IReadOnlyList<double?> SampleModuli { get; internal init; } = [];

    /// <summary>The cautions that need no bootstrap.</summary>
    public IReadOnlyList<FitNote> Notes { get; internal init; } = [];

    /// <summary>The flaws as the likelihood has them: under the pseudo three-parameter model, without RCSS.</summary>
    internal FlawParameters AsFitted { get; }

    /// <summary>Draws so many replicates, at least 0, and sums them up.</summary>
    public FitBootstrap Bootstrap(int replicates = 1000, long seed = 1, CancellationToken cancellation = default) =>
        Combine(Draw(1, replicates, seed, cancellation), replicates);

    /// <summary>
    /// Draws one batch of replicates, numbered from 1 up, for <see cref="Combine"/>. A seed and a number give the same replicate
    /// in any batch, thread or process. One that cannot be fitted is left out.
    /// </summary>
    public IReadOnlyList<Replicate> Draw(int first, int count, long seed, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(first);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var resampler = new Resampler(new(_specimens, cancellation), AsFitted, Options.Method);
        List<Replicate> drawn = [];
        foreach (int number in Enumerable.Range(first, count))
        {
            cancellation.ThrowIfCancellationRequested();
            if (resampler.Draw(seed, number) is { } replicate)
            {
                drawn.Add(replicate);
            }
        }

        return drawn.AsReadOnly();
    }

    /// <summary>Sums up batches of this estimate's replicates.</summary>
    /// <param name="replicates">In any order, and none twice.</param>
    /// <param name="drawn">How many were asked for, which shows how many could not be fitted.</param>
    public FitBootstrap Combine(IEnumerable<Replicate> replicates, int drawn)
    {
        ArgumentNullException.ThrowIfNull(replicates);
        Replicate[] ordered = [.. replicates.OrderBy(replicate => replicate.Number)];
        ArgumentOutOfRangeException.ThrowIfLessThan(drawn, ordered.Length);
        return ordered.DistinctBy(replicate => replicate.Number).Count() == ordered.Length
            ? new(this, ordered, drawn)
            : throw new ArgumentException("Two replicates have the same number.", nameof(replicates));
    }

    /// <summary>The load that gives another piece a specimen's fitted probability; null if no load above 0 does.</summary>
    internal double? MatchingLoad(SpecimenResult result, TestPiece piece)
    {
        if (result.LnRisk is not { } lnRisk)
        {
            return null;
        }

        if (result.Specimen.Piece == piece)
        {
            return result.EquivalentLoad > 0 ? result.EquivalentLoad : null;
        }

        return double.IsFinite(lnRisk) && piece.LoadAt(lnRisk, AsFitted) is > 0 and var load ? load : null;
    }
}
