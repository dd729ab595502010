using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Text.Json;
using GlassGrid.Cluster.Runs;

namespace GlassGrid.Cluster.Telemetry;

/// <summary>GlassGrid's metrics and the source of its spans. They cost next to nothing while nobody listens.</summary>
internal static class Signals
{
    public const string Name = "GlassGrid";

    private static readonly Meter Meter = new(Name);

    /// <summary>The meters that are exported.</summary>
    public static string[] Meters { get; } = [Name, "System.Runtime"];

    public static ActivitySource Spans { get; } = new(Name);

    public static Counter<long> Cases { get; } = Counter("cases", "case", "Cases computed.");

    public static Counter<long> Solves { get; } = Counter("solves", "solve", "Finite element solutions of a plate.");

    public static Counter<long> NewtonIterations { get; } =
        Counter("newton.iterations", "iteration", "Iterations in those solves.");

    public static Counter<long> ReusedCases { get; } = Counter("reuse.cases", "case", "Cases found already done.");

    public static Counter<long> ReusedCells { get; } = Counter("reuse.cells", "cell", "Cells handed out without solving again.");

    public static Counter<long> Retries { get; } = Counter("retries", "unit", "Units that were lost or failed.");

    public static Counter<long> Runs { get; } = Counter("runs", "run", "Runs that ended while this silo coordinated them.");

    public static UpDownCounter<long> Queue { get; } =
        Meter.CreateUpDownCounter<long>("glassgrid.queue", "{unit}", "Units waiting for a worker.");

    public static Histogram<double> UnitDuration { get; } = Meter.CreateHistogram<double>(
        "glassgrid.unit.duration", "s", "The time to compute and store a unit.", tags: null,
        new() { HistogramBucketBoundaries = [0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100] });

    public static void CountRetry(RetryCause cause) => Retries.Add(1, Tag("cause", cause));

    public static void CountRun(RunPhase outcome) => Runs.Add(1, Tag("outcome", outcome));

    /// <summary>Makes every series of every counter exist.</summary>
    public static void StartAtZero()
    {
        foreach (Counter<long> counter in (Counter<long>[])[Cases, Solves, NewtonIterations, ReusedCases, ReusedCells])
        {
            counter.Add(0);
        }

        foreach (RetryCause cause in Enum.GetValues<RetryCause>())
        {
            Retries.Add(0, Tag("cause", cause));
        }

        foreach (RunPhase outcome in (RunPhase[])[RunPhase.Done, RunPhase.Failed, RunPhase.Cancelled])
        {
            Runs.Add(0, Tag("outcome", outcome));
        }

        Queue.Add(0);
    }

    public static KeyValuePair<string, object?> Tag(string name, Enum value) =>
        new(name, JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString()));

    private static Counter<long> Counter(string name, string unit, string description) =>
        Meter.CreateCounter<long>($"glassgrid.{name}", $"{{{unit}}}", description);
}
