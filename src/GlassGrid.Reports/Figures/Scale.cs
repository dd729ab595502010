using GlassGrid.Reports.Text;
using OxyPlot.Axes;

namespace GlassGrid.Reports.Figures;

/// <summary>One direction of a <see cref="Graph"/>. Values are in SI, and the name is no user's text.</summary>
internal sealed class Scale
{
    private static readonly double[] ProbabilityTicks =
        [0.5, 0.1, 0.01, 0.001, 1e-4, 1e-5, 1e-6, 0.9, 0.99, 0.999, 0.2, 0.05, 0.02, 0.005, 0.002, 0.7, 0.3];

    private readonly Func<double, double> _place;

    private Scale(
        Measure measure, Func<double, double> place, (double From, double To) range,
        Func<AxisPosition, ShownUnit, double, Axis> axis)
    {
        Measure = measure;
        _place = place;
        Range = range;
        Axis = axis;
    }

    public Measure Measure { get; }

    public (double From, double To) Range { get; }

    /// <summary>Makes the axis for a side, a unit and a length in pixels.</summary>
    public Func<AxisPosition, ShownUnit, double, Axis> Axis { get; }

    /// <summary>A step between labels is in the unit that is shown. Without one, the axis picks its own.</summary>
    public static Scale Linear(string name, Measure measure, double from, double to, double step = double.NaN) =>
        new(measure, value => value, (from, to), (side, unit, _) =>
        {
            var axis = UnitAxis.Of(side, name, unit, from, to);
            axis.MajorStep = step;
            axis.MinorStep = step / 3;
            return axis;
        });

    /// <summary>Holds these positive values, with a margin.</summary>
    public static Scale Logarithmic(string name, Measure measure, IReadOnlyCollection<double> values)
    {
        double margin = Math.Max(1.001, Math.Pow(values.Max() / values.Min(), 0.03));
        var range = (values.Min() / margin, values.Max() * margin);
        return new(measure, Math.Log, range, (side, unit, pixels) => TickedAxis.Logarithmic(side, name, unit, range, pixels));
    }

    /// <summary>ln(−ln(1 − P)), from a share of the least probability to a little beyond the greatest.</summary>
    public static Scale Weibull(IReadOnlyCollection<double> probabilities, double foot = 0.8)
    {
        static double Height(double probability) => Math.Log(-double.LogP1(-probability));
        var range = (foot * probabilities.Min(), 1 - (0.4 * (1 - probabilities.Max())));
        return new(Measure.Number, Height, range, (side, _, pixels) =>
            new TickedAxis(side, "Probability of breakage", Height, range, pixels, ProbabilityTicks));
    }

    /// <summary>0 at the start of the range, and 1 at its end.</summary>
    public double Share(double value) => (_place(value) - _place(Range.From)) / (_place(Range.To) - _place(Range.From));
}
