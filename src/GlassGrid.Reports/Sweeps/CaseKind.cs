using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sweeps;

/// <summary>
/// How the report reads one kind of case, a lite or a beam, that is solved for its load, thickness or probability.
/// </summary>
internal sealed class CaseKind<TRow>
{
    /// <summary>In the order of a table.</summary>
    public required IReadOnlyList<CaseColumn<TRow>> Columns { get; init; }

    public required CaseColumn<TRow> Load { get; init; }

    public required CaseColumn<TRow> Thickness { get; init; }

    public required CaseColumn<TRow> Probability { get; init; }

    public required Func<TRow, long> NumberOf { get; init; }

    public required Func<TRow, Unknown> SolvedOf { get; init; }

    /// <summary>The names of the parameter sets that a case uses.</summary>
    public required Func<TRow, string[]> SetsOf { get; init; }

    /// <summary>The confidence bounds of what a case was solved for.</summary>
    public required Func<TRow, (double? Low, double? High)> BoundsOf { get; init; }

    /// <summary>"a lite of 1600 × 1000 mm".</summary>
    public required Func<TRow, UnitSystem, string> Subject { get; init; }

    /// <summary>The column that a case was solved for, and what to call it then.</summary>
    public (CaseColumn<TRow> Column, string Name) Answer(Unknown solved) => solved switch
    {
        Unknown.Load => (Load, "Load resistance"),
        Unknown.Thickness => (Thickness, "Required thickness"),
        Unknown.Probability => (Probability, "Probability of breakage"),
    };

    /// <summary>Null where the case has none.</summary>
    public string? ShowBounds(TRow row, UnitSystem units, bool symbols = true)
    {
        var (low, high) = BoundsOf(row);
        Measure measure = Answer(SolvedOf(row)).Column.Measure;
        return Bounds.Of(low, high, measure, units, symbols);
    }
}
