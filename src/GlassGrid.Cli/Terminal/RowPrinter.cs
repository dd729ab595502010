using System.Text.Json;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Cli.Terminal;

/// <summary>Prints a row of a result table under its columns' names.</summary>
internal static class RowPrinter
{
    /// <summary>For people: the columns that have a value, in SI, and beside them in the units of the trade.</summary>
    public static void Text(Row row)
    {
        IReadOnlyList<Column> columns = Table.Of(row.GetType()).Columns;
        int width = columns.Where(column => column.ValueOf(row) is not null).Max(column => column.Name.Length) + 2;
        foreach (Column column in columns)
        {
            string? text = column.ValueOf(row) switch
            {
                double number => $"{number,-14:G6}{Familiar(column.Name, number)}".TrimEnd(),
                var other => other?.ToString(),
            };
            if (!string.IsNullOrEmpty(text))
            {
                Console.WriteLine(column.Name.PadRight(width) + Problem.Harmless(text));
            }
        }
    }

    /// <summary>
    /// For programs: every column with all its digits, as one object, or with <paramref name="asList"/> an array of them.
    /// <paramref name="addMore"/> may add properties to each.
    /// </summary>
    public static void Json(IReadOnlyList<Row> rows, bool asList, Action<Utf8JsonWriter, Row>? addMore = null)
    {
        using Stream output = Console.OpenStandardOutput();
        using var json = new Utf8JsonWriter(output, new() { Indented = true });
        if (asList)
        {
            json.WriteStartArray();
        }

        foreach (Row row in rows)
        {
            json.WriteStartObject();
            foreach (Column column in Table.Of(row.GetType()).Columns)
            {
                Write(json, column.Name, column.ValueOf(row));
            }

            addMore?.Invoke(json, row);
            json.WriteEndObject();
        }

        if (asList)
        {
            json.WriteEndArray();
        }

        json.Flush();
        output.Write("\n"u8);
    }

    public static void Write(Utf8JsonWriter json, string name, object? value)
    {
        json.WritePropertyName(name);
        switch (value)
        {
            case double number:
                json.WriteNumberValue(number);
                break;
            case long count:
                json.WriteNumberValue(count);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            default:
                json.WriteStringValue((string?)value);
                break;
        }
    }

    private static string Familiar(string column, double si) =>
        si == 0 ? "" : string.Join(", ", FamiliarUnits(column).Select(unit => InUnit(si, unit)));

    private static string[] FamiliarUnits(string column) => column.Split('_') switch
    {
        [.., "load" or "resistance", "pa"] => ["kPa", "psf"],
        [.., "pressure", "pa"] => ["kPa"],
        [.., _, "pa"] => ["MPa", "psi"],
        ["nominal", "thickness", "m"] => ["mm"],
        ["altitude", "m"] => ["ft"],
        [.., _, "m"] => ["mm", "in"],
        _ => [],
    };

    public static string InUnit(double si, string unit)
    {
        double value = si / Quantity.Si(1, unit);
        return Math.Abs(value) >= 1000 ? $"{value:F0} {unit}" : $"{value:G4} {unit}";
    }
}
