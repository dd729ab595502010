using GlassGrid.Reports.Comparisons;
using GlassGrid.Reports.Evidence;
using GlassGrid.Reports.Text;

namespace GlassGrid.Reports.Sections;

/// <summary>A comparison at the sizes that were tested: its verdict and forest plot, and the checks behind them.</summary>
internal sealed class EvidenceSection(ReportSource source, TestedGlass glass)
{
    /// <summary>More remarks than this are left to the table of samples.</summary>
    private const int MaxRemarks = 4;

    private readonly string _boundsName = source.BoundsName(glass.Sets.Select(set => set.Name).Append(glass.First.Reference));

    private string Reference => Names.Quote(glass.First.Reference);

    /// <summary>The verdict and its figure, which fit one screen.</summary>
    public Markup Opening()
    {
        var verdict = new Verdict(glass, source.Doubts, _boundsName);
        var figure = new ForestPlot(glass, source.Doubts, source.Units, _boundsName).ToFigure();
        return $"""
            <p class="verdict"><strong>{verdict.Claim}:</strong> {verdict.Grounds}</p>
            <div class="forest">{source.Figures.Save(figure, Caption(), "compare", glass.First.Compare, "forest")}</div>

            """;
    }

    public Markup Checks() =>
        $"{PooledSets()}{new CountSection(source, glass).Write()}{new TrendSection(source, glass, _boundsName).Write()}";

    private static string Ratio(double? ratio) => RatioWording.Number(ratio!.Value);

    private string Caption()
    {
        var first = glass.First;
        bool daggers = glass.Alone.Exists(fit => fit.IsDoubtful) || glass.Pooled.Exists(set => source.Doubts.Concern(set.Name));
        string without = Names.List(glass.Samples.Select(row => row.Sample).Except(glass.Alone.Select(fit => fit.Row.Sample)));
        var parts = glass.Pooled.Where(set => glass.LeftOutOf(set).Count > 0).Take(MaxRemarks)
            .Select(set => $"The set {Names.Quote(set.Name)} leaves out {Names.List(glass.LeftOutOf(set))}.");
        return Section.Sentences(
            $"The design load is that at which {Reference} gives a probability of breakage of {Digits.Given(first.Probability)} "
                + $"in {Measure.Time.Given(first.DurationS, source.Units)}.",
            glass.Pooled.Count > 0
                ? "No ratio here is an extrapolation: each sample is at its own size, and each pooled set at a typical one."
                : "No ratio here is an extrapolation: each sample is at its own size.",
            glass.Alone.Count > ForestPlot.MaxSamples ? $"Only the weakest {ForestPlot.MaxSamples} are drawn." : null,
            without.Length > 0 ? $"Without a ratio of their own: {without}." : null,
            source.Fits.Any(fit => fit.Fit == first.Reference) ? "Bounds take the reference's fit as independent." : null,
            daggers ? "† A test rejects this fit." : null,
            Section.Sentences(parts),
            Remarks());
    }

    private string Remarks()
    {
        var remarks = glass.Samples.Select(row => row.Sample).GroupBy(sample => glass.CreditOf(sample)?.Remark)
            .Where(samples => samples.Key is not null).ToList();
        return remarks.Count > MaxRemarks
            ? "The table of samples, under Methods, has remarks on several."
            : Section.Sentences(remarks.Select(samples => $"{string.Join(", ", samples)}: {samples.Key!.TrimEnd('.')}."));
    }

    private Markup? PooledSets()
    {
        if (glass.Pooled.Count == 0)
        {
            return null;
        }

        var length = Measure.Length.In(source.Units)[0];
        TableColumn<TestedSet>[] columns =
        [
            new(new("Set"), set => set.Name + (source.Doubts.Concern(set.Name) ? "\u00A0†" : "")),
            new(new("Samples", true), set => Digits.Count(set.Samples.Count)),
            new(new("Typical size", true, length.Symbol), set => ForestPlot.Sides(set.Typical, length)),
            new(new("Ratio", true), set => Ratio(set.Typical.Ratio)),
            new(new(_boundsName, true), set => Bounds.Of(set.Typical.RatioLow, set.Typical.RatioHigh, end => Ratio(end))),
            new(new("Ratio over the tested sizes", true), set =>
                Bounds.Of(set.Samples.Min(row => row.Ratio), set.Samples.Max(row => row.Ratio), end => Ratio(end))),
            new(new("Probability at the design load", true), set => Probability(set.Typical.ProbabilityAtReference)),
            new(new(_boundsName, true), set =>
                Bounds.Of(set.Typical.ProbabilityAtReferenceLow, set.Typical.ProbabilityAtReferenceHigh, Digits.Result)),
        ];
        string finding = Section.Sentences([TrueProbability(), WhyBelowMost(), .. glass.Pooled.Select(WhatLeavingOutDoes)]);
        return columns.Table("The samples together", glass.Pooled, finding);

        static string? Probability(double? value) => value is { } known ? Digits.Result(known) : null;
    }

    private string? TrueProbability()
    {
        var set = glass.Foremost!;
        if (set.Typical is not { ProbabilityAtReference: { } probability } row)
        {
            return null;
        }

        string lite = set.IsPopulation ? "a typical lite from an unknown building of the population" : "a typical lite of";
        return $"At the design load of {Reference}, {lite} {Names.Quote(set.Name)} breaks with a probability of "
            + $"{Digits.Result(probability)}, which is {Digits.Significant(probability / row.Probability, 2)} times the "
            + $"{Digits.Given(row.Probability)} that is intended{source.Doubts.Clause(set.Name, row.Reference)}.";
    }

    private string? WhyBelowMost()
    {
        var set = glass.Foremost!;
        int above = set.Samples.Count(row => row.OwnRatio > row.Ratio);
        return set.IsPopulation && 2 * above > set.Samples.Count
            ? $"Its ratio lies below that of {Digits.Count(above)} of its {Digits.Count(set.Samples.Count)} samples, "
                + "since at a small probability the weakest glass supplies most of the breakages."
            : null;
    }

    private string? WhatLeavingOutDoes(TestedSet set)
    {
        var whole = glass.Foremost!;
        return glass.LeftOutOf(set) is [_, ..] leftOut
            ? $"Leaving out {Names.List(leftOut)}, as {Names.Quote(set.Name)} does, moves the ratio from "
                + $"{Ratio(whole.Typical.Ratio)} to {Ratio(set.Typical.Ratio)}{source.Doubts.Clause(whole.Name, set.Name)}."
            : null;
    }
}
