using GlassGrid.Cluster.Runs;
using Microsoft.Extensions.Hosting.Internal;
using Microsoft.Extensions.Logging.Abstractions;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class RegistryWatchTests
{
    private const string Run = "study-0123456789";

    /// <summary>Only ends a test that hangs; it is no measure of speed.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly ApplicationLifetime _lifetime = new(NullLogger<ApplicationLifetime>.Instance);
    private readonly HeldTimers _clock = new();
    private readonly KeptState _state = new();
    private readonly RegistryGrain _registry;

    public RegistryWatchTests() => _registry = new(_state, _lifetime, _clock);

    [Fact]
    public async Task A_watch_lasts_until_a_run_starts_falls_quiet_has_work_again_or_ends()
    {
        Assert.Equal([new(Run, IsQuiet: false)], await WatchAcrossAsync(() => _registry.MarkActive(Run)));
        Assert.Equal([new(Run, IsQuiet: true)], await WatchAcrossAsync(() => _registry.SetQuiet(Run, isQuiet: true)));
        Assert.Equal([new(Run, IsQuiet: false)], await WatchAcrossAsync(() => _registry.SetQuiet(Run, isQuiet: false)));
        Assert.Empty(await WatchAcrossAsync(() => _registry.MarkInactive(Run)));
    }

    [Fact]
    public async Task A_silo_that_missed_the_news_gets_it_at_once()
    {
        await _registry.MarkActive(Run);

        Assert.Single(await _registry.Watch([]).WaitAsync(Patience, TestContext.Current.CancellationToken));
    }

    [Fact]
    public async Task A_watch_of_a_quiet_run_ends_well_before_the_silo_would_stop_trusting_it()
    {
        await _registry.MarkActive(Run);
        await _registry.SetQuiet(Run, isQuiet: true);

        _registry.Watch(await _registry.Active()).Ignore();

        Assert.InRange(Assert.Single(_clock.Waits), TimeSpan.Zero, QuietRuns.Lifetime / 2);
    }

    [Fact]
    public async Task A_write_that_fails_ends_the_watch_with_the_runs_as_they_were()
    {
        _state.FailsOnce = true;

        Assert.Empty(await WatchAcrossAsync(() => Assert.ThrowsAsync<IOException>(() => _registry.MarkActive(Run))));
    }

    [Fact]
    public async Task No_watch_holds_up_a_silo_that_is_stopping() =>
        Assert.Empty(await WatchAcrossAsync(() => Task.Run(_lifetime.StopApplication)));

    private async Task<ActiveRun[]> WatchAcrossAsync(Func<Task> change)
    {
        Task<ActiveRun[]> watch = _registry.Watch(await _registry.Active());
        Assert.False(watch.IsCompleted);
        await change();
        return await watch.WaitAsync(Patience, TestContext.Current.CancellationToken);
    }

    /// <summary>Time stands still, and no timer fires.</summary>
    private sealed class HeldTimers : TimeProvider
    {
        public List<TimeSpan> Waits { get; } = [];

        public override long GetTimestamp() => 0;

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            Waits.Add(dueTime);
            return base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, period);
        }
    }
}
