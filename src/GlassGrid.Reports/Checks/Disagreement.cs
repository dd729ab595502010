using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Checks;

/// <summary>Cases of one opening that differ in their parameter set alone, and yet in their verdict.</summary>
/// <param name="Opening">The opening.</param>
/// <param name="OtherInputs">What tells these cases from the opening's others; empty if it has none.</param>
/// <param name="Cases">One for each set.</param>
internal sealed record Disagreement(JudgedOpening Opening, string OtherInputs, IReadOnlyList<CheckRow> Cases)
{
    public static List<Disagreement> In(Building building, UnitSystem units) =>
    [
        .. from opening in building.Openings
           where Differ(opening.Cases)
           from alike in AlikeButForSet(opening, units)
           where Differ(alike.Cases)
           select alike,
    ];

    private static bool Differ(IReadOnlyList<CheckRow> cases) => cases.Any(row => row.Outcome != cases[0].Outcome);

    /// <summary>
    /// The nth case of one set matches the nth of another. Their inputs cannot be compared instead, since a set may bring its own
    /// RCSS, or lead to another candidate.
    /// </summary>
    private static IEnumerable<Disagreement> AlikeButForSet(JudgedOpening opening, UnitSystem units)
    {
        List<CheckRow[]> bySet = [.. opening.Cases.GroupBy(row => row.Parameters).Select(cases => cases.ToArray())];
        return OpeningInputs.Differences(new JudgedOpening(bySet[0]), units).Select((differences, n) =>
            new Disagreement(opening, OpeningInputs.Label(differences), bySet.ConvertAll(cases => cases[n])));
    }
}
