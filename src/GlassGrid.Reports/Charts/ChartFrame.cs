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

    /// <summary>Keeps a title clear of four-digit labels where the reader's font is wider than Helvetica.</summary>
    private const double SideTitleDistance = 10;

    private readonly double _longLimit;
    private readonly double _shortLimit;
    private readonly double _pixelsPerMetre;

    public ChartFrame(double longLimitM, double shortLimitM)
    {
        _longLimit = longLimitM;
        _shortLimit = shortLimitM;
        _pixelsPerMetre = Math.Min(MaxWidth / _longLimit, MaxHeight / _shortLimit);
        Box = new OxyRect(SideMargin, EndMargin, _longLimit * _pixelsPerMetre, _shortLimit * _pixelsPerMetre);
    }

    public OxyRect Box { get; }

    public ScreenPoint At(double longM, double shortM) =>
        new(Box.Left + (longM * _pixelsPerMetre), Box.Bottom - (shortM * _pixelsPerMetre));

    /// <summary>The line of one aspect ratio, from the origin to the frame.</summary>
    public ScreenPoint[] Ray(double aspect)
    {
        double shortM = Math.Min(_shortLimit, _longLimit / aspect);
        return [At(0, 0), At(aspect * shortM, shortM)];
    }

    /// <summary>Millimetres and inches on opposite sides, with the primary unit at the bottom and left.</summary>
    public void AddAxes(Figure figure, UnitSystem units)
    {
        ShownUnit primary = units == UnitSystem.Us ? Measure.Length.Us : Measure.Length.Si;
        ShownUnit secondary = units == UnitSystem.Us ? Measure.Length.Si : Measure.Length.Us;
        Add(AxisPosition.Bottom, "Long side a", primary, _longLimit);
        Add(AxisPosition.Left, "Short side b", primary, _shortLimit);
        Add(AxisPosition.Top, "Long side a", secondary, _longLimit);
        Add(AxisPosition.Right, "Short side b", secondary, _shortLimit);

        void Add(AxisPosition position, string name, ShownUnit unit, double limit)
        {
            var axis = UnitAxis.Of(position, name, unit, 0, limit);
            double step = UnitAxis.RoundStep(unit.From(LeastTickSpacing / _pixelsPerMetre));
            axis.MajorStep = step;
            axis.MinorStep = UnitAxis.RoundStep(step / 5.5);
            if (position is AxisPosition.Left or AxisPosition.Right)
            {
                axis.AxisTitleDistance = SideTitleDistance;
            }

            figure.Model.Axes.Add(axis);
        }
    }
}
