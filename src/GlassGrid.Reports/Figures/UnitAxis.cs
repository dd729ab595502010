using GlassGrid.Reports.Text;
using OxyPlot;
using OxyPlot.Axes;

namespace GlassGrid.Reports.Figures;

/// <summary>Axes in the style of all figures. Those at the bottom and left carry the grid, and series refer to them.</summary>
internal static class UnitAxis
{
    /// <summary>
    /// An axis from <paramref name="from"/> to <paramref name="to"/>, both in SI. The name is not a user's text.
    /// </summary>
    public static Axis Of(AxisPosition position, string name, ShownUnit unit, double from, double to, bool logarithmic = false)
    {
        Axis axis = logarithmic ? new LogarithmicAxis() : new LinearAxis();
        Style(axis, position, TitleOf(name, unit));
        axis.Minimum = unit.From(from);
        axis.Maximum = unit.From(to);
        axis.LabelFormatter = value => Digits.Given(value, 7);
        return axis;
    }

    public static string TitleOf(string name, ShownUnit unit) => unit.Symbol.Length == 0 ? name : $"{name} ({unit.Symbol})";

    /// <summary>The least of 1, 2 and 5 times a power of ten that is as large as the value.</summary>
    public static double RoundStep(double least)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * Array.Find([1, 2, 5, 10], step => step * decade >= least);
    }

    public static void Style(Axis axis, AxisPosition position, string title)
    {
        LineStyle grid = position is AxisPosition.Bottom or AxisPosition.Left ? LineStyle.Solid : LineStyle.None;
        axis.Position = position;
        axis.Title = title;
        axis.TitleFontSize = 12;
        axis.MajorTickSize = 5;
        axis.MinorTickSize = 2.5;
        axis.AxisTickToLabelDistance = 3;
        axis.AxisTitleDistance = 6;
        axis.TicklineColor = Ink.Text;
        axis.MajorGridlineStyle = grid;
        axis.MinorGridlineStyle = grid;
        axis.MajorGridlineColor = Ink.MajorGrid;
        axis.MinorGridlineColor = Ink.MinorGrid;
        axis.MajorGridlineThickness = 0.5;
        axis.MinorGridlineThickness = 0.5;
        axis.EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy;
    }
}
