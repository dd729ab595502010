using GlassGrid.Strength.Charts;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tables;
using static GlassGrid.Studies.Sweeps.LiteKeys;

namespace GlassGrid.Studies.Charts;

/// <summary><c>[chart.NAME]</c>: a sheet of load contours for each thickness, parameter set and so on.</summary>
internal sealed class ChartAnalysis(string name, Axis[] axes, double[]? loads, StudyScope scope)
    : ProductAnalysis(AnalysisKind.Chart, name, new(axes, 1), scope)
{
    private static readonly QuantityKey Loads =
        new("loads", Dimension.Pressure, Rules.Positive, "the loads of the contours (round ones that fill the chart)")
        {
            Many = true,
        };

    private static readonly Key[] Axes = [.. TakenBy(Takers.Chart), .. TableOptions.Keys];

    private readonly SurfaceRisks _surfaces = new(AnalysisKind.Chart, axes, scope);

    public static IReadOnlyList<Key> Keys { get; } = [.. Axes, Loads];

    public override IReadOnlyList<Table> Tables =>
        [Table.Of<ChartRow>(), Table.Of<ChartBandRow>(), Table.Of<ChartSheetRow>(), .. _surfaces.Tables];

    protected override int Illustrations => _surfaces.Count;

    /// <summary>Contours are at round values in this unit.</summary>
    public static double LevelUnitPa(StudyScope scope) => scope.Units == UnitSystem.Us ? Quantity.Si(1, "psf") : 1;

    /// <summary>The limit of the model's range that ends a contour at this point, if one does.</summary>
    public static string? LimitAt(ContourPoint point) => point.End switch
    {
        ContourEnd.AspectRatioLimit => Remarks.AspectRatioBeyond,
        ContourEnd.LoadLimit => Remarks.LoadBeyond(point.Lite.Edges, point.MakeUp),
        ContourEnd.LitesTouch => Remarks.LitesTouch,
        _ => null,
    };

    /// <summary>The sheet of a case's glass, whatever its size.</summary>
    public static ChartSheet SheetOf(LiteProblem problem, double probability) =>
        new(problem.Glazing.MakeUp, problem.Glazing.Edges, problem.Exposure, probability)
        {
            CavityClimate = problem.Glazing.CavityClimate,
            Direction = problem.Direction,
        };

    public static Analysis? Read(string name, Section section)
    {
        UseDefaultSet(section);
        QuantityAxis? levels = AxisReader.ReadQuantities(section, Loads);
        if (levels?.Count > Limits.ContourLevels)
        {
            section.Fault(Loads, $"has {levels.Count:N0} values, and a chart holds {Limits.ContourLevels} contours at most");
        }

        Axis[]? axes = AxisReader.Read(
            section,
            Axes,
            has => OfGlass.Any(has)
                ? ThicknessFault(has, section.Scope)
                : "needs nominal_thickness, or the true one as thickness, or a glazing",
            Limits.ChartSheets);
        double[]? loads = levels is null || axes is null ? null : [.. levels.Values.Distinct().Order()];
        return axes is null ? null : new ChartAnalysis(name, axes, loads, section.Scope);
    }

    protected override Fingerprint Describe(Fingerprint fingerprint) =>
        loads is null
            ? fingerprint.Add("round").Add(LevelUnitPa(Scope))
            : loads.Aggregate(fingerprint.Add(loads.Length), (all, load) => all.Add(load));

    protected override string IllustrationKey(int index) => _surfaces.KeyOf(index);

    protected override List<Row> Illustrate(int index, Workbench bench) =>
        _surfaces.Compute(index, values => SolveTypicalSize(values, bench));

    protected override void Compute(Case values, int number, Workbench bench, List<Row> rows)
    {
        if (!LiteProblem.TryPose(values, new(SetOf(values)), Scope, bench, out LiteProblem? problem, out string? reason))
        {
            rows.Add(Fail(values, number, reason));
            return;
        }

        var drawing = new SheetDrawing(problem, ProbabilityOf(values), bench, loads, LevelUnitPa(Scope));
        rows.AddRange(drawing.Points(Describe(values, number, new ChartRow { RcssPa = problem.RcssPa })));
        rows.AddRange(drawing.Bands(Describe(values, number, new ChartBandRow { RcssPa = problem.RcssPa })));
        rows.Add(drawing.Summary(Describe(values, number, new ChartSheetRow { RcssPa = problem.RcssPa })));
    }

    protected override Row Fail(Case values, int number, string reason)
    {
        double? rcssPa = Scope.Glazings.Of(values) is { } glazing ? glazing.MakeUp.CommonRcssPa(values[Rcss]) : values[Rcss];
        return Describe(values, number, new ChartSheetRow { RcssPa = rcssPa, Status = reason });
    }

    private static double ProbabilityOf(Case values) => values[Probability] ?? DefaultProbability;

    /// <summary>The load resistance of a round size with sides of 3 to 2, well within the sheet's usual frame.</summary>
    private SolvedLite? SolveTypicalSize(Case values, Workbench bench)
    {
        if (!LiteProblem.TryPose(values, new(SetOf(values)), Scope, bench, out LiteProblem? problem, out _))
        {
            return null;
        }

        double frameM = SheetOf(problem, ProbabilityOf(values)).UsualFrame.ShortM;
        double fifthsOfMetre = Math.Max(1, Math.Round(2 * frameM));
        LiteProblem sized = problem with { Glazing = problem.Glazing.WithSides(3 * fifthsOfMetre / 10, fifthsOfMetre / 5) };
        return sized.LoadResistance(ProbabilityOf(values)).Found is { } found ? new(sized, found) : null;
    }

    private TRow Describe<TRow>(Case values, int number, TRow row)
        where TRow : SheetRow
    {
        CaseGlazing? glazing = Scope.Glazings.Of(values);
        row.Sheet = number;
        row.Parameters = SetOf(values);
        row.Supports = SupportsNameOf(values);
        row.EdgeParameters = values[EdgeParameters];
        row.ThicknessM = glazing?.ThicknessM ?? ThicknessOf(values)!.Value;
        row.NominalThicknessM = glazing?.NominalThicknessM ?? NominalOf(values)?.NominalM;
        row.DurationS = Duration.ValueIn(values)!.Value;
        row.Probability = ProbabilityOf(values);
        row.Direction = GlazingKeys.Direction.ValueIn(values);
        row.Carried = CarriedOf(values, Takers.Chart, glazing);
        return row;
    }
}
