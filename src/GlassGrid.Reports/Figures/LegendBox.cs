using OxyPlot;

namespace GlassGrid.Reports.Figures;

/// <summary>A line of a legend, after a sample of what it stands for if it has one.</summary>
internal sealed record LegendEntry(string Text, Action<IRenderContext, ScreenPoint>? Sample = null, bool Heading = false);

/// <summary>A framed legend that grows to hold its text.</summary>
internal sealed class LegendBox
{
    private const double Padding = 6;
    private const double SampleWidth = 28;
    private readonly List<(Lettering Text, ScreenVector Offset, Action<IRenderContext, ScreenPoint>? Sample)> _lines = [];

    public LegendBox(IEnumerable<LegendEntry> entries, double maxWidth)
    {
        Height = Padding;
        foreach (var entry in entries)
        {
            double left = Padding + (entry.Sample is null ? 0 : SampleWidth);
            var sample = entry.Sample;
            var text = new Lettering(entry.Text, entry.Heading ? 12 : 10, entry.Heading);
            foreach (var line in text.Wrap(maxWidth - left - Padding))
            {
                double height = line.Size * Lettering.LineSpacing;
                _lines.Add((line, new ScreenVector(left, Height + (height / 2)), sample));
                Width = Math.Max(Width, left + line.Width + Padding);
                Height += height;

                // Only an entry's first line has its sample.
                sample = null;
            }
        }

        Height += Padding - 1;
    }

    public double Width { get; }

    public double Height { get; }

    public void AddTo(Figure figure, ScreenPoint topLeft) => figure.Draw(canvas =>
    {
        var box = new OxyRect(topLeft.X, topLeft.Y, Width, Height);
        canvas.DrawRectangle(box, OxyColors.White, Ink.Guide, 0.6, EdgeRenderingMode.PreferGeometricAccuracy);
        foreach (var (text, offset, sample) in _lines)
        {
            text.Draw(canvas, figure.Model.DefaultFont, topLeft + offset, HorizontalAlignment.Left);
            sample?.Invoke(canvas, topLeft + offset - new ScreenVector((SampleWidth / 2) + 3, 0));
        }
    });
}
