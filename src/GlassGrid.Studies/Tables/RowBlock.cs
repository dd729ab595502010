using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tables;

/// <summary>Some rows of one table, as a finished Parquet chunk for each column. The same rows give the same bytes.</summary>
internal sealed record RowBlock(Table Table, int Count, IReadOnlyList<ColumnChunk> Chunks)
{
    public static RowBlock Of(Table table, Row[] rows) =>
        new(table, rows.Length, [.. table.Columns.Select(column => column.Encode(rows))]);

    /// <summary>A block for each table, in the order in which the tables first appear.</summary>
    public static RowBlock[] ByTable(IEnumerable<Row> rows) =>
        [.. rows.GroupBy(row => row.GetType()).Select(group => Of(Table.Of(group.Key), [.. group]))];

    /// <summary>
    /// The block of the same rows once they have their names and case numbers. Those of other tables are passed over.
    /// No real number has changed, so those columns are not encoded again.
    /// </summary>
    public RowBlock Placed(IEnumerable<Row> rows)
    {
        Row[] own = [.. rows.Where(row => row.GetType() == Table.RowType)];
        return this with
        {
            Chunks = [.. Table.Columns.Zip(
                Chunks, (column, chunk) => column is ValueColumn<double> ? chunk : column.Encode(own))],
        };
    }

    public Row[] Decode()
    {
        using var stream = new MemoryStream();
        var file = new ParquetJoiner(Table, stream);
        file.Add(this);
        file.Finish([]);

        // Nothing waits, since the file is in memory.
        return TableReader.ReadOnlyGroupAsync(Table, stream).GetAwaiter().GetResult();
    }
}
