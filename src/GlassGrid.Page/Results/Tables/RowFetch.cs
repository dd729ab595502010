namespace GlassGrid.Page.Results.Tables;

/// <summary>Gathers rows from all over a table, reading each row group that has one of them once.</summary>
internal static class RowFetch
{
    /// <summary>What is made of each row, from the columns' cells and its place among them, in the order of the rows.</summary>
    public static async Task<T[]> OfAsync<T>(
        TableFile table,
        IReadOnlyList<TableColumn> columns,
        long[] rows,
        Func<ColumnBuffer[], int, T> make,
        CancellationToken cancellation)
    {
        var made = new T[rows.Length];
        foreach (IGrouping<RowGroup, int> indices in Enumerable.Range(0, rows.Length).GroupBy(i => table.GroupOf(rows[i])))
        {
            ColumnBuffer[] cells = await CellsAsync(table, columns, indices.Key, cancellation);
            foreach (int i in indices)
            {
                made[i] = make(cells, (int)(rows[i] - indices.Key.FirstRow));
            }
        }

        return made;
    }

    public static Task<object?[][]> ValuesAsync(
        TableFile table, IReadOnlyList<TableColumn> columns, long[] rows, CancellationToken cancellation) =>
        OfAsync(table, columns, rows, (cells, place) => Array.ConvertAll(cells, each => each.ValueAt(place)), cancellation);

    public static async Task<ColumnBuffer[]> CellsAsync(
        TableFile table, IReadOnlyList<TableColumn> columns, RowGroup group, CancellationToken cancellation)
    {
        var cells = new ColumnBuffer[columns.Count];
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = await table.ReadAsync(columns[i], group, cancellation);
        }

        return cells;
    }
}
