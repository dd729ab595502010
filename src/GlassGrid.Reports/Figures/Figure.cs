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
    public Figure(string description, double width, double height, OxyRect frame)
    {
        (Description, Width, Height) = (description, Math.Ceiling(width), Math.Ceiling(height));
        Model = new PlotModel
        {
            Background = OxyColors.White,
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
        IPlotModel plot = Model;
        plot.Update(true);
        plot.Render(canvas, new OxyRect(0, 0, Width, Height));
        if (Model.GetLastPlotException() is { } error)
        {
            throw new InvalidOperationException($"The figure '{Description}' could not be drawn.", error);
        }

        return canvas.Finish(this);
    }

    private sealed class Overlay(Action<IRenderContext> draw) : Annotation
    {
        public override void Render(IRenderContext rc) => draw(rc);

        public override OxyRect GetClippingRect() => OxyRect.Everything;
    }
}
