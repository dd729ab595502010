using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>A cell merged down a column shows its value beside each of its rows, but stores it only in the first.</summary>
internal sealed class MergedCells
{
    private readonly Dictionary<int, (long LastRow, SourceCell Cell)> _byColumn = [];

    public void Add(int column, long lastRow, SourceCell cell) => _byColumn[column] = (lastRow, cell);

    /// <summary>A copy of a row's cells, with the merged values that reach down to it.</summary>
    public SourceCell[] Fill(long row, ReadOnlySpan<SourceCell> cells)
    {
        var filled = cells.ToArray();
        foreach (var (column, merge) in _byColumn)
        {
            if (row > merge.LastRow)
            {
                _byColumn.Remove(column);
                continue;
            }

            if (column >= filled.Length)
            {
                Array.Resize(ref filled, column + 1);
            }

            if (filled[column].Text.IsEmpty)
            {
                filled[column] = merge.Cell;
            }
        }

        return filled;
    }
}
