using System.Text;
using Parquet;
using Parquet.Schema;

namespace GlassGrid.Studies.Tables;

/// <summary>
/// Writes a column of a row group without its least and greatest value, where Parquet.Net (6.1.0) would record false ones. Query
/// engines skip rows, and answer queries, by those bounds.
/// </summary>
/// <remarks>
/// The library has no switch for statistics, but records no bounds for raw bytes. So the chunk is handed over as raw bytes under
/// the column's name, and the file's schema keeps the column's own type. Plain text is stored as its UTF-8 bytes, and a chunk of
/// nulls stores no values, so the data are the same either way.
/// </remarks>
internal static class UnboundedChunk
{
    /// <summary>Parquet.Net orders text as UTF-16, and the format as UTF-8. They differ only on surrogate pairs.</summary>
    public static bool WouldBeMisordered(ReadOnlySpan<ReadOnlyMemory<char>> texts)
    {
        foreach (var text in texts)
        {
            if (text.Span.ContainsAnyInRange('\uD800', '\uDFFF'))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Writes the texts that are not null, or no values at all for a chunk of nulls of any type.</summary>
    public static Task WriteAsync(
        ParquetRowGroupWriter group, DataField field, ReadOnlySpan<ReadOnlyMemory<char>> texts, ReadOnlyMemory<int>? presence)
    {
        var values = new ReadOnlyMemory<byte>[texts.Length];
        for (int i = 0; i < texts.Length; i++)
        {
            values[i] = Encoding.UTF8.GetBytes(texts[i].ToString());
        }

        // A field can be written only once it belongs to a schema.
        var schema = new ParquetSchema(new DataField(field.Name, typeof(byte[]), field.IsNullable));
        return group.WriteAllPartsAsync<ReadOnlyMemory<byte>>(
            schema.DataFields[0], values, presence, repetitionLevels: null, CancellationToken.None);
    }
}
