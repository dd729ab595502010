using GlassGrid.Reports.Figures;
using GlassGrid.Reports.MakeUps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using OxyPlot;

namespace GlassGrid.Reports.Charts;

/// <summary>What a chart shows of a fitted set's uncertainty.</summary>
/// <param name="Name">Such as "90 % bounds".</param>
/// <param name="Reach">How far they reach, in words; null without bounds.</param>
/// <param name="Bands">The bands to draw.</param>
internal sealed record ChartBounds(string Name, string? Reach, IReadOnlyList<Band> Bands);

/// <summary>A load-resistance chart in the manner of ASTM E1300: where each part of one sheet goes, and its figure.</summary>
internal sealed class ChartLayout
{
    private const double Gap = 7;
    private const double MarkRadius = 3;
    private static readonly double[] Aspects = [1, 1.5, 2, 3, 4, 5, 10];
    private static readonly Pen Solid = new(Ink.Blue, 1.5);
    private static readonly Pen Dashed = Solid with { Dashes = [3.6, 2.2] };
    private static readonly Pen Heavy = Solid with { Width = 2.4 };
    private static readonly Pen Ray = new(Ink.Guide, 0.6);
    private static readonly Pen Mark = new(Ink.Vermilion, 1.4);
    private static readonly Pen ClimateLimit = new(Ink.Vermilion, 2);

    private readonly ChartSheetRow _sheet;
    private readonly IReadOnlyList<Contour> _contours;
    private readonly IReadOnlyList<Band> _bands;
    private readonly UnitSystem _units;
    private readonly ScreenPoint[] _rangeEnds;
    private readonly ScreenPoint[] _touchEnds;
    private readonly ScreenPoint[][] _climateLimits;
    private readonly LegendBox _legend;

    public ChartLayout(ChartSheetRow sheet, IReadOnlyList<Contour> contours, UnitSystem units, ChartBounds? bounds = null)
    {
        _sheet = sheet;
        _contours = contours;
        _bands = bounds?.Bands ?? [];
        _units = units;
        Frame = sheet is { LongLimitM: > 0 and double longLimit, ShortLimitM: > 0 and double shortLimit }
            ? new ChartFrame(longLimit, shortLimit)
            : throw new InvalidDataException($"Sheet {sheet.Sheet} of the chart '{sheet.Chart}' has no axis limits.");
        var ends = contours.SelectMany(contour => contour.Points).Where(point => Contour.IsCutOff(point.Note))
            .ToLookup(point => point.Note == Remarks.LitesTouch, At);
        _rangeEnds = [.. ends[false]];
        _touchEnds = [.. ends[true]];
        _climateLimits = GlazingFacts.HasClimateLoad(sheet.Carried)
            ? [.. contours.SelectMany(contour => contour.ClimateLimits()).Select(step => new[] { At(step.From), At(step.To) })]
            : [];
        _legend = new LegendBox(LegendEntries(bounds), maxWidth: 196);

        var pieces = contours.Select(contour => new Piece(contour, LoadText(contour), [.. contour.Points.Select(At)])).ToList();
        var layout = new LabelLayout(Frame.Box, pieces.Select(piece => piece.Line));
        Labels = layout.Labels;

        // Each round of labels takes the clearest places that are left.
        var waiting = PlaceLabels(
            pieces.OrderBy(piece => piece.Contour.SquareSideM),
            piece => piece.Contour.SquareSideM is not null && layout.TryBeyondDiagonal(piece.Text, piece.Line[0]));
        LegendPlace = PlaceLegend(layout);
        foreach (var end in _rangeEnds.Concat(_touchEnds))
        {
            layout.Reserve(new Patch(end, new ScreenVector(1, 0), 3 * MarkRadius, 3 * MarkRadius));
        }

        waiting = PlaceLabels(
            waiting, piece => layout.TryOnLine(piece.Text, piece.Line, 0.5) || layout.TryBeside(piece.Text, piece.Line));
        LabelRays(layout);
        if (GlazingFacts.HasClimateLoad(sheet.Carried))
        {
            waiting = LabelBundles(layout, waiting);
        }

        waiting = PlaceLabels(waiting, piece => layout.TryOnLine(piece.Text, piece.Line, 0.5, mayCoverContours: true));
        Unlabelled = waiting.Count;
    }

    public ChartFrame Frame { get; }

    public IReadOnlyList<Label> Labels { get; }

    public OxyRect LegendPlace { get; }

    /// <summary>How many pieces of contour found no room for a label. The figure says so.</summary>
    public int Unlabelled { get; }

    public Figure ToFigure()
    {
        double bottom = Math.Max(Frame.Box.Bottom + ChartFrame.EndMargin, LegendPlace.Bottom + Gap);
        double width = Math.Max(Frame.Box.Right, LegendPlace.Right) + ChartFrame.SideMargin;
        var figure = new Figure(SheetWording.Caption(_sheet, _units), width, bottom + (Unlabelled > 0 ? 18 : 0), Frame.Box);
        Frame.AddAxes(figure, _units);
        figure.Draw(canvas =>
        {
            DrawBands(canvas);
            DrawLines(canvas);
            foreach (var label in Labels)
            {
                label.Draw(canvas, figure.Model.DefaultFont);
            }

            if (Unlabelled > 0)
            {
                var note = new Lettering($"No room to label {Digits.Count(Unlabelled, "contour")}: see the charts table.", 10);
                var start = new ScreenPoint(Frame.Box.Left, bottom + 6);
                note.Draw(canvas, figure.Model.DefaultFont, start, HorizontalAlignment.Left);
            }
        });
        _legend.AddTo(figure, LegendPlace.TopLeft);
        return figure;
    }

    /// <summary>Tries to label each piece in turn, and gives those that found no room.</summary>
    private static List<Piece> PlaceLabels(IEnumerable<Piece> pieces, Func<Piece, bool> tryPlace)
    {
        List<Piece> unlabelled = [];
        foreach (Piece piece in pieces)
        {
            if (!tryPlace(piece))
            {
                unlabelled.Add(piece);
            }
        }

        return unlabelled;
    }

    /// <summary>
    /// Where the climate takes most of the strength, contours run too close to be told apart. Each such bundle gets one label
    /// with its range of loads. Gives the pieces that are left.
    /// </summary>
    private static List<Piece> LabelBundles(LabelLayout layout, List<Piece> waiting)
    {
        List<Piece> left = [.. waiting];
        foreach (Piece piece in waiting.Where(left.Contains))
        {
            List<Piece> bundle = [.. left.Where(other => other.RunsAlong(piece)).OrderBy(other => other.Contour.LoadPa)];
            if (bundle.DistinctBy(other => other.Contour.LoadPa).Count() < 2)
            {
                continue;
            }

            Lettering range = piece.Text with { Text = $"{bundle[0].Text.Text} to {bundle[^1].Text.Text}" };
            if (layout.TryOnLine(range, piece.Line, 0.5, mayCoverContours: true))
            {
                left.RemoveAll(bundle.Contains);
            }
        }

        return left;
    }

    private void LabelRays(LabelLayout layout)
    {
        foreach (double aspect in Aspects)
        {
            var text = new Lettering("a/b = " + Digits.Given(aspect), 9.5);
            ScreenPoint[] ray = Frame.Ray(aspect);
            if (!layout.TryOnLine(text, ray, 1))
            {
                layout.TryOnLine(text, ray, 1, mayCoverContours: true);
            }
        }
    }

    private void DrawBands(IRenderContext canvas)
    {
        foreach (ScreenPoint[] outline in _bands.SelectMany(band => band.Outlines(Frame)))
        {
            canvas.PushClip(Frame.Box);
            Marks.Area(canvas, outline, Marks.Band(Ink.Blue));
            canvas.PopClip();
        }
    }

    private void DrawLines(IRenderContext canvas)
    {
        foreach (double aspect in Aspects)
        {
            Ray.Line(canvas, Frame.Ray(aspect));
        }

        foreach (Contour contour in _contours)
        {
            double width = _bands.Any(band => band.LoadPa == contour.LoadPa) ? Heavy.Width : Solid.Width;
            foreach (Stretch stretch in contour.Stretches())
            {
                Pen pen = (stretch.Dashed ? Dashed : Solid) with { Width = width };
                pen.Line(canvas, [.. stretch.Points.Select(point => Frame.At(point.Long, point.Short))]);
            }
        }

        Array.ForEach(_climateLimits, step => ClimateLimit.Line(canvas, step));
        Array.ForEach(_rangeEnds, end => Mark.Ring(canvas, end, MarkRadius));
        Array.ForEach(_touchEnds, end => Marks.Flagged(canvas, end));
    }

    /// <summary>In the corner of the empty triangle if it fits there, and otherwise under the chart.</summary>
    private OxyRect PlaceLegend(LabelLayout layout)
    {
        var corner = new OxyRect(Frame.Box.Left + Gap, Frame.Box.Top + Gap, _legend.Width, _legend.Height);
        if (_legend.Width + _legend.Height + (3 * Gap) > Frame.Box.Height || !layout.IsFree(new Patch(corner)))
        {
            return new OxyRect(Frame.Box.Left, Frame.Box.Bottom + ChartFrame.EndMargin, _legend.Width, _legend.Height);
        }

        layout.Reserve(new Patch(corner));
        return corner;
    }

    private IEnumerable<LegendEntry> LegendEntries(ChartBounds? bounds)
    {
        yield return new(SheetWording.Title(_sheet, _units).Replace(" mm", "\u00A0mm", StringComparison.Ordinal), Heading: true);
        foreach (string fact in SheetWording.Facts(_sheet, _units))
        {
            yield return new(fact);
        }

        if (GlazingFacts.HasClimateLoad(_sheet.Carried))
        {
            yield return new("Under this climate a smaller unit may resist less, or no wind at all");
        }

        if (bounds?.Reach is { } reach)
        {
            yield return new(reach);
        }

        yield return new("Load resistance, " + Measure.Pressure.Symbols(_units), Solid.Sample);
        string limit =
            Measure.Length.Each(_units, unit => unit.After(Digits.Given(Math.Round(unit.From(Contour.DeflectionLimitM), 2))));
        yield return new("Deflection over " + limit, Dashed.Sample);
        if (bounds?.Bands.Count > 0)
        {
            yield return new($"{bounds.Name} of each heavy line", Marks.BandSample(Ink.Blue));
        }

        if (_rangeEnds.Length > 0)
        {
            yield return new("Ends at the model's range", (canvas, centre) => Mark.Ring(canvas, centre, MarkRadius));
        }

        if (_touchEnds.Length > 0)
        {
            yield return new("Ends where the lites touch", Marks.Flagged);
        }

        if (_climateLimits.Length > 0)
        {
            yield return new("The climate alone reaches the probability", ClimateLimit.Sample);
        }
    }

    private Lettering LoadText(Contour contour) =>
        new(Measure.Pressure.Each(_units, unit => Digits.Given(unit.From(contour.LoadPa), 3)), 10.5);

    private ScreenPoint At(ChartRow point) => Frame.At(point.LongM, point.ShortM);

    private sealed record Piece(Contour Contour, Lettering Text, ScreenPoint[] Line)
    {
        /// <summary>Whether most of this piece is within a label's height of the other.</summary>
        public bool RunsAlong(Piece other) =>
            2 * Line.Count(point => other.Line.Any(near => near.DistanceTo(point) < Text.Size)) > Line.Length;
    }
}
