using GlassGrid.Reports.Comparisons;
using GlassGrid.Reports.Evidence;
using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>
/// One comparison: what the tested plates show, its ratios for each quantity that was solved for, and then its sets overlaid.
/// </summary>
internal static class ComparisonSection
{
    /// <summary>The most sets whose contours are drawn, besides the featured ones.</summary>
    private const int MaxCharted = 20;

    public static async Task<Dictionary<string, Section>> WriteAllAsync(ReportSource source)
    {
        var digests = await source.DigestAsync(
            (ComparisonRow row) => (row.Compare, row.Solved), row => new ComparisonDigest(row), (digest, row) => digest.Add(row));
        var curves = await source.Rows<ComparisonCurveRow>().ToLookupAsync(row => row.Compare);
        var contours = await source.Rows<ComparisonContourRow>().ToLookupAsync(row => row.Compare);
        var tested = await source.Rows<ComparisonSampleRow>().ToLookupAsync(row => row.Compare);
        var credits = await source.Rows<SampleRow>().ToLookupAsync(row => row.Sample);
        return digests.GroupBy(digest => digest.Name).ToDictionary(parts => parts.Key, parts =>
        {
            var ratios = Section.Join([.. parts.Select(part => new RatioSection(source, part).Write())]);
            var featured = Featured(parts.First(), source.Fits);
            var distributions = Distributions(source, OverlayWording.BySet(curves[parts.Key]), featured);
            var charts = Charts(source, OverlayWording.BySet(contours[parts.Key]), featured);
            var section = ratios with { Body = $"{ratios.Body}{distributions}{charts}" };
            return WithEvidence(section, source, [.. tested[parts.Key]], credits);
        });
    }

    /// <summary>Puts what was tested ahead of the cases, most of which are as a rule extrapolations from it.</summary>
    private static Section WithEvidence(
        Section section, ReportSource source, List<ComparisonSampleRow> rows, ILookup<string, SampleRow> credits)
    {
        if (rows.Count == 0 || new TestedGlass(rows, source.Fits, credits, source.Doubts) is not { HasRatios: true } glass)
        {
            return section;
        }

        var evidence = new EvidenceSection(source, glass);
        return section with
        {
            Verdict = evidence.Opening(),
            Detail = "",
            Body = $"{evidence.Checks()}<h3>The cases of the comparison</h3>\n<p>{section.Detail}</p>\n{section.Body}",
        };
    }

    /// <summary>The first and the last in rank, and the one that was fitted to the most specimens.</summary>
    private static List<string> Featured(ComparisonDigest digest, IReadOnlyList<FitRow> fits)
    {
        var ranked = digest.Ranking.ConvertAll(set => set.Worst!.Parameters);
        string? largest =
            fits.Where(fit => fit.Fit != digest.Reference && ranked.Contains(fit.Fit)).MaxBy(fit => fit.Specimens)?.Fit;
        return [.. new[] { ranked.FirstOrDefault(), largest, ranked.LastOrDefault() }.OfType<string>().Distinct()];
    }

    private static Markup? Distributions(ReportSource source, List<List<ComparisonCurveRow>> sets, List<string> featured)
    {
        if (sets.Count == 0)
        {
            return null;
        }

        var figure = new DistributionOverlay(sets, featured, source.Units)
            .ToFigure(source.BoundsName(sets.Select(set => set[0].Parameters)));
        var shown = source.Figures.Save(figure, figure.Description, "compare", sets[0][0].Compare, "weibull");
        return $"<h3>One lite under each set</h3>\n{shown}";
    }

    private static Markup? Charts(ReportSource source, List<List<ComparisonContourRow>> sets, List<string> featured)
    {
        var drawn = sets.Skip(1).Where((set, i) => i < MaxCharted || featured.Contains(set[0].Parameters)).ToList();
        List<Markup> shown = [];
        foreach (var set in drawn.OrderBy(set => featured.IndexOf(set[0].Parameters)))
        {
            var figure = ContourOverlay.Of(sets[0], set, source.Units);
            var markup =
                source.Figures.Save(figure, figure.Description, "compare", set[0].Compare, "contours", set[0].Parameters);
            if (drawn.Count <= 3 || featured.Contains(set[0].Parameters))
            {
                shown.Add(markup);
            }
        }

        var rest = drawn.Count == shown.Count ? null : Markup.Of($"""
            <p>These are the first and the last in rank and, of fitted sets, the one with the most specimens. The folder
            <code>{FigureFolder.Name}</code> has such a chart for {Digits.Count(drawn.Count, "set")}.</p>
            """);
        return drawn.Count == 0 ? null : Markup.Of($"<h3>Contours over the reference's</h3>\n{rest}{shown}");
    }
}
