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
    public static IReadOnlyList<Key> Keys { get; } = TakenBy(Takers.Sweep);

    /// <summary>
    /// How many cases make a unit of work of some tenths of a second. Histories and confidence bounds cost more.
    /// </summary>
    public static int PerUnit(Axis[] axes, StudyScope scope)
    {
        if (axes.Any(axis => axis.Texts(History).Any()))
        {
            return 16;
        }

        IEnumerable<string> sets = axes.SelectMany(axis => NamingSets.SelectMany(axis.Texts));
        return sets.All(set => scope.Sets[set] is GivenSet) ? 2048 : 512;
    }

    /// <summary>What a case with these keys lacks, or has too many of; null if it can be solved.</summary>
    public static string? ShapeFault(Func<Key, bool> has, StudyScope scope)
    {
        if (scope.Lacking(has, Long, Short) is { } lacking)
        {
            return lacking;
        }

        if (has(History) && (has(Load) || has(Duration)))
        {
            return $"has {scope.Label(History)}, which takes the place of {scope.Label(Load)} and {scope.Label(Duration)}; "
                + "leave those out";
        }

        return UnknownFault(has, has(Load) || has(History), scope);
    }

    /// <summary>Writes what the case gives into a row.</summary>
    public static TRow Describe<TRow>(Case values, int number, StudyScope scope, TRow row)
        where TRow : LiteRow
    {
        LoadHistory? history = HistoryOf(values, scope)?.History;
        row.Case = number;
        row.Parameters = SetOf(values);
        row.Supports = SupportsNameOf(values);
        row.LongM = Math.Max(values[Long]!.Value, values[Short]!.Value);
        row.ShortM = Math.Min(values[Long]!.Value, values[Short]!.Value);
        row.ThicknessM = ThicknessOf(values);
        row.NominalThicknessM = NominalOf(values)?.NominalM;
        row.RcssPa = values[Rcss];
        row.DurationS = history?.DurationS ?? Duration.ValueIn(values);
        row.LoadPa = history?.PeakPa ?? values[Load];
        row.Probability = values[Probability];
        row.History = values[History];
        row.TemperatureK = values[Temperature];
        row.Humidity = values[Humidity];
        row.EdgeParameters = values[EdgeParameters];
        row.Carried = CarriedOf(values, Takers.Sweep);
        Unknown unknown = row switch
        {
            { ThicknessM: null } => Unknown.Thickness,
            { LoadPa: null } => Unknown.Load,
            _ => Unknown.Probability,
        };
        row.Solved = unknown.Name();
        return row;
    }

    /// <summary>Completes a row that <see cref="Describe"/> has filled, with the row's own set and RCSS.</summary>
    public static void Solve(LiteRow row, Case values, StudyScope scope, Workbench bench)
    {
        ResolvedSet? set = bench.Resolve(scope.Sets[row.Parameters]!);
        if (set is null || !TryEdges(values, scope, bench, out ResolvedSet? edgeSet))
        {
            row.Status = Remarks.FitRefused(set is null ? row.Parameters : row.EdgeParameters!);
            return;
        }

        Edges edges = EdgesOf(values);
        HistoryFile? history = HistoryOf(values, scope);
        Exposure exposure = ExposureOf(values, set.Flaws, history, row.RcssPa) with { EdgeFlaws = edgeSet?.Flaws };
        row.RcssPa = exposure.RcssPa;
        if (row is { ThicknessM: null, LoadPa: 0 })
        {
            row.Status = Remarks.NoLoadToResist;
            return;
        }

        if (history is not null && exposure.HasRiskAtNoLoad(edges))
        {
            row.Status = "the pseudo three-parameter model has risk at no load here, so it cannot follow a history";
            return;
        }

        if (Answer(row, edges, exposure, bench.Model) is not { } result)
        {
            row.Status = WhyNoAnswer(row, edges, exposure, bench.Model);
            return;
        }

        bool climateIsOverridden = history is not null
            && ((history.HasTemperature && values.Has(Temperature)) || (history.HasHumidity && values.Has(Humidity)));

        // A small probability claims that the lite resists its load, which the standard judges at its own probability.
        double claimed = row.Probability ?? Math.Max(result.Probability, DefaultProbability);
        row.Note = Remarks.Join(
            Remarks.OfTheory(result.Lite, result.DeflectionM),
            Remarks.OfEdges(edges, exposure),
            Remarks.OfHiddenRcss(set.Set, edges.HasFreeEdge ? edgeSet?.Set : null, exposure.RcssPa),
            set.Caveat ?? edgeSet?.Caveat,
            bench.TypeFactors.NoteOn(result.Lite, result.LoadPa, claimed, exposure, set.Set),
            climateIsOverridden ? "the history's own climate is used" : null);
        if (row.ThicknessM is null)
        {
            AddNominalLite(row, result, exposure, bench.Model);
        }

        if (set.BoundsOf(bench, exposure, edgeSet, result.Lite, result.LoadPa, result.Probability) is { } bounds)
        {
            Bound(row, bounds);
        }

        Record(result, row);
    }

    public static HistoryFile? HistoryOf(Case values, StudyScope scope) =>
        values[History] is { } path ? scope.Histories[path] : null;

    private static LiteResult? Answer(LiteRow row, Edges edges, Exposure exposure, FailureModel model)
    {
        Lite Given() => Lite.Of(row.LongM, row.ShortM, row.ThicknessM!.Value, edges);
        return row.SolvedFor() switch
        {
            Unknown.Probability => model.Probability(Given(), row.LoadPa!.Value, exposure),
            Unknown.Load => model.LoadResistance(Given(), row.Probability!.Value, exposure),
            Unknown.Thickness =>
                model.Thickness(row.LongM, row.ShortM, edges, row.LoadPa!.Value, row.Probability!.Value, exposure),
        };
    }

    private static string WhyNoAnswer(LiteRow row, Edges edges, Exposure exposure, FailureModel model)
    {
        if (!PlateRange.HoldsAspectRatio(row.LongM / row.ShortM))
        {
            return Remarks.AspectRatioBeyond;
        }

        var anyThickness = Lite.Of(row.LongM, row.ShortM, row.ShortM / 100, edges);
        bool isRiskyUnloaded = exposure.HasRiskAtNoLoad(edges)
            && model.Probability(anyThickness, 0, exposure)?.Probability >= row.Probability;
        return isRiskyUnloaded ? Remarks.RiskAtNoLoad : Remarks.LoadBeyond(edges);
    }

    private static void Record(LiteResult result, LiteRow row)
    {
        row.ThicknessM = result.Lite.ThicknessM;
        row.LoadPa = result.LoadPa;
        row.Probability = result.Probability;
        row.J = result.J;
        row.DeflectionM = result.DeflectionM;
        row.PeakStressPa = result.PeakStressPa;
        row.EdgeShare = result.EdgeShare;
        row.SurfaceShare = 1 - result.EdgeShare;
    }

    /// <summary>The lite that would be bought is thicker than the solved one, so it has results of its own.</summary>
    private static void AddNominalLite(LiteRow row, LiteResult solved, Exposure exposure, FailureModel model)
    {
        if (NominalThickness.Serving(solved.Lite.ThicknessM) is not { } nominal)
        {
            row.Note = Remarks.Join(row.Note, Remarks.NoNominalServes);
            return;
        }

        var lite = Lite.Of(row.LongM, row.ShortM, nominal.MinimumM, solved.Lite.Edges);
        LiteResult? result = model.Probability(lite, solved.LoadPa, exposure);
        row.NominalThicknessM = nominal.NominalM;
        row.NominalProbability = result?.Probability;
        row.NominalDeflectionM = result?.DeflectionM;
    }

    private static void Bound(LiteRow row, LiteBounds bounds)
    {
        ConfidenceInterval ends;
        switch (row.SolvedFor())
        {
            case Unknown.Thickness:
                ends = bounds.Thickness();
                (row.ThicknessLowM, row.ThicknessHighM) = ends;
                break;
            case Unknown.Load:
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
