using System.Globalization;
using System.Xml;
using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>
/// Reads one sheet of an OpenDocument spreadsheet, once. Equal cells and rows are stored as one with a count, and the empty ones
/// that pad a sheet to its full size are counted without being made.
/// </summary>
/// <param name="xml">At the sheet's start tag.</param>
/// <param name="styles">The workbook's.</param>
/// <param name="trustsZeros">Whether a formula's stored 0 is its result, where its text does not show.</param>
internal sealed class OdsSheetReader(XmlReader xml, OdsStyles styles, bool trustsZeros)
{
    private const int MostColumns = 16_384;

    private readonly List<CellMarks> _columnMarks = [];
    private readonly List<SourceCell> _cells = [];
    private readonly Dictionary<int, string> _numbersOfRow = [];
    private readonly List<(int Column, string Formula)> _zerosOfRow = [];
    private readonly MergedCells _merged = new();
    private long _row;
    private long _width;

    public string Name { get; } = xml.GetAttribute("name", OdsWorkbook.Table) ?? "";

    public bool IsHidden { get; } = styles.HiddenSheets.Contains(xml.GetAttribute("style-name", OdsWorkbook.Table) ?? "");

    /// <summary>Whether the rows read so far span more cells than a sheet may. Reading stops there.</summary>
    public bool IsVast { get; private set; }

    /// <summary>Whether any formula read so far has a result other than 0.</summary>
    public bool HasResults { get; private set; }

    /// <summary>Reads the whole sheet, and keeps the rows that are searched for a header.</summary>
    public List<SourceRow> Survey()
    {
        var head = new List<SourceRow>();
        foreach (var (row, count) in Runs())
        {
            head.AddRange(Repeat(row, Math.Min(count, TableHeader.SearchedRows - head.Count)));
        }

        return IsVast ? [] : head;
    }

    public IEnumerable<SourceRow> Rows() => Runs().SelectMany(run => Repeat(run.Row, run.Count));

    private static IEnumerable<SourceRow> Repeat(SourceRow row, int count) =>
        Enumerable.Range(0, count).Select(i => i == 0 ? row : row with { Line = row.Line + i, FollowsGap = false });

    private IEnumerable<(SourceRow Row, int Count)> Runs()
    {
        var followsGap = false;
        while (!IsVast && xml.Read())
        {
            if (IsAt("table-column"))
            {
                ReadColumn();
            }
            else if (IsAt("table-row"))
            {
                var count = Count("number-rows-repeated");
                var isHidden = IsCollapsed();
                ReadCells();
                IsVast |= _cells.Count > 0 && _row + count > Sheet.MostCells / _width;
                if (_cells.Count > 0 && !IsVast)
                {
                    var row = new SourceRow((int)_row + 1, _merged.Fill(_row, [.. _cells]));
                    yield return (row with { IsHidden = isHidden, FollowsGap = followsGap }, count);
                }

                followsGap = _cells.Count == 0;
                _row += count;
            }
        }
    }

    private bool IsAt(string element) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == element && xml.NamespaceURI == OdsWorkbook.Table;

    private bool IsCollapsed() => xml.GetAttribute("visibility", OdsWorkbook.Table) is "collapse" or "filter";

    private int Count(string attribute) =>
        Math.Max(1, int.Parse(xml.GetAttribute(attribute, OdsWorkbook.Table) ?? "1", CultureInfo.InvariantCulture));

    /// <summary>Null if the element names no style.</summary>
    private CellMarks? MarksOfStyle(string attribute) => xml.GetAttribute(attribute, OdsWorkbook.Table) switch
    {
        null => null,
        var style when styles.StruckThrough.Contains(style) => CellMarks.StruckThrough,
        _ => CellMarks.None,
    };

    private void ReadColumn()
    {
        var marks = (MarksOfStyle("default-cell-style-name") ?? CellMarks.None)
            | (IsCollapsed() ? CellMarks.InHiddenColumn : CellMarks.None);
        var count = Math.Min(Count("number-columns-repeated"), MostColumns - _columnMarks.Count);
        _columnMarks.AddRange(Enumerable.Repeat(marks, count));
    }

    /// <summary>Reads a row's cells up to the last one that is not empty.</summary>
    private void ReadCells()
    {
        _cells.Clear();
        _numbersOfRow.Clear();
        _zerosOfRow.Clear();
        var rowStyle = MarksOfStyle("default-cell-style-name");
        var depth = xml.Depth;
        var isEmpty = xml.IsEmptyElement;
        var column = 0L;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (IsAt("table-cell") || IsAt("covered-table-cell"))
            {
                column += ReadRun(column, rowStyle);
            }
        }

        foreach (var (place, formula) in _zerosOfRow)
        {
            if (!(Formula.GivesZero(formula, (int)_row, _numbersOfRow) ?? trustsZeros))
            {
                _cells[place] = Uncalculated(formula) with { Marks = _cells[place].Marks };
            }
        }
    }

    /// <summary>Reads a cell and its repeats, and gives their number.</summary>
    private int ReadRun(long column, CellMarks? rowStyle)
    {
        var count = Count("number-columns-repeated");
        var rowsSpanned = Count("number-rows-spanned");
        var style = MarksOfStyle("style-name") ?? rowStyle;

        // A covered cell may keep the value that it had before the merge, but nobody sees that.
        var isCovered = IsAt("covered-table-cell");
        var cell = OdsCell.Read(xml);
        if (isCovered || (cell.Value.Text.IsEmpty && (cell.Formula is null || cell.HasResult)))
        {
            return count;
        }

        _width = Math.Max(_width, column + count);
        IsVast |= _width > MostColumns;
        if (!IsVast)
        {
            _cells.AddRange(new SourceCell[column - _cells.Count]);
            for (var i = 0; i < count; i++)
            {
                Append(cell, style, rowsSpanned);
            }
        }

        return count;
    }

    private void Append(OdsCell cell, CellMarks? style, int rowsSpanned)
    {
        var column = _cells.Count;
        var ofColumn = _columnMarks.ElementAtOrDefault(column);
        var marks = style is { } own ? own | (ofColumn & CellMarks.InHiddenColumn) : ofColumn;
        var value = cell.Value;
        var isNumber = value.Format is CellFormat.Number or CellFormat.Percentage;
        if (cell.Formula is { } formula)
        {
            if (Formula.SumsUpColumn(formula, (int)_row, column))
            {
                marks |= CellMarks.SumsUpColumn;
            }

            if (!cell.HasResult)
            {
                value = Uncalculated(formula);
            }
            else if (isNumber && value.Span is "0")
            {
                _zerosOfRow.Add((column, formula));
            }
            else
            {
                HasResults = true;
            }
        }
        else if (isNumber)
        {
            _numbersOfRow[column] = value.Text.ToString();
        }

        _cells.Add(value with { Marks = marks });
        if (rowsSpanned > 1)
        {
            _merged.Add(column, _row + rowsSpanned - 1, _cells[column]);
        }
    }

    private static SourceCell Uncalculated(string formula) => new($"={formula}".AsMemory(), CellFormat.Uncalculated);
}
