using System.Runtime.CompilerServices;
using Parquet;
using Parquet.Meta;

namespace GlassGrid.Studies.Tables;

/// <summary>Mends the statistics that Parquet.Net records. Query engines skip rows, and answer queries, by them.</summary>
internal static class RowGroupStatistics
{
    /// <summary>The first byte, in UTF-8, of U+E000 and of all that follows it.</summary>
    private const byte FirstMisorderedByte = 0xEE;

    /// <summary>
    /// Parquet.Net bounds a column of nothing but nulls by 0 and 0, and orders text as UTF-16 where the format says UTF-8.
    /// The two orders agree on any bound that holds no character from U+E000 up.
    /// </summary>
    public static void DropFalseBounds(ParquetRowGroupWriter group)
    {
        foreach (var chunk in Metadata(group).Columns)
        {
            if (chunk.MetaData is { Statistics: { } statistics } column
                && (statistics.NullCount == column.NumValues
                    || (column.Type == Parquet.Meta.Type.BYTE_ARRAY && (IsUnsure(statistics.Min) || IsUnsure(statistics.Max)))))
            {
                column.Statistics = new Statistics { NullCount = statistics.NullCount };
            }
        }
    }

    private static bool IsUnsure(ReadOnlySpan<byte> text) => text.ContainsAnyInRange(FirstMisorderedByte, byte.MaxValue);

    // The library has no public way to a row group's metadata before it writes the footer.
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_owGroup")]
    private static extern ref RowGroup Metadata(ParquetRowGroupWriter group);
}
