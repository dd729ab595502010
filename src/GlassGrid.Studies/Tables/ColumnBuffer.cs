using System.Runtime.CompilerServices;
using GlassGrid.Studies.Rows;
using Parquet;
using Parquet.Schema;

namespace GlassGrid.Studies.Tables;

/// <summary>One column of the row group that is being filled.</summary>
internal abstract class ColumnBuffer(DataField definition)
{
    public DataField Field => definition;

    public abstract void Add(Row row);

    /// <summary>Writes what was added, and empties the buffer.</summary>
    public abstract Task FlushAsync(ParquetRowGroupWriter group);
}

/// <summary>The values that are not null and, for a column that may hold nulls, a 1 or 0 for each row.</summary>
internal abstract class ColumnBuffer<T>(DataField definition) : ColumnBuffer(definition)
    where T : struct
{
    private T[] values = new T[256];
    private int[] levels = new int[256];
    private int valueCount;
    private int rowCount;

    public override async Task FlushAsync(ParquetRowGroupWriter group)
    {
        ReadOnlyMemory<int>? presence = Field.IsNullable ? levels.AsMemory(0, rowCount) : default(ReadOnlyMemory<int>?);
        await group.WriteAllPartsAsync<T>(Field, values.AsMemory(0, valueCount), presence, null, CancellationToken.None);
        (valueCount, rowCount) = (0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Append(T? value)
    {
        if (rowCount == levels.Length)
        {
            Array.Resize(ref values, 4 * rowCount);
            Array.Resize(ref levels, 4 * rowCount);
        }

        levels[rowCount++] = value.HasValue ? 1 : 0;
        if (value.HasValue)
        {
            values[valueCount++] = value.GetValueOrDefault();
        }
    }
}
