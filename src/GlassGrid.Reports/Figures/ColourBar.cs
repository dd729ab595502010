using OxyPlot;

namespace GlassGrid.Reports.Figures;

/// <summary>The key to a map: bands of colour under a title, with a label on each edge between two of them.</summary>
internal sealed record ColourBar(string Title, IReadOnlyList<uint> Palette, IReadOnlyList<string> Edges, double BandWidth)
{
    public double Width => Palette.Count * BandWidth;

    public OxyColor Colour(int band) => OxyColor.FromUInt32(Palette[band]);

    /// <summary>The title starts at the point, and the labels end 35 pixels under it.</summary>
    public void Draw(IRenderContext canvas, string font, ScreenPoint at)
    {
        new Lettering(Title, 10).Draw(canvas, font, at, HorizontalAlignment.Left);
        for (int band = 0; band < Palette.Count; band++)
        {
            double left = at.X + (band * BandWidth);
            Marks.Box(canvas, new OxyRect(left, at.Y + 9, BandWidth, 11), Colour(band));
            if (band > 0)
            {
                new Lettering(Edges[band - 1], 10)
                    .Draw(canvas, font, new ScreenPoint(left, at.Y + 29), HorizontalAlignment.Center);
            }
        }

        new Pen(Ink.Guide, 0.6).Outline(canvas, new OxyRect(at.X, at.Y + 9, Width, 11));
    }
}
