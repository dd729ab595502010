namespace GlassGrid.Studies.Input;

/// <summary>Turns the rows of a text file or of a sheet into a table.</summary>
internal sealed class UserTableReader(string file, IReadOnlyList<ColumnSpec> specs, Problems problems)
{
    private readonly List<UserColumn> _columns = [];
    private readonly List<int> _lines = [];

    /// <summary>Reads the rows under the header. A sheet has no separator.</summary>
    public UserTable Read(TableHeader header, IEnumerable<SourceRow> rows, char? separator)
    {
        var before = problems.Count;
        TakeColumns(header, new DecimalMarks(commasAreLikely: separator == ';'));
        var widths = separator is { } mark ? new RowWidths(header.Row, mark, Report) : null;
        var unnamed = new SortedSet<int>();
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
            else if (!IsComment(row) && !header.IsRepeatedBy(row) && !TakeUnits(row) && widths?.Accept(row) != false)
            {
                Take(row, header.Row, unnamed);
            }
        }

        widths?.Finish();
        _columns.ForEach(column => column.Finish(_lines, Warn));
        WarnOfOthers(header, unnamed);
        if (_lines.Count == 0 && problems.Count == before)
        {
            Report(header.Row.Line, "the table has a header, but no rows under it");
        }

        return new UserTable(header.Row.Line, _lines, _columns);
    }

    /// <summary>Reports that no row names a known column.</summary>
    public void ReportNoHeader(bool isEmpty) => problems.Add(file, null, (isEmpty ? "the file is empty" : "no header was found")
        + $"; expected a row that names columns among {string.Join(", ", specs.Select(spec => spec.Name))}, each with its unit");

    private void Report(int line, string cause) => problems.Add(file, line, cause);

    private void Warn(string text) => problems.Warn($"{file}: {text}");

    private static bool IsComment(SourceRow row) =>
        row[0] is { Span: ['#', ' ', ..] or ['#', '#', ' ', ..] } && !row.Cells.Skip(1).Any(cell => cell.LooksNumeric);

    private void TakeColumns(TableHeader header, DecimalMarks marks)
    {
        for (var i = 0; i < header.Titles.Length; i++)
        {
            if (header.Titles[i] is not { } title)
            {
                continue;
            }

            var written = header.Row[i].Span.ToString();
            if (title.Fault is not null)
            {
                Report(header.Row.Line, $"column {Problem.Quote(written)} {title.Fault}");
            }
            else if (_columns.Find(column => column.Spec == title.Spec) is { } first)
            {
                Report(header.Row.Line, $"columns {first.Index + 1} and {i + 1}, "
                    + $"{Problem.Quote(header.Row[first.Index].Span)} and {Problem.Quote(written)}, "
                    + $"both give {title.Spec.Name}; remove or rename one");
            }
            else
            {
                _columns.Add(new UserColumn(title, written, i, marks, Report));
            }
        }
    }

    /// <summary>Takes a row of units straight under the names, as loggers write it.</summary>
    private bool TakeUnits(SourceRow row)
    {
        if (_lines.Count > 0)
        {
            return false;
        }

        var given = _columns.FindAll(column => column.Spec.Kind == CellKind.Quantity && !row[column.Index].HasNoValue);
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

    private void Take(SourceRow row, SourceRow header, SortedSet<int> unnamed)
    {
        foreach (var column in _columns)
        {
            column.Add(row[column.Index], row.Line);
        }

        _lines.Add(row.Line);
        for (var i = 0; i < row.Cells.Length; i++)
        {
            if (header[i].Text.IsEmpty && !row[i].Text.IsEmpty)
            {
                unnamed.Add(i);
            }
        }
    }

    private void WarnOfOthers(TableHeader header, SortedSet<int> unnamed)
    {
        const int MostNamed = 30;
        var missing = specs.Where(spec => !_columns.Exists(column => column.Spec == spec)).ToList();
        var others = Enumerable.Range(0, header.Titles.Length)
            .Where(i => header.Titles[i] is null && !header.Row[i].Text.IsEmpty).Concat(unnamed).ToList();
        if (others.Count > 0)
        {
            var more = others.Count > MostNamed ? $" and {others.Count - MostNamed} more" : "";
            var names = string.Join(", ", others.Take(MostNamed).Select(Name));
            Warn($"ignored the {(others.Count == 1 ? "column" : "columns")} {names}{more}");
        }

        string Name(int index) => header.Row[index].Span.ToString() is { Length: > 0 } title
            ? Problem.Quote(title) + (ColumnTitle.Meant(title, missing) is { } meant ? $" (did you mean {meant}?)" : "")
            : $"{index + 1} (it has no name)";
    }
}
