namespace GlassGrid.Page.Results.Tables;

/// <summary>Some thousands of rows that are stored, and read, together. Rows count from 0 in the whole table.</summary>
internal sealed record RowGroup(int Index, long FirstRow, int Count)
{
    public long LastRow => FirstRow + Count - 1;
}

/// <summary>What a file's statistics tell of one column in one row group. A bound is empty where they do not give it.</summary>
internal readonly record struct ColumnBounds(Cell Least, Cell Greatest, bool MayHaveEmpty, bool IsAllEmpty)
{
    public bool AreKnown => !Least.IsEmpty && !Greatest.IsEmpty;

    /// <summary>Whether all the cells that have a value have the same one.</summary>
    public bool IsOneValue => AreKnown && Cell.Compare(Least, Greatest) == 0;
}
