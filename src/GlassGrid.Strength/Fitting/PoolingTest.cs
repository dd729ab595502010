namespace GlassGrid.Strength.Fitting;

/// <summary>What the samples of a pooled fit give apart.</summary>
/// <param name="Apart">Each sample's own maximum-likelihood fit.</param>
/// <param name="P">The p-value of the test that one common set serves all.</param>
internal sealed record PoolingTest(Estimate?[] Apart, double? P)
{
    /// <summary>
    /// Sets twice the gain in ln L from fitting the samples apart against χ², with two degrees of freedom a further sample.
    /// </summary>
    public static PoolingTest Of(Observation[] all, int samples, double guess)
    {
        Estimate? FitAlone(int sample) => new Likelihood([.. all.Where(one => one.Sample == sample)]).Maximise(guess);
        Estimate?[] apart = [.. Enumerable.Range(0, samples).Select(FitAlone)];
        if (apart.Contains(null) || new Likelihood(all).Maximise(guess) is not { } together)
        {
            return new(apart, null);
        }

        double gain = Math.Max(0, apart.Sum(estimate => estimate!.LogLikelihood) - together.LogLikelihood);
        return new(apart, MathNet.Numerics.SpecialFunctions.GammaUpperRegularized(samples - 1, gain));
    }
}
