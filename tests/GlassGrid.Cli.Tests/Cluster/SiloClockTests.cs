using System.Threading.Channels;
using GlassGrid.Cluster;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class SiloClockTests
{
    /// <summary>Only ends a test that hangs; it is no measure of speed.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan Never = Timeout.InfiniteTimeSpan;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Every_wait_ends_and_none_early_though_a_longer_one_was_set_before_it()
    {
        var clock = new SiloClock(() => false);
        using ITimer distant = clock.CreateTimer(_ => { }, null, TimeSpan.FromDays(40), Never);
        var random = new Random(1);
        TimeSpan[] waits = [.. Enumerable.Range(0, 300).Select(_ => TimeSpan.FromMilliseconds(random.Next(1, 900)))];

        TimeSpan[] lasted = await Task.WhenAll(waits.Select(TimeAsync)).WaitAsync(Patience, Cancellation);

        Assert.All(waits.Zip(lasted), pair => Assert.True(pair.Second >= pair.First, $"{pair} ended early."));

        async Task<TimeSpan> TimeAsync(TimeSpan wait)
        {
            long started = clock.GetTimestamp();
            await Task.Delay(wait, clock, Cancellation);
            return clock.GetElapsedTime(started);
        }
    }

    [Fact]
    public async Task A_timer_fires_once_or_periodically_as_last_set_and_never_if_stopped()
    {
        var clock = new SiloClock(() => false);
        var fired = Channel.CreateUnbounded<string>();
        TimeSpan soon = TimeSpan.FromMilliseconds(20);
        TimeSpan later = TimeSpan.FromSeconds(2);
        using ITimer stopped = Create("stopped", later, later), disposed = Create("disposed", later, later);
        stopped.Change(Never, Never);
        disposed.Dispose();
        using ITimer once = Create("once", Patience, Patience), periodic = Create("periodic", later + soon, soon);
        once.Change(soon, Never);

        List<string> names = await fired.Reader.ReadAllAsync(Cancellation).Take(11).ToListAsync(Cancellation)
            .AsTask().WaitAsync(Patience, Cancellation);

        Assert.Equal(["once", .. Enumerable.Repeat("periodic", 10)], names.Order());
        Assert.False(disposed.Change(soon, soon));

        ITimer Create(string name, TimeSpan due, TimeSpan period) =>
            clock.CreateTimer(state => fired.Writer.TryWrite((string)state!), name, due, period);
    }

    [Theory]
    [InlineData(100, false, false)]
    [InlineData(100, true, true)]
    [InlineData(50, false, true)]
    public async Task Only_the_stall_detector_skips_the_pool_and_only_while_nothing_waits_there(
        int periodMs, bool hasBacklog, bool runsOnPool)
    {
        var clock = new SiloClock(() => hasBacklog);
        var onPool = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
        TimeSpan period = TimeSpan.FromMilliseconds(periodMs);

        using ITimer timer = clock.CreateTimer(
            _ => onPool.TrySetResult(Thread.CurrentThread.IsThreadPoolThread), null, period, period);

        Assert.Equal(runsOnPool, await onPool.Task.WaitAsync(Patience, Cancellation));
    }
}
