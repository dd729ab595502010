using GlassGrid.Studies.Rows;
using Parquet;

namespace GlassGrid.Studies.Tables;

/// <summary>Reads a result table back from Parquet, one row group at a time.</summary>
internal static class TableReader
{
    /// <summary>Rows are made a few at a time, so that they stay in the cache and those the caller drops die young.</summary>
    private const int Batch = 64;

    /// <summary>Yields nothing if the folder lacks the table. A column that the file lacks keeps its default.</summary>
    public static async IAsyncEnumerable<TRow> ReadAsync<TRow>(string folder)
        where TRow : Row
    {
        var table = Table.Of<TRow>();
        if (!File.Exists(table.PathIn(folder)))
        {
            yield break;
        }

        await using var file = File.OpenRead(table.PathIn(folder));
        await using var reader = await ParquetReader.CreateAsync(file);
        IEnumerable<string> names = reader.Schema.GetDataFields().Select(field => field.Name);
        table = table.WithUsersColumns(names.Except(table.Columns.Select(column => column.Name)));
        var groups = ReadAhead.Of(reader.RowGroupCount, index => ReadGroupAsync(table, reader, index));
        await foreach (IEnumerable<Row> rows in groups)
        {
            foreach (Row row in rows)
            {
                yield return (TRow)row;
            }
        }
    }

    /// <summary>The rows of a file that has one row group.</summary>
    public static async Task<Row[]> ReadOnlyGroupAsync(Table table, Stream file)
    {
        await using var reader = await ParquetReader.CreateAsync(file);
        return [.. await ReadGroupAsync(table, reader, 0)];
    }

    /// <summary>The rows can be gone through once.</summary>
    public static async Task<IEnumerable<Row>> ReadGroupAsync(Table table, ParquetReader reader, int index)
    {
        var fields = reader.Schema.GetDataFields().ToDictionary(field => field.Name);
        using var group = reader.OpenRowGroupReader(index);
        Row blank = table.NewRow();
        List<ColumnFiller> fillers = [];
        foreach (Column column in table.Columns)
        {
            if (!fields.TryGetValue(column.Name, out var field))
            {
                continue;
            }

            bool holdsOnlyNulls = group.GetStatistics(field)?.NullCount == group.RowCount;
            bool leavesRowsBlank = holdsOnlyNulls && column.ValueOf(blank) is null;
            if (!leavesRowsBlank)
            {
                fillers.Add(await column.ReadAsync(group, field));
            }
        }

        return Fill(table, group.RowCount, fillers);
    }

    private static IEnumerable<Row> Fill(Table table, long count, List<ColumnFiller> fillers)
    {
        for (long left = count; left > 0; left -= Batch)
        {
            Row[] rows = table.NewRows((int)Math.Min(Batch, left));
            fillers.ForEach(fill => fill(rows));
            foreach (Row row in rows)
            {
                yield return row;
            }
        }
    }
}
