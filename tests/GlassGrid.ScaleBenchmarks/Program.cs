using GlassGrid.ScaleBenchmarks;

// What a large and long-lived cluster costs, in counts and ratios that depend little on the machine.
Dictionary<string, Func<Task>> measurements = new()
{
    ["lending"] = Lending.MeasureAsync,
    ["fetch"] = Fetching.MeasureAsync,
    ["polling"] = Polling.MeasureAsync,
    ["lists"] = Lists.MeasureAsync,
};
if (!args.All(measurements.ContainsKey))
{
    Console.Error.WriteLine($"""
        Usage: dotnet run -c Release --project tests/GlassGrid.ScaleBenchmarks -- [NAME...]

        The names are {string.Join(", ", measurements.Keys)}. The last two need redis-server.
        """);
    return 2;
}

foreach (string name in args.Length > 0 ? args : [.. measurements.Keys])
{
    await measurements[name]();
}

return 0;
