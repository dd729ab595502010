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
