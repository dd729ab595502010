using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Cluster.Workers;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.Logging.Abstractions;

namespace GlassGrid.Cli.Tests.Cluster;

/// <summary>A worker that holds several units at once.</summary>
public sealed class HandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly RunTrace _trace = new("run");
    private readonly Hand _hand = new();

    [Theory]
    [InlineData(0, 8)]
    [InlineData(10, 8)]
    [InlineData(450, 5)]
    [InlineData(999, 3)]
    [InlineData(1000, 1)]
    [InlineData(600_000, 1)]
    public void A_worker_asks_for_two_seconds_of_work_in_up_to_eight_units_and_for_slow_ones_singly(int lastUnitMs, int units) =>
        Assert.Equal(units, Hand.UnitsWanted(TimeSpan.FromMilliseconds(lastUnitMs)));

    [Fact]
    public async Task Results_and_units_not_begun_are_handed_back_until_a_call_gets_through()
    {
        Lease[] leases = [.. Enumerable.Range(0, 3).Select(unit => new Lease(0, unit, "a#1", "", null))];
        await _hand.ExchangeAsync(_ => Task.FromResult(leases));
        _hand.End(new(_hand.BeginNext(), LeaseOutcome.Stored));

        await Assert.ThrowsAsync<TimeoutException>(() => _hand.ExchangeAsync(_ => throw new TimeoutException()));

        Assert.False(_hand.HasLease);
        Assert.Equal(
            [(0, LeaseOutcome.Stored), (1, LeaseOutcome.Abandoned), (2, LeaseOutcome.Abandoned)], await HandBackAsync());
        Assert.True(_hand.IsEmpty);
    }

    [Fact]
    public async Task A_result_that_comes_during_a_call_goes_with_the_next()
    {
        var answer = new TaskCompletionSource<Lease[]>();
        Task slow = _hand.ExchangeAsync(_ => answer.Task);
        _hand.End(new(new(0, 7, "a#1", "", null), LeaseOutcome.Stored));
        answer.SetResult([]);
        await slow;

        Assert.Equal([(7, LeaseOutcome.Stored)], await HandBackAsync());
    }

    [Fact]
    public void Units_are_lent_together_while_plenty_are_left_and_singly_at_the_end()
    {
        Dispatcher dispatcher = Dispatch(LongStudy.Text);
        List<int> sizes = [];
        List<int> order = [];
        while (Lend(dispatcher, "a#1") is [_, ..] leases)
        {
            sizes.Add(leases.Length);
            order.AddRange(leases.Select(lease => lease.Unit));
            Array.ForEach(leases, lease => dispatcher.TakeBack(new(lease, LeaseOutcome.Stored)));
        }

        // Of 60 units, a worker gets at most 8, and a quarter of those left, rounded up.
        Assert.Equal([8, 8, 8, 8, 7, 6, 4, 3, 2, 2, 1, 1, 1, 1], sizes);
        Assert.Equal(Enumerable.Range(0, 60), order);
    }

    [Fact]
    public void Units_that_go_together_are_of_one_analysis()
    {
        Dispatcher dispatcher = Dispatch(LongStudy.Short.Replace("sweep.s", "sweep.first") + "\n" + LongStudy.Text);

        Assert.Equal([0], Lend(dispatcher, "a#1").Select(lease => lease.Analysis));
        Assert.Equal(Enumerable.Repeat(1, 8), Lend(dispatcher, "b#1").Select(lease => lease.Analysis));
    }

    [Fact]
    public async Task A_unit_that_kills_every_silo_is_given_up_alone_and_each_death_is_one_retry()
    {
        const int Killer = 3;
        Dispatcher dispatcher = Dispatch(LongStudy.Text);
        RunStatus status = new();
        for (int silo = 0; Lend(dispatcher, $"{silo}#1") is [_, ..] leases; silo++)
        {
            bool survives = leases.All(lease => lease.Unit != Killer);
            Array.ForEach(survives ? leases : [], lease => dispatcher.TakeBack(new(lease, LeaseOutcome.Stored)));
            status = dispatcher.Tick(status, 2 * WorkQueue.LeaseTimeout);
        }

        string?[] reasons = await Task.WhenAll(Enumerable.Range(0, 60).Select(unit => dispatcher.Queue.Settled(new(0, unit))));
        Assert.Equal([(Killer, "lost with its silo 5 times")], reasons.Index().Where(unit => unit.Item is not null));
        Assert.Equal(WorkQueue.MaxLosses, status.Retries);
    }

    public void Dispose()
    {
        _trace.Dispose();
        _folder.Dispose();
    }

    private static Lease[] Lend(Dispatcher dispatcher, string worker) =>
        dispatcher.Lend(worker) is { } first ? [first, .. dispatcher.LendAlongWith(first, most: 7)] : [];

    private async Task<List<(int, LeaseOutcome)>> HandBackAsync()
    {
        List<(int, LeaseOutcome)> handed = [];
        await _hand.ExchangeAsync(results =>
        {
            handed.AddRange(results.Select(result => (result.Lease.Unit, result.Outcome)));
            return Task.FromResult<Lease[]>([]);
        });
        return handed;
    }

    private Dispatcher Dispatch(string text)
    {
        Study study = StudyReader.Read(_folder.Write("study.toml", text), new Problems())!;
        var run = new StudyRun(study, new(_folder.PathOf("out")), csv: false, (_, _, _) => Task.CompletedTask);
        return new("run", run, new(run, run.Pending(), []), _trace, TimeProvider.System, NullLogger.Instance);
    }
}
