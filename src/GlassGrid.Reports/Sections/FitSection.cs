using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>Each fit: its parameters, the set to paste, its figures and the checks of it.</summary>
internal sealed class FitSection(ReportSource source)
{
    private readonly FitFigures _figures = new(source);

    public static async Task<Dictionary<string, Section>> WriteAllAsync(ReportSource source)
    {
        var section = new FitSection(source);
        return (await FitResult.ReadAllAsync(source)).ToDictionary(
            result => result.Fit.Fit,
            result => new Section(FitWording.Finding(result, source.Units), section.Body(result))
            {
                Detail = FitWording.Tests(result),
            });
    }

    private Markup Body(FitResult result)
    {
        FitRow fit = result.Fit;
        var tables = new FitTables(result, source.Units);
        var note = fit.Note is null ? null : Markup.Of($"<p class=\"notice\">Note: {fit.Note}.</p>\n");
        var back = source.Fits.Count > 1 ? Markup.Of($"<p class=\"back\"><a href=\"#{FitOverview.Id}\">All fits</a></p>") : null;
        if (fit.Status != Row.Ok)
        {
            return $"{note}{tables.Specimens()}{back}";
        }

        return $"""
            {note}{Facts(result)}{_figures.Of(result)}{(result.Samples.Count > 1 ? tables.Samples() : null)}{tables.Parameters()}
            {OriginWording.Table(result)}
            <h3>The set, to paste into another study</h3>
            <pre><code>{ParameterBlock.Of(result, source.Units)}</code></pre>
            {tables.Specimens()}{back}
            """;
    }

    private Markup Facts(FitResult result)
    {
        var fit = result.Fit;
        var only = result.Samples is [var sample] ? sample : null;
        double?[] stresses =
            [.. result.Samples.Where(each => each.IsBeam)
                .SelectMany(each => each.Broken).Select(each => each.EquivalentStressPa)];
        (string Name, string? Value)[] facts =
        [
            ("Sample", only?.Name),
            ("Typical specimen", only?.Size(source.Units)),
            ("Supports", result.Samples.Select(each => each.Supports).Distinct().ToList() is [var held] ? held : null),
            ("Shear span", only?.Row.ShearSpanM is { } span ? Measure.Length.Given(span, source.Units) : null),
            ("Equivalent peak stress at breakage", Bounds.Of(stresses.Min(), stresses.Max(), Measure.Stress, source.Units)),
            ("Flaws", ParameterRow.KindOf(fit.Flaws) == FlawKind.Line ? "Along a line" : null),
            ("Broken", $"{Digits.Count(fit.Broken)} of {Digits.Count(fit.Specimens)}"),
            ("Method", FitWording.Method(fit)),
            ("Pooling", result.Samples.Count > 1 ? FitWording.Pooling(fit) : null),
            ("Duration", Measure.Time.Given(fit.DurationS, source.Units)),
            ("Bootstrap", fit.Replicates > 0 ? Digits.Count(fit.Replicates, "replicate") : "None"),
        ];
        return HtmlTable.Facts(facts.Where(fact => fact.Value is not null));
    }
}
