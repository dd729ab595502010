using GlassGrid.Reports.Text;

namespace GlassGrid.Reports.Sweeps;

/// <summary>The columns that lites and beams share: each is a result in the rows that were solved for it.</summary>
internal sealed class UnknownColumns<TRow>(Func<TRow, string> solved)
{
    public CaseColumn<TRow> Load(Measure measure, Func<TRow, double?> number) =>
        new("Load", measure, number) { IsComputedIn = SolvedFor("load") };

    public CaseColumn<TRow> Probability(Func<TRow, double?> number) =>
        new("Probability", Measure.Number, number) { IsComputedIn = SolvedFor("probability"), IsProbability = true };

    public CaseColumn<TRow> Thickness(Func<TRow, double?> number) =>
        new("Thickness", Measure.Length, number) { IsComputedIn = SolvedFor("thickness") };

    public CaseColumn<TRow> NominalThickness(Func<TRow, double?> number) =>
        new("Nominal thickness", Measure.Length, number) { IsComputedIn = SolvedFor("thickness"), IsNominalThickness = true };

    private Func<TRow, bool> SolvedFor(string unknown) => row => solved(row) == unknown;
}
