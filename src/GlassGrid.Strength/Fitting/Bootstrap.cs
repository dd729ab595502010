using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>A refit to loads drawn from a fit, and how well it fits them.</summary>
internal sealed record Replicate(double M, double LnK, double Ks, double Ad);

/// <summary>
/// The parametric bootstrap. A replicate keeps each specimen's shape and censoring load and the fitted RCSS, draws new
/// equivalent loads, and refits m and k. Under the fit, B at breakage is exponential with mean 1, so draws are made in ln B.
/// Serves one thread.
/// </summary>
internal sealed class Bootstrap
{
    private readonly FitData _data;
    private readonly FlawParameters _fitted;
    private readonly FitMethod _method;
    private readonly Observation[] _observed;
    private readonly Scored[] _scored;
    private readonly Ladder[] _ladders;
    private readonly Dictionary<int, (double LnRisk, double Later)[]> _stops;

    public Bootstrap(FitData data, FlawParameters fitted, FitMethod method)
    {
        Likelihood likelihood = data.LikelihoodAt(fitted.RcssPa);
        (_data, _fitted, _method, _observed) = (data, fitted, method, likelihood.Observations);
        _scored =
            [.. likelihood.LnRisks(new(fitted.M, fitted.LnK, 0)).Zip(_observed, (lnRisk, one) => new Scored(lnRisk, one.Broken))];
        var ladders = data.Specimens.Select(specimen => specimen.Piece).Distinct()
            .ToDictionary(piece => piece, piece => new Ladder(data.Model, piece, fitted));
        _ladders = [.. data.Specimens.Select(specimen => ladders[specimen.Piece])];
        _stops = _scored.Index().GroupBy(item => data.Specimens[item.Index].Sample, item => item.Item)
            .ToDictionary(group => group.Key, group => Stops([.. group]));
    }

    /// <summary>The same seed and number give the same replicate anywhere. Null if it cannot be fitted.</summary>
    public Replicate? Draw(long seed, int number)
    {
        var random = new SplitMix(seed, number);
        var drawn = new Observation[_observed.Length];
        for (int i = 0; i < drawn.Length; i++)
        {
            double breaks = Math.Log(-Math.Log(random.Next())),
                stop = _scored[i].Broken ? LaterStop(i, random.Next()) : _scored[i].LnRisk;
            drawn[i] = breaks <= stop ? _ladders[i].At(breaks, broken: true)
                : _scored[i].Broken ? _ladders[i].At(stop, broken: false)
                : _observed[i];
        }

        var likelihood = new Likelihood(drawn);
        if (likelihood.Solve(_method, _fitted.M) is not { } estimate)
        {
            return null;
        }

        (double ks, double ad) = FitQuality.Distances(
            likelihood.LnRisks(estimate).Zip(drawn, (lnRisk, one) => new Scored(lnRisk, one.Broken)));
        return new(estimate.M, estimate.LnK, ks, ad);
    }

    /// <summary>
    /// The Kaplan-Meier distribution of where a sample's tests stop: at each survivor, the chance of stopping later.
    /// </summary>
    private static (double LnRisk, double Later)[] Stops(Scored[] sample)
    {
        List<(double, double)> stops = [];
        double later = 1;
        foreach ((int place, int i) in FitQuality.Order(sample).Index())
        {
            if (!sample[i].Broken)
            {
                stops.Add((sample[i].LnRisk, later *= 1 - (1.0 / (sample.Length - place))));
            }
        }

        return [.. stops];
    }

    /// <summary>
    /// Where the test of a broken specimen would have stopped, drawn from its sample's stops beyond its breakage. If all tests
    /// stop at one load, that is the load.
    /// </summary>
    private double LaterStop(int specimen, double uniform)
    {
        (double LnRisk, double Later)[] stops = _stops[_data.Specimens[specimen].Sample];
        int beyond = First(0, stop => stop.LnRisk >= _scored[specimen].LnRisk);
        double reached = beyond > 0 ? stops[beyond - 1].Later : 1;
        int drawn = First(beyond, stop => stop.Later <= uniform * reached);
        return drawn < stops.Length ? stops[drawn].LnRisk : double.PositiveInfinity;

        // By bisection, so that a replicate's cost stays in proportion to the specimens when many of them survive.
        int First(int from, Func<(double LnRisk, double Later), bool> holds)
        {
            for (int to = stops.Length; from < to;)
            {
                int middle = (from + to) / 2;
                (from, to) = holds(stops[middle]) ? (from, middle) : (middle + 1, to);
            }

            return from;
        }
    }

    /// <summary>
    /// One shape's profiles at even steps of its fitted ln B, with cubics between them. Against its own risk a profile is nearly
    /// straight, RCSS or not, and so a million draws need a few dozen integrals each.
    /// </summary>
    private sealed class Ladder(FailureModel model, TestPiece piece, FlawParameters fitted)
    {
        private const double Step = 0.7;

        private readonly Dictionary<int, RiskProfile?> _rungs = [];

        /// <summary>A draw past the model's range survives the last rung within it.</summary>
        public Observation At(double lnRisk, bool broken)
        {
            int top = (int)Math.Floor(lnRisk / Step) + 2;
            while (Rung(top) is null)
            {
                top = top > -1000
                    ? top - 1
                    : throw new ArithmeticException("No load of this specimen is within the model's range.");
            }

            double t = Math.Min((lnRisk / Step) - top, 0);
            double[] weights =
            [
                -t * (t + 1) * (t + 2) / 6,
                t * (t + 1) * (t + 3) / 2,
                -t * (t + 2) * (t + 3) / 2,
                (t + 1) * (t + 2) * (t + 3) / 6,
            ];
            return new(new(band => Blend(top - 3, weights, band)), broken && lnRisk <= top * Step);
        }

        private StressIntegral[] Blend(int first, double[] weights, int band)
        {
            var values = new StressIntegral[ModulusPlace.Nodes];
            for (int k = 0; k < weights.Length; k++)
            {
                StressIntegral[] rung = Rung(first + k)!.Band(band);
                for (int node = 0; node < values.Length; node++)
                {
                    values[node] = new(
                        values[node].LnS + (weights[k] * rung[node].LnS),
                        values[node].LnGrowth + (weights[k] * rung[node].LnGrowth));
                }
            }

            return values;
        }

        private RiskProfile? Rung(int index)
        {
            if (!_rungs.TryGetValue(index, out RiskProfile? rung))
            {
                _rungs[index] = rung = piece.LoadAt(model, index * Step, fitted) is { } load
                    ? RiskProfile.Of(model, piece, load, fitted.RcssPa)
                    : null;
            }

            return rung;
        }
    }

    /// <summary>
    /// Steele, Lea and Flood's generator. The runtime's seeded one gives related streams for neighbouring seeds.
    /// </summary>
    private struct SplitMix(long seed, int stream)
    {
        private ulong _state = Mix(Mix((ulong)seed) + (ulong)stream);

        /// <summary>Between 0 and 1, and never either.</summary>
        public double Next() => ((Mix(_state += 0x9E3779B97F4A7C15) >> 12) + 0.5) / (1UL << 52);

        private static ulong Mix(ulong z)
        {
            z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
            z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
            return z ^ (z >> 31);
        }
    }
}
