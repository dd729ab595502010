using System.Reflection;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Tests.Tables;

/// <summary>A table with a column of every type.</summary>
[Table("mixed")]
internal sealed record MixedRow : Row
{
    public string? Text { get; set; }

    public double Number { get; set; }

    public double? MaybeNumber { get; set; }

    public long Count { get; set; }

    public long? MaybeCount { get; set; }

    public bool Flag { get; set; }

    public bool? MaybeFlag { get; set; }

    public override void Place(string analysis, long casesBefore) => Text = analysis;
}

internal static class SampleRows
{
    private static readonly string[] Texts = ["ok", "", "Zebra", "a,\"b\"\nc", "стекло", "\uFF21 wide", "🪟"];

    /// <summary>Seeded rows of any table, with nulls wherever a column allows them.</summary>
    public static Row[] Of(Table table, int count, int seed = 1)
    {
        var random = new Random(seed);
        var rows = table.NewRows(count);
        foreach (var property in table.RowType.GetProperties().Where(Table.IsColumn))
        {
            if (property.GetCustomAttribute<CarriesAttribute>() is { } carries)
            {
                Array.ForEach(rows, row => property.SetValue(row, Carried(carries.Taker, random)));
                continue;
            }

            var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
            bool nullable = type != property.PropertyType || type == typeof(string);
            foreach (var row in rows)
            {
                property.SetValue(row, nullable && random.Next(3) == 0 ? null : Type.GetTypeCode(type) switch
                {
                    TypeCode.Double => (random.NextDouble() - 0.3) * Math.Pow(10, random.Next(-200, 200)),
                    TypeCode.Int64 => random.NextInt64(long.MinValue, long.MaxValue),
                    TypeCode.Boolean => random.Next(2) == 0,
                    _ => Texts[random.Next(Texts.Length)],
                });
            }
        }

        return rows;
    }

    public static void Write(Table table, string folder, IEnumerable<Row> rows, bool csv = false)
    {
        using var writer = new TableWriter(table, folder, csv);
        writer.Add([.. rows]);
        writer.Complete();
    }

    private static CarriedValues Carried(Takers taker, Random random)
    {
        CarriedValues values = CarriedValues.None;
        foreach (Key key in LiteKeys.CarriedBy(taker).Where(_ => random.Next(3) > 0))
        {
            values = key is QuantityKey quantity
                ? values.With(quantity, random.NextDouble())
                : values.With((TextKey)key, Texts[random.Next(Texts.Length)]);
        }

        return values;
    }
}
