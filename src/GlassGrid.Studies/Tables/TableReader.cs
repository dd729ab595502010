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
            var fillers = new List<Action<Row>>();
            foreach (var column in table.Columns.Where(column => fields.ContainsKey(column.Name)))
            {
                fillers.Add(await column.ReadAsync(group, fields[column.Name]));
            }

            // Rows are made one at a time, so that those the caller drops die young.
            for (long left = group.RowCount; left > 0; left--)
            {
                var row = table.NewRow();
                foreach (var fill in fillers)
                {
                    fill(row);
                }

                yield return (TRow)row;
            }
        }
    }
}
