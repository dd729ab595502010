using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using OxyPlot;

namespace GlassGrid.Reports.MakeUps;

/// <summary>
/// A make-up in section, with its outer face on top, and beside it each surface's stress and share of the risk.
/// </summary>
internal sealed class CrossSection
{
    private const double Width = 446;
    private const double Top = 62;
    private const double SlabLeft = 124;
    private const double SlabRight = 212;
    private const double NumberX = 246;
    private const double BarLeft = 260;
    private const double BarLength = 82;
    private const double RowHeight = 15;
    private const double PixelsPerM = 5000;

    private static readonly Pen Leader = new(Ink.Guide, 0.5);
    private static readonly Pen Arrow = new(Ink.Text, 1.6);
    private static readonly Pen Governing = new(Ink.Vermilion, 2.2);

    private readonly IReadOnlyList<SurfaceRow> _surfaces;
    private readonly UnitSystem _units;
    private readonly LayerStack _stack;

    /// <param name="makeUp">Its layers.</param>
    /// <param name="surfaces">Two for each ply, from the outer face inwards.</param>
    /// <param name="units">Of the report.</param>
    public CrossSection(MakeUp makeUp, IReadOnlyList<SurfaceRow> surfaces, UnitSystem units)
    {
        _surfaces = surfaces;
        _units = units.Primary();
        _stack = new LayerStack(makeUp, new ScreenPoint(SlabLeft, Top), SlabRight - SlabLeft, (2 * RowHeight) - 5, PixelsPerM);
    }

    public Figure ToFigure(string description)
    {
        var frame = new OxyRect(SlabLeft, Top, SlabRight - SlabLeft, _stack.Bottom - Top);
        var figure = new Figure(description, Width, _stack.Bottom + 26, frame);
        figure.Draw(canvas =>
        {
            string font = figure.Model.DefaultFont;
            void Write(Lettering text, double x, double y, HorizontalAlignment alignment) =>
                text.Draw(canvas, font, new ScreenPoint(x, y), alignment);

            Write(new Lettering(_surfaces[0].Glazing, 12, Bold: true).Shortened(Width - 24), 2, 9, HorizontalAlignment.Left);
            DrawLoad(canvas, Write);
            _stack.Draw(canvas, font, ply => _surfaces[2 * ply].RcssPa, _units);
            DrawSurfaces(canvas, Write);
        });
        return figure;
    }

    private delegate void Writer(Lettering text, double x, double y, HorizontalAlignment alignment);

    private void DrawLoad(IRenderContext canvas, Writer write)
    {
        double loadPa = _surfaces[0].LoadPa;
        string size = Measure.Pressure.Result(Math.Abs(loadPa), _units);
        string words = loadPa switch
        {
            > 0 => $"Pressure {size}",
            < 0 => $"Suction {size}",
            _ => "No wind",
        };
        write(new(words, 10.5, Bold: true), SlabLeft - 6, Top - 18, HorizontalAlignment.Right);
        write(new("Inside", 10), (SlabLeft + SlabRight) / 2, _stack.Bottom + 12, HorizontalAlignment.Center);
        write(new("Outside", 10), (SlabLeft + SlabRight) / 2, Top - 18, HorizontalAlignment.Center);
        if (loadPa == 0)
        {
            return;
        }

        (double tail, double tip) = loadPa > 0 ? (Top - 30, Top - 2) : (Top - 2, Top - 30);
        double neck = tip - (8 * Math.Sign(loadPa));
        foreach (double x in (double[])[SlabLeft + 10, SlabRight - 10])
        {
            Arrow.Line(canvas, new(x, tail), new(x, neck));
            Marks.Area(canvas, [new(x - 4, neck), new(x + 4, neck), new(x, tip)], Ink.Text);
        }
    }

    private void DrawSurfaces(IRenderContext canvas, Writer write)
    {
        write(new("Surface", 10), NumberX - 4, Top - 18, HorizontalAlignment.Center);
        write(new("Share of the risk", 10), BarLeft + 10, Top - 18, HorizontalAlignment.Left);
        write(new("Peak stress", 10), Width - 4, Top - 18, HorizontalAlignment.Right);
        SurfaceRow riskiest = _surfaces.MaxBy(surface => surface.RiskShare)!;
        foreach ((SurfaceRow surface, (double faceY, double rowY)) in _surfaces.Zip(Levels()))
        {
            if (surface == riskiest && surface.RiskShare > 0)
            {
                Governing.Line(canvas, new(SlabLeft, faceY), new(SlabRight, faceY));
            }

            Leader.Line(canvas, new(SlabRight + 1, faceY), new(NumberX - 10, rowY));
            write(new(Digits.Count(surface.Surface), 10.5, Bold: true), NumberX, rowY, HorizontalAlignment.Center);
            var bar = new OxyRect(BarLeft, rowY - 4.5, BarLength * surface.RiskShare, 9);
            Marks.Box(canvas, new OxyRect(BarLeft, bar.Top, BarLength, bar.Height), Ink.MinorGrid);
            Marks.Box(canvas, bar, Ink.Vermilion);
            write(new(MakeUpWording.Share(surface.RiskShare), 10), BarLeft + BarLength + 42, rowY, HorizontalAlignment.Right);
            write(new(Measure.Stress.Result(surface.PeakStressPa, _units), 10), Width - 4, rowY, HorizontalAlignment.Right);
        }
    }

    /// <summary>Where each surface lies, and its row. The rows on the two sides of an interlayer stand apart.</summary>
    private IEnumerable<(double FaceY, double RowY)> Levels()
    {
        foreach ((int index, (Layer layer, OxyRect box)) in _stack.Slabs.Index())
        {
            double Clearance(int neighbour) =>
                _stack.Slabs.ElementAtOrDefault(neighbour) is (Interlayer, var film)
                    ? Math.Max(0, (RowHeight - film.Height) / 2)
                    : 0;
            if (layer is Ply)
            {
                yield return (box.Top, box.Top + Clearance(index - 1));
                yield return (box.Bottom, box.Bottom - Clearance(index + 1));
            }
        }
    }
}
