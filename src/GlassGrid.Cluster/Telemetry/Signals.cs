using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace GlassGrid.Cluster.Telemetry;

/// <summary>GlassGrid's metrics and the source of its spans. They cost next to nothing while nobody listens.</summary>
internal static class Signals
{
    public const string Name = "GlassGrid";

    private static readonly Meter Meter = new(Name);

    public static ActivitySource Spans { get; } = new(Name);

    public static Counter<long> Cases { get; } = Counter("cases", "case", "Cases computed.");

    public static Counter<long> Solves { get; } = Counter("solves", "solve", "Finite element solutions of a plate.");

    public static Counter<long> NewtonIterations { get; } =
        Counter("newton.iterations", "iteration", "Iterations in those solves.");

    public static Counter<long> ReusedCases { get; } = Counter("reuse.cases", "case", "Cases found already done.");

    public static Counter<long> ReusedCells { get; } = Counter("reuse.cells", "cell", "Cells handed out without solving again.");

    public static Counter<long> Retries { get; } = Counter("retries", "unit", "Units that were lost or failed.");

    public static UpDownCounter<long> Queue { get; } =
        Meter.CreateUpDownCounter<long>("glassgrid.queue", "{unit}", "Units waiting for a worker.");

    public static Histogram<double> UnitDuration { get; } = Meter.CreateHistogram<double>(
        "glassgrid.unit.duration", "s", "The time to compute and store a unit.", tags: null,
        new() { HistogramBucketBoundaries = [0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100] });

    public static void CountRetry(RetryCause cause) =>
        Retries.Add(1, KeyValuePair.Create<string, object?>("cause", cause.ToString().ToLowerInvariant()));

    private static Counter<long> Counter(string name, string unit, string description) =>
        Meter.CreateCounter<long>($"glassgrid.{name}", $"{{{unit}}}", description);
}
