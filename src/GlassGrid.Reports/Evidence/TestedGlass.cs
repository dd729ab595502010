using GlassGrid.Reports.Fits;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Evidence;

/// <summary>A fitted set of a comparison, with a row for each of its samples of plates.</summary>
internal sealed record TestedSet(FitRow Fit, IReadOnlyList<ComparisonSampleRow> Samples)
{
    public string Name => Fit.Fit;

    public bool IsPooled => Fit.Specimens > Samples[0].Plates;

    public bool IsPopulation => Doubts.IsPopulation(Fit);

    public ComparisonSampleRow Typical => Samples.FirstOrDefault(sample => sample.IsTypical) ?? Samples[0];

    public string Kind => IsPopulation ? "population" : "pooled fit";
}

/// <summary>One sample fitted alone. It has the name of its own fit, if the comparison has that.</summary>
internal sealed record LoneFit(string Name, ComparisonSampleRow Row, bool IsDoubtful)
{
    public double Ratio => Row.OwnRatio!.Value;
}

/// <summary>What the tested plates of one comparison say of its reference.</summary>
internal sealed class TestedGlass
{
    private readonly ILookup<string, SampleRow> _credits;

    /// <param name="rows">Of one comparison. There is at least one.</param>
    /// <param name="fits">All those of the study.</param>
    /// <param name="credits">The rows of <c>samples</c>, by sample.</param>
    /// <param name="doubts">Of those fits.</param>
    public TestedGlass(
        IReadOnlyList<ComparisonSampleRow> rows, IReadOnlyList<FitRow> fits, ILookup<string, SampleRow> credits, Doubts doubts)
    {
        _credits = credits;
        First = rows[0];
        Sets = [.. rows.GroupBy(row => row.Parameters).Join(fits, set => set.Key, fit => fit.Fit, SetOf)];
        Pooled =
        [
            .. Sets.Where(set => set.IsPooled && set.Typical.Ratio is not null)
                .OrderByDescending(set => set.IsPopulation)
                .ThenByDescending(set => set.Fit.Specimens),
        ];
        Lead = Pooled.Find(set => !doubts.Concern(set.Name));
        Samples = [.. (Lead?.Samples ?? []).Concat(rows).DistinctBy(row => row.Sample)];

        var own = Sets.Where(set => !set.IsPooled).Select(set => set.Samples[0]).ToList();
        var others = Samples.ExceptBy(own.Select(row => row.Sample), row => row.Sample);
        Alone =
        [
            .. own.Where(HasRatio).Select(row => new LoneFit(row.Parameters, row, doubts.Concern(row.Parameters))),
            .. others.Where(HasRatio).Select(row => new LoneFit(row.Sample, row, IsDoubtful: false)),
        ];

        static TestedSet SetOf(IEnumerable<ComparisonSampleRow> samples, FitRow fit) => new(fit, [.. samples]);
        static bool HasRatio(ComparisonSampleRow row) => row.OwnRatio is not null;
    }

    /// <summary>For what all rows share: the comparison, the reference, the probability and the duration.</summary>
    public ComparisonSampleRow First { get; }

    public List<TestedSet> Sets { get; }

    /// <summary>Populations come first, and then the larger sets.</summary>
    public List<TestedSet> Pooled { get; }

    /// <summary>The pooled set that speaks for the samples. One that a test rejects does not.</summary>
    public TestedSet? Lead { get; }

    /// <summary>A row for each sample, so that no plate is counted twice.</summary>
    public List<ComparisonSampleRow> Samples { get; }

    public List<LoneFit> Alone { get; }

    /// <summary>A sample that was fitted in several ways counts once, by the first.</summary>
    public List<LoneFit> OnePerSample => [.. Alone.DistinctBy(fit => fit.Row.Sample)];

    public bool HasRatios => Alone.Count + Pooled.Count > 0;

    /// <summary>The lead or, where a test rejects every pooled set, the first of those.</summary>
    public TestedSet? Foremost => Lead ?? Pooled.FirstOrDefault();

    /// <summary>The samples that a pooled set lacks, if it is otherwise the foremost one, and shown on the same lite.</summary>
    public List<string> LeftOutOf(TestedSet set)
    {
        var whole = Foremost!;
        List<string> lacking = [.. whole.Samples.Select(row => row.Sample).Except(set.Samples.Select(row => row.Sample))];
        bool isPart = lacking.Count + set.Samples.Count == whole.Samples.Count && set.Typical.Sample == whole.Typical.Sample;
        bool isAlike = set.Fit.Method == whole.Fit.Method
            && set.Fit.Pooling == whole.Fit.Pooling
            && set.Fit.RcssMethod == whole.Fit.RcssMethod;
        return isPart && isAlike ? lacking : [];
    }

    public SampleRow? CreditOf(string sample) => _credits[sample].FirstOrDefault();
}
