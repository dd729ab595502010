namespace GlassGrid.Studies.Input;

/// <summary>The columns that are read from under a header. It takes the rows of data, and says which columns it left.</summary>
internal sealed class ColumnChoice
{
    private readonly string _file;
    private readonly TableRequest _request;
    private readonly TableHeader _header;
    private readonly Problems _problems;
    private readonly SortedSet<int> _unnamed = [];

    /// <summary>Chooses the columns, and reports the titles that cannot serve. A sheet has no separator.</summary>
    public ColumnChoice(string file, TableRequest request, TableHeader header, char? separator, Problems problems)
    {
        _file = file;
        _request = request;
        _header = header;
        _problems = problems;
        TakeColumns(header, new DecimalMarks(commasAreLikely: separator == ';'));
    }

    /// <summary>In file order.</summary>
    public List<UserColumn> Columns { get; } = [];

    /// <summary>Takes a row of data.</summary>
    public void Add(SourceRow row)
    {
        foreach (var column in Columns)
        {
            column.Add(row[column.Index], row.Line);
        }

        for (var i = 0; i < row.Cells.Length; i++)
        {
            if (_header.Row[i].Text.IsEmpty && !row[i].Text.IsEmpty)
            {
                _unnamed.Add(i);
            }
        }
    }

    /// <summary>Settles what only the whole table shows. The lines are those of the rows that were added.</summary>
    public void Finish(List<int> lines)
    {
        Columns.ForEach(column => column.Finish(lines, Warn));
        WarnOfOthers(_header, _unnamed);
    }

    private void Report(int line, string cause) => _problems.Add(_file, line, cause);

    private void Warn(string text) => _problems.Warn($"{_file}: {text}");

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
            else if (Columns.Find(column => column.Spec == title.Spec) is { } first)
            {
                Report(header.Row.Line, $"columns {first.Index + 1} and {i + 1}, "
                    + $"{Problem.Quote(header.Row[first.Index].Span)} and {Problem.Quote(written)}, "
                    + $"both give {title.Spec.Name}; remove or rename one");
            }
            else
            {
                Columns.Add(new UserColumn(title, written, i, marks, Report));
            }
        }
    }

    private void WarnOfOthers(TableHeader header, SortedSet<int> unnamed)
    {
        const int MostNamed = 30;
        var missing = _request.Columns.Where(spec => !Columns.Exists(column => column.Spec == spec)).ToList();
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
