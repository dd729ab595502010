using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.Logging.Abstractions;

namespace GlassGrid.ScaleBenchmarks;

/// <summary>The coordinator's CPU time to lend a unit and take it back, with workers that compute nothing.</summary>
internal static class Lending
{
    /// <summary>Smaller runs are repeated until they come to as many.</summary>
    private const int Units = 100_000;

    private const int Repeats = 5;

    /// <summary>Proof tests come 512 to a unit. A sweep's units are so large that no study may have enough of them.</summary>
    private const string Text = """
        [proof.plans]
        design_load = { from = "1 kPa", to = "3 kPa", steps = 100000 }
        design_probability = 0.008
        cov = 0.2
        factor = { from = 1.6, to = 2.0, steps = 512 }
        breaks = 0
        confidence = 0.9
        """;

    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(500);

    public static async Task MeasureAsync()
    {
        using var folder = new ScratchFolder();
        Study study = StudyReader.Read(folder.Write("study.toml", Text), new Problems())!;
        var run = new StudyRun(study, new(folder.PathOf("out")), csv: false, (_, _, _) => Task.CompletedTask);
        TimeSpan small = await LeastCpuTimeAsync(run, workers: 2, units: 1000);
        Console.WriteLine($"Lending a unit: {small.TotalMicroseconds / Units:F1} µs of CPU with 2 workers and 1,000 units");
        foreach ((int workers, int units) in new[] { (200, 1000), (2, Units), (200, Units) })
        {
            TimeSpan large = await LeastCpuTimeAsync(run, workers, units);
            Console.WriteLine($"  {large / small:F2} times that with {workers} workers and {units:N0} units");
        }
    }

    private static async Task<TimeSpan> LeastCpuTimeAsync(StudyRun run, int workers, int units)
    {
        // One task at a time, as in a grain.
        var grain = new TaskFactory(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler);
        List<TimeSpan> times = [];
        for (int repeat = 0; repeat < Repeats; repeat++)
        {
            TimeSpan before = Environment.CpuUsage.TotalTime;
            for (int done = 0; done < Units; done += units)
            {
                await grain.StartNew(() => CoordinateAsync(run, workers, units)).Unwrap();
            }

            times.Add(Environment.CpuUsage.TotalTime - before);
        }

        return times.Min();
    }

    private static async Task CoordinateAsync(StudyRun run, int workers, int units)
    {
        using var trace = new RunTrace("run");
        var queue = new WorkQueue(run, run.Pending().Take(units), []);
        if (queue.UnitsLeft != units)
        {
            throw new InvalidOperationException($"The study has only {queue.UnitsLeft} units.");
        }

        var dispatcher = new Dispatcher("run", run, queue, trace, TimeProvider.System, NullLogger.Instance);
        var broker = new LeaseBroker(DateTimeOffset.UnixEpoch, () => queue.UnitsLeft == 0, TimeProvider.System);
        broker.Attach(dispatcher);
        broker.StartLending();
        Task[] working = [.. Enumerable.Range(0, workers).Select(number => WorkAsync(broker, queue, $"silo{number}#1"))];
        await dispatcher.Drained;
        broker.Detach();
        await Task.WhenAll(working);
    }

    private static async Task WorkAsync(LeaseBroker broker, WorkQueue queue, string worker)
    {
        while (queue.UnitsLeft > 0)
        {
            if (await broker.LendAsync(worker, Patience) is { } lease)
            {
                await Task.Yield();
                broker.TakeBack(new(lease, LeaseOutcome.Stored));
            }
        }
    }
}
