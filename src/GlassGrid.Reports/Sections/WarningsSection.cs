using GlassGrid.Reports.Text;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;

namespace GlassGrid.Reports.Sections;

/// <summary>The cases without a result and the warnings, as the run counted them.</summary>
internal static class WarningsSection
{
    public static Markup Of(Manifest manifest)
    {
        var failures = Tallies("Cases without a result", "Reason", manifest, analysis => analysis.Failures);
        var notes = Tallies("Warnings on cases", "Warning", manifest, analysis => analysis.Notes);
        var items = manifest.Warnings.Select(text => Markup.Of($"<li>{text}</li>"));
        var inputs = manifest.Warnings.Count == 0 ? null : Markup.Of($"<h3>Warnings on the inputs</h3><ul>{items}</ul>");
        return (failures ?? notes ?? inputs) is null
            ? Markup.Of($"<p>Every case has a result, and there are no warnings.</p>")
            : Markup.Of($"{failures}{notes}{inputs}");
    }

    /// <summary>What to add to an analysis's finding, so that nobody reads it without knowing of these.</summary>
    public static Markup? Flag(AnalysisSummary analysis)
    {
        if (analysis.Failed > 0)
        {
            return $" <a class=\"failed\" href=\"#warnings\">{NoResult(analysis)}</a>";
        }

        return analysis.Notes.Count == 0 ? null : Markup.Of($" <a class=\"warned\" href=\"#warnings\">See the warnings.</a>");
    }

    private static string NoResult(AnalysisSummary analysis) => AnalysisKinds.Named(analysis.Kind) switch
    {
        AnalysisKind.Fit => "No result.",
        AnalysisKind.Chart => $"No result for {Digits.Count(analysis.Failed)} of {Digits.Count(analysis.Cases, "sheet")}.",
        _ => $"No result for {Digits.Count(analysis.Failed)} of {Digits.Count(analysis.Cases, "case")}.",
    };

    private static Markup? Tallies(string caption, string what, Manifest manifest, Func<AnalysisSummary, IEnumerable<Tally>> of)
    {
        var rows = manifest.Analyses.SelectMany(analysis => of(analysis).Select(tally => new[]
        {
            ReportPage.TitleOf(analysis),
            tally.Text,
            $"{Digits.Count(tally.Cases)} of {Digits.Count(analysis.Cases)}",
            Digits.Count(tally.FirstCase),
        })).ToList();
        return rows.Count == 0
            ? null
            : HtmlTable.Of(caption, [new("Analysis"), new(what), new("Cases", true), new("First", true)], rows);
    }
}
