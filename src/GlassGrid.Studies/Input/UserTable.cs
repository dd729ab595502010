using GlassGrid.Studies.Input.UserTables;
using GlassGrid.Studies.Input.Workbooks;

namespace GlassGrid.Studies.Input;

/// <summary>
/// A table that a user wrote, as text or as a workbook, stored by column in SI. Rows count from 0, and a column is asked
/// for by its <see cref="ColumnSpec.Name"/>. It does not change once read, so threads may share it.
/// </summary>
internal sealed class UserTable(int headerLine, List<int> lines, List<UserColumn> found)
{
    private readonly Dictionary<string, UserColumn> _byName = found.ToDictionary(column => column.Spec.Name);

    public int RowCount => lines.Count;

    public int HeaderLine => headerLine;

    /// <summary>The known columns that the table has, in file order.</summary>
    public IReadOnlyList<string> Columns { get; } = found.ConvertAll(column => column.Spec.Name);

    /// <summary>The other columns of a schedule, in file order.</summary>
    public IReadOnlyList<OtherColumn> Others { get; init; } = [];

    /// <summary>Reads the known columns, and warns of the others. Gives null if it added any problem.</summary>
    public static UserTable? Read(string file, byte[] bytes, TableRequest request, Problems problems)
    {
        var before = problems.Count;
        var table = Workbook.Holds(bytes)
            ? Workbook.Read(file, bytes, request, problems)
            : ReadText(file, bytes, request, problems);
        return problems.Count == before ? table : null;
    }

    public bool Has(string column) => _byName.ContainsKey(column);

    /// <summary>The line on which the row starts, or its row in the sheet.</summary>
    public int Line(int row) => lines[row];

    /// <summary>The finite value in SI; null for no value or no such column.</summary>
    public double? Number(string column, int row) => Find(column)?.Number(row);

    /// <summary>The trimmed text; null for no value or no such column.</summary>
    public string? Text(string column, int row) => Find(column)?.Text(row);

    /// <summary>Whether the cell says yes; false for no value or no such column.</summary>
    public bool Flag(string column, int row) => Find(column)?.Flag(row) ?? false;

    /// <summary>The column of that name; null if the table has none.</summary>
    public UserColumn? Find(string column) => _byName.TryGetValue(column, out var match) ? match : null;

    private static UserTable? ReadText(string file, byte[] bytes, TableRequest request, Problems problems)
    {
        if (!TextFile.TryDecode(bytes, out var text, out var cause))
        {
            problems.Add(file, null, cause);
            return null;
        }

        var reader = new UserTableReader(file, request, problems);
        if (TextLayout.Find(text, request) is not { } layout)
        {
            reader.ReportNoHeader(isEmpty: string.IsNullOrWhiteSpace(text));
            return null;
        }

        var table = reader.Read(layout.Header, layout.Rows, layout.Separator);
        TextFile.WarnIfGuessed(file, bytes, table.Texts(), problems);
        return table;
    }

    private IEnumerable<string?> Texts() =>
        _byName.Values.SelectMany(column => Enumerable.Range(0, RowCount).Select(column.Text));
}
