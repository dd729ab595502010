using GlassGrid.Reports.Evidence;
using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>
/// Each sample's ratio against its area and its aspect ratio. If the reference has the right size effect, neither matters.
/// </summary>
internal sealed class TrendSection(ReportSource source, TestedGlass glass, string boundsName)
{
    private static readonly Pen Interval = new(Ink.Blue, 1.2);
    private static readonly Pen Even = new(Ink.Text, 1.2);
    private static readonly Pen Fitted = new(Ink.Vermilion, 1.6, [5, 2]);

    private static readonly Dimension[] Dimensions =
    [
        new("Area", Measure.Area, row => row.LongM * row.ShortM),
        new("Aspect ratio", Measure.Number, row => row.LongM / row.ShortM),
    ];

    private readonly List<LoneFit> _samples = glass.OnePerSample;

    public Markup? Write()
    {
        if (_samples.Count < 2)
        {
            return null;
        }

        string caveat = Dimensions.Any(dimension => TrendIn(dimension) is not null)
            ? "Any trend within those intervals is possible. Since each sample has one size, a trend could not be told from "
                + "a difference in the glass or in how it was tested."
            : "";
        return $"""
            <h3>The ratio against area and aspect ratio</h3>
            <p>If the reference has the right effect of size and shape, the ratio depends on neither.
            {Section.Sentences(Dimensions.Select(Statement))} {caveat}</p>
            <div class="pair">{Dimensions.Select(FigureOf)}</div>

            """;
    }

    private static string Change(double slope)
    {
        double percent = Math.Round(100 * Trend.PerDoubling(slope));
        return $"{(percent < 0 ? "−" : "+")}{Digits.Given(Math.Abs(percent))}\u00A0%";
    }

    private Trend? TrendIn(Dimension dimension) => Trend.Of(_samples.ConvertAll(fit => (dimension.Of(fit.Row), fit.Ratio)));

    private string Statement(Dimension dimension)
    {
        string name = dimension.Name.ToLowerInvariant();
        if (TrendIn(dimension) is not { } trend)
        {
            return $"The samples are too few, or too alike in {name}, to show a trend with it.";
        }

        string change = $"{Change(trend.Slope)} for each doubling ({Bounds.Level(Trend.Confidence)} interval "
            + $"{Change(trend.SlopeLow)} to {Change(trend.SlopeHigh)})";
        return trend.IsShown
            ? $"The ratio {(trend.Slope < 0 ? "falls" : "rises")} with {name}, by {change}."
            : $"With {name} there is no clear trend: {change}.";
    }

    private Markup FigureOf(Dimension dimension)
    {
        double[] sizes = [.. _samples.Select(fit => dimension.Of(fit.Row))];
        var ratios = _samples.SelectMany(fit => new[] { fit.Ratio, fit.Row.OwnRatioLow, fit.Row.OwnRatioHigh }).OfType<double>();
        var trend = TrendIn(dimension);
        double[] ends = trend is null ? [] : [sizes.Min(), sizes.Max()];
        double[] drawn = [.. ratios.Where(ratio => ratio > 0), .. ends.Select(end => trend!.RatioAt(end)), 1];
        var up = Scale.Logarithmic("Ratio to the reference", Measure.Number, drawn);
        var across = Scale.Logarithmic(dimension.Name, dimension.Measure, [sizes.Min() / 1.1, sizes.Max() * 1.2]);
        var graph = new Graph(across, up, source.Units.Primary(), height: 250);
        string name = dimension.Name.ToLowerInvariant();
        var figure = graph.ToFigure($"Each sample's ratio against its {name}.", (canvas, _) =>
        {
            graph.Level(canvas, Even, 1);
            if (trend is not null)
            {
                Fitted.Line(canvas, [.. ends.Select(end => graph.At(end, trend.RatioAt(end)))]);
            }

            foreach (var (fit, size) in _samples.Zip(sizes))
            {
                if (fit.Row is { OwnRatioLow: > 0 and double low, OwnRatioHigh: { } high })
                {
                    Interval.Line(canvas, graph.At(size, low), graph.At(size, high));
                }
            }

            Marks.Scatter(canvas, _samples.Zip(sizes, (fit, size) => graph.At(size, fit.Ratio)), Marks.Specimen);
        });
        string caption = Section.Sentences(
            figure.Description,
            _samples.Exists(fit => fit.Row.OwnRatioLow is not null) ? $"Bars are {boundsName.ToLowerInvariant()}." : null,
            trend is null ? null : "The dashed line is by least squares, with equal weights.");
        return source.Figures.Save(figure, caption, "compare", glass.First.Compare, name.Replace(' ', '-'));
    }

    private sealed record Dimension(string Name, Measure Measure, Func<ComparisonSampleRow, double> Of);
}
