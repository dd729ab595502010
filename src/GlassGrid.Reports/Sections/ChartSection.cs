using GlassGrid.Reports.Charts;
using GlassGrid.Reports.Figures;
using GlassGrid.Reports.MakeUps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>The sheets of one chart analysis. Only one sheet's points are in memory at a time.</summary>
internal sealed class ChartSection(ReportSource source, IReadOnlyList<ChartSheetRow> sheets)
{
    /// <summary>The most charts in one report. The rest are only files.</summary>
    public const int MaxShown = 40;

    /// <summary>A usual design wind load. The finding quotes the contour nearest to it.</summary>
    private const double UsualLoadPa = 2000;

    private const string HowToRead = "Each contour joins the sizes of lite that just resist its load. "
        + "Find a lite by its two sides, and read its resistance between the contours beside it.";

    private const string UnderClimate = " A climate strains small units most, so a smaller one may resist less. "
        + "Sizes that lie between two branches of the lowest contour may resist no wind at all.";

    private readonly Func<SheetRow, IEnumerable<string>> _nameParts = SheetWording.FileNameParts(sheets);
    private readonly List<Markup> _shown = [];
    private readonly List<Square> _squares = [];
    private readonly SortedSet<double> _loads = [];

    private UnitSystem Units => source.Units;

    public static async Task<Dictionary<string, Section>> WriteAllAsync(ReportSource source)
    {
        var sections = new Dictionary<string, Section>();
        await using var points = new SheetRows<ChartRow>(source.Rows<ChartRow>());
        await using var bands = new SheetRows<ChartBandRow>(source.Rows<ChartBandRow>());
        int room = MaxShown;
        var allSheets = await source.Rows<ChartSheetRow>().ToListAsync();
        foreach (var chart in allSheets.GroupBy(sheet => sheet.Chart))
        {
            source.Glazings.Add(chart);
            var section = new ChartSection(source, [.. chart]);
            foreach (var sheet in chart)
            {
                List<Contour> contours = Contour.Of(await points.TakeAsync(sheet));
                List<Band> shaded = Band.Apart(await bands.TakeAsync(sheet));
                if (sheet.Status == Row.Ok)
                {
                    section.Draw(sheet, contours, shaded, show: room > 0);
                    room--;
                }
            }

            sections[chart.Key] = section.ToSection();
        }

        if (points.HasMore || bands.HasMore)
        {
            throw new InvalidDataException("The tables of the charts do not list the same sheets in order.");
        }

        return sections;
    }

    /// <summary>All that is said of a chart rests on the sets of its sheets, so each sentence bears the doubts on them.</summary>
    private Section ToSection()
    {
        var sets = sheets.Where(sheet => sheet.Status == Row.Ok)
            .SelectMany(sheet => new[] { sheet.Parameters, sheet.EdgeParameters })
            .ToList();
        bool hasClimate = sheets.Any(sheet => GlazingFacts.HasClimateLoad(sheet.Carried));
        return new Section(source.Doubts.InEachSentence(Finding(), sets), Body())
        {
            Detail = source.Doubts.InEachSentence(HowToRead + (hasClimate ? UnderClimate : ""), sets),
        };
    }

    private void Draw(ChartSheetRow sheet, List<Contour> contours, List<Band> bands, bool show)
    {
        string boundsName = source.BoundsName([sheet.Parameters, sheet.EdgeParameters ?? sheet.Parameters]);
        string? bounds = SheetWording.BoundsReach(contours, boundsName);
        var figure = new ChartLayout(sheet, contours, Units, new(boundsName, bounds, bands)).ToFigure();
        string caption = bounds is null ? Caption(sheet) : $"{Caption(sheet)} {bounds}.";
        var markup = source.Figures.Save(figure, caption, "chart", _nameParts(sheet));
        if (show)
        {
            _shown.Add(markup);
        }

        foreach (var contour in contours)
        {
            _loads.Add(contour.LoadPa);

            // Under a climate a smaller square may resist less, so no one square stands for a load.
            if (contour is { SquareSideM: { } side, Points: [{ Note: null }, ..] } && !GlazingFacts.HasClimateLoad(sheet.Carried))
            {
                _squares.Add(new Square(sheet, contour.LoadPa, side));
            }
        }
    }

    private string Finding()
    {
        var drawn = sheets.Where(sheet => sheet.Status == Row.Ok).OrderBy(sheet => sheet.ThicknessM).ToList();
        if (drawn.Count == 0)
        {
            return "No chart could be drawn.";
        }

        string glass = drawn.DistinctBy(sheet => sheet.Glazing).ToList() switch
        {
            [{ Glazing: null }] => $"{Span(SheetWording.Glass(drawn[0], Units), SheetWording.Glass(drawn[^1], Units))} glass",
            [{ Glazing: { } only }] => Names.Quote(only),
            var several => Digits.Count(several.Count, "make-up"),
        };
        string Loads(ShownUnit unit) => unit.After(Span(Load(unit, _loads.Min), Load(unit, _loads.Max)));
        string contours = _loads.Count == 0 ? "no contours" : "contours at " + Measure.Pressure.Each(Units, Loads);
        int surfaceOnly = drawn.Count(sheet => sheet.EdgeParameters is null && GlassWording.HasFreeEdge(sheet.Supports));
        return $"{Digits.Count(drawn.Count, "chart")} for {glass}, with {contours}.{Example()}"
            + GlassWording.SurfaceOnly(surfaceOnly, drawn.Count, "chart");
    }

    /// <summary>The square lites on the contour that most sheets share.</summary>
    private IGrouping<double, Square>? SharedContour() => _squares.GroupBy(square => square.LoadPa)
        .OrderByDescending(group => group.Count())
        .ThenBy(group => Math.Abs(Math.Log(group.Key / UsualLoadPa)))
        .FirstOrDefault();

    private string Example()
    {
        if (SharedContour() is not { } contour)
        {
            return "";
        }

        bool glassTells = sheets.Where(sheet => sheet.Status == Row.Ok)
            .CountBy(sheet => (sheet.Glazing, sheet.ThicknessM))
            .All(same => same.Value == 1);
        string Side(Square square)
        {
            string where = square.Sheet switch
            {
                _ when !glassTells => $"on sheet {Digits.Count(square.Sheet.Sheet)}",
                { Glazing: { } glazing } => $"in {Names.Quote(glazing)}",
                _ => $"in {SheetWording.Title(square.Sheet, Units.Primary())}",
            };
            return $"{Measure.Length.Result(square.SideM, Units)} {where}";
        }

        string load = Measure.Pressure.Each(Units, unit => unit.After(Load(unit, contour.Key)));
        Square least = contour.MinBy(square => square.SideM)!;
        Square greatest = contour.MaxBy(square => square.SideM)!;
        string sides = least == greatest ? Side(least) : $"{Side(least)}, and of {Side(greatest)}";
        return $" A square lite that just resists {load} has a side of {sides}.";
    }

    /// <summary>Make-ups have no order of thickness, so a table sets them side by side. Null for plain glass.</summary>
    private Markup? Squares()
    {
        if (sheets[0].Glazing is null || SharedContour() is not { } contour || contour.Count() is < 2 or > MaxShown)
        {
            return null;
        }

        TableColumn<Square>[] columns =
        [
            new(new("Sheet", true), square => Digits.Count(square.Sheet.Sheet)),
            new(new("Glazing"), square => square.Sheet.Glazing),
            new(new("Side", true, Measure.Length.Symbols(Units)), square => Measure.Length.Result(square.SideM, Units, false)),
        ];
        return columns.Table($"The square that just resists {Measure.Pressure.Given(contour.Key, Units)}", [.. contour]);
    }

    private Markup Body()
    {
        Markup body = $"{Squares()}{_shown}{CrossSections.Of(source, AnalysisKind.Chart, sheets[0].Chart)}";
        var failed = sheets.Where(sheet => sheet.Status != Row.Ok).ToList();
        int unshown = sheets.Count - failed.Count - _shown.Count;
        if (unshown > 0)
        {
            body.Add($"""
                <p>The report shows only its first {Digits.Count(MaxShown, "chart")}, which leaves out {Digits.Count(unshown)}
                here. All are in the folder <code>{FigureFolder.Name}</code>.</p>
                """);
        }

        if (failed.Count > 0)
        {
            var items = failed.Take(MaxShown).Select(sheet => Markup.Of($"<li><b>{sheet.Status}</b><br>{Caption(sheet)}</li>"));
            body.Add($"<h3>Sheets without a chart</h3>\n<ul>{items}</ul>\n");
            if (failed.Count > MaxShown)
            {
                body.Add(
                    $"<p>And {Digits.Count(failed.Count - MaxShown)} more: see <code>tables/chart_sheets.parquet</code>.</p>");
            }
        }

        return body;
    }

    private string Caption(SheetRow sheet) => $"Sheet {Digits.Count(sheet.Sheet)}. {SheetWording.Caption(sheet, Units)}";

    private static string Load(ShownUnit unit, double pascals) => Digits.Given(unit.From(pascals), 3);

    private static string Span(string from, string to) => from == to ? from : $"{from} to {to}";

    private sealed record Square(SheetRow Sheet, double LoadPa, double SideM);
}
