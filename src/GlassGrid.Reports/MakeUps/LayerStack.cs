using GlassGrid.Reports.Figures;
using GlassGrid.Strength;
using GlassGrid.Studies.Results;
using OxyPlot;

namespace GlassGrid.Reports.MakeUps;

/// <summary>The layers of a make-up as slabs, the outer one on top. They are to scale as far as leaves room for labels.</summary>
internal sealed class LayerStack
{
    private const double LeastFilmHeight = 5;
    private const double ThickestM = 0.016;

    private static readonly OxyColor TreatedGlass = OxyColor.FromUInt32(0xFF92C5DE);
    private static readonly OxyColor Film = OxyColor.FromUInt32(0xFFE69F00);
    private static readonly OxyColor Spacer = OxyColor.FromUInt32(0xFF999999);
    private static readonly Pen Rim = new(Ink.Text, 0.7);

    private readonly List<(Layer Layer, OxyRect Box)> _slabs = [];

    public LayerStack(MakeUp makeUp, ScreenPoint topLeft, double width, double leastHeight, double pixelsPerM)
    {
        Bottom = topLeft.Y;
        foreach (Layer layer in makeUp.Layers)
        {
            double scaled = Math.Min(layer.ThicknessM, ThickestM) * pixelsPerM;
            double height = Math.Max(scaled, layer is Interlayer ? LeastFilmHeight : leastHeight);
            _slabs.Add((layer, new OxyRect(topLeft.X, Bottom, width, height)));
            Bottom += height;
        }
    }

    public static OxyColor Glass => OxyColor.FromUInt32(0xFFD1E5F0);

    public IReadOnlyList<(Layer Layer, OxyRect Box)> Slabs => _slabs;

    public double Bottom { get; }

    /// <summary>Names each layer at its left. Plies count from 0 at the outside.</summary>
    public void Draw(IRenderContext canvas, string font, Func<int, double> rcssOfPly, UnitSystem units)
    {
        int plies = 0;
        foreach ((Layer layer, OxyRect box) in _slabs)
        {
            if (layer is Ply)
            {
                double rcssPa = rcssOfPly(plies);
                plies++;
                Marks.Box(canvas, box, rcssPa > 0 ? TreatedGlass : Glass);
                Rim.Outline(canvas, box);
                new Lettering(MakeUpWording.Treatment(rcssPa, units), 10)
                    .Draw(canvas, font, box.Center, HorizontalAlignment.Center);
            }
            else if (layer is Interlayer)
            {
                Marks.Box(canvas, box, Film);
            }
            else
            {
                Marks.Box(canvas, new OxyRect(box.Left, box.Top, 6, box.Height), Spacer);
                Marks.Box(canvas, new OxyRect(box.Right - 6, box.Top, 6, box.Height), Spacer);
            }

            var name = new Lettering(MakeUpWording.Layer(layer, units), 10);
            name.Draw(canvas, font, new ScreenPoint(box.Left - 6, box.Center.Y), HorizontalAlignment.Right);
        }
    }
}
