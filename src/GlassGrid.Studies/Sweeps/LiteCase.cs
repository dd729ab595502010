using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using static GlassGrid.Studies.Sweeps.LiteKeys;

namespace GlassGrid.Studies.Sweeps;

/// <summary>A case that has a result.</summary>
internal sealed record SolvedLite(LiteProblem Problem, Assessment Found)
{
    public Response Response => Found.Response;
}

/// <summary>
/// The row of one glazing under one load: of load, probability and thickness it has two, and the third is solved.
/// </summary>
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
        if (!sets.All(set => scope.Sets[set] is GivenSet))
        {
            return 512;
        }

        // Each unit costs its coordinator a millisecond. A large sweep has enough of them for many workers even so.
        return axes.Aggregate(1.0, (count, axis) => count * axis.Count) < 1e6 ? 2048 : 16_384;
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

    /// <summary>Warns where a table's title says suction, since only its sign makes a load one.</summary>
    public static void WarnOfUnsignedSuction(Axis[] axes, StudyScope scope)
    {
        if (axes.Any(axis => axis.Keys.Contains(GlazingKeys.Glazing))
            && axes.OfType<TableAxis>().FirstOrDefault() is { } table
            && table.TitleOf(Load)?.Contains("suction", StringComparison.OrdinalIgnoreCase) == true)
        {
            scope.Problems.Warn($"{table.File}: a load above zero is a pressure, whatever its column's title. "
                + "A make-up may resist less suction than pressure, so write suction as negative");
        }
    }

    /// <summary>Writes what the case gives into a row.</summary>
    public static TRow Describe<TRow>(Case values, int number, StudyScope scope, TRow row)
        where TRow : LiteRow
    {
        LoadHistory? history = HistoryOf(values, scope)?.History;
        CaseGlazing? glazing = scope.Glazings.Of(values);
        row.Case = number;
        row.Parameters = SetOf(values);
        row.Supports = SupportsNameOf(values);
        row.LongM = Math.Max(values[Long]!.Value, values[Short]!.Value);
        row.ShortM = Math.Min(values[Long]!.Value, values[Short]!.Value);
        row.ThicknessM = glazing?.ThicknessM ?? ThicknessOf(values);
        row.NominalThicknessM = glazing?.NominalThicknessM ?? NominalOf(values)?.NominalM;
        row.RcssPa = glazing is null ? values[Rcss] : glazing.MakeUp.CommonRcssPa(values[Rcss]);
        row.DurationS = history?.DurationS ?? Duration.ValueIn(values);
        row.LoadPa = history?.PeakPa ?? values[Load];
        row.Probability = values[Probability];
        row.History = values[History];
        row.TemperatureK = values[Temperature];
        row.Humidity = values[Humidity];
        row.EdgeParameters = values[EdgeParameters];
        row.Carried = CarriedOf(values, Takers.Sweep, glazing);
        row.Direction = (history?.PeakSign ?? row.LoadPa) switch
        {
            { } given => GlazingKeys.NameOfDirection(given),
            null => GlazingKeys.DirectionOf(values) == LoadDirection.Worse ? null : values[GlazingKeys.Direction],
        };
        Unknown unknown = row switch
        {
            { ThicknessM: null } => Unknown.Thickness,
            { LoadPa: null } => Unknown.Load,
            _ => Unknown.Probability,
        };
        row.Solved = unknown.Name();
        return row;
    }

    /// <summary>
    /// Completes a row that <see cref="Describe"/> has filled, with the row's own set. Null if it has no result.
    /// </summary>
    /// <param name="row">The row.</param>
    /// <param name="values">Its case.</param>
    /// <param name="scope">Its study.</param>
    /// <param name="bench">The thread's means of computing.</param>
    /// <param name="rcssPa">An RCSS for every ply, in place of the case's and the plies' own.</param>
    public static SolvedLite? Solve(LiteRow row, Case values, StudyScope scope, Workbench bench, double? rcssPa = null)
    {
        row.RcssPa = rcssPa ?? row.RcssPa;
        if (!LiteProblem.TryPose(values, new(row.Parameters, rcssPa), scope, bench, out LiteProblem? problem, out string? reason))
        {
            row.Status = reason;
            return null;
        }

        Unknown unknown = row.SolvedFor();
        LiteAnswer answer = unknown switch
        {
            Unknown.Probability => problem.Probability(row.LoadPa!.Value),
            Unknown.Load => problem.LoadResistance(row.Probability!.Value),
            Unknown.Thickness => problem.Thickness(row.LoadPa!.Value, row.Probability!.Value),
        };
        row.RcssPa = problem.RcssPa;
        row.Status = answer.Status;
        if (answer.Found is not { } found)
        {
            return null;
        }

        // A small probability claims that the lite resists its load, which the standard judges at its own probability.
        double probability = row.Probability ?? Weibull.Probability(found.Risk.LnRisk);
        double claimed = row.Probability ?? Math.Max(probability, DefaultProbability);
        Record(found, probability, row);
        row.Note = Remarks.Join(
            Remarks.OfTheory(found.Glazing, row.DeflectionM!.Value),
            Remarks.OfProblem(problem),
            bench.TypeFactors.NoteOn(found.Glazing, found.LoadPa, claimed, problem.Exposure, problem.Sets.Faces.Set),
            problem.InputNote,
            OverridesClimate(HistoryOf(values, scope), values) ? "the history's own climate is used" : null);
        if (unknown == Unknown.Thickness)
        {
            AddNominalLite(row, found, problem);
        }

        if (problem.BoundsOf(found.Response, probability) is { } bounds)
        {
            Bound(row, bounds);
        }

        return new(problem, found);
    }

    public static HistoryFile? HistoryOf(Case values, StudyScope scope) =>
        values[History] is { } path ? scope.Histories[path] : null;

    private static bool OverridesClimate(HistoryFile? history, Case values) => history is not null
        && ((history.HasTemperature && values.Has(Temperature)) || (history.HasHumidity && values.Has(Humidity)));

    private static void Record(Assessment found, double probability, LiteRow row)
    {
        row.ThicknessM = found.Glazing.Lite.ThicknessM;
        row.LoadPa ??= found.SizePa;
        row.Direction = GlazingKeys.NameOfDirection(found.LoadPa);
        row.Probability = probability;
        row.J = double.IsFinite(found.Risk.J) ? found.Risk.J : null;
        row.DeflectionM = found.Response.DeflectionM;
        row.PeakStressPa = found.Response.PeakStressPa;
        row.FirstLiteLoadPa = found.Response.FirstLiteLoadPa;
        row.GoverningSurface = found.Risk.GoverningSurface;
        row.EdgeShare = found.Risk.EdgeShare;
        row.SurfaceShare = 1 - found.Risk.EdgeShare;
    }

    /// <summary>The lite that would be bought is thicker than the solved one, so it has results of its own.</summary>
    private static void AddNominalLite(LiteRow row, Assessment solved, LiteProblem problem)
    {
        if (NominalThickness.Serving(solved.Glazing.Lite.ThicknessM) is not { } nominal)
        {
            row.Note = Remarks.Join(row.Note, Remarks.NoNominalServes);
            return;
        }

        LiteProblem bought = problem with { Glazing = solved.Glazing.WithThickness(nominal.MinimumM) };
        row.NominalThicknessM = nominal.NominalM;
        if (bought.Probability(solved.LoadPa).Found is { } found)
        {
            row.NominalProbability = Weibull.Probability(found.Risk.LnRisk);
            row.NominalDeflectionM = found.Response.DeflectionM;
        }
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
