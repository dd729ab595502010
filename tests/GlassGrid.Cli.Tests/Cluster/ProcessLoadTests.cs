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
        var load = new ProcessLoad(_clock, () => _cpu, () => 0);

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

    [Theory]
    [InlineData(0.25, 0.25)]
    [InlineData(1.5, 1)]
    public void The_memory_that_is_used_and_that_is_free_come_to_the_limit(double shareUsed, double shareReported)
    {
        long limit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        long reported = (long)(shareReported * limit);
        var load = new ProcessLoad(_clock, () => _cpu, () => (long)(shareUsed * limit));

        EnvironmentStatistics memory = load.GetEnvironmentStatistics();

        Assert.Equal(limit, memory.MaximumAvailableMemoryBytes);
        Assert.Equal((reported, reported), (memory.RawMemoryUsageBytes, memory.FilteredMemoryUsageBytes));
        Assert.Equal(limit - reported, memory.RawAvailableMemoryBytes);
        Assert.Equal(limit - reported, memory.FilteredAvailableMemoryBytes);
    }
}
