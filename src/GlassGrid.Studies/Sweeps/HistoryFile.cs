using System.Collections.Concurrent;
using GlassGrid.Strength;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Sweeps;

/// <summary>A load history that a user recorded: the columns <c>time</c> and <c>load</c>, and perhaps the climate.</summary>
/// <param name="History">Its points. A climate is filled up with the reference one where the file gives half of it.</param>
/// <param name="HasTemperature">Whether the file has that column.</param>
/// <param name="HasHumidity">Likewise.</param>
/// <param name="Identity">Changes whenever the file does.</param>
internal sealed record HistoryFile(LoadHistory History, bool HasTemperature, bool HasHumidity, string Identity)
{
    private const string Time = "time", Load = "load";

    private readonly ConcurrentDictionary<Climate, LoadHistory> _completed = new();

    /// <summary>Gives null if it added a problem.</summary>
    public static HistoryFile? Read(InputFile file, Dimension load, Problems problems)
    {
        QuantityKey[] climate = [LiteKeys.Temperature, LiteKeys.Humidity];
        ColumnSpec[] columns =
        [
            new(Time, CellKind.Quantity, Dimension.Duration),
            new(Load, CellKind.Quantity, load),
            .. climate.Select(key => key.Column),
        ];
        int before = problems.Count;
        if (UserTable.Read(file.Shown, file.Bytes, new(columns), problems) is not { } table)
        {
            return null;
        }

        if (!table.Has(Time) || !table.Has(Load))
        {
            problems.Add(
                file.Shown, table.HeaderLine, "a history needs the columns time and load, each with its unit, as in time_s");
            return null;
        }

        var points = new LoadPoint[table.RowCount];
        for (int row = 0; row < points.Length; row++)
        {
            if (FaultOf(table, row, climate) is { } fault)
            {
                problems.Add(file.Shown, table.Line(row), fault);
                continue;
            }

            (double? temperature, double? humidity) = (table.Number(climate[0].Name, row), table.Number(climate[1].Name, row));
            points[row] = new(
                table.Number(Time, row)!.Value,
                table.Number(Load, row)!.Value,
                (temperature ?? humidity) is null
                    ? null
                    : new(temperature ?? Climate.Reference.TemperatureK, humidity ?? Climate.Reference.Humidity));
        }

        bool loaded = points.Zip(points.Skip(1))
            .Any(pair => pair.Second.TimeS > pair.First.TimeS && (pair.First.LoadPa != 0 || pair.Second.LoadPa != 0));
        if (problems.Count == before && !loaded)
        {
            problems.Add(
                file.Shown,
                table.Line(0),
                "no load acts for any time; a history needs two different times, and a load other than zero");
        }

        return problems.Count > before
            ? null
            : new(new(points), table.Has(climate[0].Name), table.Has(climate[1].Name), file.Digest.Sha256);
    }

    /// <summary>The history with a case's temperature or humidity, where the file gives only the other.</summary>
    public LoadHistory In(Climate usual) => HasTemperature == HasHumidity
        ? History
        : _completed.GetOrAdd(usual, _ => new(History.Points.Select(point => point with
        {
            Climate = new(
                (HasTemperature ? point.Climate! : usual).TemperatureK, (HasHumidity ? point.Climate! : usual).Humidity),
        })));

    private static string? FaultOf(UserTable table, int row, QuantityKey[] climate)
    {
        foreach (string column in table.Columns)
        {
            string? fault = table.Number(column, row) is not { } value ? "has no value"
                : column is Time or Load ? (Math.Abs(value) > 1e15 ? Rules.Positive.FaultOf(Math.Abs(value)) : null)
                : Array.Find(climate, key => key.Name == column)!.FaultOf(value);
            if (fault is not null)
            {
                return $"{column} {fault}";
            }
        }

        return row > 0 && table.Number(Time, row) < table.Number(Time, row - 1)
            ? $"time runs backwards, from {table.Number(Time, row - 1):G10} s to {table.Number(Time, row):G10} s"
            : null;
    }
}
