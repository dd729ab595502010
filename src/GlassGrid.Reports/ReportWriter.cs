using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports;

/// <summary>Makes the figures and report.html of a results folder, from its tables and manifest alone.</summary>
internal static class ReportWriter
{
    public const string FileName = "report.html";

    public static async Task WriteAsync(string folder, Manifest manifest, FigureFormats formats, CancellationToken cancellation)
    {
        var source = new ReportSource(folder, manifest, new FigureFolder(folder, formats), cancellation);
        var fits = await source.Rows<FitRow>().ToListAsync(cancellation);
        source = source with { Fits = fits, Doubts = new(fits), Histories = await HistoryPlots.ReadAsync(source) };
        List<AnalysisSummary> distinct = [];
        var kinds = new Dictionary<string, Dictionary<string, Section>>();
        var page = new ReportPage(manifest);
        foreach (var analysis in manifest.Analyses)
        {
            bool listed = analysis.Kind != FitSection.Kind || source.Fits.Count <= FitOverview.MaxListed;
            if (!kinds.TryGetValue(analysis.Kind, out var sections))
            {
                kinds[analysis.Kind] = sections = await SectionsAsync(analysis.Kind, source);
                if (analysis.Kind == FitSection.Kind && source.Fits.Count > 1)
                {
                    page.AddOverview(FitOverview.Id, "All fits", FitOverview.Of(source), leads: !listed);
                }
            }

            var section = sections.GetValueOrDefault(analysis.Name) ?? Counted(analysis);
            distinct.Add(section.Repeats.Aggregate(analysis, (summary, repeats) => repeats.LeftOutOf(summary)));
            page.Add(distinct[^1], section, listed);
        }

        page.Add("warnings", "Warnings and failed cases", WarningsSection.Of(manifest with { Analyses = distinct }));
        page.Add("inputs", "Inputs", await InputsSection.OfAsync(source));
        page.Add("provenance", "Provenance", ProvenanceSection.Of(manifest));
        await File.WriteAllBytesAsync(Path.Combine(folder, FileName), page.ToUtf8(), cancellation);
    }

    /// <summary>The sections of all analyses of one kind, by name, so that each table is read once.</summary>
    private static async Task<Dictionary<string, Section>> SectionsAsync(string kind, ReportSource source) => kind switch
    {
        "chart" => await ChartsAsync(source),
        "sweep" => await SweepSection.WriteAllAsync(source),
        FitSection.Kind => await FitSection.WriteAllAsync(source),
        "compare" => await ComparisonSection.WriteAllAsync(source),
        "beam" => await BeamSection.WriteAllAsync(source),
        "proof" => await ProofSection.WriteAllAsync(source),
        _ => [],
    };

    /// <summary>All that is said of a chart rests on the sets of its sheets.</summary>
    private static async Task<Dictionary<string, Section>> ChartsAsync(ReportSource source)
    {
        var sheets = await source.Rows<ChartSheetRow>().Where(sheet => sheet.Status == Row.Ok)
            .ToLookupAsync(sheet => sheet.Chart);
        var sections = await ChartSection.WriteAllAsync(source);
        return sections.ToDictionary(chart => chart.Key, chart =>
        {
            var sets = sheets[chart.Key].SelectMany(sheet => new[] { sheet.Parameters, sheet.EdgeParameters });
            return chart.Value with
            {
                Finding = source.Doubts.InEachSentence(chart.Value.Finding, sets),
                Detail = source.Doubts.InEachSentence(chart.Value.Detail, sets),
            };
        });
    }

    private static Section Counted(AnalysisSummary analysis) => new($"{Digits.Count(analysis.Cases, "case")}.", new Markup());
}
