using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using OxyPlot;

namespace GlassGrid.Reports.Beside;

/// <summary>The ratio against one input, with a line for each value of a second, over a red ground where it is below 1.</summary>
internal static class RatioLines
{
    private static readonly Pen Even = new(Ink.Text, 1);

    public static Figure Of(SweepLines<LiteRow> sweep, string method, UnitSystem units)
    {
        static double? RatioOf(LiteRow row) => BesideDigest.RatioOf((SweepRow)row);
        double[] ratios = [1, .. sweep.Rows.Select(RatioOf).OfType<double>()];
        double margin = 0.08 * Math.Max(0.1, ratios.Max() - ratios.Min());
        Scale across = ScaleOf(sweep.Across, [.. sweep.Rows.Select(sweep.Place)]);
        Scale up = Scale.Linear("Model over method", Measure.Number, Math.Max(0, ratios.Min() - margin), ratios.Max() + margin);
        var graph = new Graph(across, up, sweep.Across.IsNominalThickness ? UnitSystem.Si : units);
        return graph.ToFigure(
            $"The model's load resistance over that of the {method}, against {sweep.Across.Noun}.",
            (canvas, _) =>
            {
                var adverse = new OxyRect(graph.At(across.Range.From, 1), graph.Frame.BottomRight);
                Marks.Box(canvas, adverse, Marks.Band(Ink.Vermilion));
                graph.Level(canvas, Even, 1);
                foreach ((List<LiteRow> line, Pen pen) in sweep.Lines.Zip(Ink.Series))
                {
                    List<ScreenPoint?> points =
                        line.ConvertAll(
                            row => RatioOf(row) is { } ratio ? graph.At(sweep.Place(row), ratio) : (ScreenPoint?)null);
                    Draw(canvas, points, pen);
                }
            },
            [.. sweep.Key(units), new("The method allows too much load", Marks.BandSample(Ink.Vermilion))]);
    }

    private static Scale ScaleOf(CaseColumn<LiteRow> column, double[] values)
    {
        double margin = 0.03 * (values.Max() - values.Min());
        return values.Min() > 0 && values.Max() > 100 * values.Min()
            ? Scale.Logarithmic(column.Title, column.Measure, values)
            : Scale.Linear(column.Title, column.Measure, values.Min() - margin, values.Max() + margin);
    }

    /// <summary>A case without a ratio breaks the line.</summary>
    private static void Draw(IRenderContext canvas, List<ScreenPoint?> points, Pen pen)
    {
        List<ScreenPoint> run = [];
        foreach (ScreenPoint? point in points.Append(null))
        {
            if (point is { } known)
            {
                run.Add(known);
                continue;
            }

            pen.Line(canvas, [.. run]);
            if (run.Count <= SweepLines.MarkedPoints)
            {
                run.ForEach(centre => canvas.DrawCircle(centre, 2.2, pen.Colour, pen.Colour, 0, EdgeRenderingMode.Automatic));
            }

            run = [];
        }
    }
}
