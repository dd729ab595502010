using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Fits;

/// <summary>The keys of <c>[fit.NAME]</c>.</summary>
internal sealed record FitSettings(IReadOnlyList<Sample> Samples, FitOptions Options, int Replicates, long Seed)
{
    private static readonly TextKey SamplesKey =
        new("samples", "the samples to fit; several make a pooled fit") { Many = true, IsRequired = true };

    private static readonly TextKey MethodKey =
        new("method", "the likelihood of the times of failure, that of the equivalent loads, or moments (mle)", "mle", "moments",
            "exact");

    private static readonly TextKey PoolingKey =
        new("pooling", "one set for all samples, or a population whose k scatters (common)", "common", "population");

    private static readonly QuantityKey FatigueKey =
        new("fatigue_exponent", Dimension.Number, Rules.Within(1, 100),
            "n for the exact method, or \"estimate\" (the material's)")
        {
            Words = ["estimate"],
        };

    private static readonly QuantityKey Duration =
        new("duration", Dimension.Duration, Rules.Positive, "the load duration that k will refer to (3 s)");
    private static readonly QuantityKey ConfidenceKey =
        new("confidence", Dimension.Number, Rules.Within(0.5, 0.999), "of intervals and bounds (0.90)");
    private static readonly QuantityKey Bootstrap =
        new("bootstrap", Dimension.Number, Rules.Whole(0, 100_000), "how many replicates; 0 for none (1000)");
    private static readonly QuantityKey SeedKey =
        new("seed", Dimension.Number, Rules.Whole(0, 1L << 53), "of the bootstrap's draws (1)");

    private static readonly QuantityKey RcssKey =
        new(
            "rcss", Dimension.Pressure, Rules.NotNegative,
            "the RCSS of the fit: a stress, or how to find it (base where it was measured)")
        {
            Words = ["none", "base", "min", "mean", "max", "estimate"],
        };

    public static IReadOnlyList<Key> Keys { get; } =
        [SamplesKey, Duration, MethodKey, ConfidenceKey, Bootstrap, SeedKey, RcssKey, GivenSet.FittedOn, FatigueKey, PoolingKey];

    public IEnumerable<TestSample> TestSamples => Samples.Select(sample => sample.ToTestSample());

    public RcssChoice Rcss => Options.RcssFor(TestSamples);

    public string RcssName => Rcss.Method.ToString().ToLowerInvariant();

    public FlawKind Flaws => Samples[0].Typical.FlawKind;

    /// <summary>Null if the table, or a sample that it names, has a mistake.</summary>
    public static FitSettings? Read(Section section)
    {
        Sample?[] named = ReadSamples(section);
        Sample[] samples = [.. named.OfType<Sample>()];
        var usual = new FitOptions();
        var options = new FitOptions
        {
            Rcss = ReadRcss(section),
            DurationS = section.Number(Duration) ?? usual.DurationS,
            Method = section.Text(MethodKey) is { } method ? Enum.Parse<FitMethod>(method, ignoreCase: true) : usual.Method,
            Pooling = section.Text(PoolingKey) is { } pooling ? Enum.Parse<Pooling>(pooling, ignoreCase: true) : usual.Pooling,
            FatigueExponent = ReadFatigue(section),
            Confidence = section.Number(ConfidenceKey) ?? usual.Confidence,
        };
        int replicates = (int)(section.Number(Bootstrap) ?? 1000);
        long seed = (long)(section.Number(SeedKey) ?? 1);
        var settings = new FitSettings(samples, options, replicates, seed);
        settings.ReportConflicts(section);
        if (options.Pooling == Pooling.Population && named.Length == 1)
        {
            section.Fault(PoolingKey, "\"population\" needs at least two samples");
        }

        return section.IsSound && named.Length > 0 && !named.Contains(null) ? settings : null;
    }

    /// <summary>Null if the table leaves the choice to the samples.</summary>
    private static RcssChoice? ReadRcss(Section section)
    {
        RcssChoice? choice = null;
        if (section.Word(RcssKey) is { } word)
        {
            choice = new(Enum.Parse<RcssMethod>(word, ignoreCase: true));
        }
        else if (section.Number(RcssKey) is { } given)
        {
            choice = RcssChoice.Given(given);
        }

        if (!section.Has(GivenSet.FittedOn))
        {
            return choice;
        }

        double fittedOn = section.Number(GivenSet.FittedOn) ?? 0;
        if (choice is null or { Method: RcssMethod.None })
        {
            return RcssChoice.FittedOn(fittedOn);
        }

        section.Fault(GivenSet.FittedOn, "is for a fit without RCSS; leave rcss out, or make it \"none\"");
        return choice;
    }

    private static FatigueChoice? ReadFatigue(Section section)
    {
        if (section.Word(FatigueKey) is not null)
        {
            return FatigueChoice.Estimate;
        }

        return section.Number(FatigueKey) is { } given ? FatigueChoice.Given(given) : null;
    }

    private void ReportConflicts(Section section)
    {
        if (Samples.DistinctBy(sample => sample.Typical.FlawKind).ToArray() is [var first, var second])
        {
            section.Fault(SamplesKey, "pools surface flaws with line flaws "
                + $"({Problem.Quote(first.Name)} and {Problem.Quote(second.Name)}), which no one set describes");
        }

        if (Rcss.NeedsMeasurements
            && Samples.FirstOrDefault(sample => sample.ToTestSample().MeanRcssPa is null) is { } unmeasured)
        {
            section.Fault(RcssKey, $"\"{RcssName}\" needs measurements, "
                + $"and sample {Problem.Quote(unmeasured.Name)} has none; give a stress, \"none\" or \"estimate\"");
        }

        if (Rcss.Method == RcssMethod.Estimate && Options.Method == FitMethod.Moments)
        {
            section.Fault(RcssKey, "\"estimate\" profiles the likelihood, so it needs method = \"exact\" or \"mle\"");
        }

        if (Options is { Pooling: Pooling.Population, Method: FitMethod.Moments })
        {
            section.Fault(PoolingKey, "\"population\" needs a likelihood: method = \"exact\" or \"mle\"");
        }

        if (Options is { FatigueExponent: not null, Method: not FitMethod.Exact })
        {
            section.Fault(FatigueKey, "needs method = \"exact\"; the other methods take the one of [material]");
        }
    }

    private static Sample?[] ReadSamples(Section section)
    {
        List<string> names = AxisReader.ReadTexts(section, SamplesKey) ?? [];
        Dictionary<string, Sample?> known = section.Scope.Samples;
        foreach (string name in names.Where(name => !known.ContainsKey(name)))
        {
            string hint = NearestName.Find(name, known.Keys) is { } nearest
                ? $"the nearest is {Problem.Quote(nearest)}"
                : "describe it in a table [sample.NAME]";
            section.Fault(SamplesKey, $"names the unknown sample {Problem.Quote(name)}; {hint}");
        }

        if (names.CountBy(name => name).FirstOrDefault(count => count.Value > 1).Key is { } twice)
        {
            section.Fault(SamplesKey, $"names {Problem.Quote(twice)} twice, which would count its specimens double");
        }

        return [.. names.Select(known.GetValueOrDefault)];
    }
}
