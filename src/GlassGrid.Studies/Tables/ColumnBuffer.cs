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
    private T[] _values = new T[256];
    private int[] _levels = new int[256];
    private int _valueCount;
    private int _rowCount;

    public override async Task FlushAsync(ParquetRowGroupWriter group)
    {
        await WriteAsync(group);
        _valueCount = 0;
        _rowCount = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Append(T? value)
    {
        if (_rowCount == _levels.Length)
        {
            Array.Resize(ref _values, 4 * _rowCount);
            Array.Resize(ref _levels, 4 * _rowCount);
        }

        _levels[_rowCount] = value.HasValue ? 1 : 0;
        _rowCount++;
        if (value.HasValue)
        {
            _values[_valueCount] = value.GetValueOrDefault();
            _valueCount++;
        }
    }

    private Task WriteAsync(ParquetRowGroupWriter group)
    {
        ReadOnlyMemory<int>? presence = Field.IsNullable ? _levels.AsMemory(0, _rowCount) : default(ReadOnlyMemory<int>?);
        if (_valueCount == 0)
        {
            // Parquet.Net would bound a chunk of nothing but nulls by 0 and 0.
            return UnboundedChunk.WriteAsync(group, Field, texts: [], presence);
        }

        if (_values is ReadOnlyMemory<char>[] texts && UnboundedChunk.WouldBeMisordered(texts.AsSpan(0, _valueCount)))
        {
            return UnboundedChunk.WriteAsync(group, Field, texts.AsSpan(0, _valueCount), presence);
        }

        return group.WriteAllPartsAsync<T>(
            Field, _values.AsMemory(0, _valueCount), presence, repetitionLevels: null, CancellationToken.None);
    }
}
