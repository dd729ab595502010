using System.Reflection;
using System.Text;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using Parquet;
using Parquet.Schema;

namespace GlassGrid.Studies.Tables;

/// <summary>Gives new rows the next values of one column.</summary>
internal delegate void ColumnFiller(ReadOnlySpan<Row> rows);

/// <summary>One property of a row, and how its values travel to and from Parquet, and to CSV.</summary>
internal abstract class Column(string name)
{
    public string Name => name;

    public abstract Parquet.Meta.Type StoredAs { get; }

    public abstract bool IsNullable { get; }

    public static Column For<TRow>(PropertyInfo property)
        where TRow : Row
    {
        string name = SnakeCase(property.Name);
        var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        return Type.GetTypeCode(type) switch
        {
            TypeCode.Double when !type.IsEnum => ValueColumn<double>.Of<TRow>(name, property),
            TypeCode.Int64 when !type.IsEnum => ValueColumn<long>.Of<TRow>(name, property),
            TypeCode.Boolean => ValueColumn<bool>.Of<TRow>(name, property),
            TypeCode.String => TextColumn.Of<TRow>(name, property),
            _ => throw new NotSupportedException($"{typeof(TRow).Name}.{property.Name} is not a double, long, bool or string."),
        };
    }

    /// <summary>The column of a key whose value an <see cref="ICarryingRow"/> carries.</summary>
    public static Column Carrying(Key key) => key switch
    {
        QuantityKey quantity => new ValueColumn<double>(
            key.ResultColumn,
            nullable: true,
            row => Carrier(row).Carried[quantity],
            (row, number) => Carrier(row).Carried = Carrier(row).Carried.With(quantity, number)),
        TextKey text => new TextColumn(
            key.ResultColumn,
            row => Carrier(row).Carried[text],
            (row, value) => Carrier(row).Carried = Carrier(row).Carried.With(text, value)),
        _ => throw new NotSupportedException($"The key {key.Name} is neither a quantity nor a text."),
    };

    /// <summary>The boxed value, for printing a single row.</summary>
    public abstract object? ValueOf(Row row);

    public abstract ColumnChunk Encode(ReadOnlySpan<Row> rows);

    /// <summary>Orders two bounds of chunks as Parquet does.</summary>
    public abstract int Compare(ReadOnlySpan<byte> bound, ReadOnlySpan<byte> other);

    public abstract void WriteCsv(Row row, StringBuilder line);

    /// <summary>Reads the column of a row group.</summary>
    public abstract Task<ColumnFiller> ReadAsync(ParquetRowGroupReader group, DataField field);

    /// <summary>The values that are not null and, if there may be nulls, a 1 or 0 for each row.</summary>
    protected static async Task<(T[] Values, int[]? Levels)> ReadValuesAsync<T>(ParquetRowGroupReader group, DataField field)
        where T : struct
    {
        var values = GC.AllocateUninitializedArray<T>(checked((int)group.RowCount));
        int[]? levels = field.IsNullable ? new int[group.RowCount] : null;
        await group.ReadRawAsync<T>(field, values, levels?.AsMemory(), null, CancellationToken.None);
        return (values, levels);
    }

    private static ICarryingRow Carrier(Row row) => (ICarryingRow)row;

    private static string SnakeCase(string name)
    {
        var snake = new StringBuilder();
        foreach (char letter in name)
        {
            snake.Append(char.IsUpper(letter) && snake.Length > 0 ? "_" : "").Append(char.ToLowerInvariant(letter));
        }

        return snake.ToString();
    }
}
