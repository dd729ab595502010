using GlassGrid.Reports.Text;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sweeps;

/// <summary>The rows of an analysis that repeat an earlier case. They stay in the tables, and out of every count.</summary>
internal sealed class Repeats
{
    private const string AnyThicknessSlip = "";

    private readonly Dictionary<string, long> _statuses = [];
    private readonly Dictionary<string, long> _notes = [];

    public long Count { get; private set; }

    /// <summary>Whether there were too many different cases to find every repeat.</summary>
    public bool MayBeMore { get; set; }

    public void Add(ICaseRow row)
    {
        Count++;
        _statuses[row.Status] = _statuses.GetValueOrDefault(row.Status) + 1;
        foreach (string note in Row.NotesIn(row.Note).Select(KindOf))
        {
            _notes[note] = _notes.GetValueOrDefault(note) + 1;
        }
    }

    /// <summary>The run's counts, which are of rows, as counts of distinct cases.</summary>
    public AnalysisSummary LeftOutOf(AnalysisSummary summary)
    {
        static List<Tally> Less(IEnumerable<Tally> tallies, Dictionary<string, long> repeated) =>
            [.. tallies.Select(tally => tally with { Cases = tally.Cases - repeated.GetValueOrDefault(KindOf(tally.Text)) })];
        return summary with
        {
            Cases = summary.Cases - Count,
            Failures = Less(summary.Failures, _statuses),
            Notes = Less(summary.Notes, _notes),
        };
    }

    /// <summary>Why the report's counts are not those of the table. Null if they are.</summary>
    public Markup? Explanation()
    {
        var found = Count == 0 ? null : Markup.Of($"""
            <p>Counts and statistics are of distinct cases. They leave out {Digits.Count(Count, "row")} that
            {(Count == 1 ? "repeats" : "repeat")} an earlier one, as a lite does with its sides swapped.</p>

            """);
        return MayBeMore
            ? Markup.Of($"{found}<p>There are too many different cases to find every repeat, so some may count twice.</p>\n")
            : found;
    }

    /// <summary>The run counts the warnings on all nominal sizes as one.</summary>
    private static string KindOf(string text) => ThicknessSlip.Is(text) ? AnyThicknessSlip : text;
}
