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
        double? caseRcss = _middle[LiteKeys.Rcss];
        double? pliesRcss = scope.Glazings.Of(_middle) is { } glazing ? glazing.MakeUp.CommonRcssPa(caseRcss) : caseRcss;
        bool sameRcss = referenceRcss is null || referenceRcss == pliesRcss;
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
        SolvedLite? solved = LiteCase.Solve(anchor, _middle, _scope, bench, _referenceRcss);
        if (anchor.ThicknessM is null || Pose(0, bench) is not { } reference || Pose(index, bench) is not { } problem)
        {
            return [];
        }

        if (anchor.SolvedFor() == Unknown.Thickness)
        {
            reference = reference with { Glazing = solved!.Response.Glazing };
            problem = problem with { Glazing = reference.Glazing };
        }

        double probability = _middle[LiteKeys.Probability] ?? LiteKeys.DefaultProbability;
        ChartSheet sheet = ChartAnalysis.SheetOf(problem, probability);
        double[] levels = ChartAnalysis.SheetOf(reference, probability)
            .Levels(bench.Model, sheet.UsualFrame, ChartAnalysis.LevelUnitPa(_scope));
        return
        [
            .. Curve(index, problem, sheet),
            .. Contours(index, sheet, levels.Where((_, i) => i % 2 == 0), bench),
        ];
    }

    /// <summary>The middle case with one of the sets, under a constant load. Null if that has no result at any size.</summary>
    private LiteProblem? Pose(int index, Workbench bench)
    {
        var choice = new SetChoice(_sets[index], index == 0 ? _referenceRcss : null);
        return LiteProblem.TryPose(_middle, choice, _scope, bench, out LiteProblem? problem, out _)
            ? problem.Steady(_middle)
            : null;
    }

    private IEnumerable<Row> Curve(int index, LiteProblem problem, ChartSheet sheet)
    {
        foreach (double probability in FitSummary.Probabilities)
        {
            if (problem.FailureLoad(probability) is { } load)
            {
                var row =
                    new ComparisonCurveRow { LoadPa = load.Value, LoadLowPa = load.Bounds.Low, LoadHighPa = load.Bounds.High };
                yield return Describe(row, index, sheet with { Probability = probability }, problem.Glazing.Lite);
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
        CaseGlazing? glazing = _scope.Glazings.Of(_middle);
        row.Parameters = _sets[index];
        row.IsReference = index == 0;
        row.Supports = LiteKeys.SupportsNameOf(_middle);
        row.LongM = lite.LongM;
        row.ShortM = lite.ShortM;
        row.ThicknessM = lite.ThicknessM;
        row.NominalThicknessM = glazing?.NominalThicknessM ?? LiteKeys.NominalOf(_middle)?.NominalM;
        row.RcssPa = sheet.Exposure.RcssPa;
        row.DurationS = sheet.Exposure.DurationS;
        row.Probability = sheet.Probability;
        row.Direction = GlazingKeys.Direction.ValueIn(_middle);
        row.Carried = LiteKeys.CarriedOf(_middle, Takers.Sweep, glazing);
        return row;
    }
}
