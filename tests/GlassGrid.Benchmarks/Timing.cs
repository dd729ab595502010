using System.Diagnostics;

namespace GlassGrid.Benchmarks;

/// <summary>Times code in this process, for the tables that set it beside something else.</summary>
internal static class Timing
{
    /// <summary>
    /// CPU seconds a call, once the JIT has settled: the median of batches that are long enough to include garbage collections.
    /// </summary>
    public static double PerCall(Action call)
    {
        Batch(call, 1.5);
        return Median(21, () => Batch(call, 0.05));
    }

    /// <summary>The same for two calls, whose batches take turns.</summary>
    public static (double First, double Second) PerCallInTurns(Action first, Action second)
    {
        Batch(first, 1.5);
        Batch(second, 1.5);
        (double First, double Second)[] turns = [.. Enumerable.Range(0, 21).Select(_ => (Batch(first, 0.1), Batch(second, 0.1)))];
        return (turns.Select(turn => turn.First).Order().ElementAt(10), turns.Select(turn => turn.Second).Order().ElementAt(10));
    }

    public static double Median(int count, Func<double> measure) =>
        Enumerable.Range(0, count).Select(_ => measure()).Order().ElementAt(count / 2);

    private static double Batch(Action call, double seconds)
    {
        long start = Stopwatch.GetTimestamp(), calls = 0;
        TimeSpan before = Environment.CpuUsage.TotalTime;
        for (; Stopwatch.GetElapsedTime(start).TotalSeconds < seconds; calls++)
        {
            call();
        }

        return (Environment.CpuUsage.TotalTime - before).TotalSeconds / calls;
    }
}
