using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Analyses;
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
        var histories = await HistoryPlots.ReadAsync(source);
        var surfaces = await source.Rows<SurfaceRow>().ToListAsync(cancellation);
        source = source with { Fits = fits, Doubts = new(fits), Histories = histories, Surfaces = surfaces };

        var page = new ReportPage(manifest);
        List<AnalysisSummary> withoutRepeats = await AddAnalysesAsync(page, source);
        if (await MethodsSection.OfAsync(source) is { } methods)
        {
            page.Add("methods", "Methods and references", methods);
        }

        page.Add("warnings", "Warnings and failed cases", WarningsSection.Of(manifest with { Analyses = withoutRepeats }));
        page.Add("inputs", "Inputs", await InputsSection.OfAsync(source));
        page.Add("provenance", "Provenance", ProvenanceSection.Of(manifest));
        page.AddSheets();
        await File.WriteAllBytesAsync(Path.Combine(folder, FileName), page.ToUtf8(), cancellation);
    }

    /// <summary>Draws an empty graph in memory, so that the code for figures is ready when the tables are.</summary>
    public static void Rehearse()
    {
        var scale = Scale.Linear("Side", Measure.Number, 0, 1);
        new Graph(scale, scale, UnitSystem.Both).ToFigure("An empty graph", (_, _) => { }).ToSvg("rehearsal");
    }

    /// <summary>Adds a section for each analysis, and gives their summaries less the cases that repeat others.</summary>
    private static async Task<List<AnalysisSummary>> AddAnalysesAsync(ReportPage page, ReportSource source)
    {
        List<AnalysisSummary> summaries = [];
        var sectionsByKind = new Dictionary<string, Dictionary<string, Section>>();
        foreach (var analysis in source.Manifest.Analyses)
        {
            AnalysisKind? kind = AnalysisKinds.Named(analysis.Kind);
            bool listed = kind != AnalysisKind.Fit || source.Fits.Count <= FitOverview.MaxListed;
            if (!sectionsByKind.TryGetValue(analysis.Kind, out var sections))
            {
                sections = kind is null ? [] : await SectionsAsync(kind.Value, source);
                sectionsByKind[analysis.Kind] = sections;
                if (kind == AnalysisKind.Fit && source.Fits.Count > 1)
                {
                    page.AddOverview(FitOverview.Id, "All fits", FitOverview.Of(source), leads: !listed);
                }
            }

            var section = sections.GetValueOrDefault(analysis.Name) ?? Counted(analysis);
            var summary = section.Repeats.Aggregate(analysis, (rest, repeats) => repeats.LeftOutOf(rest));
            summaries.Add(summary);
            page.Add(summary, section, listed);
        }

        return summaries;
    }

    /// <summary>
    /// The sections of all analyses of one kind, by name, so that each table is read once. There is no default arm, so that a
    /// kind without a section does not compile.
    /// </summary>
    private static Task<Dictionary<string, Section>> SectionsAsync(AnalysisKind kind, ReportSource source) => kind switch
    {
        AnalysisKind.Fit => FitSection.WriteAllAsync(source),
        AnalysisKind.Sweep => SweepSection.WriteAllAsync(source),
        AnalysisKind.Chart => ChartSection.WriteAllAsync(source),
        AnalysisKind.Compare => ComparisonSection.WriteAllAsync(source),
        AnalysisKind.Proof => ProofSection.WriteAllAsync(source),
        AnalysisKind.Beam => BeamSection.WriteAllAsync(source),
        AnalysisKind.Check => CheckSection.WriteAllAsync(source),
    };

    private static Section Counted(AnalysisSummary analysis) => new($"{Digits.Count(analysis.Cases, "case")}.", new Markup());
}
