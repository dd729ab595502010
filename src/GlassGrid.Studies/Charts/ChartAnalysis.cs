using GlassGrid.Strength;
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
internal sealed class ChartAnalysis(string name, CaseProduct product, double[]? loads, StudyScope scope)
    : ProductAnalysis(AnalysisKind.Chart, name, product, scope)
{
    private static readonly QuantityKey Loads =
        new("loads", Dimension.Pressure, Rules.Positive, "the loads of the contours (round ones that fill the chart)")
        {
            Many = true,
        };

    private static readonly Key[] Axes = TakenBy(Takers.Chart);

    public static IReadOnlyList<Key> Keys { get; } = [.. Axes, Loads];

    public override IReadOnlyList<Table> Tables => [Table.Of<ChartRow>(), Table.Of<ChartBandRow>(), Table.Of<ChartSheetRow>()];

    /// <summary>Contours are at round values in this unit.</summary>
    public static double LevelUnitPa(StudyScope scope) => scope.Units == UnitSystem.Us ? Quantity.Si(1, "psf") : 1;

    /// <summary>The limit of the model's range that ends a contour at this point, if one does.</summary>
    public static string? LimitAt(ContourPoint point) => point.End switch
    {
        ContourEnd.AspectRatioLimit => Remarks.AspectRatioBeyond,
        ContourEnd.LoadLimit => Remarks.LoadBeyond(point.Lite.Edges),
        _ => null,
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
            has => has(Thickness) || has(Nominal)
                ? ThicknessFault(has, section.Scope)
                : "needs nominal_thickness, or the true one as thickness",
            Limits.ChartSheets);
        double[]? loads = levels is null || axes is null ? null : [.. levels.Values.Distinct().Order()];
        return axes is null ? null : new ChartAnalysis(name, new(axes, 1), loads, section.Scope);
    }

    protected override Fingerprint Describe(Fingerprint fingerprint) =>
        loads is null
            ? fingerprint.Add("round").Add(LevelUnitPa(Scope))
            : loads.Aggregate(fingerprint.Add(loads.Length), (all, load) => all.Add(load));

    protected override void Compute(Case values, int number, Workbench bench, List<Row> rows)
    {
        ResolvedSet? set = bench.Resolve(Scope.Sets[SetOf(values)]!);
        if (set is null || !TryEdges(values, Scope, bench, out ResolvedSet? edges))
        {
            rows.Add(Fail(values, number, Remarks.FitRefused(set is null ? SetOf(values) : values[EdgeParameters]!)));
            return;
        }

        Exposure exposure = ExposureOf(values, set.Flaws, null, values[Rcss]) with { EdgeFlaws = edges?.Flaws };
        ChartSheetRow summary = Describe(values, number, new ChartSheetRow { RcssPa = exposure.RcssPa });
        var sheet = new ChartSheet(summary.ThicknessM, EdgesOf(values), exposure, summary.Probability);
        var drawing = new SheetDrawing(sheet, set, edges, bench, loads, LevelUnitPa(Scope));
        rows.AddRange(drawing.Points(Describe(values, number, new ChartRow { RcssPa = exposure.RcssPa })));
        rows.AddRange(drawing.Bands(Describe(values, number, new ChartBandRow { RcssPa = exposure.RcssPa })));
        rows.Add(drawing.Summary(summary));
    }

    protected override Row Fail(Case values, int number, string reason) =>
        Describe(values, number, new ChartSheetRow { RcssPa = values[Rcss], Status = reason });

    private static TRow Describe<TRow>(Case values, int number, TRow row)
        where TRow : SheetRow
    {
        row.Sheet = number;
        row.Parameters = SetOf(values);
        row.Supports = SupportsNameOf(values);
        row.EdgeParameters = values[EdgeParameters];
        row.ThicknessM = ThicknessOf(values)!.Value;
        row.NominalThicknessM = NominalOf(values)?.NominalM;
        row.DurationS = Duration.ValueIn(values)!.Value;
        row.Probability = values[Probability] ?? DefaultProbability;
        row.Carried = CarriedOf(values, Takers.Chart);
        return row;
    }
}
