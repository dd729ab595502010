using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Fits;

/// <summary>How a fit comes by the one RCSS that stands for its specimens.</summary>
internal enum RcssMethod
{
    None,
    Base,
    Min,
    Mean,
    Max,
    Estimate,
    Given,
}

/// <summary>The keys of <c>[fit.NAME]</c>.</summary>
internal sealed record FitSettings(
    IReadOnlyList<Sample> Samples, double DurationS, FitMethod Method, double Confidence, int Replicates, long Seed,
    RcssMethod Rcss, double GivenRcssPa)
{
    private static readonly TextKey SamplesKey =
        new("samples", "the samples to fit; several make a pooled fit") { Many = true, IsRequired = true };

    private static readonly TextKey MethodKey =
        new("method", "maximum likelihood, or the method of moments (mle)", "mle", "moments");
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
        [SamplesKey, Duration, MethodKey, ConfidenceKey, Bootstrap, SeedKey, RcssKey, GivenSet.FittedOn];

    /// <summary>Under the pseudo three-parameter model, the RCSS that the tested glass had; otherwise 0.</summary>
    public double FittedOnRcssPa { get; init; }

    /// <summary>Whether the specimens have a measured RCSS that the fit does not use.</summary>
    public bool LeavesOutRcss => Rcss == RcssMethod.None && Samples.Any(sample => sample.MeanRcssPa > 0);

    public FlawKind Flaws => Samples[0].Kind.Flaws;

    /// <summary>Null if the table, or a sample that it names, has a mistake.</summary>
    public static FitSettings? Read(Section section)
    {
        Sample?[] named = ReadSamples(section);
        Sample[] samples = [.. named.OfType<Sample>()];
        string? word = section.Word(RcssKey);
        double? given = word is null ? section.Number(RcssKey) : null;
        RcssMethod rcss = word is not null ? Enum.Parse<RcssMethod>(word, ignoreCase: true)
            : given is not null ? (given > 0 ? RcssMethod.Given : RcssMethod.None)
            : samples.Any(sample => sample.MeanRcssPa > 0) && !section.Has(GivenSet.FittedOn) ? RcssMethod.Base : RcssMethod.None;
        var settings = new FitSettings(
            samples,
            section.Number(Duration) ?? 3,
            section.Text(MethodKey) == "moments" ? FitMethod.Moments : FitMethod.Mle,
            section.Number(ConfidenceKey) ?? 0.9,
            (int)(section.Number(Bootstrap) ?? 1000),
            (long)(section.Number(SeedKey) ?? 1),
            rcss,
            given ?? 0)
        { FittedOnRcssPa = section.Number(GivenSet.FittedOn) ?? 0 };
        if (section.Has(GivenSet.FittedOn) && rcss != RcssMethod.None)
        {
            section.Fault(GivenSet.FittedOn, "is for a fit without RCSS; leave rcss out, or make it \"none\"");
        }

        if (samples.DistinctBy(sample => sample.Kind.Flaws).ToArray() is [var first, var second])
        {
            section.Fault(SamplesKey, "pools surface flaws with line flaws "
                + $"({Problem.Quote(first.Name)} and {Problem.Quote(second.Name)}), which no one set describes");
        }

        if (rcss is >= RcssMethod.Base and <= RcssMethod.Max
            && samples.FirstOrDefault(sample => sample.MeanRcssPa is null) is { } unmeasured)
        {
            section.Fault(RcssKey, $"\"{settings.RcssName}\" needs measurements, "
                + $"and sample {Problem.Quote(unmeasured.Name)} has none; give a stress, \"none\" or \"estimate\"");
        }

        if (rcss == RcssMethod.Estimate && settings.Method == FitMethod.Moments)
        {
            section.Fault(RcssKey, "\"estimate\" profiles the likelihood, so it needs method = \"mle\"");
        }

        return section.IsSound && named.Length > 0 && !named.Contains(null) ? settings : null;
    }

    public string RcssName => Rcss.ToString().ToLowerInvariant();

    /// <summary>Adds all that the estimate depends on, which the bootstrap's settings are not.</summary>
    public Fingerprint Describe(Fingerprint fingerprint) => Samples.Aggregate(
        fingerprint.Add(DurationS).Add(Method.ToString()).Add(Confidence).Add(RcssName).Add(GivenRcssPa).Add(FittedOnRcssPa),
        (all, sample) => sample.Describe(all));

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
