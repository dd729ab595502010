using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Results;

/// <summary>What the manifest and the report need to know of one unit's cases, which are numbered from 1.</summary>
/// <param name="Cases">How many rows stand for a case.</param>
/// <param name="Failures">In the order in which they first appear.</param>
/// <param name="Notes">Likewise.</param>
/// <param name="Extent">Null unless the cases are lites of a sweep, no two alike.</param>
internal sealed record UnitTally(long Cases, IReadOnlyList<Tally> Failures, IReadOnlyList<Tally> Notes, CaseExtent? Extent)
{
    /// <summary>Of a check's cases. Its units are tallied as they are joined, so these are never stored.</summary>
    public IReadOnlyList<OpeningVerdict> Verdicts { get; init; } = [];

    public static UnitTally Of(IReadOnlyList<Row> rows)
    {
        OrderedDictionary<string, Tally> failures = [];
        OrderedDictionary<string, Tally> notes = [];
        long cases = 0;
        foreach (ICaseRow row in rows.OfType<ICaseRow>())
        {
            cases++;
            if (row.Status != Row.Ok)
            {
                CaseTally.Count(failures, new(row.Status, 1, cases));
            }

            foreach (string note in Row.NotesIn(row.Note))
            {
                CaseTally.Count(notes, new(note, 1, cases));
            }
        }

        return new(cases, [.. failures.Values], [.. notes.Values], CaseExtent.Of([.. rows.OfType<SweepRow>()]))
        {
            Verdicts =
                [.. rows.OfType<CheckRow>()
                    .Select(row => new OpeningVerdict(row.Parameters, row.Opening, row.Mark, row.Verdict))],
        };
    }
}
