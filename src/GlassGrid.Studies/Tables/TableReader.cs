using GlassGrid.Studies.Rows;
using Parquet;

namespace GlassGrid.Studies.Tables;

/// <summary>Reads a result table back from Parquet, one row group at a time.</summary>
internal static class TableReader
{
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
        var fields = reader.Schema.GetDataFields().ToDictionary(field => field.Name);
        for (int index = 0; index < reader.RowGroupCount; index++)
        {
            using var group = reader.OpenRowGroupReader(index);
            var rows = table.NewRows(checked((int)group.RowCount));
            foreach (var column in table.Columns)
            {
                if (fields.TryGetValue(column.Name, out var field))
                {
                    await column.ReadAsync(rows, group, field);
                }
            }

            foreach (var row in rows)
            {
                yield return (TRow)row;
            }
        }
    }
}
