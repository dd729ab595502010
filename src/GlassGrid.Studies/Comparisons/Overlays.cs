using GlassGrid.Strength;
using GlassGrid.Strength.Charts;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Charts;
using GlassGrid.Studies.Fits;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Comparisons;

/// <summary>
/// Shows each set of a comparison on the lite in the middle of its cases: as a distribution, and as a chart of that thickness.
/// There is one unit of work for the reference, and then one for each set.
/// </summary>
internal sealed class Overlays
{
    private readonly Case _middle;
    private readonly Fingerprint _shared;
    private readonly string[] _sets;
    private readonly double? _referenceRcss;
    private readonly StudyScope _scope;

    public Overlays(Axis[] axes, string reference, double? referenceRcss, StudyScope scope)
    {
        _referenceRcss = referenceRcss;
        _scope = scope;
        _middle = CaseProduct.Middle(axes);
        bool sameRcss = referenceRcss is null || referenceRcss == _middle[LiteKeys.Rcss];
        _sets =
        [
            reference,
            .. axes.SelectMany(axis => axis.Texts(LiteKeys.Parameters)).Distinct().Where(set => set != reference || !sameRcss),
        ];
        _shared = new Fingerprint("overlay").Add(scope.Material).Add(referenceRcss).Add(ChartAnalysis.LevelUnitPa(scope));
    }

    public int Count => _sets.Length;

    public string KeyOf(int index)
    {
        Fingerprint key = new Fingerprint(_shared.ToString()).Add(Math.Min(index, 1)).Add(Identity(_sets[0]))
            .Add(Identity(_sets[index]));
        return _middle.Describe(LiteCase.Keys.Where(item => item != LiteKeys.Parameters), _scope, key).ToString();

        string Identity(string set) => _scope.Identity(LiteKeys.Parameters, set);
    }

    public List<Row> Compute(int index, Workbench bench)
    {
        // The reference settles what the case leaves open: a thickness, or a chart's loads.
        SweepRow anchor = LiteCase.Describe(_middle, 1, _scope, new SweepRow());
        anchor.Parameters = _sets[0];
        anchor.RcssPa = _referenceRcss ?? anchor.RcssPa;
        LiteCase.Solve(anchor, _middle, _scope, bench);
        if (anchor.ThicknessM is not { } thickness || bench.Resolve(_scope.Sets[_sets[0]]!) is not { } reference
            || bench.Resolve(_scope.Sets[_sets[index]]!) is not { } set
            || !LiteKeys.TryEdges(_middle, _scope, bench, out ResolvedSet? edges))
        {
            return [];
        }

        var lite = Lite.Of(anchor.LongM, anchor.ShortM, thickness, LiteKeys.EdgesOf(_middle));
        Exposure Steady(ResolvedSet of, bool isReference) =>
            LiteKeys.ExposureOf(_middle, of.Flaws, null, (isReference ? _referenceRcss : null) ?? _middle[LiteKeys.Rcss]) with
            {
                EdgeFlaws = edges?.Flaws,
            };
        var sheet = new ChartSheet(
            thickness, lite.Edges, Steady(set, index == 0), _middle[LiteKeys.Probability] ?? LiteKeys.DefaultProbability);
        double[] levels = (sheet with { Exposure = Steady(reference, true) })
            .Levels(bench.Model, sheet.UsualFrame, ChartAnalysis.LevelUnitPa(_scope));
        return
        [
            .. Curve(index, lite, sheet, set, edges, bench),
            .. Contours(index, sheet, levels.Where((_, i) => i % 2 == 0), bench),
        ];
    }

    private IEnumerable<Row> Curve(int index, Lite lite, ChartSheet sheet, ResolvedSet set, ResolvedSet? edges, Workbench bench)
    {
        foreach (double probability in FitSummary.Probabilities)
        {
            if (set.FailureLoad(bench.Model.Glaze(lite), sheet.Exposure, edges, probability) is { } load)
            {
                var row =
                    new ComparisonCurveRow { LoadPa = load.Value, LoadLowPa = load.Bounds.Low, LoadHighPa = load.Bounds.High };
                yield return Describe(row, index, sheet with { Probability = probability }, lite);
            }
        }
    }

    private IEnumerable<Row> Contours(int index, ChartSheet sheet, IEnumerable<double> loads, Workbench bench) =>
        from load in loads
        from point in sheet.Contour(bench.Model, sheet.UsualFrame, load)
        select Describe(
            new ComparisonContourRow
            {
                LoadPa = load,
                Piece = point.Piece,
                LongLimitM = sheet.UsualFrame.LongM,
                ShortLimitM = sheet.UsualFrame.ShortM,
                Note = ChartAnalysis.LimitAt(point),
            },
            index,
            sheet,
            point.Lite);

    private OverlayRow Describe(OverlayRow row, int index, ChartSheet sheet, Lite lite)
    {
        row.Parameters = _sets[index];
        row.IsReference = index == 0;
        row.Supports = LiteKeys.SupportsNameOf(_middle);
        row.LongM = lite.LongM;
        row.ShortM = lite.ShortM;
        row.ThicknessM = lite.ThicknessM;
        row.NominalThicknessM = LiteKeys.NominalOf(_middle)?.NominalM;
        row.RcssPa = sheet.Exposure.RcssPa;
        row.DurationS = sheet.Exposure.DurationS;
        row.Probability = sheet.Probability;
        row.Carried = LiteKeys.CarriedOf(_middle, Takers.Sweep);
        return row;
    }
}
