using GlassGrid.Reports.Figures;
using GlassGrid.Reports.MakeUps;
using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using OxyPlot;

namespace GlassGrid.Reports.Checks;

/// <summary>
/// An opening's elevation to scale, and its make-up in section. It goes straight to SVG without a plot, since a schedule may
/// need thousands.
/// </summary>
internal sealed class OpeningSketch
{
    private const double Width = 640;
    private const double Height = 196;
    private const double DimensionGap = 13;
    private const double StackLeft = 510;
    private const double StackWidth = 120;
    private const string Font = "Helvetica";

    private static readonly OxyRect Room = new(40, 6, 240, 158);
    private static readonly Pen Held = new(Ink.Text, 3.5);
    private static readonly Pen Free = new(Ink.Text, 0.9, [5, 3]);
    private static readonly Pen Dimension = new(Ink.Guide, 0.7);

    private readonly SvgCanvas _canvas = new("sketch");
    private readonly UnitSystem _units;

    private OpeningSketch(UnitSystem units) => _units = units;

    public static Markup Of(CheckRow row, UnitSystem units)
    {
        var sketch = new OpeningSketch(units.Primary());
        sketch.DrawElevation(new OpeningEdges(row));
        if (MakeUpWording.Parse(row.Glazing) is { } makeUp)
        {
            sketch.DrawSection(makeUp, row.RcssPa ?? 0);
        }

        return sketch._canvas.Finish("The opening in elevation, to scale, and its glass in section.", Width, Height);
    }

    /// <summary>Of two opposite edges with only one held, that one is drawn at the bottom or the left.</summary>
    private void DrawElevation(OpeningEdges edges)
    {
        double pixelsPerM = Math.Min(Room.Width / edges.WidthM, Room.Height / edges.HeightM);
        double width = edges.WidthM * pixelsPerM;
        double height = edges.HeightM * pixelsPerM;
        var glass = new OxyRect(Room.Center.X - (width / 2), Room.Center.Y - (height / 2), width, height);
        Marks.Box(_canvas, glass, LayerStack.Glass);
        (edges.HeldLevel > 0 ? Held : Free).Line(_canvas, glass.BottomLeft, glass.BottomRight);
        (edges.HeldLevel > 1 ? Held : Free).Line(_canvas, glass.TopLeft, glass.TopRight);
        (edges.HeldUpright > 0 ? Held : Free).Line(_canvas, glass.TopLeft, glass.BottomLeft);
        (edges.HeldUpright > 1 ? Held : Free).Line(_canvas, glass.TopRight, glass.BottomRight);
        DrawDimension(glass.BottomLeft, glass.BottomRight, new ScreenVector(0, 1), edges.WidthM);
        DrawDimension(glass.BottomLeft, glass.TopLeft, new ScreenVector(-1, 0), edges.HeightM);

        DrawKey(Held, "held", new ScreenPoint(glass.Right + 28, glass.Top + 6));
        if (edges.HasFreeEdge)
        {
            DrawKey(Free, "free", new ScreenPoint(glass.Right + 28, glass.Top + 21));
        }
    }

    private void DrawDimension(ScreenPoint from, ScreenPoint to, ScreenVector outwards, double lengthM)
    {
        ScreenPoint start = from + (outwards * DimensionGap);
        ScreenPoint end = to + (outwards * DimensionGap);
        ScreenVector tick = outwards * 4;
        Dimension.Line(_canvas, start - tick, start + tick, start, end, end - tick, end + tick);
        ScreenPoint middle = start + ((end - start) * 0.5) + (outwards * 11);
        new Lettering(Measure.Length.Given(lengthM, _units), 11)
            .Draw(_canvas, Font, middle, HorizontalAlignment.Center, outwards.X == 0 ? 0 : -90);
    }

    private void DrawKey(Pen pen, string meaning, ScreenPoint at)
    {
        pen.Sample(_canvas, at);
        new Lettering(meaning, 10).Draw(_canvas, Font, at + new ScreenVector(16, 0), HorizontalAlignment.Left);
    }

    private void DrawSection(MakeUp makeUp, double unmarkedRcssPa)
    {
        const double LeastSlab = 14;
        const double MostPixelsPerM = 3000;
        double freeHeight = Height - 40 - (LeastSlab * makeUp.Layers.Count);
        double pixelsPerM = Math.Min(MostPixelsPerM, freeHeight / makeUp.Layers.Sum(layer => layer.ThicknessM));
        LayerStack StackFrom(double top) => new(makeUp, new ScreenPoint(StackLeft, top), StackWidth, LeastSlab, pixelsPerM);

        double top = (Height - StackFrom(0).Bottom) / 2;
        LayerStack stack = StackFrom(top);
        stack.Draw(_canvas, Font, ply => makeUp.Plies[ply].RcssPa ?? unmarkedRcssPa, _units);
        double centre = StackLeft + (StackWidth / 2);
        new Lettering("Outside", 10).Draw(_canvas, Font, new ScreenPoint(centre, top - 10), HorizontalAlignment.Center);
        new Lettering("Inside", 10).Draw(_canvas, Font, new ScreenPoint(centre, stack.Bottom + 10), HorizontalAlignment.Center);
    }
}
