using GlassGrid.Reports.Text;
using OxyPlot;

namespace GlassGrid.Reports.Figures;

/// <summary>
/// Draws into compact SVG that browsers, librsvg and Inkscape all show alike. OxyPlot's own exporter places text by
/// dominant-baseline, which they treat differently, and gives every figure the same ids, which clash on a web page.
/// </summary>
internal sealed class SvgCanvas(string id) : ClippingRenderContext
{
    private const double Ascent = 0.92;
    private const double Descent = 0.22;
    private readonly Markup _body = new();
    private int _clips;

    public Markup Finish(string description, double width, double height) => $"""
        <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"
         viewBox="0 0 {width} {height}" role="img" fill="none" stroke-linejoin="round"
         font-family="Helvetica, Arial, 'Liberation Sans', sans-serif">
        <title>{description}</title>
        <rect width="{width}" height="{height}" fill="#fff"/>
        {_body}</svg>

        """;

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode mode, double[]? dashArray,
        LineJoin join) =>
        _body.Add($"<path d=\"{Path(points, points.Count)}\"{Stroke(stroke, thickness, dashArray)}/>\n");

    public override void DrawLineSegments(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode mode, double[]? dashArray,
        LineJoin join) =>
        _body.Add($"<path d=\"{Path(points, 2)}\"{Stroke(stroke, thickness, dashArray)}/>\n");

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode mode, double[]? dashArray,
        LineJoin join) =>
        _body.Add($"<path d=\"{Path(points, points.Count)}z\"{Paint("fill", fill)}{Stroke(stroke, thickness, dashArray)}/>\n");

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode mode)
    {
        _body.Add($"<ellipse cx=\"{rect.Center.X}\" cy=\"{rect.Center.Y}\" rx=\"{rect.Width / 2}\" ry=\"{rect.Height / 2}\"");
        _body.Add($"{Paint("fill", fill)}{Stroke(stroke, thickness, null)}/>\n");
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontal, VerticalAlignment vertical, OxySize? maxSize)
    {
        double baseline = fontSize * vertical switch
        {
            VerticalAlignment.Top => Ascent,
            VerticalAlignment.Middle => (Ascent - Descent) / 2,
            _ => -Descent,
        };
        _body.Add($"<text x=\"{p.X}\" y=\"{p.Y + baseline}\" font-size=\"{fontSize}\"{Paint("fill", fill)}");
        if (rotation != 0)
        {
            _body.Add($" transform=\"rotate({rotation} {p.X} {p.Y})\"");
        }

        _body.Add(PlannedLength(text, fontSize, fontWeight));
        if (fontWeight >= FontWeights.Bold)
        {
            _body.Add($" font-weight=\"bold\"");
        }

        if (horizontal != HorizontalAlignment.Left)
        {
            string anchor = horizontal == HorizontalAlignment.Center ? "middle" : "end";
            _body.Add($" text-anchor=\"{anchor}\"");
        }

        _body.Add($">{text}</text>\n");
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text)
            ? OxySize.Empty
            : new(Lettering.WidthOf(text, fontSize, fontWeight >= FontWeights.Bold), (Ascent + Descent) * fontSize);

    protected override void SetClip(OxyRect clippingRectangle)
    {
        var box = clippingRectangle;
        _clips++;
        _body.Add($"<clipPath id=\"{id}-{_clips}\">");
        _body.Add($"<rect x=\"{box.Left}\" y=\"{box.Top}\" width=\"{box.Width}\" height=\"{box.Height}\"/></clipPath>");
        _body.Add($"<g clip-path=\"url(#{id}-{_clips})\">\n");
    }

    protected override void ResetClip() => _body.Add($"</g>\n");

    private static Markup Path(IList<ScreenPoint> points, int pointsPerLine)
    {
        var path = new Markup();
        for (int i = 0; i < points.Count; i++)
        {
            path.AppendLiteral(i % pointsPerLine == 0 ? "M" : " ");
            path.AppendFormatted(points[i].X);
            path.AppendLiteral(",");
            path.AppendFormatted(points[i].Y);
        }

        return path;
    }

    private static Markup? Stroke(OxyColor colour, double width, double[]? dashes)
    {
        if (width <= 0 || colour.IsInvisible())
        {
            return null;
        }

        Markup stroke = $"{Paint("stroke", colour)} stroke-width=\"{width}\"";
        if (dashes is not null)
        {
            var rest = dashes.Skip(1).Select(dash => Markup.Of($" {dash * width}"));
            stroke.Add($" stroke-dasharray=\"{dashes[0] * width}{rest}\"");
        }

        return stroke;
    }

    private static Markup? Paint(string property, OxyColor colour)
    {
        if (colour.IsInvisible())
        {
            return null;
        }

        Markup paint = $" {property}=\"#{Convert.ToHexStringLower([colour.R, colour.G, colour.B])}\"";
        if (colour.A < byte.MaxValue)
        {
            paint.Add($" {property}-opacity=\"{colour.A / 255.0}\"");
        }

        return paint;
    }

    /// <summary>
    /// Holds a phrase to its width in Helvetica, so that it stays within its legend where a viewer has only a wider font.
    /// Null for a number or a short word, and for letters whose width is not known.
    /// </summary>
    private static Markup? PlannedLength(string text, double fontSize, double fontWeight)
    {
        const int ShortWord = 8;
        bool isShortWord = text.Length <= ShortWord && !text.Contains(' ');
        if (isShortWord || !text.All(Lettering.HasKnownWidth))
        {
            return null;
        }

        double width = Lettering.WidthOf(text, fontSize, fontWeight >= FontWeights.Bold);
        return $" textLength=\"{width}\" lengthAdjust=\"spacingAndGlyphs\"";
    }
}
