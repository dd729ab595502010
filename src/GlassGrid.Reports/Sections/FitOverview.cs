using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;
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
        FitRow least = done.MinBy(fit => fit.M)!;
        FitRow greatest = done.MaxBy(fit => fit.M)!;
        static string In(FitRow fit) => $"{FitWording.Modulus(fit.M)} in {Names.Quote(fit.Fit)}";
        string range = least == greatest
            ? $"m is {In(least)}"
            : $"Over {Digits.Count(done.Count, "fit")}, m runs from {In(least)} to {In(greatest)}";
        return $"{range}{doubts.Clause(least.Fit, greatest.Fit)}.";
    }

    private static string? Listed(string what, IEnumerable<FitRow> fits)
    {
        string names = Names.List(fits.Select(fit => fit.Fit));
        return names.Length == 0 ? null : $"{what}: {names}.";
    }

    private static Markup Table(ReportSource source)
    {
        var ids = source.Manifest.Analyses.Index().Where(each => each.Item.Kind == AnalysisKind.Fit.Name())
            .ToDictionary(each => each.Item.Name, each => ReportPage.IdOf(each.Index));
        var levels = source.Fits.Where(fit => fit.Status == Row.Ok).Select(fit => fit.Confidence).Distinct().ToList();
        var units = source.Units;
        var system = ParameterBlock.System(units);
        List<TableColumn<FitRow>> columns =
        [
            new(new("Specimens", true), fit => Digits.Count(fit.Specimens)),
            new(new("m", true), fit => FitWording.Modulus(fit.M)),
            new(new("Interval of m", true, levels is [var level] ? Bounds.Level(level) : ""),
                fit => Interval(fit, withLevel: levels.Count > 1)),
            new(new("k", true, system.Name),
                fit => fit.Status == Row.Ok ? Digits.FromLogarithm(ParameterBlock.Flaws(fit).LnKIn(system.Units)) : null),
            new(new("Duration", true), fit => Measure.Time.Given(fit.DurationS, units)),
            new(new("RCSS", true, Measure.Stress.Symbols(units)), fit => Rcss(fit, units)),
            new(new("Tests", Unit: $"at the {Bounds.Level(FitRow.Significance)} level"), Verdict),
        ];
        if (source.Fits.Any(FatigueWording.WasSought))
        {
            columns.Insert(columns.Count - 1, new(new("n", true, "estimated"), FatigueExponent));
        }

        if (source.Fits.DistinctBy(fit => fit.Method).Count() > 1)
        {
            columns.Insert(0, new(new("Method"), fit => fit.Method));
        }

        if (source.Fits.Any(fit => ParameterRow.KindOf(fit.Flaws) == FlawKind.Line))
        {
            columns.Insert(0, new(new("Flaws"), fit => fit.Flaws));
        }

        Markup Link(FitRow fit) => $"<a href=\"#{ids[fit.Fit]}\">{fit.Fit}</a>";
        return HtmlTable.OfMarkup(
            Digits.Count(source.Fits.Count, "fit"),
            [new("Fit"), .. columns.Select(column => column.Heading)],
            source.Fits.Select(fit => columns.Select(column => HtmlTable.Cell(column.Cell(fit))).Prepend(Link(fit))));
    }

    private static string? Interval(FitRow fit, bool withLevel)
    {
        string? span = FitWording.ModulusInterval(fit);
        return span is not null && withLevel ? $"{span} ({Bounds.Level(fit.Confidence)})" : span;
    }

    private static string? FatigueExponent(FitRow fit) => fit switch
    {
        _ when FatigueWording.IsUndetermined(fit) => "not fixed",
        { FatigueExponent: { } n } when FatigueWording.Interval(fit) is { } span => $"{Digits.Result(n)} ({span})",
        _ => null,
    };

    private static string? Rcss(FitRow fit, UnitSystem units) => fit switch
    {
        { RcssPa: > 0 and double rcss } => Measure.Stress.Result(rcss, units, symbols: false),
        { FittedOnRcssPa: { } tested } => $"pseudo, {Measure.Stress.Result(tested, units, symbols: false)}",
        _ => null,
    };

    private static string Verdict(FitRow fit)
    {
        if (fit.Status != Row.Ok)
        {
            return $"Refused: {fit.Status}";
        }

        string ofFit = fit switch
        {
            _ when FitWording.IsRejected(fit) => "Rejected",
            _ when FitWording.IsTested(fit) => "Not rejected",
            _ => "Not tested",
        };
        if (Doubts.IsPopulation(fit))
        {
            return $"{ofFit}; a population";
        }

        if (fit.PoolingP is null)
        {
            return ofFit;
        }

        return FitWording.SamplesDiffer(fit) ? $"{ofFit}; the samples differ" : $"{ofFit}; one set can serve";
    }
}
