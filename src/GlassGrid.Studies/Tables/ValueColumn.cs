using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using GlassGrid.Studies.Rows;
using Parquet;
using Parquet.Schema;

namespace GlassGrid.Studies.Tables;

/// <summary>A column of doubles, longs or bools.</summary>
internal sealed class ValueColumn<T>(string name, bool nullable, Func<Row, T?> get, Action<Row, T?> set) : Column(name)
    where T : unmanaged
{
    public override string Kind => typeof(T).Name + (nullable ? "?" : "");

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

    public override object? ValueOf(Row row) => get(row);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Encode(ReadOnlySpan<Row> rows, BinaryWriter blob)
    {
        var present = new bool[rows.Length];
        var values = GC.AllocateUninitializedArray<T>(rows.Length);
        int count = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            if (get(rows[i]) is { } value)
            {
                present[i] = true;
                values[count] = value;
                count++;
            }
        }

        blob.WriteVector<bool>(present);
        blob.WriteVector<T>(values.AsSpan(0, count));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Decode(ReadOnlySpan<Row> rows, BinaryReader blob)
    {
        bool[] present = blob.ReadVector<bool>(rows.Length);
        T[] values = blob.ReadVector<T>(rows.Length - present.AsSpan().Count(false));
        if (values.Length == 0 && (rows.IsEmpty || get(rows[0]) is null))
        {
            // The rows are new, and already as they should be.
            return;
        }

        for (int i = 0, next = 0; i < rows.Length; i++)
        {
            set(rows[i], present[i] ? values[next++] : null);
        }
    }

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

    public override ColumnBuffer NewBuffer() => new Buffer(new DataField(Name, typeof(T), nullable), get);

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
    private static void AppendDouble(double number, StringBuilder line)
    {
        Span<char> digits = stackalloc char[32];
        number.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        line.Append(digits[..length]);
        if (!digits[..length].ContainsAny('.', 'E'))
        {
            line.Append(".0");
        }
    }

    private sealed class Buffer(DataField definition, Func<Row, T?> get) : ColumnBuffer<T>(definition)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Add(Row row)
        {
            T? value = get(row);
            if (value.GetValueOrDefault() is double number && !double.IsFinite(number))
            {
                throw new ArgumentException($"The column {Field.Name} is not a finite number in {row}.", nameof(row));
            }

            Append(value);
        }
    }
}
