using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Standard;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Checks;

/// <summary>Judges one glazing by what an opening asks of it.</summary>
internal sealed class Judgement
{
    private readonly LiteProblem _problem;
    private readonly Demands _demands;
    private readonly Side[] _sides;

    public Judgement(LiteProblem problem, Demands demands)
    {
        _problem = problem;
        _demands = demands;
        if (problem.Exposure.History is { } history)
        {
            // A history is scaled as a whole, so it has one resistance, in the direction of its peak.
            _sides = [Search(history.PeakSign < 0 ? LoadDirection.Suction : LoadDirection.Pressure, history.PeakPa)];
            return;
        }

        Side pressure = Search(LoadDirection.Pressure, demands.PressurePa ?? 0);
        Side suction = problem.Glazing.MakeUp.IsReversible
            ? pressure with { Direction = LoadDirection.Suction, LoadPa = demands.SuctionPa ?? 0 }
            : Search(LoadDirection.Suction, demands.SuctionPa ?? 0);
        _sides = [pressure, suction];
    }

    private bool FailsInCalm => _sides[0].Resistance.Status == Remarks.ClimateAlone;

    private IEnumerable<Side> Loaded => _sides.Where(side => side.LoadPa > 0);

    /// <summary>The resistance by the standard's simplified procedure; null where that has none.</summary>
    public static double? StandardPa(LiteProblem problem, Demands demands) =>
        SimplifiedProcedure.LoadResistancePa(problem.Glazing, demands.Probability, problem.Exposure);

    /// <summary>Completes a row that has the opening's inputs.</summary>
    public void WriteTo(CheckRow row, Workbench bench)
    {
        row.PressureResistancePa = Array.Find(_sides, side => side.Direction == LoadDirection.Pressure)?.ResistancePa;
        row.SuctionResistancePa = Array.Find(_sides, side => side.Direction == LoadDirection.Suction)?.ResistancePa;
        row.Utilisation = FailsInCalm ? null : GreatestOf(Loaded.Select(side => side.Utilisation));
        row.StandardResistancePa = StandardPa(_problem, _demands);
        if (_sides[0].Resistance.Status == Remarks.RiskAtNoLoad)
        {
            // That is a limit of the parameter set, and says nothing of the glass.
            row.Status = Remarks.RiskAtNoLoad;
            return;
        }

        if (Trial.Of(_problem, _demands, out string status) is not { } trial)
        {
            row.Status = status;
            row.Note = FailsInCalm || Loaded.Any(side => side.Utilisation > 1) ? CheckRemarks.PastResistance : null;
            return;
        }

        bool passes = !FailsInCalm && trial.Meets(_demands) && !(row.Utilisation > 1);
        row.Probability = trial.Probability;
        row.DeflectionM = trial.DeflectionM;
        row.PeakStressPa = trial.PeakStressPa;
        row.GoverningSurface = trial.Worst.Risk.GoverningSurface;
        row.Verdict = passes ? CheckRow.Pass : CheckRow.Fail;
        row.Governs = Governing(trial, row.Utilisation);
        Bound(row, trial);
        row.Note = Remarks.Join(
            passes ? DoubtsOfPass(row, trial, bench) : null,
            NoteOnResistance(),
            _demands.GreaterLoadPa == 0 ? CheckRemarks.NoLoad : null,
            Remarks.OfTheory(_problem.Glazing, trial.DeflectionM),
            Remarks.OfProblem(_problem),
            _problem.InputNote);
    }

    /// <summary>Null if any is unknown, and 0 if there is none.</summary>
    private static double? GreatestOf(IEnumerable<double?> values)
    {
        double?[] all = [.. values];
        return all.Contains(null) ? null : all.Max() ?? 0;
    }

    private Side Search(LoadDirection direction, double loadPa) =>
        new(direction, loadPa, (_problem with { Direction = direction }).LoadResistance(_demands.Probability));

    private string Governing(Trial trial, double? utilisation)
    {
        if (FailsInCalm)
        {
            return CheckRow.ByClimate;
        }

        double? deflectionUsed = trial.DeflectionM / _demands.DeflectionM;
        bool isDeflection = utilisation is null
            ? deflectionUsed is not null && trial.Probability <= _demands.Probability && !Loaded.Any(side => side.Utilisation > 1)
            : deflectionUsed > utilisation;
        if (isDeflection)
        {
            return CheckRow.ByDeflection;
        }

        bool isSuction = utilisation is null
            ? trial.Worst.LoadPa < 0
            : Loaded.MaxBy(side => side.Utilisation)?.Direction == LoadDirection.Suction;
        return isSuction ? CheckRow.BySuction : CheckRow.ByPressure;
    }

    private string? NoteOnResistance() => Array.Find(_sides, side => side.Resistance.Found is null)?.Resistance.Status switch
    {
        null => null,
        Remarks.ClimateAlone => Remarks.ClimateAlone,
        Remarks.LitesTouch => CheckRemarks.TouchFirst,
        _ => CheckRemarks.ResistanceBeyond,
    };

    private string? DoubtsOfPass(CheckRow row, Trial trial, Workbench bench)
    {
        string? ofStandard = row.StandardResistancePa switch
        {
            { } standardPa => _demands.GreaterLoadPa > standardPa ? CheckRemarks.StandardFails : null,
            null => bench.TypeFactors.NoteOn(
                _problem.Glazing, trial.Worst.LoadPa, _demands.Probability, _problem.Exposure, _problem.Sets.Faces.Set),
        };
        bool failsAtBound = row.UtilisationHigh is { } high ? high > 1 : row.ProbabilityHigh > _demands.Probability;
        bool hasOneDirection = _demands.PressurePa is null || _demands.SuctionPa is null;
        bool failsReversed = hasOneDirection && _sides.Any(side => _demands.GreaterLoadPa > side.ResistancePa);
        return Remarks.Join(
            ofStandard, failsAtBound ? CheckRemarks.FailsAtBound : null, failsReversed ? CheckRemarks.FailsReversed : null);
    }

    private void Bound(CheckRow row, Trial trial)
    {
        if (_problem.BoundsOf(trial.Worst.Response, trial.Probability) is not { } bounds)
        {
            return;
        }

        (row.ProbabilityLow, row.ProbabilityHigh) = bounds.Probability();
        if (row.Utilisation is not null)
        {
            ConfidenceInterval[] used = [.. Loaded.Select(UtilisationBounds)];
            row.UtilisationLow = GreatestOf(used.Select(interval => interval.Low));
            row.UtilisationHigh = GreatestOf(used.Select(interval => interval.High));
        }
    }

    private ConfidenceInterval UtilisationBounds(Side side)
    {
        Response response = side.Resistance.Found!.Response;
        LiteProblem solved = _problem with { Direction = response.LoadPa < 0 ? LoadDirection.Suction : LoadDirection.Pressure };
        (double? lowPa, double? highPa) = solved.BoundsOf(response, _demands.Probability)!.Load();
        return new(side.LoadPa / highPa, side.LoadPa / lowPa);
    }

    /// <summary>One direction: its design load as a magnitude, and what the glazing resists in it.</summary>
    private sealed record Side(LoadDirection Direction, double LoadPa, LiteAnswer Resistance)
    {
        public double? ResistancePa => Resistance.Status == Remarks.ClimateAlone ? 0 : Resistance.Found?.SizePa;

        public double? Utilisation => LoadPa / Resistance.Found?.SizePa;
    }
}
