using GlassGrid.Reports.Text;

namespace GlassGrid.Reports.Figures;

/// <summary>Saves a report's figures in the formats that were asked for.</summary>
internal sealed class FigureFolder(string results, FigureFormats formats)
{
    public const string Name = "figures";
    private readonly FigureNames _names = new();
    private int _count;

    /// <summary>Writes the files, and returns the figure with its caption as the report shows it.</summary>
    public Markup Save(Figure figure, string caption, string kind, params IEnumerable<string> nameParts)
    {
        string name = _names.Take(kind, nameParts);
        _count++;
        var svg = figure.ToSvg($"figure{_count}");
        var files = new List<string>();
        if (formats.HasFlag(FigureFormats.Svg))
        {
            Write("svg", System.Text.Encoding.UTF8.GetBytes(svg.ToString()));
        }

        if (formats.HasFlag(FigureFormats.Png))
        {
            Write("png", SkiaExport.Png(figure));
        }

        if (formats.HasFlag(FigureFormats.Pdf))
        {
            Write("pdf", SkiaExport.Pdf(figure));
        }

        return $"<figure>{svg}<figcaption>{caption} <code>{string.Join(", ", files)}</code></figcaption></figure>\n";

        void Write(string extension, byte[] bytes)
        {
            string folder = Directory.CreateDirectory(Path.Combine(results, Name)).FullName;
            File.WriteAllBytes(Path.Combine(folder, $"{name}.{extension}"), bytes);
            files.Add(files.Count == 0 ? $"{Name}/{name}.{extension}" : $".{extension}");
        }
    }
}
