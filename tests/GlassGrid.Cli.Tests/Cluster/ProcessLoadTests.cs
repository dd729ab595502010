using GlassGrid.Cluster.Hosting;
using Orleans.Statistics;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class ProcessLoadTests
{
    private readonly StoppedClock _clock = new();
    private TimeSpan _cpu = TimeSpan.FromMinutes(1);

    [Fact]
    public void The_load_is_the_share_of_all_cores_since_it_was_last_measured()
    {
        var load = new ProcessLoad(_clock, () => _cpu);

        Assert.Equal(25, After(seconds: 8, secondsOfEachCore: 2).FilteredCpuUsagePercentage, tolerance: 1e-4);
        Assert.Equal(75, After(seconds: 4, secondsOfEachCore: 3).RawCpuUsagePercentage, tolerance: 1e-4);
        Assert.Equal(75, After(seconds: 0, secondsOfEachCore: 0).RawCpuUsagePercentage, tolerance: 1e-4);

        EnvironmentStatistics After(int seconds, int secondsOfEachCore)
        {
            _clock.Advance(TimeSpan.FromSeconds(seconds));
            _cpu += TimeSpan.FromSeconds(secondsOfEachCore * Environment.ProcessorCount);
            return load.GetEnvironmentStatistics();
        }
    }

    [Fact]
    public void The_memory_that_is_used_and_that_is_free_come_to_the_limit()
    {
        GC.Collect(generation: 0);

        EnvironmentStatistics load = new ProcessLoad(_clock, () => _cpu).GetEnvironmentStatistics();

        Assert.Equal(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, load.MaximumAvailableMemoryBytes);
        Assert.Equal(load.MaximumAvailableMemoryBytes, load.FilteredMemoryUsageBytes + load.FilteredAvailableMemoryBytes);
        Assert.InRange(load.RawMemoryUsageBytes, 1, load.RawAvailableMemoryBytes);
    }
}
