using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>What a sheet of an xlsx file says that the workbook reader passes over. Rows and columns count from 0.</summary>
internal sealed class SheetNotes
{
    private readonly Dictionary<(int Row, int Column), CellMarks> _marks = [];
    private readonly Dictionary<(int Row, int Column), SourceCell> _replacements = [];

    public HashSet<int> HiddenRows { get; } = [];

    public List<(int First, int Last)> HiddenColumns { get; } = [];

    /// <summary>The formulas whose stored result is 0, where their text does not show whether that is right.</summary>
    public List<(int Row, int Column, string Formula)> DoubtfulZeros { get; } = [];

    /// <summary>Whether any formula has a result other than 0.</summary>
    public bool HasResults { get; set; }

    /// <summary>The rows up to the last cell that is replaced.</summary>
    public int Height { get; private set; }

    /// <summary>The columns up to the last cell that is replaced.</summary>
    public int Width { get; private set; }

    public bool HidesColumn(int column) => HiddenColumns.Exists(range => range.First <= column && column <= range.Last);

    public void Mark(int row, int column, CellMarks marks) =>
        _marks[(row, column)] = _marks.GetValueOrDefault((row, column)) | marks;

    public void Replace(int row, int column, string text, CellFormat format)
    {
        _replacements[(row, column)] = new SourceCell(text.AsMemory(), format);
        Height = Math.Max(Height, row + 1);
        Width = Math.Max(Width, column + 1);
    }

    public void MarkUncalculated(int row, int column, string formula) =>
        Replace(row, column, $"={formula}", CellFormat.Uncalculated);

    /// <summary>Replaces and marks the cells of a row as they were read.</summary>
    public void Apply(int row, Span<SourceCell> cells)
    {
        if (_replacements.Count == 0 && _marks.Count == 0)
        {
            return;
        }

        for (var column = 0; column < cells.Length; column++)
        {
            var cell = _replacements.GetValueOrDefault((row, column), cells[column]);
            cells[column] = cell with { Marks = _marks.GetValueOrDefault((row, column)) };
        }
    }
}
