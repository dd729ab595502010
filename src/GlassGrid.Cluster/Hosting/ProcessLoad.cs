using System.Runtime.CompilerServices;
using Orleans.Statistics;

namespace GlassGrid.Cluster.Hosting;

/// <summary>
/// Tells Orleans the process's use of CPU and memory, by which it places grains. It measures when it is asked. Orleans' own
/// provider has a thread sample all of the runtime's event counters each second, to read one of them. Thread-safe.
/// </summary>
/// <param name="time">The clock.</param>
/// <param name="cpuTime">Gives the CPU time that the process has used so far.</param>
/// <param name="memory">
/// Gives the bytes that it uses now. The collector's record will not do: it is as old as the last collection, and can be empty.
/// </param>
internal sealed class ProcessLoad(TimeProvider time, Func<TimeSpan> cpuTime, Func<long> memory) : IEnvironmentStatisticsProvider
{
    /// <summary>A shorter span would mostly measure the asking.</summary>
    private static readonly TimeSpan ShortestSpan = TimeSpan.FromSeconds(0.5);

    private volatile Sample _latest = new(time.GetTimestamp(), cpuTime(), CpuPercent: 0);

    public EnvironmentStatistics GetEnvironmentStatistics()
    {
        float cpuPercent = MeasureCpuPercent();
        long limit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        long used = Math.Min(memory(), limit);
        return NewStatistics(cpuPercent, cpuPercent, used, used, limit - used, limit - used, limit);
    }

    /// <summary>The constructor is not public. It takes each figure twice, smoothed and raw.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    private static extern EnvironmentStatistics NewStatistics(
        float cpuPercent, float rawCpuPercent, long used, long rawUsed, long available, long rawAvailable, long limit);

    /// <summary>Of all the process's cores, since the last sample.</summary>
    private float MeasureCpuPercent()
    {
        Sample before = _latest;
        long now = time.GetTimestamp();
        TimeSpan span = time.GetElapsedTime(before.Timestamp, now);
        if (span < ShortestSpan)
        {
            return before.CpuPercent;
        }

        TimeSpan cpu = cpuTime();
        float percent = (float)(100 * ((cpu - before.Cpu) / span) / Environment.ProcessorCount);
        _latest = new(now, cpu, percent);
        return percent;
    }

    private sealed record Sample(long Timestamp, TimeSpan Cpu, float CpuPercent);
}
