using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Checks;

/// <summary>The outcome of trying an opening's candidates, from the lightest up.</summary>
/// <param name="Lightest">The first that passes; null if none does.</param>
/// <param name="Problem">That one in the opening.</param>
/// <param name="PassedOver">Whether the model had no answer for one that was tried.</param>
internal sealed record Selection(string? Lightest, LiteProblem? Problem, bool PassedOver)
{
    /// <summary>The row of an opening that has candidates.</summary>
    public static CheckRow Judge(Opening opening, Workbench bench)
    {
        Selection selection = Of(opening, bench);
        CheckRow row = (opening.Glazing ?? selection.Lightest) is { } glazing
            ? opening.Judge(glazing, bench)
            : Nearest(opening, bench);
        bool isAnother = selection.Problem is not null && selection.Lightest != row.Glazing;
        bool standardFails = isAnother
            && opening.Demands.GreaterLoadPa > Judgement.StandardPa(selection.Problem!, opening.Demands);
        row.Lightest = selection.Lightest;
        row.Note = Remarks.Join(
            row.Note,
            opening.Glazing is null && selection.Lightest is not null ? CheckRemarks.GlassChosen : null,
            selection.Lightest is null ? CheckRemarks.NoCandidatePasses : null,
            selection.PassedOver ? CheckRemarks.CandidateUnjudged : null,
            standardFails ? CheckRemarks.StandardFailsLightest : null);
        return row;
    }

    private static Selection Of(Opening opening, Workbench bench)
    {
        bool passedOver = false;
        foreach (string candidate in opening.Candidates)
        {
            LiteProblem? problem = opening.PoseCandidate(candidate, bench);
            Trial? trial = problem is null ? null : Trial.Of(problem, opening.Demands, out _);
            if (trial?.Meets(opening.Demands) == true)
            {
                return new(candidate, problem, passedOver);
            }

            passedOver |= trial is null;
        }

        return new(null, null, passedOver);
    }

    /// <summary>The candidate that fails by least, or the heaviest if none can be judged.</summary>
    private static CheckRow Nearest(Opening opening, Workbench bench)
    {
        CheckRow[] rows = [.. opening.Candidates.Select(candidate => opening.Judge(candidate, bench))];
        return rows.Where(row => row.Verdict is not null).MinBy(Excess)
            ?? rows.LastOrDefault()
            ?? opening.Describe(null) with { Status = CheckRemarks.NoCandidateFits };
    }

    private static double Excess(CheckRow row) => row.Governs == CheckRow.ByDeflection
        ? (row.DeflectionM / row.DeflectionLimitM)!.Value
        : row.Utilisation ?? double.MaxValue;
}
