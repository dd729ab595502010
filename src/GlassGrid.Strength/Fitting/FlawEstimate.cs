using GlassGrid.Strength.Fitting.Paths;

namespace GlassGrid.Strength.Fitting;

/// <summary>Fitted flaws, and how well they fit. Its bootstrap gives bounds on what is solved with them. Immutable.</summary>
public sealed class FlawEstimate
{
    private readonly IReadOnlyList<CountedSpecimen> _specimens;

    internal FlawEstimate(FitOptions options, IReadOnlyList<CountedSpecimen> specimens, IReadOnlyList<ProfilePoint> profile)
    {
        Options = options;
        Profile = profile;
        Flaws = options.Rcss?.Carry(AsFitted) ?? AsFitted;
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

    /// <summary>
    /// It has ends only for an estimated fatigue exponent, and only where the data give them between 1 and 100.
    /// </summary>
    public ConfidenceInterval FatigueExponentInterval { get; internal init; }

    /// <summary>In a population, the variance of k from sample to sample over the square of its mean; otherwise 0.</summary>
    public double Spread => Profile[0].Spread;

    /// <summary>It has ends only for a population.</summary>
    public ConfidenceInterval SpreadInterval { get; internal init; }

    /// <summary>With loads and times in SI.</summary>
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
    internal FlawParameters AsFitted => Profile[0].Flaws;

    /// <summary>The estimate, and then the fits at the other values of an estimated RCSS or n that the data allow.</summary>
    internal IReadOnlyList<ProfilePoint> Profile { get; }

    /// <summary>The outline of the joint confidence region, at the fitted RCSS and n.</summary>
    internal IReadOnlyList<(double M, double LnK)> JointRegion { get; init; } = [];

    /// <summary>For each sample of a pooled fit.</summary>
    internal IReadOnlyList<SampleInfluence> Influences { get; init; } = [];

    /// <summary>
    /// For a fit of equivalent loads: the exact method's load resistance over this fit's, where they differ most.
    /// </summary>
    internal double? ExactLoadRatio { get; init; }

    internal int SampleCount => _specimens.DistinctBy(specimen => specimen.Sample).Count();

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
        var data = new FitData(_specimens, Options.Pooling, cancellation);
        var tables = new SpecimenTables(data, followsPaths: Options.Method == FitMethod.Exact || Profile.Count > 1);
        Resampler[] resamplers = [.. Profile.Select(point => new Resampler(data, point, Options.Method, tables))];
        DamageLaw[] otherLaws = [.. Profile.Skip(1).Select(point => DamageLaw.Of(point.Flaws, data.Material))];
        List<Replicate> drawn = [];
        foreach (int number in Enumerable.Range(first, count))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach ((int point, Resampler resampler) in resamplers.Index())
            {
                if (resampler.Draw(seed, number, point == 0 ? otherLaws : []) is { } replicate)
                {
                    drawn.Add(replicate with { ProfilePoint = point });
                }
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
        ArgumentOutOfRangeException.ThrowIfLessThan(drawn, ordered.Count(replicate => replicate.ProfilePoint == 0));
        return ordered.DistinctBy(replicate => (replicate.Number, replicate.ProfilePoint)).Count() == ordered.Length
            ? new(this, ordered, drawn)
            : throw new ArgumentException("Two replicates have the same number.", nameof(replicates));
    }

    /// <summary>
    /// The load at which a piece of the tested glass has broken with a probability under a ramp; null beyond the range.
    /// </summary>
    internal Func<double, double, double?> RampFailureLoads(TestPiece piece, double usualLoad)
    {
        var law = DamageLaw.Of(AsFitted, piece.Material);
        var table = new PathTable(new RampPath(piece), law, usualLoad);
        var inverse = table.Inverse(AsFitted.M, table.Scale.Coordinate(usualLoad));
        return (rate, probability) =>
        {
            double lnFactor = AsFitted.LnK - (AsFitted.M / law.FatigueExponent * Math.Log(rate * law.DurationS));
            (double coordinate, bool isInRange) = inverse(Population.LnRisk(Risk.Weibull.LnRisk(probability), Spread) - lnFactor);
            return isInRange ? table.Scale.Clock(coordinate) : null;
        };
    }

    /// <summary>The load that gives another piece a specimen's fitted probability; null if no load above 0 does.</summary>
    internal double? MatchingLoad(SpecimenResult result, TestPiece piece)
    {
        if (result.LnRisk is not { } lnRisk)
        {
            return null;
        }

        if (result.Specimen.Piece == piece && Options.Method != FitMethod.Exact)
        {
            return result.EquivalentLoad > 0 ? result.EquivalentLoad : null;
        }

        return double.IsFinite(lnRisk) && piece.LoadAt(lnRisk, AsFitted) is > 0 and var load ? load : null;
    }
}
