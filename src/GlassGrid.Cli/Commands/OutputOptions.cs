using System.CommandLine;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Reports;
using GlassGrid.Studies;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Commands;

/// <summary>The flags that say which files a study writes.</summary>
internal sealed class OutputOptions
{
    public Option<bool> Csv { get; } = new("--csv") { Description = "Write each table as CSV too." };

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

    public static ReportBuilder Reports(FigureFormats formats) =>
        (folder, manifest, cancellation) => ReportWriter.WriteAsync(folder, manifest, formats, cancellation);

    public Submission SubmissionOf(Study study, ParseResult parsed) => new(
        [.. study.Inputs.Select(input => input.Digest)],
        parsed.GetValue(Csv),
        FormatsIn(parsed).ToString(),
        Cron: null,
        TimeZone: null);

    public FigureFormats FormatsIn(ParseResult parsed)
    {
        FigureFormats formats = parsed.GetValue(Figures);
        return formats == 0 ? FigureFormats.Svg : formats;
    }
}
