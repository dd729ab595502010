using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using OxyPlot;

namespace GlassGrid.Reports.Comparisons;

/// <summary>
/// The failure load of one lite under every set, on Weibull paper. A few sets each have a pen and a band. Of many, only the
/// featured ones have a pen, and each is named at its foot.
/// </summary>
internal sealed class DistributionOverlay
{
    private const int MaxBanded = 3;
    private const int MaxPenned = 6;
    private const int MaxNamed = 30;
    private const double NamePitch = 11.5;
    private const double NameRoom = 52;
    private static readonly Pen Reference = new(Ink.Text, 2.6);
    private static readonly Pen Other = new(OxyColor.FromUInt32(0xFF8C8C8C), 0.8);

    private readonly List<(List<ComparisonCurveRow> Points, Pen Pen)> _curves = [];
    private readonly List<(List<ComparisonCurveRow> Points, Pen Pen)> _bands;
    private readonly UnitSystem _units;
    private readonly Graph _graph;
    private readonly bool _named;

    /// <summary>The reference's curve comes first.</summary>
    public DistributionOverlay(List<List<ComparisonCurveRow>> sets, ICollection<string> featured, UnitSystem units)
    {
        bool few = sets.Count - 1 <= MaxPenned;
        var unusedPens = new Queue<Pen>(Ink.Series);
        foreach (var set in sets)
        {
            if (set[0].IsReference)
            {
                _curves.Add((set, Reference));
            }
            else if (few || featured.Contains(set[0].Parameters))
            {
                _curves.Add((set, unusedPens.Dequeue()));
            }
            else
            {
                _curves.Add((set, Other));
            }
        }

        _units = units;
        _named = !few && sets.Count <= MaxNamed;
        var bands = _curves.Select(curve => (Points: curve.Points.FindAll(HasBounds), curve.Pen))
            .Where(band => band.Points.Count > 1)
            .ToList();
        _bands = few && bands.Count <= MaxBanded ? bands : [];
        var points = sets.SelectMany(set => set).ToList();
        var ends =
            _bands.SelectMany(band => band.Points).SelectMany(point => new[] { point.LoadLowPa!.Value, point.LoadHighPa!.Value });
        string load = $"Load held for {Measure.Time.Given(points[0].DurationS, units)}";
        _graph = new Graph(
            Scale.Logarithmic(load, Measure.Pressure, [.. points.Select(point => point.LoadPa), .. ends]),
            Scale.Weibull(points.ConvertAll(point => point.Probability), foot: _named ? 0.045 : 0.8),
            units,
            height: _named ? 360 : 280);
    }

    public Figure ToFigure(string boundsName)
    {
        var lite = _curves[0].Points[0];
        string facts = string.Join(". ", OverlayWording.Facts(lite, _units));
        return _graph.ToFigure(
            "The failure load of one lite under each set, on Weibull paper: "
                + $"{GlassWording.Size(lite.LongM, lite.ShortM, _units)}, "
                + $"{OverlayWording.Glass(lite, _units)}. {facts}.",
            Draw,
            Key(boundsName));
    }

    private static bool HasBounds(ComparisonCurveRow point) => point is { LoadLowPa: > 0, LoadHighPa: > 0 };

    private List<LegendEntry> Key(string boundsName)
    {
        var key = _curves.Where(curve => curve.Pen != Other)
            .Select(curve => new LegendEntry(OverlayWording.Name(curve.Points[0], _units), curve.Pen.Sample))
            .ToList();
        int others = _curves.Count(curve => curve.Pen == Other);
        if (others > 0)
        {
            key.Add(new(Digits.Count(others, "other set"), Other.Sample));
        }

        if (_bands.Count > 0)
        {
            OxyColor colour = _bands.Count == 1 ? _bands[0].Pen.Colour : Ink.Guide;
            key.Add(new(boundsName, Marks.BandSample(colour)));
        }

        return key;
    }

    private ScreenPoint At(ComparisonCurveRow point) => _graph.At(point.LoadPa, point.Probability);

    private void Draw(IRenderContext canvas, string font)
    {
        foreach (var (points, pen) in _bands)
        {
            var lower = points.Select(point => _graph.At(point.LoadLowPa!.Value, point.Probability));
            var upper = points.Select(point => _graph.At(point.LoadHighPa!.Value, point.Probability));
            Marks.Area(canvas, [.. lower, .. upper.Reverse()], Marks.Band(pen.Colour));
        }

        foreach (var (points, pen) in _curves.OrderBy(curve => curve.Pen.Width))
        {
            pen.Line(canvas, [.. points.Select(At)]);
        }

        if (_named)
        {
            DrawNames(canvas, font);
        }
    }

    /// <summary>In the order of the curves' feet, each as near to its own as its neighbours and the frame allow.</summary>
    private void DrawNames(IRenderContext canvas, string font)
    {
        var feet = _curves.Select(curve => curve.Points[0]).OrderBy(point => point.LoadPa).ToList();
        double[] xs = [.. feet.Select(point => At(point).X)];
        double[] pushedRight = [.. xs.Select((_, i) => xs.Take(i + 1).Select((x, j) => x + ((i - j) * NamePitch)).Max())];
        double[] pushedLeft = [.. xs.Select((_, i) => xs.Skip(i).Select((x, j) => x - (j * NamePitch)).Min())];
        double top = _graph.Frame.Bottom - NameRoom - 4;
        foreach (var (i, foot) in feet.Index())
        {
            double x = Math.Clamp(
                (pushedLeft[i] + pushedRight[i]) / 2,
                _graph.Frame.Left + ((i + 0.7) * NamePitch),
                _graph.Frame.Right - ((feet.Count - i - 0.3) * NamePitch));
            new Pen(Ink.Guide, 0.5, [2, 2]).Line(canvas, At(foot), new ScreenPoint(x, top));
            new Lettering(foot.Parameters, 10, foot.IsReference).Shortened(NameRoom - 3)
                .Draw(canvas, font, new ScreenPoint(x, top + 2), HorizontalAlignment.Right, -90);
        }
    }
}
