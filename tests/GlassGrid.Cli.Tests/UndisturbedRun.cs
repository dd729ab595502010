namespace GlassGrid.Cli.Tests;

/// <summary>A study of many units, and the tables that one worker makes of it when nothing interferes.</summary>
public sealed class UndisturbedRun : IAsyncLifetime
{
    internal const string Study = """
        [chart.c]
        nominal_thickness = ["6 mm", "10 mm"]
        rcss = "24 MPa"

        [sweep.s]
        long = { from = "1 m", to = "3 m", steps = 12 }
        short = { from = "0.5 m", to = "1 m", steps = 1500 }
        nominal_thickness = "6 mm"
        probability = 0.008
        """;

    private readonly Desk _desk = new();

    internal Results Results => _desk.Results();

    public async ValueTask InitializeAsync() => (await _desk.RunStudyAsync(Study, "--workers", "1")).Expect(0);

    public ValueTask DisposeAsync()
    {
        _desk.Dispose();
        return default;
    }
}
