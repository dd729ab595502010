namespace GlassGrid.Strength.Fitting;

/// <summary>A specimen that is ready to fit.</summary>
/// <param name="Piece">Its shape, with its own thickness.</param>
/// <param name="Load">Its equivalent load.</param>
/// <param name="Broken">False for a survivor.</param>
/// <param name="Sample">Which of a pooled fit's samples it is from.</param>
internal sealed record Specimen(TestPiece Piece, double Load, bool Broken, int Sample = 0);

/// <summary>The specimens of one fit, and their likelihood at any RCSS. Serves one thread.</summary>
internal sealed class FitData(FailureModel model, IReadOnlyList<Specimen> specimens, CancellationToken cancellation)
{
    public FailureModel Model => model;

    public IReadOnlyList<Specimen> Specimens => specimens;

    /// <summary>The least peak stress that broke a specimen. No common RCSS can reach it.</summary>
    public double WeakestStressPa =>
        specimens.Where(specimen => specimen.Broken).Min(specimen => specimen.Piece.Stress(model, specimen.Load, null));

    public Likelihood LikelihoodAt(double rcssPa)
    {
        cancellation.ThrowIfCancellationRequested();
        return new([.. specimens.Select(specimen =>
            new Observation(RiskProfile.Of(model, specimen.Piece, specimen.Load, rcssPa), specimen.Broken))]);
    }

    /// <summary>
    /// Each sample's own maximum-likelihood fit, and the p-value of the test that one set serves all: twice the gain in ln L
    /// from fitting them apart, against χ² with two degrees of freedom for each further sample.
    /// </summary>
    public (Estimate?[] Apart, double? P) TestPooling(Likelihood pooled, int samples, double guess)
    {
        Estimate?[] apart =
        [
            .. Enumerable.Range(0, samples).Select(sample =>
                new Likelihood([.. pooled.Observations.Where((_, i) => specimens[i].Sample == sample)])
                    .Solve(FitMethod.Mle, guess)),
        ];
        if (apart.Contains(null) || pooled.Solve(FitMethod.Mle, guess) is not { } together)
        {
            return (apart, null);
        }

        double gain = Math.Max(0, apart.Sum(estimate => estimate!.LogLikelihood) - together.LogLikelihood);
        return (apart, MathNet.Numerics.SpecialFunctions.GammaUpperRegularized(samples - 1, gain));
    }
}
