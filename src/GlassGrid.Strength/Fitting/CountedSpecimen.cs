using GlassGrid.Strength.Fitting.Paths;

namespace GlassGrid.Strength.Fitting;

/// <summary>A specimen that is ready to fit.</summary>
/// <param name="Path">The course of its test. Only the exact method has another than an equivalent load.</param>
/// <param name="Clock">Where on that path its test ended.</param>
/// <param name="Broken">False for a survivor.</param>
/// <param name="Sample">Which of a pooled fit's samples it is from.</param>
internal sealed record CountedSpecimen(LoadPath Path, double Clock, bool Broken, int Sample = 0)
{
    public CountedSpecimen(TestPiece piece, double equivalentLoad, bool broken)
        : this(new EquivalentPath(piece), equivalentLoad, broken)
    {
    }

    public TestPiece Piece => Path.Piece;

    /// <summary>How long a step of its clock took; null for an equivalent load, which knows no time.</summary>
    public double? SecondsPerClock { get; init; }

    /// <summary>Null where it has the fit's.</summary>
    public double? OwnRcssPa { get; init; }

    public double PeakLoad => Path.PeakLoad(Clock);

    /// <summary>All but the excluded, each of which must have its equivalent load.</summary>
    public static CountedSpecimen[] Among(IReadOnlyList<SpecimenResult> results, FitOptions options) =>
        [.. Each(results, options).Where((_, i) => !results[i].Specimen.Excluded).Select(specimen => specimen!)];

    /// <summary>One for each result; null for one that has no load within the model's range.</summary>
    public static IEnumerable<CountedSpecimen?> Each(IReadOnlyList<SpecimenResult> results, FitOptions options)
    {
        // An estimate stands for the samples in which nothing was measured, or if there are none for all.
        HashSet<int> unmeasured =
        [
            .. from sample in results.Where(result => !result.Specimen.Excluded).GroupBy(result => result.SampleIndex)
               where sample.All(result => result.Specimen.RcssPa is null)
               select sample.Key,
        ];
        bool HasEstimate(SpecimenResult result) =>
            options.Rcss?.Method == RcssMethod.Estimate && (unmeasured.Count == 0 || unmeasured.Contains(result.SampleIndex));
        return results.Select(result => options.Method switch
        {
            _ when result.EquivalentLoad is null => null,
            FitMethod.Exact => AsTested(result) with { OwnRcssPa = HasEstimate(result) ? null : result.RcssPa },
            _ => AtEquivalentLoad(result),
        });
    }

    public DamageLaw LawOf(DamageLaw common) => OwnRcssPa is { } own ? common with { RcssPa = own } : common;

    /// <summary>
    /// ln (seconds per step of the clock / t₀)^(1/n): what its pace adds to the logarithm of each of its path's stresses.
    /// </summary>
    public double LnStressFactor(DamageLaw law) =>
        SecondsPerClock is { } seconds ? Math.Log(seconds / law.DurationS) / law.FatigueExponent : 0;

    /// <summary>The growth of its S is against time, or for an equivalent load against that.</summary>
    public Observation Observe(DamageLaw law)
    {
        RiskProfile profile = Path.ProfileAt(Clock, LawOf(law))!;
        return new(
            SecondsPerClock is { } seconds ? profile.Scaled(LnStressFactor(law), -Math.Log(seconds)) : profile, Broken, Sample);
    }

    /// <summary>Its profile at a coordinate of its path's table, scaled to its own pace.</summary>
    public RiskProfile ProfileFrom(PathTable table, double coordinate, DamageLaw law) =>
        table.At(coordinate, LnStressFactor(law), -Math.Log(SecondsPerClock ?? 1));

    private static CountedSpecimen AtEquivalentLoad(SpecimenResult result) =>
        new(new EquivalentPath(result.Specimen.Piece), result.EquivalentLoad!.Value, !result.Specimen.Survived,
            result.SampleIndex);

    private static CountedSpecimen AsTested(SpecimenResult result)
    {
        CountedSpecimen equivalent = AtEquivalentLoad(result);
        Specimen specimen = result.Specimen;
        if (specimen.History is not { PeakPa: > 0 } history)
        {
            return equivalent;
        }

        if (specimen.IsRamp)
        {
            double secondsPerLoad = history.DurationS / history.PeakPa;
            return equivalent with
            {
                Path = new RampPath(specimen.Piece),
                Clock = history.PeakPa,
                SecondsPerClock = secondsPerLoad
            };
        }

        var path = new RecordedPath(specimen.Piece, history, endsAtBreakage: !specimen.Survived);
        return equivalent with { Path = path, Clock = path.EndS, SecondsPerClock = 1 };
    }
}
