using GlassGrid.Strength;
using GlassGrid.Strength.Charts;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Charts;

/// <summary>The traced contours of one sheet, and the rows that they make.</summary>
internal sealed class SheetDrawing
{
    private readonly ChartSheet _sheet;
    private readonly LiteProblem _problem;
    private readonly Workbench _bench;
    private readonly bool _loadsAreGiven;
    private readonly OrderedDictionary<double, List<ContourPoint>> _contours = [];
    private readonly ChartFrame _frame;

    /// <summary>Traces the given loads, or else round ones in multiples of a unit.</summary>
    public SheetDrawing(LiteProblem problem, double probability, Workbench bench, double[]? loads, double unitPa)
    {
        ChartSheet sheet = ChartAnalysis.SheetOf(problem, probability);
        _sheet = sheet;
        _problem = problem;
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

    private string EndOfRange =>
        Remarks.LoadBeyond(_sheet.Edges, _sheet.MakeUp) + (_sheet.MakeUp.IsSealed ? $", or {Remarks.LitesTouch}" : "");

    private string Range => _problem.Glazing switch
    {
        { HasClimateLoad: true } => "the model's range, where the lites stay apart and the climate alone is borne",
        { IsSealed: true } => "the model's range, where the lites stay apart",
        _ => "the model's range",
    };

    public IEnumerable<ChartRow> Points(ChartRow template)
    {
        foreach ((double load, List<ContourPoint> points) in _contours)
        {
            _bench.Cancellation.ThrowIfCancellationRequested();
            foreach (ContourPoint point in points)
            {
                Response? response = Glaze(point.Lite).RespondFreely(point.LoadPa);
                bool isLoaded = point.LoadPa != 0;
                (double? low, double? high) = (isLoaded ? BoundsOf(response)?.Load() : null) ?? default;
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
                    Direction = isLoaded ? GlazingKeys.NameOfDirection(point.LoadPa) : null,
                    FirstLiteLoadPa = response?.FirstLiteLoadPa,
                    GoverningSurface = response is null ? null : BreakageRisk.Of(response, _sheet.Exposure).GoverningSurface,
                };
            }
        }
    }

    /// <summary>Nothing, unless a set was fitted with a bootstrap.</summary>
    public IEnumerable<ChartBandRow> Bands(ChartBandRow template)
    {
        foreach ((double load, List<ContourPoint> points) in _contours)
        {
            if (points.Count == 0 || !_problem.Sets.HaveBounds)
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
                    Note = crossing.IsCutShort ? EndOfRange : null,
                };
            }
        }
    }

    public ChartSheetRow Summary(ChartSheetRow template) => template with
    {
        LongLimitM = _frame.LongM,
        ShortLimitM = _frame.ShortM,
        Status = AllPoints.Any() ? Row.Ok : $"no contour lies within {Range}",
        Note = Remarks.Join([.. Notes().Distinct().Order(StringComparer.Ordinal)]),
    };

    private Glazing Glaze(Lite size) => _sheet.Glaze(_bench.Model, size);

    private LiteBounds? BoundsOf(Response? response) => response is null ? null : _problem.BoundsOf(response, _sheet.Probability);

    /// <summary>At the load resistance, or at the end of the model's range. Not finite where a sealed unit has neither.</summary>
    private Bounds ShiftsOf(Lite size)
    {
        Glazing glazing = Glaze(size);
        (Assessment? found, Refusal refusal) =
            ResistanceSearch.Find(glazing, _sheet.Exposure, Weibull.LnRisk(_sheet.Probability), _sheet.Direction);
        int sign = _sheet.Direction == LoadDirection.Suction ? -1 : 1;
        Response? response = refusal == Refusal.LoadBeyondRange ? glazing.Respond(sign * glazing.LargestLoadPa) : found?.Response;
        return BoundsOf(response)?.Shifts() ?? new(double.NaN, double.NaN);
    }

    /// <summary>Every chart ends at a/b = 10 and shows that line, so it is no warning.</summary>
    private IEnumerable<string?> Notes()
    {
        CaseSets sets = _problem.Sets;
        yield return Remarks.OfEdges(_problem);
        yield return Remarks.OfProtected(_problem);
        yield return Remarks.OfHiddenRcss(_problem);
        yield return _problem.InputNote;
        yield return sets.Faces.Caveat;
        yield return sets.Edges?.Caveat;
        yield return sets.Protected?.Caveat;
        foreach (double load in _contours.Keys.Where(load => _loadsAreGiven && _contours[load].Count == 0))
        {
            yield return $"the contour of {load / 1000:G4} kPa lies wholly outside {Range}";
        }

        foreach (ContourPoint point in AllPoints)
        {
            Glazing glazing = Glaze(point.Lite);
            yield return _bench.TypeFactors.NoteOn(glazing, point.LoadPa, _sheet.Probability, _sheet.Exposure, sets.Faces.Set);
            yield return Remarks.OfTheory(glazing, point.DeflectionM);
            yield return point switch
            {
                { End: ContourEnd.LoadLimit } => $"contours end at the model's range ({ChartAnalysis.LimitAt(point)})",
                { End: ContourEnd.LitesTouch } => $"contours end where {Remarks.LitesTouch}",
                { LoadPa: 0 } => "at some sizes the climate alone exceeds this probability, and contours go round those",
                _ => null,
            };
        }
    }
}
