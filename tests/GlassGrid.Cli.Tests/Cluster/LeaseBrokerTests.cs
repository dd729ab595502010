using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.Logging.Abstractions;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class LeaseBrokerTests : IDisposable
{
    private static readonly TimeSpan Long = TimeSpan.FromMinutes(1);

    private readonly ScratchFolder _folder = new();
    private readonly RunTrace _trace = new("run");
    private readonly LeaseBroker _broker;
    private bool _hasEnded;

    public LeaseBrokerTests()
    {
        Study study = StudyReader.Read(_folder.Write("study.toml", LongStudy.Text), new Problems())!;
        var run = new StudyRun(study, new(_folder.PathOf("out")), csv: false, (_, _, _) => Task.CompletedTask);
        var queue = new WorkQueue(run, run.Pending().Take(1), []);
        _broker = new(DateTimeOffset.UnixEpoch, () => _hasEnded, TimeProvider.System);
        _broker.Attach(new("run", run, queue, _trace, TimeProvider.System, NullLogger.Instance));
    }

    [Fact]
    public async Task A_unit_goes_to_the_worker_that_has_waited_longest_and_the_others_wait_until_the_end()
    {
        Task<Lease?>[] waiting = [.. Enumerable.Range(0, 200).Select(number => _broker.LendAsync($"{number}", Long))];
        _broker.StartLending();
        _broker.TakeBack(new((await waiting[0])!, LeaseOutcome.Abandoned));

        Assert.Equal("1", (await waiting[1])!.Worker);
        Assert.DoesNotContain(waiting[2..], answer => answer.IsCompleted);

        _hasEnded = true;
        _broker.Detach();
        Assert.All(await Task.WhenAll(waiting[2..]).WaitAsync(Long / 2, TestContext.Current.CancellationToken), Assert.Null);
    }

    [Fact]
    public async Task A_worker_that_has_given_up_waiting_is_lent_nothing()
    {
        Assert.Null(await _broker.LendAsync("gone", TimeSpan.FromMilliseconds(1)));
        _broker.StartLending();

        Assert.Equal("here", (await _broker.LendAsync("here", TimeSpan.Zero))?.Worker);
    }

    [Fact]
    public async Task A_unit_that_was_stored_for_an_earlier_start_of_the_run_does_not_count_as_done()
    {
        _broker.StartLending();
        Lease lease = (await _broker.LendAsync("a#1", TimeSpan.Zero))!;

        _broker.TakeBack(new(lease with { RunStarted = lease.RunStarted.AddSeconds(-1) }, LeaseOutcome.Stored));
        Assert.Equal(1, _broker.Dispatcher!.Queue.UnitsLeft);

        _broker.TakeBack(new(lease, LeaseOutcome.Stored));
        Assert.Equal(0, _broker.Dispatcher.Queue.UnitsLeft);
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData(2)]
    public async Task A_run_has_work_when_a_unit_waits_is_silent_for_10_s_or_is_held_for_10_min_at_any_pace(double tick)
    {
        WorkQueue queue = _broker.Dispatcher!.Queue;
        Assert.False(_broker.HasWork);
        _broker.StartLending();
        Assert.True(_broker.HasWork);

        await _broker.LendAsync("dies#1", TimeSpan.Zero);
        Assert.Equal(10 + tick, SecondsUntilWork(() => { }));

        Lease held = (await _broker.LendAsync("hangs#1", TimeSpan.Zero))!;
        Assert.Equal(600 + tick, SecondsUntilWork(() => _broker.Renew(held)));

        await _broker.LendAsync("idle#1", TimeSpan.Zero);
        Assert.False(_broker.HasWork);

        double SecondsUntilWork(Action eachTick)
        {
            double seconds = 0;
            for (; !_broker.HasWork && seconds < 1000; seconds += tick)
            {
                eachTick();
                queue.Tick(TimeSpan.FromSeconds(tick));
            }

            return seconds;
        }
    }

    [Theory]
    [InlineData(0.25, 6)]
    [InlineData(2, 2)]
    public async Task A_run_that_is_seen_hindered_for_over_a_second_stalls_until_a_unit_is_stored(double tick, int ticks)
    {
        _broker.StartLending();
        Lease lease = (await _broker.LendAsync("full#1", TimeSpan.Zero))!;
        _broker.TakeBack(new(lease, LeaseOutcome.Hindered, "no space"));

        RunPhase[] phases = [.. Enumerable.Range(0, ticks).Select(_ => NextPhase())];
        _broker.TakeBack(new(lease, LeaseOutcome.Stored));

        Assert.Equal([.. Enumerable.Repeat(RunPhase.Computing, ticks - 1), RunPhase.Stalled], phases);
        Assert.Equal(RunPhase.Computing, NextPhase());

        RunPhase NextPhase() => _broker.Dispatcher!.Tick(new(), TimeSpan.FromSeconds(tick)).Phase;
    }

    public void Dispose()
    {
        _trace.Dispose();
        _folder.Dispose();
    }
}
