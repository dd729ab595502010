using GlassGrid.Strength.Fitting.Paths;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// The parametric bootstrap under one point of a fit's profile. A replicate keeps each specimen's shape, path and end of test,
/// and the law of damage. It draws where each breaks, and refits m and k. Under the fit, B at breakage is exponential with mean
/// 1, or in a population 1/z, so draws are made in ln B. Serves one thread.
/// </summary>
internal sealed class Resampler
{
    private readonly FitData _data;
    private readonly ProfilePoint _point;
    private readonly FitMethod _method;
    private readonly SpecimenTables _tables;
    private readonly Func<double, bool, Retest>[] _retests;
    private readonly Retest[] _tests;
    private readonly double[] _lnRisks;
    private readonly Dictionary<int, TestStops> _stopsBySample;

    public Resampler(FitData data, ProfilePoint point, FitMethod method, SpecimenTables tables)
    {
        _data = data;
        _point = point;
        _method = method;
        _tables = tables;
        _retests = tables.Retests(point.Flaws);

        // Where a test stopped matters only in a sample that has survivors.
        HashSet<int> censored = [.. data.Specimens.Where(specimen => !specimen.Broken).Select(specimen => specimen.Sample)];
        var law = DamageLaw.Of(point.Flaws, data.Material);
        var modulus = new ModulusWeights(point.Flaws.M);
        _tests = [.. data.Specimens.Select(
            one => censored.Contains(one.Sample) ? new Retest(one.Observe(law), () => one.Clock) : default)];
        _lnRisks = Array.ConvertAll(_tests, test => point.Flaws.LnK + (test.Observation.Profile?.At(modulus).LnS ?? 0));
        _stopsBySample = data.Specimens.Index().GroupBy(item => item.Item.Sample).ToDictionary(
            sample => sample.Key,
            sample => new TestStops([.. sample.Select(item => new Scored(_lnRisks[item.Index], item.Item.Broken))]));
    }

    /// <summary>The same seed and number give the same replicate anywhere. Null if it cannot be fitted.</summary>
    /// <param name="seed">With the number, it fixes the draws.</param>
    /// <param name="number">From 1.</param>
    /// <param name="otherLaws">Where the law was estimated, the distances are those of the best fit under any of these.</param>
    public Replicate? Draw(long seed, int number, IEnumerable<DamageLaw> otherLaws)
    {
        var random = new SplitMix(seed, number);
        Dictionary<int, double> lnFactors = _stopsBySample.Keys.Order()
            .ToDictionary(
                sample => sample, _ => _point.Spread > 0 ? random.LnGamma(1 / _point.Spread) + Math.Log(_point.Spread) : 0);
        var drawn = new Retest[_tests.Length];
        for (int i = 0; i < drawn.Length; i++)
        {
            drawn[i] = Test(i, lnFactors[_data.Specimens[i].Sample], random);
        }

        var likelihood = new Likelihood(Array.ConvertAll(drawn, retest => retest.Observation), _data.Pooling);
        if (likelihood.Solve(_method, _point.Flaws.M) is not { } estimate)
        {
            return null;
        }

        (Likelihood Likelihood, Estimate Estimate) best = (likelihood, estimate);
        double[]? clocks = null;
        foreach (DamageLaw law in otherLaws)
        {
            clocks ??= Array.ConvertAll(drawn, retest => retest.Clock());
            var other = new Likelihood(
                [.. drawn.Select((retest, i) => _tables.Observe(i, clocks[i], law, retest.Observation))], _data.Pooling);
            if (other.Maximise(estimate.M) is { M: > FlawParameters.LeastM } refit
                && refit.LogLikelihood > best.Estimate.LogLikelihood)
            {
                best = (other, refit);
            }
        }

        (double ks, double ad) = FitQuality.Distances(best.Likelihood.Score(best.Estimate));
        return new(number, estimate.M, estimate.LnK, ks, ad) { Spread = estimate.Spread };
    }

    private Retest Test(int index, double lnFactor, SplitMix random)
    {
        CountedSpecimen specimen = _data.Specimens[index];
        double breaks = Math.Log(-Math.Log(random.Next())) - lnFactor;
        double stop = specimen.Broken ? _stopsBySample[specimen.Sample].After(_lnRisks[index], random.Next()) : _lnRisks[index];
        if (breaks <= stop)
        {
            return _retests[index](breaks, true);
        }

        return specimen.Broken ? _retests[index](stop, false) : _tests[index];
    }
}
