using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace GlassGrid.Reports.Sweeps;

/// <summary>A sweep's solved quantity against one input, with a line for each value of a second.</summary>
internal static class SweepFigure<TRow>
    where TRow : class, ICaseRow
{
    private const int MarkedPoints = 30;

    /// <summary>With RCSS a probability falls to zero, which would flatten the rest of a figure.</summary>
    private const double Negligible = 1e-9;

    private static readonly OxyRect Frame = new(70, 44, 460, 300);

    /// <summary>Null unless one or two inputs vary, in a way that a few lines show truly.</summary>
    public static Figure? Of(SweepDigest<TRow> sweep, UnitSystem units, string boundsName)
    {
        var rows = sweep.FirstRows;
        if (sweep.RowCount > rows.Count || sweep.Solved is null || sweep.Answers.ToList() is not [var answer])
        {
            return null;
        }

        var inputs = sweep.VaryingInputs();
        var across = inputs.Where(column => column.Number is not null && rows.All(row => column.Number(row) is not null))
            .MaxBy(column => rows.DistinctBy(column.Number!).Count());
        if (across is null || inputs.Count > 2)
        {
            return null;
        }

        var by = inputs.Find(column => column != across);
        var lines = rows.GroupBy(row => by?.ValueOf(row))
            .Select(line => line.OrderBy(across.Number!).ToList())
            .ToList();
        int Places(List<TRow> line) => line.DistinctBy(across.Number!).Count();
        int Points(List<TRow> line) => line.DistinctBy(row => (across.Number!(row), answer.Column.Number!(row))).Count();
        bool readable = lines.Count <= Ink.Series.Count
            && lines.TrueForAll(line => Places(line) >= 3 && Places(line) == Points(line))
            && answer.Column.Number!(answer.Highest!) > 0;
        if (!readable)
        {
            return null;
        }

        return Draw(sweep.Kind, lines, across, by, units, sweep.BoundedSets.Count > 0 ? boundsName : null);
    }

    private static Figure Draw(
        CaseKind<TRow> kind, List<List<TRow>> lines, CaseColumn<TRow> across, CaseColumn<TRow>? by, UnitSystem units,
        string? bounds)
    {
        var (answer, name) = kind.Answer(kind.SolvedOf(lines[0][0]));
        var rows = lines.SelectMany(line => line).ToList();
        double[] results = [.. rows.Where(row => row.Status == Row.Ok).Select(answer.Number!).OfType<double>()];
        double foot = answer.IsProbability && results.Min() < Negligible && results.Max() > 1000 * Negligible ? Negligible : 0;
        double? Result(TRow row) => row.Status == Row.Ok && answer.Number!(row) is { } value ? Math.Max(foot, value) : null;
        var legend = Legend(lines, by, units, bounds);
        double legendRoom = legend is null ? 0 : legend.Width + 4;
        double right = Frame.Right + (answer.Measure.In(units).Length > 1 ? 62 : 20);
        string description = $"{name} against {across.Noun}."
            + (foot > 0 ? $" Probabilities below {Digits.Given(foot)} are drawn at that value." : "");
        var figure = new Figure(description, right + legendRoom, Frame.Bottom + 44, Frame);
        legend?.AddTo(figure, new ScreenPoint(right, Frame.Top));

        // The inch name of a nominal thickness is no conversion of the metric one, so no axis in inches could bear it.
        ShownUnit[] xUnits = across.Measure.In(across.IsNominalThickness ? UnitSystem.Si : units);
        ShownUnit[] yUnits = answer.Measure.In(units);
        AddAxes(figure, [AxisPosition.Bottom, AxisPosition.Top], across.Title, xUnits, rows.Select(across.Number!));
        var ends = rows.Select(kind.BoundsOf).SelectMany(pair => new[] { pair.Low, pair.High }).Where(end => end > foot);
        AddAxes(figure, [AxisPosition.Left, AxisPosition.Right], name, yUnits, rows.Select(Result).Concat(ends));
        double X(TRow row) => xUnits[0].From(across.Number!(row)!.Value);
        foreach (var (line, pen) in lines.Zip(Ink.Series))
        {
            AddBand(figure, line.Select(row => (X(row), kind.BoundsOf(row))), yUnits[0], pen.Colour);
        }

        foreach (var (line, pen) in lines.Zip(Ink.Series))
        {
            // NaN breaks the line at a case without a result.
            AddLine(figure, line.ConvertAll(row => new DataPoint(X(row), yUnits[0].From(Result(row) ?? double.NaN))), pen);
        }

        return figure;
    }

    /// <summary>Null for one line without bounds.</summary>
    private static LegendBox? Legend(List<List<TRow>> lines, CaseColumn<TRow>? by, UnitSystem units, string? bounds)
    {
        List<LegendEntry> key = [];
        if (by is not null)
        {
            key.Add(new(by.Title, Heading: true));
            key.AddRange(lines.Zip(Ink.Series, (line, pen) => new LegendEntry(by.Show(line[0], units) ?? "none", pen.Sample)));
        }

        if (bounds is not null)
        {
            key.Add(new(bounds, Marks.BandSample(by is null ? Ink.Blue : Ink.Guide)));
        }

        return key.Count == 0 ? null : new LegendBox(key, maxWidth: 170);
    }

    private static void AddLine(Figure figure, List<DataPoint> points, Pen pen)
    {
        var series = new LineSeries
        {
            Color = pen.Colour,
            StrokeThickness = pen.Width,
            Dashes = pen.Dashes,
            MarkerType = points.Count <= MarkedPoints ? MarkerType.Circle : MarkerType.None,
            MarkerFill = pen.Colour,
            MarkerSize = 2.2,
            MinimumSegmentLength = 0.5,
        };
        series.Points.AddRange(points);
        figure.Model.Series.Add(series);
    }

    /// <summary>
    /// Shades each run of cases that have both bounds. A bound of zero lies at the foot of a logarithmic axis.
    /// </summary>
    private static void AddBand(
        Figure figure, IEnumerable<(double Across, (double?, double?) Bounds)> line, ShownUnit unit, OxyColor colour)
    {
        double foot = figure.Model.Axes.First(axis => axis.Position == AxisPosition.Left).Minimum;
        AreaSeries? band = null;
        foreach (var (across, bounds) in line)
        {
            if (bounds is not ({ } low, { } high))
            {
                band = null;
                continue;
            }

            if (band is null)
            {
                band = new AreaSeries { Fill = Marks.Band(colour), Color = OxyColors.Transparent };
                figure.Model.Series.Add(band);
            }

            band.Points.Add(new DataPoint(across, Math.Max(foot, unit.From(low))));
            band.Points2.Add(new DataPoint(across, Math.Max(foot, unit.From(high))));
        }
    }

    /// <summary>Logarithmic for values that span decades. Otherwise the upright axis starts at zero.</summary>
    private static void AddAxes(Figure figure, AxisPosition[] sides, string name, ShownUnit[] units, IEnumerable<double?> values)
    {
        double[] known = [.. values.OfType<double>()];
        double least = known.Min();
        double greatest = known.Max();
        bool logarithmic = least > 1e-300 && greatest > 100 * least;
        double margin = logarithmic ? Math.Pow(greatest / least, 0.03) : 0.03 * (greatest - least);
        var (from, to) = sides[0] switch
        {
            _ when logarithmic => (least / margin, greatest * margin),
            AxisPosition.Left => (0, 1.05 * greatest),
            _ => (least - margin, greatest + margin),
        };
        foreach (var (side, unit) in sides.Zip(units))
        {
            figure.Model.Axes.Add(UnitAxis.Of(side, name, unit, from, to, logarithmic));
        }
    }
}
