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
        [Parameters, LiteKeys.Supports, Long, Short, Thickness, Nominal, Load, Probability, Duration, Rcss, Temperature, Humidity, History];

    /// <summary>How many cases make a unit of work of some tenths of a second. Histories and confidence bounds cost more.</summary>
    public static int PerUnit(Axis[] axes, StudyScope scope) =>
        axes.Any(axis => axis.Texts(History).Any()) ? 16
        : axes.SelectMany(axis => axis.Texts(Parameters)).Any(set => scope.Sets[set] is not GivenSet) ? 512
        : 2048;

    /// <summary>What a case with these keys lacks, or has too many of; null if it can be solved.</summary>
    public static string? ShapeFault(Func<Key, bool> has, StudyScope scope)
    {
        if (!has(Long) || !has(Short))
        {
            return "needs " + string.Join(" and ", new[] { Long, Short }.Where(key => !has(key)).Select(scope.Label));
        }

        if (has(History) && (has(Load) || has(Duration)))
        {
            return $"has {scope.Label(History)}, which takes the place of {scope.Label(Load)} and {scope.Label(Duration)}; leave those out";
        }

        int given = (has(Load) || has(History) ? 1 : 0) + (has(Probability) ? 1 : 0) + (has(Thickness) || has(Nominal) ? 1 : 0);
        return ThicknessFault(has, scope) ?? (given == 2
            ? null
            : $"needs two of {scope.Label(Load)}, {scope.Label(Probability)} and {scope.Label(Nominal)} (or {scope.Label(Thickness)}), "
                + $"so that the third can be solved, but has {(given == 3 ? "all three" : given == 1 ? "one" : "none")}");
    }

    /// <summary>Writes what the case gives into a row.</summary>
    public static TRow Describe<TRow>(Case values, int number, StudyScope scope, TRow row)
        where TRow : LiteRow
    {
        NominalThickness? nominal = NominalOf(values);
        (row.Case, row.Parameters, row.Supports) = (number, SetOf(values), SupportsNameOf(values));
        (double first, double second) = (values[Long]!.Value, values[Short]!.Value);
        (row.LongM, row.ShortM) = (Math.Max(first, second), Math.Min(first, second));
        (row.ThicknessM, row.NominalThicknessM) = (nominal?.MinimumM ?? values[Thickness], nominal?.NominalM);
        LoadHistory? history = HistoryOf(values, scope)?.History;
        (row.RcssPa, row.DurationS) = (values[Rcss], history?.DurationS ?? values[Duration] ?? DefaultDurationS);
        (row.LoadPa, row.Probability, row.History) = (history?.PeakPa ?? values[Load], values[Probability], values[History]);
        (row.TemperatureK, row.Humidity) = (values[Temperature], values[Humidity]);
        row.Solved = row.ThicknessM is null ? "thickness" : row.LoadPa is null ? "load" : "probability";
        return row;
    }

    /// <summary>Completes a row that <see cref="Describe"/> has filled, with the row's own set and RCSS.</summary>
    public static void Solve(LiteRow row, Case values, StudyScope scope, Workbench bench)
    {
        if (bench.Resolve(scope.Sets[row.Parameters]!) is not { } set)
        {
            row.Status = Remarks.FitRefused(row.Parameters);
            return;
        }

        (Supports supports, HistoryFile? history, FailureModel model) = (SupportsOf(values), HistoryOf(values, scope), bench.Model);
        Exposure exposure = ExposureOf(values, set.Flaws, history, row.RcssPa);
        row.RcssPa = exposure.RcssPa;
        if (row is { ThicknessM: null, LoadPa: 0 })
        {
            row.Status = "any thickness resists no load";
            return;
        }

        LiteResult? result = (row.ThicknessM, row.LoadPa, row.Probability) switch
        {
            ({ } thickness, { } load, _) => model.Probability(new(row.LongM, row.ShortM, thickness, supports), load, exposure),
            ({ } thickness, _, var p) => model.LoadResistance(new(row.LongM, row.ShortM, thickness, supports), p!.Value, exposure),
            var (_, load, p) => model.Thickness(row.LongM, row.ShortM, supports, load!.Value, p!.Value, exposure),
        };
        if (result is null)
        {
            row.Status = PlateRange.HoldsAspectRatio(row.LongM / row.ShortM) ? Remarks.LoadBeyond(supports) : Remarks.AspectRatioBeyond;
            return;
        }

        bool overridden = history is not null && ((history.HasTemperature && values.Has(Temperature)) || (history.HasHumidity && values.Has(Humidity)));
        row.Note = Remarks.Join(Remarks.OfTheory(result.Lite, result.DeflectionM), overridden ? "the history's own climate is used" : null);
        if (row.ThicknessM is null)
        {
            row.NominalThicknessM = NominalThickness.Serving(result.Lite.ThicknessM)?.NominalM;
            row.Note = Remarks.Join(row.Note, row.NominalThicknessM is null ? Remarks.NoNominalServes : null);
        }

        if (set.Uncertainty is { } uncertainty)
        {
            Bound(row, new(model.Risk, uncertainty, exposure, result.Lite, result.LoadPa, result.Probability));
        }

        (row.ThicknessM, row.LoadPa, row.Probability) = (result.Lite.ThicknessM, result.LoadPa, result.Probability);
        (row.J, row.DeflectionM, row.PeakStressPa) = (result.J, result.DeflectionM, result.PeakStressPa);
    }

    private static HistoryFile? HistoryOf(Case values, StudyScope scope) => values[History] is { } path ? scope.Histories[path] : null;

    private static void Bound(LiteRow row, LiteBounds bounds)
    {
        (double? low, double? high) = row.ThicknessM is null ? (row.ThicknessLowM, row.ThicknessHighM) = bounds.Thickness()
            : row.LoadPa is null ? (row.LoadLowPa, row.LoadHighPa) = bounds.Load()
            : (row.ProbabilityLow, row.ProbabilityHigh) = bounds.Probability();
        row.Note = Remarks.Join(row.Note, low is null || high is null ? Remarks.BoundBeyond : null);
    }
}
