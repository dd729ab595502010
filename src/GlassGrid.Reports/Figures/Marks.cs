using OxyPlot;

namespace GlassGrid.Reports.Figures;

/// <summary>Filled shapes that figures share.</summary>
internal static class Marks
{
    private const EdgeRenderingMode Exact = EdgeRenderingMode.PreferGeometricAccuracy;

    /// <summary>The see-through fill of a confidence band about a line of this colour.</summary>
    public static OxyColor Band(OxyColor line) => OxyColor.FromAColor(46, line);

    public static Action<IRenderContext, ScreenPoint> BandSample(OxyColor line) =>
        (canvas, centre) => Box(canvas, new OxyRect(centre.X - 11, centre.Y - 4, 22, 8), Band(line));

    public static void Area(IRenderContext canvas, IList<ScreenPoint> outline, OxyColor fill) =>
        canvas.DrawPolygon(outline, fill, OxyColors.Undefined, 0, Exact);

    public static void Box(IRenderContext canvas, OxyRect box, OxyColor fill) => Area(canvas, new Patch(box).Corners, fill);

    /// <summary>White within black, which shows on any ground.</summary>
    public static void Specimen(IRenderContext canvas, ScreenPoint centre) => new Pen(Ink.Text, 1.1).Ring(canvas, centre, 2.7);

    public static void Survivor(IRenderContext canvas, ScreenPoint centre) =>
        new Pen(Ink.Text, 1.2).Line(canvas, centre - new ScreenVector(0, 5), centre + new ScreenVector(0, 5));

    /// <summary>Differs from <see cref="Specimen"/> in both shape and colour.</summary>
    public static void Flagged(IRenderContext canvas, ScreenPoint centre)
    {
        ScreenVector[] corners = [new(5.5, 0), new(0, 5.5), new(-5.5, 0), new(0, -5.5)];
        canvas.DrawPolygon([.. corners.Select(corner => centre + corner)], Ink.Vermilion, OxyColors.White, 1, Exact);
    }

    /// <summary>Draws one mark where several fall on the same pixel, so that a huge sample still makes a small figure.</summary>
    public static void Scatter(IRenderContext canvas, IEnumerable<ScreenPoint> points, Action<IRenderContext, ScreenPoint> mark)
    {
        foreach (var point in points.DistinctBy(point => (Math.Round(point.X), Math.Round(point.Y))))
        {
            mark(canvas, point);
        }
    }
}
