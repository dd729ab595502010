using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sweeps;

/// <summary>A load history: its pressure against time.</summary>
internal static class HistoryFigure
{
    private const double Minute = 60;
    private const double Hour = 3600;
    private const double Day = 86_400;
    private static readonly Pen Trace = new(Ink.Blue, 1.2);
    private static readonly Pen NoLoad = new(Ink.Guide, 0.8);

    public static Figure Of(IReadOnlyList<HistoryRow> points, UnitSystem units)
    {
        double leastPa = Math.Min(0, points.Min(point => point.LoadPa));
        double greatestPa = Math.Max(0, points.Max(point => point.LoadPa));
        double marginPa = 0.05 * (greatestPa - leastPa);
        var graph = new Graph(
            Scale.Linear("Time", TimeMeasure(points[^1].TimeS - points[0].TimeS), points[0].TimeS, points[^1].TimeS),
            Scale.Linear("Load", Measure.Pressure, leastPa < 0 ? leastPa - marginPa : 0, greatestPa + marginPa),
            units,
            height: 200);
        return graph.ToFigure(Description(points, leastPa, greatestPa, units), (canvas, _) =>
        {
            graph.Level(canvas, NoLoad, 0);
            Trace.Line(canvas, [.. points.Select(point => graph.At(point.TimeS, point.LoadPa))]);
        });
    }

    private static Measure TimeMeasure(double lengthS)
    {
        var unit = new ShownUnit(lengthS switch
        {
            < 5 * Minute => "s",
            < 5 * Hour => "min",
            < 5 * Day => "h",
            _ => "days",
        });
        return new(unit, unit);
    }

    private static string Description(IReadOnlyList<HistoryRow> points, double leastPa, double greatestPa, UnitSystem units)
    {
        List<string> peaks = [];
        if (greatestPa > 0)
        {
            peaks.Add($"{Measure.Pressure.Given(greatestPa, units)} in pressure");
        }

        if (leastPa < 0)
        {
            peaks.Add($"{Measure.Pressure.Given(-leastPa, units)} in suction");
        }

        string thinned = points[^1].Point > points.Count
            ? $" Its {Digits.Count(points[^1].Point, "point")} are thinned here, keeping the peaks; the results use them all."
            : "";
        return $"The load history {Names.Quote(points[0].History)}, which peaks at {string.Join(" and ", peaks)}.{thinned}";
    }
}
