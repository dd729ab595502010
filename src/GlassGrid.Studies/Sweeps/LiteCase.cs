using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using static GlassGrid.Studies.Sweeps.LiteKeys;

namespace GlassGrid.Studies.Sweeps;

/// <summary>One lite under one load: of load, probability and thickness it has two, and the third is solved.</summary>
internal static class LiteCase
{
    public static IReadOnlyList<Key> Keys { get; } =
    [
        Parameters, LiteKeys.Supports, Long, Short, Thickness, Nominal, Load,
        Probability, Duration, Rcss, Temperature, Humidity, EdgeParameters, History,
    ];

    /// <summary>
    /// How many cases make a unit of work of some tenths of a second. Histories and confidence bounds cost more.
    /// </summary>
    public static int PerUnit(Axis[] axes, StudyScope scope) =>
        axes.Any(axis => axis.Texts(History).Any()) ? 16
        : axes.SelectMany(axis => axis.Texts(Parameters).Concat(axis.Texts(EdgeParameters)))
            .Any(set => scope.Sets[set] is not GivenSet) ? 512
        : 2048;

    /// <summary>What a case with these keys lacks, or has too many of; null if it can be solved.</summary>
    public static string? ShapeFault(Func<Key, bool> has, StudyScope scope) =>
        scope.Lacking(has, Long, Short)
        ?? (has(History) && (has(Load) || has(Duration))
            ? $"has {scope.Label(History)}, which takes the place of {scope.Label(Load)} and {scope.Label(Duration)}; "
                + "leave those out"
            : UnknownFault(has, has(Load) || has(History), scope));

    /// <summary>Writes what the case gives into a row.</summary>
    public static TRow Describe<TRow>(Case values, int number, StudyScope scope, TRow row)
        where TRow : LiteRow
    {
        (row.Case, row.Parameters, row.Supports) = (number, SetOf(values), SupportsNameOf(values));
        (double first, double second) = (values[Long]!.Value, values[Short]!.Value);
        (row.LongM, row.ShortM) = (Math.Max(first, second), Math.Min(first, second));
        (row.ThicknessM, row.NominalThicknessM) = (ThicknessOf(values), NominalOf(values)?.NominalM);
        LoadHistory? history = HistoryOf(values, scope)?.History;
        (row.RcssPa, row.DurationS) = (values[Rcss], history?.DurationS ?? values[Duration] ?? DefaultDurationS);
        (row.LoadPa, row.Probability, row.History) = (history?.PeakPa ?? values[Load], values[Probability], values[History]);
        (row.TemperatureK, row.Humidity, row.EdgeParameters) = (values[Temperature], values[Humidity], values[EdgeParameters]);
        row.Solved = row.ThicknessM is null ? "thickness" : row.LoadPa is null ? "load" : "probability";
        return row;
    }

    /// <summary>Completes a row that <see cref="Describe"/> has filled, with the row's own set and RCSS.</summary>
    public static void Solve(LiteRow row, Case values, StudyScope scope, Workbench bench)
    {
        ResolvedSet? set = bench.Resolve(scope.Sets[row.Parameters]!);
        if (set is null || !TryEdges(values, scope, bench, out ResolvedSet? edges))
        {
            row.Status = Remarks.FitRefused(set is null ? row.Parameters : row.EdgeParameters!);
            return;
        }

        (Supports supports, HistoryFile? history, FailureModel model) =
            (SupportsOf(values), HistoryOf(values, scope), bench.Model);
        Exposure exposure = ExposureOf(values, set.Flaws, history, row.RcssPa) with { EdgeFlaws = edges?.Flaws };
        row.RcssPa = exposure.RcssPa;
        if (row is { ThicknessM: null, LoadPa: 0 })
        {
            row.Status = Remarks.NoLoadToResist;
            return;
        }

        if (history is not null && exposure.HasRiskAtNoLoad(supports))
        {
            row.Status = "the pseudo three-parameter model has risk at no load here, so it cannot follow a history";
            return;
        }

        LiteResult? result = (row.ThicknessM, row.LoadPa, row.Probability) switch
        {
            ({ } thickness, { } load, _) => model.Probability(new(row.LongM, row.ShortM, thickness, supports), load, exposure),
            ({ } thickness, _, var p) =>
                model.LoadResistance(new(row.LongM, row.ShortM, thickness, supports), p!.Value, exposure),
            var (_, load, p) => model.Thickness(row.LongM, row.ShortM, supports, load!.Value, p!.Value, exposure),
        };
        if (result is null)
        {
            bool RiskyUnloaded() => exposure.HasRiskAtNoLoad(supports)
                && model.Probability(new(row.LongM, row.ShortM, row.ShortM / 100, supports), 0, exposure)?.Probability
                    >= row.Probability;
            row.Status = !PlateRange.HoldsAspectRatio(row.LongM / row.ShortM) ? Remarks.AspectRatioBeyond
                : RiskyUnloaded() ? Remarks.RiskAtNoLoad
                : Remarks.LoadBeyond(supports);
            return;
        }

        bool overridden = history is not null
            && ((history.HasTemperature && values.Has(Temperature)) || (history.HasHumidity && values.Has(Humidity)));

        // A small probability claims that the lite resists its load, which the standard judges at its own probability.
        double claimed = row.Probability ?? Math.Max(result.Probability, DefaultProbability);
        row.Note = Remarks.Join(
            Remarks.OfTheory(result.Lite, result.DeflectionM),
            Remarks.OfEdges(supports, exposure),
            Remarks.OfHiddenRcss(set.Set, result.Lite.FreeEdgesM > 0 ? edges?.Set : null, exposure.RcssPa),
            set.Caveat ?? edges?.Caveat,
            bench.TypeFactors.NoteOn(result.Lite, result.LoadPa, claimed, exposure, set.Set),
            overridden ? "the history's own climate is used" : null);
        if (row.ThicknessM is null)
        {
            AddNominalLite(row, result, exposure, model);
        }

        if (set.BoundsOf(bench, exposure, edges, result.Lite, result.LoadPa, result.Probability) is { } bounds)
        {
            Bound(row, bounds);
        }

        (row.ThicknessM, row.LoadPa, row.Probability) = (result.Lite.ThicknessM, result.LoadPa, result.Probability);
        (row.J, row.DeflectionM, row.PeakStressPa) = (result.J, result.DeflectionM, result.PeakStressPa);
        (row.EdgeShare, row.SurfaceShare) = (result.EdgeShare, 1 - result.EdgeShare);
    }

    private static HistoryFile? HistoryOf(Case values, StudyScope scope) =>
        values[History] is { } path ? scope.Histories[path] : null;

    /// <summary>The lite that would be bought is thicker than the solved one, so it has results of its own.</summary>
    private static void AddNominalLite(LiteRow row, LiteResult solved, Exposure exposure, FailureModel model)
    {
        if (NominalThickness.Serving(solved.Lite.ThicknessM) is not { } nominal)
        {
            row.Note = Remarks.Join(row.Note, Remarks.NoNominalServes);
            return;
        }

        var lite = new Lite(row.LongM, row.ShortM, nominal.MinimumM, solved.Lite.Supports);
        LiteResult? result = model.Probability(lite, solved.LoadPa, exposure);
        row.NominalThicknessM = nominal.NominalM;
        row.NominalProbability = result?.Probability;
        row.NominalDeflectionM = result?.DeflectionM;
    }

    private static void Bound(LiteRow row, LiteBounds bounds)
    {
        (double? Low, double? High) ends;
        switch (row.Solved)
        {
            case "thickness":
                ends = bounds.Thickness();
                (row.ThicknessLowM, row.ThicknessHighM) = ends;
                break;
            case "load":
                ends = bounds.Load();
                (row.LoadLowPa, row.LoadHighPa) = ends;
                break;
            default:
                ends = bounds.Probability();
                (row.ProbabilityLow, row.ProbabilityHigh) = ends;
                break;
        }

        row.Note = Remarks.Join(row.Note, ends.Low is null || ends.High is null ? Remarks.BoundBeyond : null);
    }
}
