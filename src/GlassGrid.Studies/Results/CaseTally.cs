using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Results;

/// <summary>Counts the failures and notes of one analysis as its rows go by.</summary>
internal sealed class CaseTally(Analysis analysis)
{
    /// <summary>Past this many different texts, the rest are counted together.</summary>
    private const int MostTexts = 100;

    private readonly OrderedDictionary<string, Tally> _failures = [];
    private readonly OrderedDictionary<string, Tally> _notes = [];
    private long _cases;

    public AnalysisSummary Summary =>
        new(analysis.Kind, analysis.Name, analysis.Cases, [.. _failures.Values], ThicknessSlip.Merge(_notes.Values));

    public void Add(ICaseRow row)
    {
        _cases++;
        if (row.Status != Row.Ok)
        {
            Count(_failures, row.Status);
        }

        foreach (string note in Row.NotesIn(row.Note))
        {
            Count(_notes, note);
        }
    }

    private void Count(OrderedDictionary<string, Tally> tallies, string text)
    {
        if (tallies.Count >= MostTexts && !tallies.ContainsKey(text))
        {
            text = "others, given in the table";
        }

        tallies[text] = tallies.TryGetValue(text, out Tally? tally)
            ? tally with { Cases = tally.Cases + 1 }
            : new(text, 1, _cases);
    }
}
