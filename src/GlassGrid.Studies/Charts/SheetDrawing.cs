using GlassGrid.Strength;
using GlassGrid.Strength.Charts;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Charts;

/// <summary>The traced contours of one sheet, and the rows that they make.</summary>
internal sealed class SheetDrawing
{
    private readonly ChartSheet _sheet;
    private readonly ResolvedSet _set;
    private readonly ResolvedSet? _edges;
    private readonly Workbench _bench;
    private readonly bool _loadsAreGiven;
    private readonly OrderedDictionary<double, List<ContourPoint>> _contours = [];
    private readonly ChartFrame _frame;

    /// <summary>Traces the given loads, or else round ones in multiples of a unit.</summary>
    public SheetDrawing(ChartSheet sheet, ResolvedSet set, ResolvedSet? edges, Workbench bench, double[]? loads, double unitPa)
    {
        _sheet = sheet;
        _set = set;
        _edges = edges;
        _bench = bench;
        _loadsAreGiven = loads is not null;
        ChartFrame frame = loads is null ? sheet.UsualFrame : sheet.FrameShowing(bench.Model, loads);
        foreach (double load in loads ?? sheet.Levels(bench.Model, frame, unitPa))
        {
            bench.Cancellation.ThrowIfCancellationRequested();
            _contours[load] = sheet.Contour(bench.Model, frame, load);
        }

        _frame = frame.CutTo([.. AllPoints.Select(point => point.Lite)]);
    }

    private IEnumerable<ContourPoint> AllPoints => _contours.Values.SelectMany(points => points);

    public IEnumerable<ChartRow> Points(ChartRow template)
    {
        foreach ((double load, List<ContourPoint> points) in _contours)
        {
            _bench.Cancellation.ThrowIfCancellationRequested();
            foreach (ContourPoint point in points)
            {
                (double? low, double? high) = BoundsOf(point.Lite, load)?.Load() ?? default;
                yield return template with
                {
                    LoadPa = load,
                    LongM = point.Lite.LongM,
                    ShortM = point.Lite.ShortM,
                    DeflectionM = point.DeflectionM,
                    Piece = point.Piece,
                    Note = ChartAnalysis.LimitAt(point),
                    LoadLowPa = low,
                    LoadHighPa = high,
                };
            }
        }
    }

    /// <summary>Nothing, unless a set was fitted with a bootstrap.</summary>
    public IEnumerable<ChartBandRow> Bands(ChartBandRow template)
    {
        foreach ((double load, List<ContourPoint> points) in _contours)
        {
            if (points.Count == 0 || BoundsOf(points[0].Lite, load) is null)
            {
                continue;
            }

            _bench.Cancellation.ThrowIfCancellationRequested();
            var band = new ContourBand(_bench.Model, _sheet, load, ShiftsOf);
            foreach (BandCrossing crossing in band.Trace(_frame))
            {
                yield return template with
                {
                    LoadPa = load,
                    Piece = crossing.Piece,
                    LongLowM = crossing.Inner.LongM,
                    ShortLowM = crossing.Inner.ShortM,
                    LongHighM = crossing.Outer.LongM,
                    ShortHighM = crossing.Outer.ShortM,
                    Note = crossing.IsCutShort ? Remarks.LoadBeyond(_sheet.Edges) : null,
                };
            }
        }
    }

    public ChartSheetRow Summary(ChartSheetRow template) => template with
    {
        LongLimitM = _frame.LongM,
        ShortLimitM = _frame.ShortM,
        Status = AllPoints.Any() ? Row.Ok : "no contour lies within the model's range",
        Note = Remarks.Join([.. Notes().Distinct().Order(StringComparer.Ordinal)]),
    };

    private LiteBounds? BoundsOf(Lite lite, double loadPa) =>
        _set.BoundsOf(_bench, _sheet.Exposure, _edges, lite, loadPa, _sheet.Probability);

    private Bounds ShiftsOf(Lite lite) => BoundsOf(lite, _sheet.Resistance(_bench.Model, lite))!.Shifts();

    /// <summary>Every chart ends at a/b = 10 and shows that line, so it is no warning.</summary>
    private IEnumerable<string?> Notes()
    {
        yield return Remarks.OfEdges(_sheet.Edges, _sheet.Exposure);
        yield return Remarks.OfHiddenRcss(
            _set.Set, _sheet.Edges.HasFreeEdge ? _edges?.Set : null, _sheet.Exposure.RcssPa);
        yield return _set.Caveat;
        yield return _edges?.Caveat;
        foreach ((double load, List<ContourPoint> points) in _contours)
        {
            if (points.Count == 0 && _loadsAreGiven)
            {
                yield return $"the contour of {load / 1000:G4} kPa lies wholly outside the model's range";
            }

            foreach (ContourPoint point in points)
            {
                yield return _bench.TypeFactors.NoteOn(point.Lite, load, _sheet.Probability, _sheet.Exposure, _set.Set);
            }
        }

        foreach (ContourPoint point in AllPoints)
        {
            yield return Remarks.OfTheory(point.Lite, point.DeflectionM);
            if (point.End == ContourEnd.LoadLimit)
            {
                yield return $"contours end at the model's range ({ChartAnalysis.LimitAt(point)})";
            }
        }
    }
}
