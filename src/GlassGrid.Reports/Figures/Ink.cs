using OxyPlot;

namespace GlassGrid.Reports.Figures;

/// <summary>The colours of figures. Those of series are from Okabe and Ito's palette for colour-blind readers.</summary>
internal static class Ink
{
    public static OxyColor Text => OxyColor.FromUInt32(0xFF1A1A1A);

    public static OxyColor Guide => OxyColor.FromUInt32(0xFF666666);

    public static OxyColor MajorGrid => OxyColor.FromUInt32(0xFFC4C4C4);

    public static OxyColor MinorGrid => OxyColor.FromUInt32(0xFFE6E6E6);

    public static OxyColor Blue => OxyColor.FromUInt32(0xFF0072B2);

    public static OxyColor Vermilion => OxyColor.FromUInt32(0xFFD55E00);

    /// <summary>Each with a dash pattern of its own, for printing in grey.</summary>
    public static IReadOnlyList<Pen> Series { get; } =
    [
        new(Blue, 1.6),
        new(Vermilion, 1.6, [5, 2]),
        new(OxyColor.FromUInt32(0xFF009E73), 1.6, [1, 1.5]),
        new(OxyColor.FromUInt32(0xFFCC79A7), 1.6, [6, 1.5, 1, 1.5]),
        new(OxyColor.FromUInt32(0xFFE69F00), 1.6, [10, 2]),
        new(OxyColor.FromUInt32(0xFF56B4E9), 1.6, [2.5, 2.5]),
        new(Text, 1.6, [6, 1.5, 1, 1.5, 1, 1.5]),
    ];
}

/// <summary>A kind of line. The lengths of dashes and gaps are in line widths.</summary>
internal sealed record Pen(OxyColor Colour, double Width, double[]? Dashes = null)
{
    public void Line(IRenderContext canvas, params ScreenPoint[] points) =>
        canvas.DrawLine(points, Colour, Width, EdgeRenderingMode.PreferGeometricAccuracy, Dashes, LineJoin.Round);

    public void Outline(IRenderContext canvas, OxyRect box) => Line(canvas, [.. new Patch(box).Corners, box.TopLeft]);

    public void Ring(IRenderContext canvas, ScreenPoint centre, double radius) => canvas.DrawEllipse(
        new OxyRect(centre.X - radius, centre.Y - radius, 2 * radius, 2 * radius),
        OxyColors.White,
        Colour,
        Width,
        EdgeRenderingMode.PreferGeometricAccuracy);

    /// <summary>A short length of the line, for a legend.</summary>
    public void Sample(IRenderContext canvas, ScreenPoint centre) =>
        Line(canvas, centre - new ScreenVector(11, 0), centre + new ScreenVector(11, 0));
}
