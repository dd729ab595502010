namespace GlassGrid.Strength.Fitting;

/// <summary>
/// The parametric bootstrap. A replicate keeps each specimen's shape and censoring load and the fitted RCSS, draws new
/// equivalent loads, and refits m and k. Under the fit, B at breakage is exponential with mean 1, so draws are made in ln B.
/// Serves one thread.
/// </summary>
internal sealed class Resampler
{
    private readonly FitData _data;
    private readonly FlawParameters _fitted;
    private readonly FitMethod _method;
    private readonly Observation[] _observed;
    private readonly Scored[] _scored;
    private readonly ProfileTable[] _tables;
    private readonly Dictionary<int, Stop[]> _stopsBySample;

    public Resampler(FitData data, FlawParameters fitted, FitMethod method)
    {
        _data = data;
        _fitted = fitted;
        _method = method;
        Likelihood likelihood = data.LikelihoodAt(fitted.RcssPa);
        _observed = likelihood.Observations;
        _scored = likelihood.Score(new(fitted.M, fitted.LnK, 0));
        var tables = data.Specimens.Select(specimen => specimen.Piece).Distinct()
            .ToDictionary(piece => piece, piece => new ProfileTable(piece, fitted));
        _tables = [.. data.Specimens.Select(specimen => tables[specimen.Piece])];
        _stopsBySample = _scored.Index().GroupBy(item => data.Specimens[item.Index].Sample, item => item.Item)
            .ToDictionary(group => group.Key, group => Stops([.. group]));
    }

    /// <summary>The same seed and number give the same replicate anywhere. Null if it cannot be fitted.</summary>
    public Replicate? Draw(long seed, int number)
    {
        var random = new SplitMix(seed, number);
        var drawn = new Observation[_observed.Length];
        for (int i = 0; i < drawn.Length; i++)
        {
            drawn[i] = Retest(i, random);
        }

        var likelihood = new Likelihood(drawn);
        if (likelihood.Solve(_method, _fitted.M) is not { } estimate)
        {
            return null;
        }

        (double ks, double ad) = FitQuality.Distances(likelihood.Score(estimate));
        return new(number, estimate.M, estimate.LnK, ks, ad);
    }

    /// <summary>The Kaplan-Meier distribution of where a sample's tests stop.</summary>
    private static Stop[] Stops(Scored[] sample)
    {
        List<Stop> stops = [];
        double later = 1;
        foreach ((int place, int i) in FitQuality.Order(sample).Index())
        {
            if (!sample[i].Broken)
            {
                later *= 1 - (1.0 / (sample.Length - place));
                stops.Add(new(sample[i].LnRisk, later));
            }
        }

        return [.. stops];
    }

    /// <summary>By bisection, so that a replicate's cost stays in proportion to the specimens when many survive.</summary>
    private static int First(Stop[] stops, int from, Func<Stop, bool> holds)
    {
        int to = stops.Length;
        while (from < to)
        {
            int middle = (from + to) / 2;
            if (holds(stops[middle]))
            {
                to = middle;
            }
            else
            {
                from = middle + 1;
            }
        }

        return from;
    }

    private Observation Retest(int specimen, SplitMix random)
    {
        Scored original = _scored[specimen];
        double breaks = Math.Log(-Math.Log(random.Next()));
        double stop = original.Broken ? LaterStop(specimen, random.Next()) : original.LnRisk;
        if (breaks <= stop)
        {
            return _tables[specimen].At(breaks, broken: true);
        }

        return original.Broken ? _tables[specimen].At(stop, broken: false) : _observed[specimen];
    }

    /// <summary>
    /// Where the test of a broken specimen would have stopped, drawn from its sample's stops beyond its breakage. If all tests
    /// stop at one load, that is the load.
    /// </summary>
    private double LaterStop(int specimen, double uniform)
    {
        Stop[] stops = _stopsBySample[_data.Specimens[specimen].Sample];
        int beyond = First(stops, 0, stop => stop.LnRisk >= _scored[specimen].LnRisk);
        double reached = beyond > 0 ? stops[beyond - 1].Later : 1;
        int drawn = First(stops, beyond, stop => stop.Later <= uniform * reached);
        return drawn < stops.Length ? stops[drawn].LnRisk : double.PositiveInfinity;
    }

    /// <summary>Where a survivor's test stopped, and the chance that a test stops later.</summary>
    private readonly record struct Stop(double LnRisk, double Later);
}
