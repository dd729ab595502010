using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Sections;

/// <summary>
/// Why the cases of a table have no result, and their warnings. Each warning is written once under the table, and a row has its
/// number.
/// </summary>
internal sealed class RemarkColumn<TRow>(IReadOnlyList<TRow> rows)
    where TRow : ICaseRow
{
    private readonly List<string> _notes = [.. rows.SelectMany(NotesOf).Distinct()];

    public bool IsNeeded => _notes.Count > 0 || rows.Any(row => row.Status != Row.Ok);

    public TableColumn<TRow> Column => new(new("Remark"), Cell);

    /// <summary>Null if there are no warnings.</summary>
    public Markup? Key() => _notes.Count == 0
        ? null
        : Markup.Of($"<ol class=\"notes\">{_notes.Select(note => Markup.Of($"<li>{note}</li>"))}</ol>\n");

    private static string[] NotesOf(TRow row) => Row.NotesIn(Remarks.InBrief(row.Note));

    private string Cell(TRow row)
    {
        List<string> parts = row.Status == Row.Ok ? [] : [$"No result: {row.Status}"];
        string[] numbers = [.. NotesOf(row).Select(note => Digits.Count(_notes.IndexOf(note) + 1))];
        if (numbers.Length > 0)
        {
            parts.Add($"{(numbers.Length == 1 ? "note" : "notes")} {string.Join(", ", numbers)}");
        }

        return string.Join("; ", parts);
    }
}
