using System.CommandLine;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Reports;
using GlassGrid.Reports.Workbooks;
using GlassGrid.Studies;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Commands;

/// <summary>The flags that say which files a study writes.</summary>
internal sealed class OutputOptions
{
    public Option<bool> Csv { get; } = new("--csv") { Description = "Write each table as CSV too." };

    public Option<bool> Xlsx { get; } = new("--xlsx")
    {
        Description = $"Write the checks as a workbook too, {CheckWorkbook.FileName}, in the study's units.",
    };

    public Option<FigureFormats> Figures { get; } = new("--figures")
    {
        Description = "The formats of the figures, separated by commas (svg).",
        HelpName = "svg,png,pdf",
        CustomParser = result =>
        {
            FigureFormats formats = 0;
            foreach (string word in result.Tokens[0].Value.Split(',', StringSplitOptions.TrimEntries))
            {
                FigureFormats format = Enum.GetValues<FigureFormats>()
                    .FirstOrDefault(known => known.ToString().Equals(word, StringComparison.OrdinalIgnoreCase));
                formats |= format;
                if (format == 0)
                {
                    result.AddError($"--figures: \"{word}\" is not one of svg, png and pdf.");
                }
            }

            return formats;
        },
    };

    public static ReportBuilder Reports(FigureFormats formats, bool xlsx) => async (folder, manifest, cancellation) =>
    {
        await ReportWriter.WriteAsync(folder, manifest, formats, cancellation);
        if (xlsx)
        {
            await CheckWorkbook.WriteAsync(folder, manifest, cancellation);
        }
    };

    public bool WritesWorkbook(Study study, ParseResult parsed) => parsed.GetValue(Xlsx) && HasChecks(study);

    public void WarnOfIdleFlags(Study study, ParseResult parsed)
    {
        if (parsed.GetValue(Xlsx) && !HasChecks(study))
        {
            Messages.Warn(["--xlsx writes no workbook, since the study has no [check.NAME]; for its other tables use --csv"]);
        }
    }

    public Submission SubmissionOf(Study study, ParseResult parsed) => new(
        [.. study.Inputs.Select(input => input.Digest)],
        parsed.GetValue(Csv),
        FormatsIn(parsed).ToString(),
        Cron: null,
        TimeZone: null)
    {
        Xlsx = WritesWorkbook(study, parsed),
    };

    public FigureFormats FormatsIn(ParseResult parsed)
    {
        FigureFormats formats = parsed.GetValue(Figures);
        return formats == 0 ? FigureFormats.Svg : formats;
    }

    private static bool HasChecks(Study study) => study.Analyses.Any(analysis => analysis.Kind == AnalysisKind.Check.Name());
}
