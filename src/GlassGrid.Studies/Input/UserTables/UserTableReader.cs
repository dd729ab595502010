using GlassGrid.Studies.Input.Summaries;
using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input.UserTables;

/// <summary>Turns the rows of a text file or of a sheet into a table.</summary>
internal sealed class UserTableReader(string file, TableRequest request, Problems problems)
{
    // Rows are judged beside each other within a sample from the top of the table, which for most tables is all of it.
    private const int SampledRows = 20_000;
    private const int SampledCells = 1_000_000;

    private readonly List<int> _lines = [];

    /// <summary>Reads the rows under the header. A sheet has no separator.</summary>
    public UserTable Read(TableHeader header, IEnumerable<SourceRow> rows, char? separator)
    {
        var before = problems.Count;
        var choice = new ColumnChoice(file, request, header, separator, problems);
        using var body = Body(header, rows, choice.Columns).GetEnumerator();
        var (sample, isWhole) = TakeSample(body);
        var widths = separator is { } mark ? new RowWidths(header, mark, sample, Report) : null;
        var struck = new StruckRows(header, sample, Report);
        var asides = request.IsSchedule ? new ScheduleAsides(header) : null;
        var statistics = request.IsSchedule
            ? null
            : new StatisticsRows(header, sample.Where(row => !struck.IsStruck(row)), isWhole, Report, Warn);
        foreach (var row in sample.Concat(Remaining(body)))
        {
            // Each check reports what it refuses, and the first to refuse a row has the last word.
            var isData = struck.Accept(row) && asides?.Accept(row) != false && statistics?.Accept(row) != false
                && widths?.Accept(row) != false;
            if (isData && IsCalculated(row, header))
            {
                choice.Add(row);
                _lines.Add(row.Line);
            }
        }

        widths?.Finish();
        struck.Finish(Warn);
        asides?.Finish(Warn);
        statistics?.Finish();
        WarnOfHiddenColumns(header);
        choice.Finish(_lines);
        if (_lines.Count == 0 && problems.Count == before)
        {
            Report(header.Row.Line, "the table has a header, but no rows under it");
        }

        return new UserTable(header.Row.Line, _lines, choice.Columns) { Others = choice.KeptColumns() };
    }

    /// <summary>Reports that no row names a known column.</summary>
    public void ReportNoHeader(bool isEmpty) =>
        problems.Add(file, null, $"{(isEmpty ? "the file is empty" : "no header was found")}; {request.Expectation}");

    private void Report(int line, string cause) => problems.Add(file, line, cause);

    private void Warn(string text) => problems.Warn($"{file}: {text}");

    private static (List<SourceRow> Rows, bool IsWhole) TakeSample(IEnumerator<SourceRow> rows)
    {
        var sample = new List<SourceRow>();
        var cells = 0;
        while (sample.Count < SampledRows && cells < SampledCells)
        {
            if (!rows.MoveNext())
            {
                return (sample, true);
            }

            sample.Add(rows.Current);
            cells += rows.Current.Cells.Length;
        }

        return (sample, false);
    }

    private static IEnumerable<SourceRow> Remaining(IEnumerator<SourceRow> rows)
    {
        while (rows.MoveNext())
        {
            yield return rows.Current;
        }
    }

    private static bool IsComment(SourceRow row) =>
        row[0] is { Span: ['#', ' ', ..] or ['#', '#', ' ', ..] } && !row.Cells.Skip(1).Any(cell => cell.LooksNumeric);

    /// <summary>The rows under the header, without comments, rules, units and repeats of the header.</summary>
    private IEnumerable<SourceRow> Body(TableHeader header, IEnumerable<SourceRow> rows, List<UserColumn> columns)
    {
        var hasBegun = false;
        var followsGap = false;
        foreach (var row in rows)
        {
            if (row.Line <= header.LastLine)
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
            else if (IsComment(row) || row.IsRule || header.IsRepeatedBy(row) || (!hasBegun && TakeUnits(row, columns)))
            {
                followsGap = true;
            }
            else
            {
                yield return followsGap ? row with { FollowsGap = true } : row;
                hasBegun = true;
                followsGap = false;
            }
        }
    }

    private bool IsCalculated(SourceRow row, TableHeader header)
    {
        foreach (var index in header.Known)
        {
            if (row[index].Format == CellFormat.Uncalculated)
            {
                Report(row.Line, $"column {Problem.Quote(header.Row[index].Span)}: the formula {Problem.Quote(row[index].Span)} "
                    + "was never calculated; open the workbook in a spreadsheet, recalculate all its cells and save it");
                return false;
            }
        }

        return true;
    }

    private void WarnOfHiddenColumns(TableHeader header)
    {
        foreach (var index in header.Known.Where(index => header.Row[index].Marks.HasFlag(CellMarks.InHiddenColumn)))
        {
            Warn($"the column {Problem.Quote(header.Row[index].Span)} is hidden, and was read; delete it if it does not apply");
        }
    }

    /// <summary>Takes a row of units straight under the names, as loggers write it.</summary>
    private static bool TakeUnits(SourceRow row, List<UserColumn> columns)
    {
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
