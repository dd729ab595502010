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
