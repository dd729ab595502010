using OxyPlot;
using OxyPlot.SkiaSharp;
using SkiaSharp;

namespace GlassGrid.Reports.Figures;

/// <summary>PNG and PDF. Only this class touches SkiaSharp, so a run that wants neither never loads it.</summary>
internal static class SkiaExport
{
    private const int Dpi = 300;

    /// <summary>The signature and the IHDR chunk.</summary>
    private const int PngHeaderBytes = 33;

    private static readonly Lazy<string[]> Installed = new(() =>
    {
        string[] installed = SKFontManager.Default.GetFontFamilies();
        string[] liked = ["Helvetica", "Arial", "Liberation Sans", "Arimo", "Nimbus Sans", "Noto Sans", "DejaVu Sans"];
        return [.. liked.Intersect(installed).Union(installed.Order(StringComparer.Ordinal)).Where(name => name.Length > 0)];
    });

    /// <summary>The installed fonts, the main one first.</summary>
    public static IReadOnlyList<string> Families => Installed.Value;

    /// <summary>
    /// A pHYs chunk of 11,811 pixels a metre. Skia writes none, and without it a word processor assumes 96 dpi.
    /// </summary>
    private static ReadOnlySpan<byte> Resolution =>
        [0, 0, 0, 9, 0x70, 0x48, 0x59, 0x73, 0, 0, 0x2E, 0x23, 0, 0, 0x2E, 0x23, 1, 0x78, 0xA5, 0x3F, 0x76];

    /// <summary>False if there is no font. Throws if a native library is missing.</summary>
    public static bool TryLettering()
    {
        if (Families.Count == 0)
        {
            return false;
        }

        using var context = new SkiaRenderContext();
        return context.MeasureText("0", Families[0], 12, FontWeights.Normal).Width > 0;
    }

    public static byte[] Png(Figure figure)
    {
        const float Scale = Dpi / 96f;
        using var bitmap =
            new SKBitmap((int)Math.Round(figure.Width * Scale), (int)Math.Round(figure.Height * Scale), isOpaque: true);
        using var canvas = new SKCanvas(bitmap);
        Draw(figure, canvas, Scale);
        using var pixels = bitmap.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 4));
        return [.. png.AsSpan()[..PngHeaderBytes], .. Resolution, .. png.AsSpan()[PngHeaderBytes..]];
    }

    public static byte[] Pdf(Figure figure)
    {
        const float Scale = 72 / 96f;
        using var stream = new MemoryStream();
        using (var document = SKDocument.CreatePdf(stream))
        {
            Draw(figure, document.BeginPage((float)figure.Width * Scale, (float)figure.Height * Scale), Scale);
            document.Close();
        }

        return stream.ToArray();
    }

    /// <summary>Scales the canvas itself, because OxyPlot's exporters apply their scale to dashes twice.</summary>
    private static void Draw(Figure figure, SKCanvas canvas, float scale)
    {
        canvas.Clear(SKColors.White);
        canvas.Scale(scale);
        using var context = new FallbackContext { SkCanvas = canvas, RenderTarget = RenderTarget.VectorGraphic };
        figure.Model.DefaultFont = Families[0];
        figure.Render(context);
    }
}
