using GlassGrid.Mechanics;
using GlassGrid.Reports.Charts;
using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using OxyPlot;

namespace GlassGrid.Reports.Comparisons;

/// <summary>
/// The chart of one set over the reference's. A load has one colour, solid for the reference and dashed for the set.
/// </summary>
internal static class ContourOverlay
{
    private static readonly Pen Solid = new(Ink.Text, 1.7);
    private static readonly Pen Dashed = new(Ink.Text, 1.7, [3.2, 2]);
    private static readonly Pen Thin = new(Ink.Guide, 0.7);

    public static Figure Of(List<ComparisonContourRow> reference, List<ComparisonContourRow> set, UnitSystem units)
    {
        var sheet = reference[0];
        var frame = new ChartFrame(sheet.LongLimitM, sheet.ShortLimitM);
        ScreenPoint At(ComparisonContourRow point) => frame.At(point.LongM, point.ShortM);
        List<ComparisonContourRow> points = [.. reference, .. set];
        var loads = points.Select(point => point.LoadPa).Distinct().Order().ToList();
        var pieces = points.GroupBy(point => (point.IsReference, point.LoadPa, point.Piece))
            .Select(piece => (Start: piece.First(), Line: piece.Select(At).ToArray()))
            .OrderBy(piece => piece.Start.ShortM)
            .ToList();
        ScreenPoint[] rangeEnds = [.. points.Where(point => Contour.IsCutOff(point.Note)).Select(At)];

        var layout = new LabelLayout(frame.Box, pieces.Select(piece => piece.Line));
        var legend = new LegendBox(Key(sheet, set[0], rangeEnds.Length > 0, units), maxWidth: 196);
        var corner = new OxyRect(frame.Box.Left + 7, frame.Box.Top + 7, legend.Width, legend.Height);
        layout.Reserve(new Patch(corner));
        foreach (var (start, line) in pieces)
        {
            PlaceLabel(layout, start, line, units);
        }

        var figure = new Figure(
            $"Load resistance of {OverlayWording.Glass(sheet, units)} by {OverlayWording.Name(set[0], units)}, dashed, "
                + $"and by {OverlayWording.Name(sheet, units)}, solid. "
                + "Of two lines of one load, the one nearer the origin is the weaker. Thin lines mark a/b = 1 and 10.",
            frame.Box.Right + ChartFrame.SideMargin,
            frame.Box.Bottom + ChartFrame.EndMargin,
            frame.Box);
        frame.AddAxes(figure, units);
        figure.Draw(canvas =>
        {
            Thin.Line(canvas, frame.Ray(1));
            Thin.Line(canvas, frame.Ray(PlateRange.LargestAspectRatio));
            foreach (var (start, line) in pieces)
            {
                var colour = Ink.Series[loads.IndexOf(start.LoadPa) % Ink.Series.Count].Colour;
                Pen pen = (start.IsReference ? Solid : Dashed) with { Colour = colour };
                pen.Line(canvas, line);
            }

            Marks.Scatter(canvas, rangeEnds, Marks.Specimen);
            layout.Labels.ForEach(label => label.Draw(canvas, figure.Model.DefaultFont));
        });
        legend.AddTo(figure, corner.TopLeft);
        return figure;
    }

    /// <summary>Tries the places for a piece's label, the clearest first.</summary>
    private static void PlaceLabel(LabelLayout layout, ComparisonContourRow start, ScreenPoint[] line, UnitSystem units)
    {
        string load = Measure.Pressure.Each(units, unit => Digits.Given(unit.From(start.LoadPa), 3));
        var text = new Lettering(load, 10.5, Bold: start.IsReference);
        bool startsOnDiagonal = start.LongM <= start.ShortM * (1 + 1e-6);
        if (startsOnDiagonal && layout.TryBeyondDiagonal(text, line[0]))
        {
            return;
        }

        if (layout.TryOnLine(text, line, 0.5) || layout.TryBeside(text, line))
        {
            return;
        }

        layout.TryOnLine(text, line, 0.5, mayCoverContours: true);
    }

    private static List<LegendEntry> Key(OverlayRow reference, OverlayRow set, bool cutOff, UnitSystem units)
    {
        List<LegendEntry> key =
        [
            new(OverlayWording.Glass(reference, units), Heading: true),
            .. OverlayWording.Facts(reference, units).Select(fact => new LegendEntry(fact)),
            new($"Probability {Digits.Given(reference.Probability)}, duration {Measure.Time.Given(reference.DurationS, units)}"),
            new("Load resistance, " + Measure.Pressure.Symbols(units)),
            new(OverlayWording.Name(reference, units), Solid.Sample),
            new(OverlayWording.Name(set, units), Dashed.Sample),
        ];
        if (cutOff)
        {
            key.Add(new("Ends at the model's range", Marks.Specimen));
        }

        return key;
    }
}
