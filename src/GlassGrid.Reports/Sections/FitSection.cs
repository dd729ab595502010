using GlassGrid.Reports.Beams;
using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>Each fit: its parameters, the set to paste, and each sample on Weibull paper and over its risk or stress.</summary>
internal sealed class FitSection(ReportSource source)
{
    /// <summary>The most samples whose figures are in one report. The rest are only files.</summary>
    public const int MaxShown = 80;

    /// <summary>A fit of more samples than this folds their figures away.</summary>
    private const int MaxUnfolded = 3;

    private int _room = MaxShown;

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
            {note}{Facts(result)}{Figures(result)}{(result.Samples.Count > 1 ? tables.Samples() : null)}{tables.Parameters()}
            <h3>The set, to paste into another study</h3>
            <pre><code>{ParameterBlock.Of(fit, source.Units)}</code></pre>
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
            ("Shear span", only?.Row.ShearSpanM is { } span ? Measure.Length.Given(span, source.Units) : null),
            ("Equivalent peak stress at breakage", Bounds.Of(stresses.Min(), stresses.Max(), Measure.Stress, source.Units)),
            ("Flaws", ParameterRow.KindOf(fit.Flaws) == FlawKind.Line ? "Along a line" : null),
            ("Broken", $"{Digits.Count(fit.Broken)} of {Digits.Count(fit.Specimens)}"),
            ("Method", fit.Method == "mle" ? "Maximum likelihood" : "Moments"),
            ("Duration", Measure.Time.Given(fit.DurationS, source.Units)),
            ("Bootstrap", fit.Replicates > 0 ? Digits.Count(fit.Replicates, "replicate") : "None"),
        ];
        return HtmlTable.Facts(facts.Where(fact => fact.Value is not null));
    }

    private Markup Figures(FitResult result)
    {
        var body = new Markup();
        int unshown = 0;
        foreach (var sample in result.Samples)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            string[] name = sample.Name == result.Fit.Fit ? [sample.Name] : [result.Fit.Fit, sample.Name];
            Markup pair = $"""
                <div class="pair">{Paper(result.Fit, sample, name)}{Map(result.Fit, sample, name)}{Rim(sample, name)}</div>

                """;
            if (_room == 0)
            {
                unshown++;
                continue;
            }

            _room--;
            body.Add(result.Samples.Count > MaxUnfolded
                ? Markup.Of($"<details><summary>Figures of sample {Names.Quote(sample.Name)}</summary>{pair}</details>\n")
                : pair);
        }

        return unshown == 0 ? body : Markup.Of($"""
            {body}<p>The report has figures for only its first {Digits.Count(MaxShown, "sample")}, which leaves out
            {Digits.Count(unshown)} here. All are in the folder <code>{FigureFolder.Name}</code>.</p>
            """);
    }

    private Markup? Paper(FitRow fit, FittedSample sample, string[] name)
    {
        if (sample.Curve.Count == 0)
        {
            return $"<p>Sample {Names.Quote(sample.Name)} has no fitted curve to draw.</p>";
        }

        var paper = new WeibullPaper(fit, sample, source.Units);
        var figure = paper.ToFigure();
        string caption = figure.Description + " Each specimen stands at its median rank"
            + (sample.IsUniform ? "." : ", and at the load that is as severe for the typical specimen.")
            + (sample.IsBeam ? " The load is the sum of the two that bend the beam." : "")
            + (paper.Unplaced > 0 ? $" No place could be found for {Digits.Count(paper.Unplaced, "specimen")}." : "");
        return source.Figures.Save(figure, caption, "weibull", name);
    }

    private Markup? Rim(FittedSample sample, string[] name)
    {
        if (sample.Rim.Count == 0)
        {
            return null;
        }

        var figure = RimFigure.Of(sample.Rim, source.Units);
        return source.Figures.Save(figure, figure.Description + RimFigure.GivenInstead, "hole", name);
    }

    private Markup? Map(FitRow fit, FittedSample sample, string[] name)
    {
        if (OriginMap.Of(fit, sample, source.Units) is not { } map)
        {
            return null;
        }

        if (!map.HasOrigins)
        {
            return $"<p>Sample {Names.Quote(sample.Name)} has no recorded fracture origins, and so no map of them.</p>";
        }

        var figure = map.ToFigure();
        string folded = map.LooksFolded ? " All lie in one quarter, as they do when measured from the nearest corner." : "";
        return source.Figures.Save(figure, $"{figure.Description} It has {map.Tally}.{folded}", "origins", name);
    }
}
