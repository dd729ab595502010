using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sweeps;

/// <summary>The columns that lites and beams share: each is a result in the rows that were solved for it.</summary>
internal sealed class UnknownColumns<TRow>(Func<TRow, Unknown> solved)
{
    public CaseColumn<TRow> Load(Measure measure, Func<TRow, double?> number) =>
        new("Load", measure, number) { IsComputedIn = SolvedFor(Unknown.Load) };

    public CaseColumn<TRow> Probability(Func<TRow, double?> number) =>
        new("Probability", Measure.Number, number) { IsComputedIn = SolvedFor(Unknown.Probability), IsProbability = true };

    public CaseColumn<TRow> Thickness(Func<TRow, double?> number) =>
        new("Thickness", Measure.Length, number) { IsComputedIn = SolvedFor(Unknown.Thickness) };

    public CaseColumn<TRow> NominalThickness(Func<TRow, double?> number) =>
        new("Nominal thickness", Measure.Length, number)
        {
            IsComputedIn = SolvedFor(Unknown.Thickness),
            IsNominalThickness = true,
        };

    private Func<TRow, bool> SolvedFor(Unknown unknown) => row => solved(row) == unknown;
}
