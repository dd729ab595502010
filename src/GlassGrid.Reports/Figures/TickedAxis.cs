using GlassGrid.Reports.Text;
using OxyPlot.Axes;

namespace GlassGrid.Reports.Figures;

/// <summary>An axis on any rising scale, with its ticks at listed values.</summary>
internal sealed class TickedAxis : LinearAxis
{
    private readonly Dictionary<double, double> _labelled = [];
    private readonly List<double> _unlabelled = [];

    /// <summary>
    /// From, to and ticks are in the unit that is shown. Earlier ticks have the first claim to room for a label.
    /// </summary>
    public TickedAxis(
        AxisPosition position, string title, Func<double, double> scale, (double From, double To) range, double pixels,
        IEnumerable<double> ticks)
    {
        UnitAxis.Style(this, position, title);
        Minimum = scale(range.From);
        Maximum = scale(range.To);
        double Room(double tick) => IsVertical() ? 13 : Lettering.WidthOf(Digits.Given(tick), 11, bold: false) + 9;
        bool Apart(double one, double other) =>
            Math.Abs(scale(one) - scale(other)) * pixels / (Maximum - Minimum) >= (Room(one) + Room(other)) / 2;
        foreach (double tick in ticks.Where(tick => tick >= range.From && tick <= range.To).Distinct())
        {
            if (_labelled.Values.All(other => Apart(tick, other)))
            {
                _labelled[scale(tick)] = tick;
            }
            else
            {
                _unlabelled.Add(scale(tick));
            }
        }

        LabelFormatter = place => Digits.Given(_labelled[place]);
    }

    /// <summary>
    /// A logarithmic axis that has round ticks however narrow it is. The range is in SI, and the name no user's text.
    /// </summary>
    public static TickedAxis Logarithmic(
        AxisPosition position, string name, ShownUnit unit, (double From, double To) range, double pixels)
    {
        double from = unit.From(range.From);
        double to = unit.From(range.To);
        return new(position, UnitAxis.TitleOf(name, unit), Math.Log, (from, to), pixels, RoundValues(from, to));
    }

    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        majorLabelValues = [.. _labelled.Keys];
        majorTickValues = [.. _labelled.Keys];
        minorTickValues = _unlabelled;
    }

    private static IEnumerable<double> RoundValues(double from, double to)
    {
        if (to < 4 * from)
        {
            double step = UnitAxis.RoundStep((to - from) / 8);
            return Enumerable.Range(0, 10).Select(i => (Math.Floor(from / step) + i) * step);
        }

        int first = (int)Math.Floor(Math.Log10(from));
        var decades = Enumerable.Range(first, (int)Math.Floor(Math.Log10(to)) - first + 1);
        return LeadingDigits(from, to).SelectMany(digit => decades.Select(decade => digit * Math.Pow(10, decade)));
    }

    /// <summary>The ticks of a decade, the roundest first. The wider the range, the fewer they are.</summary>
    private static double[] LeadingDigits(double from, double to)
    {
        if (to > 1e4 * from)
        {
            return [1];
        }

        return to > 12 * from ? [1, 2, 5, 3, 4, 7, 6, 8, 9] : [1, 2, 5, 3, 4, 1.5, 6, 8, 7, 9];
    }
}
