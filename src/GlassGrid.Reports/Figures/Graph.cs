using GlassGrid.Studies.Results;
using OxyPlot;
using OxyPlot.Axes;

namespace GlassGrid.Reports.Figures;

/// <summary>A pair of scales in a frame that still reads on a phone. A second unit runs along the top.</summary>
internal sealed class Graph(Scale across, Scale up, UnitSystem units, double height = 280)
{
    private const double AxisRoom = 44;

    public OxyRect Frame { get; } = new(58, across.Measure.In(units).Length > 1 ? AxisRoom : 10, 372, height);

    public ScreenPoint At(double x, double y) =>
        new(Frame.Left + (Frame.Width * across.Share(x)), Frame.Bottom - (Frame.Height * up.Share(y)));

    /// <summary>Draws a line across the whole frame.</summary>
    public void Level(IRenderContext canvas, Pen pen, double y) =>
        pen.Line(canvas, At(across.Range.From, y), At(across.Range.To, y));

    /// <summary>The legend, if there is one, goes under the frame, where it hides nothing.</summary>
    public Figure ToFigure(string description, Action<IRenderContext, string> drawWithFont, IEnumerable<LegendEntry>? key = null)
    {
        var legend = key is null ? null : new LegendBox(key, Frame.Width);
        double legendRoom = legend is null ? 0 : legend.Height + 4;
        var figure = new Figure(description, Frame.Right + 16, Frame.Bottom + AxisRoom + legendRoom, Frame);
        foreach (var (unit, side) in across.Measure.In(units).Zip([AxisPosition.Bottom, AxisPosition.Top]))
        {
            figure.Model.Axes.Add(across.Axis(side, unit, Frame.Width));
        }

        figure.Model.Axes.Add(up.Axis(AxisPosition.Left, up.Measure.In(units)[0], Frame.Height));
        figure.Draw(canvas => drawWithFont(canvas, figure.Model.DefaultFont));
        legend?.AddTo(figure, new ScreenPoint(Frame.Left, Frame.Bottom + AxisRoom + 2));
        return figure;
    }
}
