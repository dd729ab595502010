using System.Buffers;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using GlassGrid.Studies.Rows;
using Parquet;
using Parquet.Schema;

namespace GlassGrid.Studies.Tables;

/// <summary>A column of doubles, longs or bools.</summary>
internal sealed class ValueColumn<T>(string name, bool nullable, Func<Row, T?> get, Action<Row, T?> set) : Column(name)
    where T : unmanaged, IComparable<T>
{
    public override Parquet.Meta.Type StoredAs => default(T) switch
    {
        double => Parquet.Meta.Type.DOUBLE,
        long => Parquet.Meta.Type.INT64,
        _ => Parquet.Meta.Type.BOOLEAN,
    };

    public override bool IsNullable => nullable;

    public static ValueColumn<T> Of<TRow>(string name, PropertyInfo property)
        where TRow : Row
    {
        if (property.PropertyType == typeof(T))
        {
            var read = property.GetMethod!.CreateDelegate<Func<TRow, T>>();
            var write = property.SetMethod!.CreateDelegate<Action<TRow, T>>();
            return new(name, false, row => read((TRow)row), (row, value) =>
                write((TRow)row, value ?? throw new InvalidDataException($"The column {name} holds a null, and must not.")));
        }

        var readOptional = property.GetMethod!.CreateDelegate<Func<TRow, T?>>();
        var writeOptional = property.SetMethod!.CreateDelegate<Action<TRow, T?>>();
        return new(name, true, row => readOptional((TRow)row), (row, value) => writeOptional((TRow)row, value));
    }

    public T? Get(Row row) => get(row);

    public override object? ValueOf(Row row) => get(row);

    /// <summary>A NaN counts as the least of numbers, so the bounds show whether all are finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ColumnChunk Encode(ReadOnlySpan<Row> rows)
    {
        using IMemoryOwner<int> presenceSpace = MemoryPool<int>.Shared.Rent(rows.Length);
        using IMemoryOwner<T> valueSpace = MemoryPool<T>.Shared.Rent(rows.Length);
        Span<int> presence = presenceSpace.Memory.Span[..rows.Length];
        Span<T> values = valueSpace.Memory.Span;
        presence.Clear();
        int count = 0;
        T least = default;
        T greatest = default;
        for (int i = 0; i < rows.Length; i++)
        {
            if (get(rows[i]) is { } value)
            {
                least = count == 0 || value.CompareTo(least) < 0 ? value : least;
                greatest = count == 0 || value.CompareTo(greatest) > 0 ? value : greatest;
                presence[i] = 1;
                values[count] = value;
                count++;
            }
        }

        var data = Page.OfValues(rows.Length, nullable ? presence : [], Plain(values[..count]));
        return new(Dictionary: default, data, rows.Length - count, Plain([least]).ToArray(), Plain([greatest]).ToArray());
    }

    public override int Compare(ReadOnlySpan<byte> bound, ReadOnlySpan<byte> other) =>
        MemoryMarshal.Read<T>(bound).CompareTo(MemoryMarshal.Read<T>(other));

    public override void WriteCsv(Row row, StringBuilder line)
    {
        if (get(row) is not { } value)
        {
            return;
        }

        switch (value)
        {
            case bool flag:
                line.Append(flag ? "true" : "false");
                break;
            case double number:
                AppendDouble(number, line);
                break;
            default:
                line.Append(CultureInfo.InvariantCulture, $"{value}");
                break;
        }
    }

    public override async Task<ColumnFiller> ReadAsync(ParquetRowGroupReader group, DataField field)
    {
        (T[] values, int[]? levels) = await ReadValuesAsync<T>(group, field);
        int index = 0;
        int next = 0;
        return [MethodImpl(MethodImplOptions.AggressiveOptimization)] (ReadOnlySpan<Row> rows) =>
        {
            foreach (Row row in rows)
            {
                set(row, levels is null || levels[index++] > 0 ? values[next++] : null);
            }
        };
    }

    /// <summary>A whole number gets a decimal point, or a reader that guesses types from the first rows takes integers.</summary>
    public static void AppendDouble(double number, StringBuilder line)
    {
        Span<char> digits = stackalloc char[32];
        number.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        line.Append(digits[..length]);
        if (!digits[..length].ContainsAny('.', 'E'))
        {
            line.Append(".0");
        }
    }

    /// <summary>Parquet's plain encoding: numbers as they lie in memory, and bools as bits from the lowest up.</summary>
    private static ReadOnlySpan<byte> Plain(ReadOnlySpan<T> values)
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(values);
        if (typeof(T) != typeof(bool))
        {
            return bytes;
        }

        byte[] bits = new byte[(bytes.Length + 7) / 8];
        for (int i = 0; i < bytes.Length; i++)
        {
            bits[i / 8] |= (byte)(bytes[i] << (i % 8));
        }

        return bits;
    }
}
