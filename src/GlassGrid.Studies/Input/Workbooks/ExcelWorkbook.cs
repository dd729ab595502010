using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>The sheets of an xlsx or xls file. One sheet's rows can be read at a time.</summary>
internal sealed partial class ExcelWorkbook : IDisposable
{
    private readonly IExcelDataReader _reader;
    private readonly Dictionary<string, SheetNotes> _notes;

    /// <summary>Takes the file, and by the name of each sheet what its XML says beside the values.</summary>
    public ExcelWorkbook(byte[] bytes, Dictionary<string, SheetNotes> notes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        _reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        _notes = notes;
    }

    public List<Sheet> Sheets()
    {
        var sheets = new List<Sheet>();
        do
        {
            var notes = _notes.GetValueOrDefault(_reader.Name);
            var isVast = (long)Height(notes) * Width(notes) > Sheet.MostCells;
            List<SourceRow> head = isVast ? [] : [.. CurrentRows().Take(TableHeader.SearchedRows)];
            var rows = head.Count < TableHeader.SearchedRows ? head : RowsOf(sheets.Count);
            sheets.Add(new Sheet(_reader.Name, _reader.VisibleState is not (null or "visible"), head, rows) { IsVast = isVast });
        }
        while (_reader.NextResult());

        return sheets;
    }

    public void Dispose() => _reader.Dispose();

    // The reader leaves out the last rows and columns if they hold only formulas without results.
    private int Height(SheetNotes? notes) => Math.Max(_reader.RowCount, notes?.Height ?? 0);

    private int Width(SheetNotes? notes) => Math.Max(_reader.FieldCount, notes?.Width ?? 0);

    private IEnumerable<SourceRow> RowsOf(int sheet)
    {
        _reader.Reset();
        for (var i = 0; i < sheet; i++)
        {
            _reader.NextResult();
        }

        foreach (var row in CurrentRows())
        {
            yield return row;
        }
    }

    private IEnumerable<SourceRow> CurrentRows()
    {
        var notes = _notes.GetValueOrDefault(_reader.Name);
        var merges = (_reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        var merged = new MergedCells();
        var cells = new SourceCell[Width(notes)];
        var hiddenColumns = Enumerable.Range(0, cells.Length)
            .Where(i => notes?.HidesColumn(i) ?? _reader.GetColumnWidth(i) == 0).ToList();
        var followsGap = false;
        for (var index = 0; index < Height(notes); index++)
        {
            ReadRow(cells);
            notes?.Apply(index, cells);
            foreach (var column in hiddenColumns)
            {
                cells[column] = cells[column] with { Marks = cells[column].Marks | CellMarks.InHiddenColumn };
            }

            var isBlank = Array.TrueForAll(cells, cell => cell.Text.IsEmpty);
            foreach (var range in merges[index].Where(range => range.FromColumn < cells.Length))
            {
                merged.Add(range.FromColumn, range.ToRow, cells[range.FromColumn]);
            }

            if (!isBlank)
            {
                var isHidden = notes?.HiddenRows.Contains(index) ?? _reader.RowHeight == 0;
                yield return new SourceRow(index + 1, merged.Fill(index, cells)) { IsHidden = isHidden, FollowsGap = followsGap };
            }

            followsGap = isBlank;
        }
    }

    /// <summary>Fills the cells from the next row, or empties them past the reader's last.</summary>
    private void ReadRow(SourceCell[] cells)
    {
        Array.Clear(cells);
        var width = _reader.Read() ? _reader.FieldCount : 0;
        for (var i = 0; i < width; i++)
        {
            cells[i] = ReadCell(i);
        }
    }

    private SourceCell ReadCell(int index)
    {
        switch (_reader.GetValue(index))
        {
            case null when _reader.GetCellError(index) is { } error:
                return new SourceCell((error == CellError.NA ? "#N/A" : $"#{error}").AsMemory(), CellFormat.Error);
            case null:
                return default;
            case DateTime date:
                return ReadDate(date, Codes(index));
            case TimeSpan time:
                return SheetTime.Cell(time);
            case IFormattable number:
                var codes = Codes(index);
                var format = codes.Contains('%') ? CellFormat.Percentage : CellFormat.Number;
                return new SourceCell(number.ToString(null, CultureInfo.InvariantCulture).AsMemory(), format)
                {
                    Padding = codes is ['0', _, ..] && codes.Trim('0') is "" or "." ? codes : null,
                };
            case var other:
                return new SourceCell(other.ToString().AsMemory().Trim());
        }
    }

    /// <summary>A time without a date is stored as days from the workbook's day 0, which is in 1899 or in 1904.</summary>
    private static SourceCell ReadDate(DateTime date, string codes)
    {
        var showsDate = codes.AsSpan().ContainsAny("dDyY");
        if (!showsDate && date.Year <= 1904)
        {
            return SheetTime.Cell(date - (date.Year == 1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 31)));
        }

        return SheetTime.Cell(date, showsTime: codes.AsSpan().ContainsAny("hHsS"));
    }

    /// <summary>The cell's number format without its labels and colours: a per cent sign in quotes does not scale.</summary>
    private string Codes(int index) => Labels().Replace(_reader.GetNumberFormatString(index) ?? "", "");

    [GeneratedRegex("""
        "[^"]*"|\\.|\[[^\]]*\]
        """)]
    private static partial Regex Labels();
}
