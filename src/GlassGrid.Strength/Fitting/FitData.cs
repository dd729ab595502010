namespace GlassGrid.Strength.Fitting;

/// <summary>A specimen that is ready to fit.</summary>
/// <param name="Piece">Its shape, with its own thickness.</param>
/// <param name="Load">Its equivalent load.</param>
/// <param name="Broken">False for a survivor.</param>
/// <param name="Sample">Which of a pooled fit's samples it is from.</param>
internal sealed record CountedSpecimen(TestPiece Piece, double Load, bool Broken, int Sample = 0)
{
    /// <summary>All but the excluded, each of which must have its equivalent load.</summary>
    public static CountedSpecimen[] Among(IEnumerable<SpecimenResult> results) =>
    [
        .. from result in results
           let specimen = result.Specimen
           where !specimen.Excluded
           select new CountedSpecimen(specimen.Piece, result.EquivalentLoad!.Value, !specimen.Survived, result.SampleIndex),
    ];
}

/// <summary>Each sample's own maximum-likelihood fit, and the p-value of the test that one set serves all.</summary>
internal sealed record PoolingTest(Estimate?[] Apart, double? P);

/// <summary>The specimens of one fit, and their likelihood at any RCSS. Serves one thread.</summary>
internal sealed class FitData(IReadOnlyList<CountedSpecimen> specimens, CancellationToken cancellation)
{
    public IReadOnlyList<CountedSpecimen> Specimens => specimens;

    /// <summary>The least peak stress that broke a specimen. No common RCSS can reach it.</summary>
    public double WeakestStressPa =>
        specimens.Where(specimen => specimen.Broken).Min(specimen => specimen.Piece.Stress(specimen.Load, null));

    /// <summary>The largest RCSS that a search tries.</summary>
    public double LargestRcssPa => WeakestStressPa * (1 - 1e-4);

    public Likelihood LikelihoodAt(double rcssPa)
    {
        cancellation.ThrowIfCancellationRequested();
        return new([.. specimens.Select(one => new Observation(RiskProfile.Of(one.Piece, one.Load, rcssPa), one.Broken))]);
    }

    /// <summary>
    /// Sets twice the gain in ln L from fitting the samples apart against χ², with two degrees of freedom a further sample.
    /// </summary>
    public PoolingTest TestPooling(Likelihood pooled, int samples, double guess)
    {
        Estimate? FitAlone(int sample) =>
            new Likelihood([.. pooled.Observations.Where((_, i) => specimens[i].Sample == sample)]).Solve(FitMethod.Mle, guess);
        Estimate?[] apart = [.. Enumerable.Range(0, samples).Select(FitAlone)];
        if (apart.Contains(null) || pooled.Solve(FitMethod.Mle, guess) is not { } together)
        {
            return new(apart, null);
        }

        double gain = Math.Max(0, apart.Sum(estimate => estimate!.LogLikelihood) - together.LogLikelihood);
        return new(apart, MathNet.Numerics.SpecialFunctions.GammaUpperRegularized(samples - 1, gain));
    }
}
