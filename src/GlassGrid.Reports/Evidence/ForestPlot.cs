using GlassGrid.Reports.Comparisons;
using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using OxyPlot;
using OxyPlot.Axes;

namespace GlassGrid.Reports.Evidence;

/// <summary>
/// Each sample's ratio to the reference at its tested size, the weakest first, with the pooled sets at the foot.
/// </summary>
internal sealed class ForestPlot
{
    public const int MaxSamples = 60;
    private const double Width = 896;
    private const double Top = 36;
    private const double Gap = 14;
    private static readonly Pen Interval = new(Ink.Blue, 1.6);
    private static readonly Pen OpenEnd = new(Ink.Blue, 1, [2, 3]);
    private static readonly Pen Rule = new(Ink.Text, 0.7);

    private readonly List<Line> _lines;
    private readonly Column[] _before;
    private readonly Column[] _after;
    private readonly double _rowHeight;
    private readonly OxyRect _frame;
    private readonly Scale _scale;

    public ForestPlot(TestedGlass glass, Doubts doubts, UnitSystem units, string boundsName)
    {
        _lines =
        [
            .. glass.Alone.OrderBy(fit => fit.Ratio).Take(MaxSamples).Select(fit => LineOf(fit, glass)),
            .. glass.Pooled.Take(MaxSamples).Select(set => LineOf(set, doubts)),
        ];
        _rowHeight = Math.Clamp(380.0 / _lines.Count, 13, 26);
        var length = Measure.Length.In(units)[0];
        string sourceTitle = _lines.Exists(line => line is { IsPooled: false, Source.Length: > 0 }) ? "Tested by" : "";
        string boundsTitle = _lines.Exists(line => line.HasBounds) ? $"({boundsName.ToLowerInvariant()})" : "";
        _before =
        [
            ColumnOf("", "Sample", HorizontalAlignment.Left, line => line.Name),
            ColumnOf("", sourceTitle, HorizontalAlignment.Left, line => line.Source),
            ColumnOf("", "Plates", HorizontalAlignment.Right, line => Digits.Count(line.Plates)),
            ColumnOf("Size", $"({length.Symbol})", HorizontalAlignment.Right, line => Sides(line.Row, length)),
        ];
        _after =
        [
            ColumnOf("Ratio", boundsTitle, HorizontalAlignment.Left, RatioText),
            ColumnOf("Probability at", "the design load", HorizontalAlignment.Right, ProbabilityText),
        ];
        double left = _before.Sum(column => column.Width + Gap);
        double right = Width - _after.Sum(column => column.Width + Gap) - 2;
        _frame = new OxyRect(left, Top, right - left, _rowHeight * _lines.Count);
        var values = _lines.SelectMany(line => new[] { line.Ratio, line.Low, line.High }).OfType<double>().Where(end => end > 0);
        _scale = Scale.Logarithmic("Load resistance over the reference's", Measure.Number, [.. values, 0.8, 1.25]);
    }

    /// <summary>"1727 × 502": rounded, since plates that were cut in one unit are shown in another.</summary>
    public static string Sides(ComparisonSampleRow row, ShownUnit unit) =>
        $"{Digits.Result(unit.From(row.LongM))}\u00A0×\u00A0{Digits.Result(unit.From(row.ShortM))}";

    public Figure ToFigure()
    {
        const string Description = "Each sample's load resistance over the reference's, at the size that was tested.";
        var figure = new Figure(Description, Width, _frame.Bottom + 42, _frame);
        var axis = _scale.Axis(AxisPosition.Bottom, Measure.Number.Si, _frame.Width);
        axis.MinorGridlineStyle = LineStyle.None;
        axis.MajorGridlineColor = Ink.MinorGrid;
        figure.Model.Axes.Add(axis);
        figure.Model.Axes.Add(new LinearAxis { Position = AxisPosition.Left, IsAxisVisible = false });
        figure.Draw(canvas =>
        {
            string font = figure.Model.DefaultFont;
            DrawColumns(canvas, font, _before, 1);
            DrawColumns(canvas, font, _after, _frame.Right + Gap);
            DrawGuides(canvas, font);
            foreach (var (i, line) in _lines.Index())
            {
                DrawRatio(canvas, line, Middle(i));
            }
        });
        return figure;
    }

    private static Line LineOf(LoneFit fit, TestedGlass glass)
    {
        var row = fit.Row;
        var credit = glass.CreditOf(row.Sample);
        string name = fit.Name + (fit.IsDoubtful ? "\u00A0†" : "");
        return new(
            name, $"{credit?.TestedBy} {credit?.Year}".Trim(), row.Plates, row, fit.Ratio, row.OwnRatioLow, row.OwnRatioHigh)
        {
            Probability = row.OwnProbabilityAtReference,
        };
    }

    private static Line LineOf(TestedSet set, Doubts doubts)
    {
        var row = set.Typical;
        string name = set.Name + (doubts.Concern(set.Name) ? "\u00A0†" : "");
        string source = $"{(set.IsPopulation ? "Population of" : "One set for")} {Digits.Count(set.Samples.Count)}";
        return new(name, source, set.Samples.Sum(sample => sample.Plates), row, row.Ratio!.Value, row.RatioLow, row.RatioHigh)
        {
            Probability = row.ProbabilityAtReference,
            IsPooled = true,
        };
    }

    private static string RatioText(Line line) =>
        RatioWording.Brief(line.Ratio) + (Bounds.Of(line.Low, line.High, RatioWording.Brief) is { } span ? $" ({span})" : "");

    private static string ProbabilityText(Line line) => line.Probability is { } value ? Digits.Significant(value, 2) : "–";

    /// <summary>Text whose width is only guessed is not fitted to it, and may come out wider in the reader's font.</summary>
    private static double RoomFor(Lettering text) => text.Text.All(Lettering.HasKnownWidth) ? text.Width : 1.14 * text.Width;

    private Column ColumnOf(string above, string title, HorizontalAlignment alignment, Func<Line, string> text)
    {
        double size = Math.Min(12, _rowHeight - 2.5);
        Lettering[] head = [new(above, 11, Bold: true), new(title, 11, Bold: true)];
        Lettering[] cells = [.. _lines.Select(line => new Lettering(text(line), size, line.IsPooled).Shortened(150))];
        return new(head, cells, alignment, head.Concat(cells).Max(RoomFor));
    }

    private double Middle(int line) => Top + (_rowHeight * (line + 0.5));

    private double Across(double ratio) => _frame.Left + (_frame.Width * _scale.Share(Math.Max(ratio, _scale.Range.From)));

    private void DrawColumns(IRenderContext canvas, string font, Column[] columns, double left)
    {
        foreach (var column in columns)
        {
            double x = column.Alignment == HorizontalAlignment.Left ? left : left + column.Width;
            var placed = column.Head.Select((text, i) => (Text: text, Y: Top - 24 + (14.0 * i)))
                .Concat(column.Cells.Select((text, i) => (Text: text, Y: Middle(i))));
            foreach (var (text, y) in placed.Where(each => each.Text.Text.Length > 0))
            {
                text.Draw(canvas, font, new ScreenPoint(x, y), column.Alignment);
            }

            left += column.Width + Gap;
        }
    }

    private void DrawGuides(IRenderContext canvas, string font)
    {
        int firstPooled = _lines.FindIndex(line => line.IsPooled);
        foreach (int line in new[] { 0, Math.Max(0, firstPooled), _lines.Count }.Distinct())
        {
            double y = Top + (_rowHeight * line);
            Rule.Line(canvas, new ScreenPoint(0, y), new ScreenPoint(Width, y));
        }

        double even = Across(1);
        new Pen(Ink.Text, 1.3).Line(canvas, new ScreenPoint(even, Top - 16), new ScreenPoint(even, _frame.Bottom));
        var weaker = new Lettering("Weaker", 11);
        var stronger = new Lettering("Stronger", 11);
        if (even - _frame.Left > weaker.Width)
        {
            weaker.Draw(canvas, font, new ScreenPoint(even - 6, Top - 10), HorizontalAlignment.Right);
        }

        if (_frame.Right - even > stronger.Width)
        {
            stronger.Draw(canvas, font, new ScreenPoint(even + 6, Top - 10), HorizontalAlignment.Left);
        }
    }

    private void DrawRatio(IRenderContext canvas, Line line, double y)
    {
        var centre = new ScreenPoint(Across(line.Ratio), y);
        var low = new ScreenPoint(Across(line.Low ?? _scale.Range.From), y);
        var high = new ScreenPoint(Across(line.High ?? _scale.Range.To), y);
        if (line is { IsPooled: true, Low: not null, High: not null })
        {
            var half = new ScreenVector(0, Math.Min(7, 0.4 * _rowHeight));
            Marks.Area(canvas, [low, centre - half, high, centre + half], Ink.Vermilion);
            return;
        }

        if (line.HasBounds)
        {
            (line.Low is null ? OpenEnd : Interval).Line(canvas, centre, low);
            (line.High is null ? OpenEnd : Interval).Line(canvas, centre, high);
        }

        Marks.Box(canvas, new OxyRect(centre.X - 3.5, y - 3.5, 7, 7), line.IsPooled ? Ink.Vermilion : Ink.Blue);
    }

    private sealed record Line(
        string Name, string Source, long Plates, ComparisonSampleRow Row, double Ratio, double? Low, double? High)
    {
        public double? Probability { get; init; }

        public bool IsPooled { get; init; }

        public bool HasBounds => (Low ?? High) is not null;
    }

    private sealed record Column(Lettering[] Head, Lettering[] Cells, HorizontalAlignment Alignment, double Width);
}
