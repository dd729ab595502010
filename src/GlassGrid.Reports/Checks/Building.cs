using GlassGrid.Reports.Sections;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Checks;

/// <summary>The openings of one check, in the schedule's order.</summary>
internal sealed class Building
{
    /// <summary>Past this many openings, only those that fail get a calculation sheet.</summary>
    public const int MostWithSheets = 500;

    private Building(string check, IEnumerable<CheckRow> rows)
    {
        Check = check;
        Openings = [.. rows.GroupBy(row => row.Opening).Select(cases => new JudgedOpening([.. cases]))];
        Failing =
            [.. Openings.Where(opening => opening.Outcome == Outcome.Fail).OrderByDescending(opening => opening.Worst.Demand)];
        Unjudged = [.. Openings.Where(opening => opening.Outcome == Outcome.NoResult)];
    }

    public string Check { get; }

    public IReadOnlyList<JudgedOpening> Openings { get; }

    /// <summary>The worst first.</summary>
    public IReadOnlyList<JudgedOpening> Failing { get; }

    /// <summary>Those that fail in no case, but lack a result in some.</summary>
    public IReadOnlyList<JudgedOpening> Unjudged { get; }

    public int Passing => Openings.Count - Failing.Count - Unjudged.Count;

    public IEnumerable<CheckRow> Cases => Openings.SelectMany(opening => opening.Cases);

    public bool HasSeveralCases => Openings[0].Cases.Count > 1;

    public bool IsLarge => Openings.Count > MostWithSheets;

    public IReadOnlyList<JudgedOpening> WithSheets => IsLarge ? Failing : Openings;

    public static async Task<List<Building>> ReadAllAsync(ReportSource source)
    {
        List<CheckRow> rows = await source.Rows<CheckRow>().ToListAsync(source.Cancellation);
        return [.. rows.GroupBy(row => row.Check).Select(check => new Building(check.Key, check))];
    }
}
