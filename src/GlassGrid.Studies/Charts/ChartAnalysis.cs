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
    : ProductAnalysis(Section, name, product, scope)
{
    public const string Section = "chart";

    private static readonly QuantityKey Loads =
        new("loads", Dimension.Pressure, Rules.Positive, "the loads of the contours (round ones that fill the chart)")
        {
            Many = true,
        };

    private static readonly Key[] Axes = [Parameters, Supports, Thickness, Nominal, Probability, Duration, Rcss, EdgeParameters];

    public static IReadOnlyList<Key> Keys { get; } = [.. Axes, Loads];

    public override IReadOnlyList<Table> Tables => [Table.Of<ChartRow>(), Table.Of<ChartSheetRow>()];

    /// <summary>Contours are at round values in this unit.</summary>
    public static double LevelUnitPa(StudyScope scope) => scope.Units == UnitSystem.Us ? Quantity.Si(1, "psf") : 1;

    /// <summary>The limit of the model's range that ends a contour at this point, if one does.</summary>
    public static string? LimitAt(ContourPoint point) => point.End switch
    {
        ContourEnd.AspectRatioLimit => Remarks.AspectRatioBeyond,
        ContourEnd.LoadLimit => Remarks.LoadBeyond(point.Lite.Supports),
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
        ChartRow template = Describe(values, number, new ChartRow { RcssPa = exposure.RcssPa });
        var sheet = new ChartSheet(summary.ThicknessM, SupportsOf(values), exposure, summary.Probability);
        ChartFrame frame = loads is null ? sheet.UsualFrame : sheet.FrameShowing(bench.Model.Risk, loads[0]);
        (summary.LongLimitM, summary.ShortLimitM) = (frame.LongM, frame.ShortM);
        SortedSet<string?> notes = new(StringComparer.Ordinal)
        {
            Remarks.OfEdges(sheet.Supports, exposure),
            set.Caveat,
            edges?.Caveat,
        };
        notes.Add(
            Remarks.OfHiddenRcss(set.Set, sheet.Supports == Mechanics.Supports.FourEdges ? null : edges?.Set, exposure.RcssPa));
        int before = rows.Count;
        foreach (double load in loads ?? sheet.Levels(bench.Model.Risk, frame, LevelUnitPa(Scope)))
        {
            bench.Cancellation.ThrowIfCancellationRequested();
            List<ContourPoint> points = new ContourTracer(bench.Model.Risk, sheet, frame, load).Trace();
            notes.Add(points.Count == 0 && loads is not null
                ? $"the contour of {load / 1000:G4} kPa lies wholly outside the model's range"
                : null);
            foreach (ContourPoint point in points)
            {
                ChartRow row = template with { LoadPa = load, LongM = point.Lite.LongM, ShortM = point.Lite.ShortM };
                (row.DeflectionM, row.Piece, row.Note) = (point.DeflectionM, point.Piece, LimitAt(point));
                (row.LoadLowPa, row.LoadHighPa) =
                    set.BoundsOf(bench, exposure, edges, point.Lite, load, sheet.Probability)?.Load() ?? default;
                rows.Add(row);
                notes.Add(row.Note is null ? null : $"contours end at the model's range ({row.Note})");
                notes.Add(Remarks.OfTheory(point.Lite, point.DeflectionM));
            }
        }

        summary.Status = rows.Count > before ? Row.Ok : "no contour lies within the model's range";
        summary.Note = Remarks.Join([.. notes]);
        rows.Add(summary);
    }

    protected override Row Fail(Case values, int number, string reason) =>
        Describe(values, number, new ChartSheetRow { RcssPa = values[Rcss], Status = reason });

    private static TRow Describe<TRow>(Case values, int number, TRow row)
        where TRow : SheetRow
    {
        (row.Sheet, row.Parameters, row.Supports, row.EdgeParameters) =
            (number, SetOf(values), SupportsNameOf(values), values[EdgeParameters]);
        (row.ThicknessM, row.NominalThicknessM) = (ThicknessOf(values)!.Value, NominalOf(values)?.NominalM);
        (row.DurationS, row.Probability) = (values[Duration] ?? DefaultDurationS, values[Probability] ?? DefaultProbability);
        return row;
    }
}
