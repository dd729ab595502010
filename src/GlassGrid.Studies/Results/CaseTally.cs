using GlassGrid.Studies.Analyses;

namespace GlassGrid.Studies.Results;

/// <summary>Merges the tallies of one analysis's units, in their order.</summary>
internal sealed class CaseTally(Analysis analysis)
{
    /// <summary>Past this many different texts, the rest are counted together.</summary>
    private const int MostTexts = 100;

    private readonly OrderedDictionary<string, Tally> _failures = [];
    private readonly OrderedDictionary<string, Tally> _notes = [];
    private readonly List<CaseExtent?> _extents = [];
    private readonly List<OpeningVerdict> _verdicts = [];
    private long _cases;

    public AnalysisSummary Summary =>
        new(analysis.Kind, analysis.Name, analysis.Cases, [.. _failures.Values], ThicknessSlip.Merge(_notes.Values))
        {
            Verdicts = _verdicts.Count == 0 ? null : VerdictTally.Of(_verdicts),
        };

    /// <summary>Adds a tally to any earlier one of the same text.</summary>
    public static void Count(OrderedDictionary<string, Tally> tallies, Tally more) =>
        tallies[more.Text] = tallies.TryGetValue(more.Text, out Tally? tally)
            ? tally with { Cases = tally.Cases + more.Cases }
            : more;

    /// <summary>True only for a sweep in which no case can be a repeat of another.</summary>
    public bool IsDistinct() => _extents.Count > 0 && !_extents.Contains(null) && CaseExtent.LieApart(_extents!);

    public void Add(UnitTally unit)
    {
        Merge(_failures, unit.Failures);
        Merge(_notes, unit.Notes);
        _verdicts.AddRange(unit.Verdicts);
        _cases += unit.Cases;
        if (unit.Cases > 0)
        {
            _extents.Add(unit.Extent);
        }
    }

    private void Merge(OrderedDictionary<string, Tally> tallies, IReadOnlyList<Tally> ofUnit)
    {
        foreach (Tally tally in ofUnit)
        {
            bool hasRoom = tallies.Count < MostTexts || tallies.ContainsKey(tally.Text);
            Count(tallies, new(hasRoom ? tally.Text : "others, given in the table", tally.Cases, _cases + tally.FirstCase));
        }
    }
}
