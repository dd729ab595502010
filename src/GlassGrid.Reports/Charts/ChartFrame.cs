using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using OxyPlot;
using OxyPlot.Axes;

namespace GlassGrid.Reports.Charts;

/// <summary>Where the plane of long and short sides lies on the page. Both axes have the same scale.</summary>
internal sealed class ChartFrame
{
    public const double SideMargin = 58;
    public const double EndMargin = 44;
    private const double MaxWidth = 644;
    private const double MaxHeight = 560;
    private const double LeastTickSpacing = 42;
    private readonly double longLimit;
    private readonly double shortLimit;
    private readonly double pixelsPerMetre;

    public ChartFrame(double longLimitM, double shortLimitM)
    {
        (longLimit, shortLimit) = (longLimitM, shortLimitM);
        pixelsPerMetre = Math.Min(MaxWidth / longLimit, MaxHeight / shortLimit);
        Box = new OxyRect(SideMargin, EndMargin, longLimit * pixelsPerMetre, shortLimit * pixelsPerMetre);
    }

    public OxyRect Box { get; }

    public ScreenPoint At(double longM, double shortM) =>
        new(Box.Left + (longM * pixelsPerMetre), Box.Bottom - (shortM * pixelsPerMetre));

    /// <summary>The line of one aspect ratio, from the origin to the frame.</summary>
    public ScreenPoint[] Ray(double aspect)
    {
        double shortM = Math.Min(shortLimit, longLimit / aspect);
        return [At(0, 0), At(aspect * shortM, shortM)];
    }

    /// <summary>Millimetres and inches on opposite sides, with the primary unit at the bottom and left.</summary>
    public void AddAxes(Figure figure, UnitSystem units)
    {
        var (primary, secondary) = units == UnitSystem.Us
            ? (Measure.Length.Us, Measure.Length.Si)
            : (Measure.Length.Si, Measure.Length.Us);
        Add(AxisPosition.Bottom, "Long side a", primary, longLimit);
        Add(AxisPosition.Left, "Short side b", primary, shortLimit);
        Add(AxisPosition.Top, "Long side a", secondary, longLimit);
        Add(AxisPosition.Right, "Short side b", secondary, shortLimit);

        void Add(AxisPosition position, string name, ShownUnit unit, double limit)
        {
            var axis = UnitAxis.Of(position, name, unit, 0, limit);
            double step = UnitAxis.RoundStep(unit.From(LeastTickSpacing / pixelsPerMetre));
            (axis.MajorStep, axis.MinorStep) = (step, UnitAxis.RoundStep(step / 5.5));
            figure.Model.Axes.Add(axis);
        }
    }
}
