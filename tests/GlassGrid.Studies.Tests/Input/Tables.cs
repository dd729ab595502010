using System.Text;
using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Tests.Input;

/// <summary>Reads test tables against one set of columns.</summary>
internal static class Tables
{
    public static readonly ColumnSpec[] Columns =
    [
        new("specimen", CellKind.Text),
        new("exclude", CellKind.YesNo),
        new("long", CellKind.Quantity, Dimension.Length),
        new("thickness", CellKind.Quantity, Dimension.Length),
        new("nominal_thickness", CellKind.Quantity, Dimension.Length),
        new("load", CellKind.Quantity, Dimension.Pressure),
        new("failure_load", CellKind.Quantity, Dimension.Pressure),
        new("rcss", CellKind.Quantity, Dimension.Pressure),
        new("time", CellKind.Quantity, Dimension.Duration),
        new("temperature", CellKind.Quantity, Dimension.Temperature),
        new("humidity", CellKind.Quantity, Dimension.Humidity),
        new("probability", CellKind.Quantity),
    ];

    public static (UserTable? Table, Problems Problems) Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    public static (UserTable? Table, Problems Problems) Read(byte[] bytes)
    {
        var problems = new Problems();
        var table = UserTable.Read("t", bytes, new(Columns), problems);
        Assert.Equal(problems.Count > 0, table is null);
        return (table, problems);
    }

    public static UserTable Good(this (UserTable? Table, Problems Problems) read)
    {
        Assert.Empty(read.Problems.All);
        return read.Table!;
    }

    public static void Fails(this (UserTable? Table, Problems Problems) read, int? line, string cause)
    {
        var problem = Assert.Single(read.Problems.All);
        Assert.Contains(cause, problem.Cause);
        Assert.Equal(line, problem.Line);
    }

    public static IEnumerable<double?> Numbers(this UserTable table, string column) =>
        Enumerable.Range(0, table.RowCount).Select(row => table.Number(column, row));
}
