namespace GlassGrid.Studies.Input;

/// <summary>Turns the rows of a text file or of a sheet into a table.</summary>
internal sealed class UserTableReader(string file, TableRequest request, Problems problems)
{
    private readonly List<int> _lines = [];

    /// <summary>Reads the rows under the header. A sheet has no separator.</summary>
    public UserTable Read(TableHeader header, IEnumerable<SourceRow> rows, char? separator)
    {
        var before = problems.Count;
        var choice = new ColumnChoice(file, request, header, separator, problems);
        var widths = separator is { } mark ? new RowWidths(header.Row, mark, Report) : null;
        foreach (var row in rows)
        {
            if (row.Line <= header.Row.Line)
            {
                if (header.Fits(row) && row[0].Span is not ['#', ..])
                {
                    Report(row.Line, $"this looks like data, but the header is below it; move line {header.Row.Line} up");
                }
            }
            else if (row.Fault is not null)
            {
                Report(row.Line, row.Fault);
            }
            else if (!IsComment(row) && !header.IsRepeatedBy(row) && !TakeUnits(row, choice.Columns)
                && widths?.Accept(row) != false)
            {
                choice.Add(row);
                _lines.Add(row.Line);
            }
        }

        widths?.Finish();
        choice.Finish(_lines);
        if (_lines.Count == 0 && problems.Count == before)
        {
            Report(header.Row.Line, "the table has a header, but no rows under it");
        }

        return new UserTable(header.Row.Line, _lines, choice.Columns);
    }

    /// <summary>Reports that no row names a known column.</summary>
    public void ReportNoHeader(bool isEmpty) =>
        problems.Add(file, null, $"{(isEmpty ? "the file is empty" : "no header was found")}; {request.Expectation}");

    private void Report(int line, string cause) => problems.Add(file, line, cause);

    private static bool IsComment(SourceRow row) =>
        row[0] is { Span: ['#', ' ', ..] or ['#', '#', ' ', ..] } && !row.Cells.Skip(1).Any(cell => cell.LooksNumeric);

    /// <summary>Takes a row of units straight under the names, as loggers write it.</summary>
    private bool TakeUnits(SourceRow row, List<UserColumn> columns)
    {
        if (_lines.Count > 0)
        {
            return false;
        }

        var given = columns.FindAll(column => column.Spec.Kind == CellKind.Quantity && !row[column.Index].HasNoValue);
        var units = given.ConvertAll(column => ColumnTitle.FindUnit(row[column.Index].Span.ToString()));
        var fitting = given.Where((column, i) =>
            units[i]?.Dimension == column.Spec.Dimension && (column.Unit ?? units[i]) == units[i]);
        if (given.Count == 0 || fitting.Count() < given.Count)
        {
            return false;
        }

        for (var i = 0; i < given.Count; i++)
        {
            given[i].Unit = units[i];
        }

        return true;
    }
}
