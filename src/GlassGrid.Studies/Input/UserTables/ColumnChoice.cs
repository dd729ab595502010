using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input.UserTables;

/// <summary>The columns that are read from under a header. It takes the rows of data, and says which columns it left.</summary>
internal sealed class ColumnChoice
{
    private const int MostNamed = 30;

    private readonly string _file;
    private readonly TableRequest _request;
    private readonly TableHeader _header;
    private readonly Problems _problems;

    /// <summary>The places of the columns that are not read, but hold something.</summary>
    private readonly SortedSet<int> _filledOthers = [];

    /// <summary>Of a schedule, whose other columns are kept.</summary>
    private readonly List<SourceRow> _rows = [];

    /// <summary>Chooses the columns, and reports the titles that cannot serve. A sheet has no separator.</summary>
    public ColumnChoice(string file, TableRequest request, TableHeader header, char? separator, Problems problems)
    {
        _file = file;
        _request = request;
        _header = header;
        _problems = problems;
        request.Map?.Saw(header);
        var marks = new DecimalMarks(commasAreLikely: separator == ';');
        for (var i = 0; i < header.Titles.Length; i++)
        {
            if (header.Titles[i] is { } title)
            {
                TakeColumn(title, i, marks);
            }
        }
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

        if (_request.IsSchedule)
        {
            _rows.Add(row);
        }

        for (var i = 0; i < row.Cells.Length; i++)
        {
            if (IsOther(i) && !row.Cells[i].Text.IsEmpty)
            {
                _filledOthers.Add(i);
            }
        }
    }

    /// <summary>Settles what only the whole table shows. The lines are those of the rows that were added.</summary>
    public void Finish(List<int> lines)
    {
        Columns.ForEach(column => column.Finish(lines, Warn));
        var understood = Columns.Where(column => column.Title.Basis == TitleBasis.Synonym)
            .Select(column => $"{Problem.Quote(column.Written)} as {column.Spec.Name}").ToList();
        if (understood.Count > 0)
        {
            Warn($"read {string.Join(", ", understood)}");
        }

        var others = OtherPlaces().Where(i => _request.Map?.Ignores(TitleAt(i)) != true);
        List<int> harmless = [];
        foreach (var index in others)
        {
            if (_filledOthers.Contains(index) && FaultOfIgnoring(TitleAt(index)) is { } fault)
            {
                Report(_header.Row.Line, fault);
            }
            else
            {
                harmless.Add(index);
            }
        }

        WarnOfIgnored(harmless);
    }

    /// <summary>None unless the table is a schedule.</summary>
    public List<OtherColumn> KeptColumns() => _request.IsSchedule ? [.. OtherPlaces().Order().Select(Keep)] : [];

    private OtherColumn Keep(int index) => new(
        TitleAt(index) is [_, ..] title ? title : $"column {index + 1}",
        _rows.ConvertAll(row => row[index].Text.IsEmpty ? null : row[index].AsName()));

    private IEnumerable<int> OtherPlaces() =>
        Enumerable.Range(0, _header.Titles.Length).Where(i => IsOther(i) && TitleAt(i).Length > 0).Union(_filledOthers);

    private bool IsOther(int index) => index >= _header.Titles.Length || _header.Titles[index] is null;

    private string TitleAt(int index) => _header.Row[index].Span.ToString();

    private bool Has(string? column) => Columns.Exists(taken => taken.Spec.Name == column);

    private void Report(int line, string cause) => _problems.Add(_file, line, cause);

    private void Warn(string text) => _problems.Warn($"{_file}: {text}");

    private void TakeColumn(ColumnTitle title, int index, DecimalMarks marks)
    {
        var written = TitleAt(index);
        var name = title.Spec.Name;
        if (title.Fault is not null)
        {
            Report(_header.Row.Line, $"column {Problem.Quote(written)} {title.Fault}");
        }
        else if (Columns.Find(column => column.Spec.Name == name) is { } first)
        {
            var advice = title.Basis == TitleBasis.Synonym
                ? $"could both give {name}; say which in the study, as in columns = {{ {name} = {Problem.Quote(written)} }}"
                : $"both give {name}; remove or rename one";
            Report(_header.Row.Line, $"columns {first.Index + 1} and {index + 1}, "
                + $"{Problem.Quote(first.Written)} and {Problem.Quote(written)}, {advice}");
        }
        else if (title.Basis == TitleBasis.Assigned && OppositeNamedBy(written, title.Spec) is { } opposite)
        {
            Report(_header.Row.Line, $"column {Problem.Quote(written)} says the opposite of {name}; "
                + $"write columns = {{ {opposite} = {Problem.Quote(written)} }}");
        }
        else
        {
            Columns.Add(new UserColumn(title, written, index, marks, Report));
        }
    }

    private ColumnSpec? SpecNamedBy(string written) =>
        ColumnTitle.Match(FullWidth.Narrow(written), _request.Columns)?.Spec
        ?? ColumnTitle.MatchSynonyms(FullWidth.Narrow(written), _request.Columns).FirstOrDefault()?.Spec;

    private string? OppositeNamedBy(string written, ColumnSpec spec) =>
        SpecNamedBy(written) is { } named && (named.Name == spec.Words.Opposite || named.Words.Opposite == spec.Name)
            ? named.Name
            : null;

    /// <summary>Why a column may not be passed over with a mere warning; null if it may.</summary>
    private string? FaultOfIgnoring(string written)
    {
        if (written.Length > ColumnTitle.LongestTitle)
        {
            return null;
        }

        // Beside the column itself, a title such as "exclude_reason" is only a remark on it.
        var suggested = SpecNamedBy(written) is { Words.Subject: not null } named
            ? named
            : _request.Columns.FirstOrDefault(spec => spec.Words.AreSuggestedBy(written) && !IsAnswered(spec));
        if (suggested is null)
        {
            return null;
        }

        var title = Problem.Quote(written);
        var reversed = suggested.Words.Opposite is { } opposite
            ? $" (or {opposite} = {title}, if yes or 1 says the opposite)"
            : "";
        return $"column {title} looks like {suggested.Words.Subject}, and ignoring it could change the results; "
            + $"to use it, write columns = {{ {suggested.Name} = {title} }} in the study{reversed}, "
            + $"or else columns = {{ {ColumnMap.IgnoreKey} = [{title}] }}";
    }

    private bool IsAnswered(ColumnSpec spec) => Has(spec.Name) || Has(spec.Words.Opposite)
        || Columns.Exists(column => column.Spec.Words.Opposite == spec.Name || column.Spec.Words.Subject == spec.Words.Subject);

    private void WarnOfIgnored(List<int> others)
    {
        if (others.Count == 0)
        {
            return;
        }

        var more = others.Count > MostNamed ? $" and {others.Count - MostNamed} more" : "";
        var names = string.Join(", ", others.Take(MostNamed).Select(NameOfIgnored));
        var fate = _request.IsSchedule ? "copied to the results, unread," : "ignored";
        Warn($"{fate} the {(others.Count == 1 ? "column" : "columns")} {names}{more}");
    }

    private string NameOfIgnored(int index)
    {
        var title = TitleAt(index);
        if (title.Length == 0)
        {
            return $"{index + 1} (it has no name)";
        }

        var missing = _request.Columns.Where(spec => !Has(spec.Name)).ToList();
        var meant = ColumnTitle.Meant(FullWidth.Narrow(title), missing);
        return meant is null ? Problem.Quote(title) : $"{Problem.Quote(title)} (did you mean {meant}?)";
    }
}
