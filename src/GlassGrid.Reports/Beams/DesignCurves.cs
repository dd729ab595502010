using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using OxyPlot;

namespace GlassGrid.Reports.Beams;

/// <summary>
/// Probability against load on Weibull paper, with a curve for each combination of a beam sweep's other inputs.
/// </summary>
internal sealed class DesignCurves
{
    private const int MaxSheets = 6;
    private const double LeastProbability = 1e-6;
    private const double GreatestProbability = 0.999;

    private readonly List<(string Name, BeamRow[] Points, Pen Pen)> _curves;
    private readonly string _subject;
    private readonly Scale _up;
    private readonly Graph _graph;

    private DesignCurves(string subject, IEnumerable<(string Name, BeamRow[] Points)> lines, UnitSystem units)
    {
        _subject = subject;
        _curves = [.. lines.Zip(Ink.Series, (line, pen) => (line.Name, line.Points, pen))];
        var points = _curves.SelectMany(curve => curve.Points).ToList();
        var loads = points.SelectMany(point => new[] { point.LoadN, point.LoadLowN, point.LoadHighN }).Where(load => load > 0);
        string held = points.DistinctBy(point => point.DurationS).Count() == 1
            ? $" held for {Measure.Time.Given(points[0].DurationS, units)}"
            : "";
        _up = Scale.Weibull(points.ConvertAll(point => point.Probability!.Value));
        _graph = new Graph(Scale.Logarithmic($"Total load{held}", Measure.Force, [.. loads.OfType<double>()]), _up, units);
    }

    /// <summary>
    /// One sheet if its pens suffice, and otherwise one for each value of the first other input. Empty unless the cases
    /// trace a few distributions.
    /// </summary>
    public static List<DesignCurves> Of(SweepDigest<BeamRow> sweep, UnitSystem units)
    {
        var others = sweep.VaryingInputs();
        var along = sweep.Solved switch
        {
            Unknown.Load => sweep.Kind.Probability,
            Unknown.Probability => sweep.Kind.Load,
            _ => null,
        };
        if (along is null || !others.Contains(along) || sweep.Count > sweep.FirstRows.Count)
        {
            return [];
        }

        others.Remove(along);
        var lines = sweep.FirstRows.Where(IsOnPaper)
            .GroupBy(row => string.Join('\n', others.Select(column => column.ValueOf(row))))
            .Select(line => line.OrderBy(row => row.LoadN).DistinctBy(row => (row.LoadN, row.Probability)).ToArray())
            .ToList();
        int split = lines.Count > Ink.Series.Count ? 1 : 0;
        var sheets = lines.GroupBy(line => others.Take(split).Describe(line[0], units)).ToList();
        bool readable = sheets.Count <= MaxSheets && sheets.TrueForAll(sheet => sheet.Count() <= Ink.Series.Count)
            && lines.Exists(line => line.Length >= 3)
            && lines.TrueForAll(line => line.DistinctBy(along.Number!).Count() == line.Length);
        if (!readable)
        {
            return [];
        }

        string NameOf(BeamRow[] line) => others.Skip(split).Describe(line[0], units);
        return sheets.ConvertAll(sheet => new DesignCurves(sheet.Key, sheet.Select(line => (NameOf(line), line)), units));
    }

    /// <summary>Whether a case with a result is left off, for a probability too near to 0 or 1.</summary>
    public static bool IsOffPaper(BeamRow row) => row.Status == Row.Ok && !IsOnPaper(row);

    public Figure ToFigure(string boundsName)
    {
        List<LegendEntry> key = [];
        string description = "Design curves on Weibull paper";
        if (_subject.Length > 0)
        {
            key.Add(new(Capital(_subject), Heading: true));
            description += $", for {_subject}";
        }

        var named = _curves.Where(curve => curve.Name.Length > 0);
        key.AddRange(named.Select(curve => new LegendEntry(Capital(curve.Name), curve.Pen.Sample)));
        if (_curves.Exists(curve => Band(curve.Points).Length > 0))
        {
            OxyColor colour = _curves.Count == 1 ? _curves[0].Pen.Colour : Ink.Guide;
            key.Add(new(boundsName, Marks.BandSample(colour)));
        }

        return _graph.ToFigure($"{description}.", (canvas, _) => Draw(canvas), key.Count == 0 ? null : key);
    }

    private static bool IsOnPaper(BeamRow row) =>
        row is { Status: Row.Ok, LoadN: > 0, Probability: >= LeastProbability and <= GreatestProbability };

    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>The outline round the points that have both bounds. One on a probability stops at the frame.</summary>
    private ScreenPoint[] Band(BeamRow[] points)
    {
        ScreenPoint At(BeamRow point, double? load, double? probability) => _graph.At(
            load ?? point.LoadN!.Value, Math.Clamp(probability ?? point.Probability!.Value, _up.Range.From, _up.Range.To));
        var bounded = Array.FindAll(
            points,
            point => point is { LoadLowN: > 0, LoadHighN: > 0 } or { ProbabilityLow: not null, ProbabilityHigh: not null });
        if (bounded.Length < 2)
        {
            return [];
        }

        return
        [
            .. bounded.Select(point => At(point, point.LoadLowN, point.ProbabilityHigh)),
            .. bounded.Reverse().Select(point => At(point, point.LoadHighN, point.ProbabilityLow)),
        ];
    }

    private void Draw(IRenderContext canvas)
    {
        foreach (var (_, points, pen) in _curves)
        {
            if (Band(points) is [_, ..] band)
            {
                Marks.Area(canvas, band, Marks.Band(pen.Colour));
            }
        }

        foreach (var (_, points, pen) in _curves)
        {
            ScreenPoint[] line = [.. points.Select(point => _graph.At(point.LoadN!.Value, point.Probability!.Value))];
            pen.Line(canvas, line);

            // Between so few cases the line is only a chord, so the cases themselves are marked.
            if (line.Length <= 10)
            {
                Marks.Scatter(canvas, line, (_, at) => new Pen(pen.Colour, 1.1).Ring(canvas, at, 2));
            }
        }
    }
}
