using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>All the fits of a study side by side, with a link to each.</summary>
internal static class FitOverview
{
    public const string Id = "fits";

    /// <summary>With more fits than this, the overview stands for them among the findings and in the contents.</summary>
    public const int MaxListed = 3;

    public static Section Of(ReportSource source)
    {
        var done = source.Fits.Where(fit => fit.Status == Row.Ok).ToList();
        var figure = done.Count < 2 ? null : ModulusFigure.Of([.. done.Take(ModulusFigure.MaxFits)]);
        string cut = done.Count > ModulusFigure.MaxFits ? $" Only the first {ModulusFigure.MaxFits} are drawn." : "";
        var shown = figure is null ? null : source.Figures.Save(figure, figure.Description + cut, "fits", "m");
        return new Section(Finding(source, done), $"{shown}{Table(source)}")
        {
            Detail = Section.Sentences(
                Listed("One set does not serve all the samples", done.Where(FitWording.SamplesDiffer)),
                Listed("With warnings", done.Where(fit => fit.Note is not null))),
        };
    }

    private static string Finding(ReportSource source, List<FitRow> done) => Section.Sentences(
        done.Count == 0 ? null : Range(done, source.Doubts),
        Listed("Rejected by a test of fit", done.Where(FitWording.IsRejected))
            ?? (done.Exists(FitWording.IsTested) ? "No test of fit rejects any." : null),
        Listed("Not tested, for want of a bootstrap", done.Where(fit => !FitWording.IsTested(fit))),
        Listed("Refused", source.Fits.Where(fit => fit.Status != Row.Ok)));

    private static string Range(List<FitRow> done, Doubts doubts)
    {
        var (least, greatest) = (done.MinBy(fit => fit.M)!, done.MaxBy(fit => fit.M)!);
        static string In(FitRow fit) => $"{FitWording.Modulus(fit.M)} in {Names.Quote(fit.Fit)}";
        string range = least == greatest
            ? $"m is {In(least)}"
            : $"Over {Digits.Count(done.Count, "fit")}, m runs from {In(least)} to {In(greatest)}";
        return $"{range}{doubts.Clause(least.Fit, greatest.Fit)}.";
    }

    private static string? Listed(string what, IEnumerable<FitRow> fits) =>
        Names.List(fits.Select(fit => fit.Fit)) is [_, ..] names ? $"{what}: {names}." : null;

    private static Markup Table(ReportSource source)
    {
        var ids = source.Manifest.Analyses.Index().Where(each => each.Item.Kind == FitSection.Kind)
            .ToDictionary(each => each.Item.Name, each => ReportPage.IdOf(each.Index));
        var levels = source.Fits.Where(fit => fit.Status == Row.Ok).Select(fit => fit.Confidence).Distinct().ToList();
        var units = source.Units;
        var system = ParameterBlock.System(units);
        bool lines = source.Fits.Any(fit => ParameterRow.KindOf(fit.Flaws) == FlawKind.Line);
        string?[] Cells(FitRow fit) =>
        [
            .. lines ? [fit.Flaws] : Array.Empty<string>(),
            Digits.Count(fit.Specimens),
            FitWording.Modulus(fit.M),
            FitWording.ModulusInterval(fit) is { } span
                ? span + (levels.Count > 1 ? $" ({Bounds.Level(fit.Confidence)})" : "")
                : null,
            fit.Status != Row.Ok ? null : Digits.FromLogarithm(ParameterBlock.Flaws(fit).LnKIn(system.Units)),
            Measure.Time.Given(fit.DurationS, units),
            fit.RcssPa is > 0 and double rcss ? Measure.Stress.Result(rcss, units, symbols: false)
                : fit.FittedOnRcssPa is { } tested ? $"pseudo, {Measure.Stress.Result(tested, units, symbols: false)}"
                : null,
            Verdict(fit),
        ];
        return HtmlTable.OfMarkup(
            Digits.Count(source.Fits.Count, "fit"),
            [
                new("Fit"), .. lines ? [new Heading("Flaws")] : Array.Empty<Heading>(), new("Specimens", true), new("m", true),
                new("Interval of m", true, levels is [var level] ? Bounds.Level(level) : ""),
                new("k", true, system.Name), new("Duration", true),
                new("RCSS", true, Measure.Stress.Symbols(units)),
                new("Tests", Unit: $"at the {Bounds.Level(FitRow.Significance)} level"),
            ],
            source.Fits.Select(fit =>
                Cells(fit).Select(HtmlTable.Cell).Prepend(Markup.Of($"<a href=\"#{ids[fit.Fit]}\">{fit.Fit}</a>"))));
    }

    private static string Verdict(FitRow fit) => fit.Status != Row.Ok
        ? $"Refused: {fit.Status}"
        : (FitWording.IsRejected(fit) ? "Rejected" : FitWording.IsTested(fit) ? "Not rejected" : "Not tested")
            + (fit.PoolingP is null ? "" : FitWording.SamplesDiffer(fit) ? "; the samples differ" : "; one set can serve");
}
