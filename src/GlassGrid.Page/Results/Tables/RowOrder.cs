namespace GlassGrid.Page.Results.Tables;

/// <summary>A row, with the value that it is sorted by.</summary>
internal readonly record struct KeyedRow(Cell Key, long Row);

/// <summary>
/// An order of all rows: by a column if there is one, with empty cells last, and then as they lie in the table.
/// </summary>
internal sealed record RowOrder(TableColumn? Column, bool Descending = false) : IComparer<KeyedRow>
{
    /// <summary>Whether the whole order is turned round, to find the rows that come before one.</summary>
    public bool Backwards { get; init; }

    public int Compare(KeyedRow one, KeyedRow other) => Backwards ? CompareForwards(other, one) : CompareForwards(one, other);

    /// <summary>No row of the group comes before the first or after the last. Null if the statistics do not tell.</summary>
    public (KeyedRow First, KeyedRow Last)? LimitsOf(TableFile table, RowGroup group)
    {
        Cell firstKey = Cell.Empty;
        Cell lastKey = Cell.Empty;
        if (Column is not null && table.BoundsOf(Column, group) is { IsAllEmpty: false } bounds)
        {
            if (!bounds.AreKnown)
            {
                return null;
            }

            firstKey = Descending ? bounds.Greatest : bounds.Least;
            if (!bounds.MayHaveEmpty)
            {
                lastKey = Descending ? bounds.Least : bounds.Greatest;
            }
        }

        var first = new KeyedRow(firstKey, group.FirstRow);
        var last = new KeyedRow(lastKey, group.LastRow);
        return Backwards ? (last, first) : (first, last);
    }

    private int CompareForwards(KeyedRow one, KeyedRow other)
    {
        int byKey = (one.Key.IsEmpty || other.Key.IsEmpty, Descending) switch
        {
            (true, _) => one.Key.IsEmpty.CompareTo(other.Key.IsEmpty),
            (false, true) => Cell.Compare(other.Key, one.Key),
            (false, false) => Cell.Compare(one.Key, other.Key),
        };
        return byKey != 0 ? byKey : one.Row.CompareTo(other.Row);
    }
}
