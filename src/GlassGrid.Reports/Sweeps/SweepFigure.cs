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
    private const double RingRadius = 3.2;

    /// <summary>With RCSS a probability falls to zero, which would flatten the rest of a figure.</summary>
    private const double Negligible = 1e-9;

    private static readonly OxyRect Frame = new(70, 44, 460, 300);

    /// <summary>
    /// Null where the sweep makes no <see cref="SweepLines"/>. Rings mark a second column of the same quantity.
    /// </summary>
    public static Figure? Of(SweepDigest<TRow> sweep, UnitSystem units, string boundsName, CaseColumn<TRow>? ringed = null) =>
        SweepLines.Of(sweep) is { } lines
            ? Draw(sweep.Kind, lines, units, sweep.BoundedSets.Count > 0 ? boundsName : null, ringed)
            : null;

    private static Figure Draw(
        CaseKind<TRow> kind, SweepLines<TRow> sweep, UnitSystem units, string? bounds, CaseColumn<TRow>? ringed)
    {
        (List<List<TRow>> lines, CaseColumn<TRow> across, _) = sweep;
        var (answer, name) = kind.Answer(kind.SolvedOf(lines[0][0]));
        var rows = lines.SelectMany(line => line).ToList();
        double[] results = [.. rows.Where(row => row.Status == Row.Ok).Select(answer.Number!).OfType<double>()];
        double foot = answer.IsProbability && results.Min() < Negligible && results.Max() > 1000 * Negligible ? Negligible : 0;
        double? Result(TRow row) => row.Status == Row.Ok && answer.Number!(row) is { } value ? Math.Max(foot, value) : null;
        var legend = Legend(sweep, units, bounds, ringed);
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
        double? Ring(TRow row) => ringed?.Number!(row);
        AddAxes(figure, [AxisPosition.Left, AxisPosition.Right], name, yUnits,
            [.. rows.Select(Result), .. ends, .. rows.Select(Ring)]);
        double X(TRow row) => xUnits[0].From(across.Number!(row)!.Value);
        foreach (var (line, pen) in lines.Zip(Ink.Series))
        {
            AddBand(figure, line.Select(row => (X(row), kind.BoundsOf(row))), yUnits[0], pen.Colour);
        }

        foreach (var (line, pen) in lines.Zip(Ink.Series))
        {
            var rings = line.Where(row => Ring(row) is not null);
            AddRings(figure, [.. rings.Select(row => new DataPoint(X(row), yUnits[0].From(Ring(row)!.Value)))], pen.Colour);

            // NaN breaks the line at a case without a result.
            AddLine(figure, line.ConvertAll(row => new DataPoint(X(row), yUnits[0].From(Result(row) ?? double.NaN))), pen);
        }

        return figure;
    }

    /// <summary>Null for one line without bounds.</summary>
    private static LegendBox? Legend(SweepLines<TRow> sweep, UnitSystem units, string? bounds, CaseColumn<TRow>? ringed)
    {
        List<LegendEntry> key = sweep.Key(units);
        OxyColor colour = sweep.By is null ? Ink.Blue : Ink.Guide;
        if (bounds is not null)
        {
            key.Add(new(bounds, Marks.BandSample(colour)));
        }

        if (ringed is not null)
        {
            key.Add(new(ringed.Title, (canvas, centre) => new Pen(colour, 1).Ring(canvas, centre, RingRadius)));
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
            MarkerType = points.Count <= SweepLines.MarkedPoints ? MarkerType.Circle : MarkerType.None,
            MarkerFill = pen.Colour,
            MarkerSize = 2.2,
            MinimumSegmentLength = 0.5,
        };
        series.Points.AddRange(points);
        figure.Model.Series.Add(series);
    }

    private static void AddRings(Figure figure, List<DataPoint> points, OxyColor colour)
    {
        var series = new LineSeries
        {
            LineStyle = LineStyle.None,
            MarkerType = MarkerType.Circle,
            MarkerFill = OxyColors.White,
            MarkerStroke = colour,
            MarkerSize = RingRadius,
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
