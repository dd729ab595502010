using OxyPlot;
using OxyPlot.SkiaSharp;
using SkiaSharp;
using PdfExporter = OxyPlot.SkiaSharp.PdfExporter;

namespace GlassGrid.Reports.Figures;

/// <summary>PNG and PDF. Only this class touches SkiaSharp, so a run that wants neither never loads it.</summary>
internal static class SkiaExport
{
    private const int Dpi = 300;

    /// <summary>The signature and the IHDR chunk.</summary>
    private const int PngHeaderBytes = 33;

    private static readonly Lazy<string?> Family = new(() =>
    {
        string[] installed = SKFontManager.Default.GetFontFamilies();
        string[] liked = ["Helvetica", "Arial", "Liberation Sans", "Arimo", "Nimbus Sans", "Noto Sans", "DejaVu Sans"];
        return liked.Intersect(installed).Concat(installed.Order(StringComparer.Ordinal)).FirstOrDefault(name => name.Length > 0);
    });

    /// <summary>A pHYs chunk of 11,811 pixels a metre. Skia writes none, and without it a word processor assumes 96 dpi.</summary>
    private static ReadOnlySpan<byte> Resolution =>
        [0, 0, 0, 9, 0x70, 0x48, 0x59, 0x73, 0, 0, 0x2E, 0x23, 0, 0, 0x2E, 0x23, 1, 0x78, 0xA5, 0x3F, 0x76];

    /// <summary>False if there is no font. Throws if a native library is missing.</summary>
    public static bool TryLettering()
    {
        if (Family.Value is null)
        {
            return false;
        }

        using var context = new SkiaRenderContext();
        return context.MeasureText("0", Family.Value, 12, FontWeights.Normal).Width > 0;
    }

    public static byte[] Png(Figure figure)
    {
        static int Dots(double pixels) => (int)Math.Round(pixels * Dpi / 96);
        byte[] png = Export(figure, new PngExporter { Width = Dots(figure.Width), Height = Dots(figure.Height), Dpi = Dpi });
        return [.. png.AsSpan(0, PngHeaderBytes), .. Resolution, .. png.AsSpan(PngHeaderBytes)];
    }

    public static byte[] Pdf(Figure figure)
    {
        static float Points(double pixels) => (float)(pixels * 72 / 96);
        return Export(figure, new PdfExporter { Width = Points(figure.Width), Height = Points(figure.Height) });
    }

    private static byte[] Export(Figure figure, IExporter exporter)
    {
        figure.Model.DefaultFont = Family.Value;
        using var stream = new MemoryStream();
        exporter.Export(figure.Model, stream);
        return stream.ToArray();
    }
}
