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
        int width = columns.Max(column => column.Name.Length) + 2;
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
    /// </summary>
    public static void Json(IReadOnlyList<Row> rows, bool asList)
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
                json.WritePropertyName(column.Name);
                Write(json, column.ValueOf(row));
            }

            json.WriteEndObject();
        }

        if (asList)
        {
            json.WriteEndArray();
        }

        json.Flush();
        output.Write("\n"u8);
    }

    private static void Write(Utf8JsonWriter json, object? value)
    {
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

    private static string Familiar(string column, double si)
    {
        string[] units = si == 0 ? []
            : column.EndsWith("load_pa", StringComparison.Ordinal) ? ["kPa", "psf"]
            : column.EndsWith("_pa", StringComparison.Ordinal) ? ["MPa", "psi"]
            : column == "nominal_thickness_m" ? ["mm"]
            : column.EndsWith("_m", StringComparison.Ordinal) ? ["mm", "in"]
            : [];
        return string.Join(", ", units.Select(unit =>
            si / Quantity.Si(1, unit) is var value && value >= 1000 ? $"{value:F0} {unit}" : $"{value:G4} {unit}"));
    }
}
