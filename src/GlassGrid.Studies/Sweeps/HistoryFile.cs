using System.Collections.Concurrent;
using GlassGrid.Strength;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Sweeps;

/// <summary>A load history that a user recorded: the columns <c>time</c> and <c>load</c>, and perhaps the climate.</summary>
/// <param name="History">Its points. A climate is filled up with the reference one where the file gives half of it.</param>
/// <param name="HasTemperature">Whether the file has that column.</param>
/// <param name="HasHumidity">Likewise.</param>
/// <param name="Identity">Changes whenever the file does, or the part of it that is read.</param>
internal sealed record HistoryFile(LoadHistory History, bool HasTemperature, bool HasHumidity, string Identity) : IDataFile
{
    private const string Time = "time", Date = "date", Load = "load";

    private readonly ConcurrentDictionary<Climate, LoadHistory> _completed = new();

    public static ColumnSpec[] Columns(Dimension load) =>
    [
        Glossary.Quantity(Time, Dimension.Duration, Glossary.Time) with { Timing = Timing.Moments },
        new(Date, CellKind.Text) { Words = Glossary.Date },
        LiteKeys.Temperature.Column,
        LiteKeys.Humidity.Column,
        Glossary.Quantity(Load, load, Glossary.RecordedLoad) with { PassesZero = true, GivesLoads = true },
    ];

    public static TableRequest RequestFor(InputFile file, Dimension load, TableOptions options) =>
        options.RequestFor(TableOptions.HistoryTable, file, Columns(load));

    /// <summary>Gives null if it added a problem.</summary>
    public static HistoryFile? Read(InputFile file, TableRequest request, Problems problems)
    {
        QuantityKey[] climate = [LiteKeys.Temperature, LiteKeys.Humidity];
        int before = problems.Count;
        if (UserTable.Read(file.Shown, file.Bytes, request, problems) is not { } table)
        {
            return null;
        }

        if (!(table.Has(Time) || table.Has(Date)) || !table.Has(Load))
        {
            problems.Add(file.Shown, table.HeaderLine, "a history needs the columns time and load, each with its unit, as in "
                + "time_s; other titles go in the study, as in columns = { load = \"its title\" }");
            return null;
        }

        if (new Timeline(table, file.Shown, problems).Seconds(table.Find(Time), table.Find(Date)) is not { } times)
        {
            return null;
        }

        var points = new LoadPoint[table.RowCount];
        for (int row = 0; row < points.Length; row++)
        {
            if (FaultOf(table, times, row, climate) is { } fault)
            {
                problems.Add(file.Shown, table.Line(row), fault);
                continue;
            }

            double? temperature = table.Number(climate[0].Name, row);
            double? humidity = table.Number(climate[1].Name, row);
            points[row] = new(
                times[row],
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
            : new(new(points), table.Has(climate[0].Name), table.Has(climate[1].Name), IdentityOf(file, request, table));
    }

    /// <summary>The history with a case's temperature or humidity, where the file gives only the other.</summary>
    public LoadHistory In(Climate usual) => HasTemperature == HasHumidity
        ? History
        : _completed.GetOrAdd(usual, _ => new(History.Points.Select(point => point with
        {
            Climate = new(
                (HasTemperature ? point.Climate! : usual).TemperatureK, (HasHumidity ? point.Climate! : usual).Humidity),
        })));

    private static string IdentityOf(InputFile file, TableRequest request, UserTable table)
    {
        if (request is { Sheet: null, Map: null })
        {
            return file.Digest.Sha256;
        }

        IEnumerable<string> columns = table.Columns.Select(name => table.Find(name)!)
            .Select(column => $"{column.Spec.Name} {column.Index} {column.Unit}");
        return $"{file.Digest.Sha256} {request.Sheet} {table.HeaderLine} {string.Join(' ', columns)}";
    }

    private static string? FaultOf(UserTable table, double[] times, int row, QuantityKey[] climate)
    {
        foreach (string column in table.Columns)
        {
            double value = column is Time or Date ? times[row] : table.Number(column, row) ?? double.NaN;
            string? fault = column switch
            {
                Date => null,
                _ when double.IsNaN(value) => "has no value",
                Time or Load => Math.Abs(value) > 1e15 ? Rules.Positive.FaultOf(Math.Abs(value)) : null,
                _ => Array.Find(climate, key => key.Name == column)!.FaultOf(value),
            };
            if (fault is not null)
            {
                return $"{column} {fault}";
            }
        }

        return row > 0 && times[row] < times[row - 1]
            ? $"time runs backwards, from {times[row - 1]:G10} s to {times[row]:G10} s"
            : null;
    }
}
