using GlassGrid.Reports.Comparisons;
using GlassGrid.Reports.Evidence;
using GlassGrid.Reports.Methods;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>The plates that broke below the design loads, and what they show of a pooled set's lower tail.</summary>
internal sealed class CountSection(ReportSource source, TestedGlass glass)
{
    private readonly TestedSet? _pooled = glass.Foremost;

    private string Reference => Names.Quote(glass.First.Reference);

    public Markup Write() => $"{Counts()}{(_pooled is null ? null : LowerTail(_pooled))}{BySample()}";

    private static string P(BreakageCount count) => Digits.Significant(count.PValue, 2);

    private Markup Counts()
    {
        var all = BreakageCount.BelowReference(glass.Samples);
        List<(string Load, string Plates, BreakageCount Count)> rows = [(glass.First.Reference, "All", all)];
        foreach (var set in glass.Pooled)
        {
            string plates = set.Samples.Count == glass.Samples.Count ? "All" : $"Those of {set.Name}";
            rows.Add((glass.First.Reference, plates, BreakageCount.BelowReference(set.Samples)));
            rows.Add((set.Name, plates, BreakageCount.BelowSet(set.Samples)));
        }

        TableColumn<(string Load, string Plates, BreakageCount Count)>[] columns =
        [
            new(new("Design load of"), row => row.Load),
            new(new("Samples"), row => row.Plates),
            new(new("Plates", true), row => Digits.Count(row.Count.Plates)),
            new(new("Broke below it", true), row => Digits.Count(row.Count.Observed)),
            new(new("Should have", true), row => row.Count.ExpectedText),
            new(new("p", true, "of so many or more"), row => P(row.Count)),
        ];

        // Equivalent loads rest on a fit too, where it estimates the RCSS or n.
        bool needsNoFit = !source.Fits.Any(fit => fit.Fit == glass.First.Reference)
            && !glass.Sets.Exists(set => set.Fit.RcssMethod == "estimate" || MethodsText.EstimatesFatigue(set.Fit));
        string title = needsNoFit ? "A check that needs no fit" : "Plates that broke below the design load";
        return $"""
            {columns.Table(title, [.. rows.DistinctBy(row => (row.Load, row.Plates))], Finding(all))}
            <p class="terms">Each plate's equivalent constant load is set against the design load for its own size and thickness.
            A survivor is no breakage, and one whose test stopped below that load adds only the chance of the load that it bore.
            The p-value is binomial, and takes the plates as independent.</p>

            """;
    }

    private string Finding(BreakageCount all)
    {
        string judgement = all.IsTooMany ? "That is more than chance allows" : "The count shows no excess";
        var most = glass.Samples.MaxBy(row => row.BelowReference)!;
        var others = BreakageCount.BelowReference(glass.Samples.FindAll(row => row.Sample != most.Sample));
        return Section.Sentences(
            $"Of {Digits.Count(all.Plates, "plate")}, {Digits.Count(all.Observed)} broke below the design load of {Reference}, "
                + $"where {all.ExpectedText} should have.",
            $"{judgement} (p = {P(all)}).",
            all.IsTooMany && others.Plates > 0
                ? $"The sample with the most is {Names.Quote(most.Sample)}, and without it the count is "
                    + $"{Digits.Count(others.Observed)} against {others.ExpectedText} (p = {P(others)})."
                : null,
            all.SaysLittle ? "So few plates could reveal only a gross error." : null);
    }

    private static Markup LowerTail(TestedSet set)
    {
        var count = BreakageCount.BelowSet(set.Samples);
        var (low, high) = count.Share(set.Fit.Confidence);
        string name = Names.Quote(set.Name);
        string support = count switch
        {
            { IsTooMany: true } => $"The plates are weaker than the lower tail of {name}",
            { ChanceOfSoFew: < FitRow.Significance } => $"The plates suggest that the lower tail of {name} is too cautious",
            _ => $"The plates do not contradict the lower tail of {name}, but they say little of it",
        };
        string counted = Section.Sentences(
            $"{support}: {Digits.Count(count.Observed)} of {Digits.Count(count.Plates)} broke below its own design load, where "
                + $"{count.ExpectedText} should have.",
            count.Observed < count.Expected
                ? $"A count so low has a chance of {Digits.Significant(count.ChanceOfSoFew, 2)}."
                : null,
            $"By that count alone the probability at that load lies between {Digits.Significant(low, 2)} and "
                + $"{Digits.Significant(high, 2)} ({Bounds.Level(set.Fit.Confidence)} bounds), and the true range is wider if "
                + $"the {Digits.Count(set.Samples.Count, "sample")} differ.",
            "Any closer figure rests on the shape of the fitted distribution.",
            Weaker(set));
        return $"<h3>How well the lower tail is supported</h3>\n<p>{counted}</p>\n<p>{LeavingOut(set)}</p>\n";
    }

    private static string? Weaker(TestedSet set)
    {
        string weaker = Names.List(set.Samples.Where(row => row.OwnRatio < row.Ratio).Select(row => row.Sample));
        return weaker.Length == 0
            ? null
            : $"The load holds for the samples together, not for each: fitted alone, {weaker} would have a lower one.";
    }

    private static string? LeavingOut(TestedSet set)
    {
        var rows = set.Samples.Where(row => row.WithoutRatio is not null).ToList();
        if (rows.Count < 2)
        {
            return null;
        }

        string Without(ComparisonSampleRow row) =>
            $"{RatioWording.Number(row.WithoutRatio!.Value)} without {Names.Quote(row.Sample)}";
        var unseen = new BreakageCount(
            rows.Sum(row => row.Plates), rows.Sum(row => row.BelowWithout ?? 0), rows.Sum(row => row.ExpectedBelowSet));
        return $"With one sample left out at a time, its ratio of {RatioWording.Number(set.Typical.Ratio!.Value)} runs from "
            + $"{Without(rows.MinBy(row => row.WithoutRatio)!)} to {Without(rows.MaxBy(row => row.WithoutRatio)!)}. "
            + $"When each sample is judged by the fit that never saw it, {Digits.Count(unseen.Observed)} of "
            + $"{Digits.Count(unseen.Plates, "plate")} broke below the design load, where {unseen.ExpectedText} should have.";
    }

    private Markup? BySample()
    {
        if (glass.Samples.Count < 2)
        {
            return null;
        }

        var ofPooled = (_pooled?.Samples ?? []).ToDictionary(row => row.Sample);
        string? Pooled(ComparisonSampleRow row, Func<ComparisonSampleRow, string?> cell) =>
            ofPooled.TryGetValue(row.Sample, out var pooled) ? cell(pooled) : null;
        TableColumn<ComparisonSampleRow>[] columns =
        [
            new(new("Sample"), row => row.Sample),
            new(new("Plates", true), row => Digits.Count(row.Plates)),
            new(new("Should break", true, "below a design load"), row => Digits.Hundredths(row.ExpectedBelowReference)),
            new(new("Broke below", true, glass.First.Reference), row => Digits.Count(row.BelowReference)),
            new(new("Broke below", true, _pooled?.Name ?? ""), row => Pooled(row, pooled => Digits.Count(pooled.BelowSet))),
            new(new("Broke below", true, "the fit without it"), row =>
                Pooled(row, pooled => pooled.BelowWithout is { } count ? Digits.Count(count) : null)),
            new(new("Typical ratio", true, "of the fit without it"), row =>
                Pooled(row, pooled => pooled.WithoutRatio is { } ratio ? RatioWording.Number(ratio) : null)),
        ];
        return columns.Table("Sample by sample", glass.Samples);
    }
}
