using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input;

/// <summary>A study's word that the column with this title is that known one. The unit is that of its bare numbers.</summary>
internal sealed record ColumnAssignment(string Column, string Title, string? Unit, int Line);

/// <summary>
/// A study's <c>columns</c>: which titles are which columns, and which are to be ignored. One map may serve several tables,
/// so it gathers the titles of all that were read with it.
/// </summary>
internal sealed class ColumnMap(IReadOnlyList<ColumnAssignment> assignments, IReadOnlyList<string> ignored)
{
    public const string IgnoreKey = "ignore";

    private readonly List<string> _titlesSeen = [];
    private readonly HashSet<string> _columnsFound = [];

    public IReadOnlyList<ColumnAssignment> Assignments => assignments;

    public IReadOnlyList<string> Ignored => ignored;

    public IEnumerable<string> TitlesSeen => _titlesSeen.Distinct();

    /// <summary>The assignments that no header has met.</summary>
    public IEnumerable<ColumnAssignment> Unmet => assignments.Where(assignment => !_columnsFound.Contains(assignment.Column));

    /// <summary>Titles are the same in any letter case and spacing, and with wide or narrow brackets.</summary>
    public static bool AreSame(string first, string second) =>
        Tidy(first).Equals(Tidy(second), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the title is one to ignore, with or without its unit in brackets.</summary>
    public bool Ignores(string title) =>
        ignored.Any(other => AreSame(other, title) || AreSame(other, FullWidth.Narrow(title).Split('(', '[')[0]));

    /// <summary>Notes the header of a table that is being read.</summary>
    public void Saw(TableHeader header)
    {
        _titlesSeen.AddRange(header.Row.Cells.Where(cell => !cell.Text.IsEmpty).Select(cell => cell.Span.ToString()));
        _columnsFound.UnionWith(header.Titles.OfType<ColumnTitle>()
            .Where(title => title.Basis == TitleBasis.Assigned).Select(title => title.Spec.Name));
    }

    private static string Tidy(string title) =>
        string.Join(' ', FullWidth.Narrow(title).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
