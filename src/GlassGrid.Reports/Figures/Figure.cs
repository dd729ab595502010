using System.Globalization;
using GlassGrid.Reports.Text;
using OxyPlot;
using OxyPlot.Annotations;

namespace GlassGrid.Reports.Figures;

/// <summary>
/// A plot on a page of fixed size, in pixels at 96 to the inch, with its frame at a known place.
/// OxyPlot reads "^{" and "_{" in titles, legends and axis labels as markup, so a user's text never goes there:
/// it is drawn by <see cref="Lettering"/>, through <see cref="Draw"/>.
/// </summary>
internal sealed class Figure
{
    private readonly OxyRect _frame;

    public Figure(string description, double width, double height, OxyRect frame)
    {
        Description = description;
        Width = Math.Ceiling(width);
        Height = Math.Ceiling(height);
        _frame = frame;
        Model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFontSize = 11,
            TextColor = Ink.Text,
            PlotAreaBorderColor = Ink.Text,
            PlotAreaBorderThickness = new OxyThickness(0.9),
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
            Padding = new OxyThickness(0),
            PlotMargins = new OxyThickness(frame.Left, frame.Top, Width - frame.Right, Height - frame.Bottom),
        };
    }

    /// <summary>For those who cannot see the figure.</summary>
    public string Description { get; }

    public double Width { get; }

    public double Height { get; }

    public PlotModel Model { get; }

    /// <summary>Adds drawing in page coordinates, over the series and not clipped by the frame.</summary>
    public void Draw(Action<IRenderContext> draw) => Model.Annotations.Add(new Overlay(draw));

    /// <param name="id">Tells the figure's elements from those of other figures on the same web page.</param>
    public Markup ToSvg(string id)
    {
        var canvas = new SvgCanvas(id);
        Render(canvas);
        return canvas.Finish(Description, Width, Height);
    }

    public void Render(IRenderContext canvas)
    {
        IPlotModel plot = Model;
        plot.Update(true);
        plot.Render(canvas, new OxyRect(0, 0, Width, Height));

        // OxyPlot paints an exception instead of throwing it. And were the frame elsewhere, the axes would belie the drawing.
        var error = Model.GetLastPlotException();
        var area = Model.PlotArea;
        double frameShift = area.TopLeft.DistanceTo(_frame.TopLeft) + area.BottomRight.DistanceTo(_frame.BottomRight);
        if (error is not null || frameShift > 0.01)
        {
            throw new InvalidOperationException($"The figure '{Description}' could not be drawn.", error);
        }
    }

    private sealed class Overlay(Action<IRenderContext> draw) : Annotation
    {
        public override void Render(IRenderContext rc) => draw(rc);

        public override OxyRect GetClippingRect() => OxyRect.Everything;
    }
}
