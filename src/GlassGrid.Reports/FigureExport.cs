using GlassGrid.Reports.Figures;

namespace GlassGrid.Reports;

/// <summary>Tells before a run whether this machine can make its figures.</summary>
internal static class FigureExport
{
    /// <summary>Why the formats cannot be made here, or null if they can. SVG always can.</summary>
    public static string? Obstacle(FigureFormats formats)
    {
        if ((formats & ~FigureFormats.Svg) == 0)
        {
            return null;
        }

        try
        {
            return SkiaExport.TryLettering()
                ? null
                : "PNG and PDF figures need a system font, and none was found. "
                    + "Install one (on Debian or Ubuntu, the package fonts-liberation), or ask for SVG only.";
        }
        catch (Exception error) when (error.GetBaseException() is DllNotFoundException or BadImageFormatException
            or EntryPointNotFoundException or FileNotFoundException)
        {
            return "PNG and PDF figures need the native Skia and HarfBuzz libraries, which could not be loaded on this system. "
                + "Ask for SVG only, and convert the files with a tool such as rsvg-convert or Inkscape.";
        }
    }
}
