using GlassGrid.Cluster.Runs;
using GlassGrid.Mechanics.Cells;
using Microsoft.Extensions.Hosting;
using Orleans.Concurrency;

namespace GlassGrid.Cluster.Workers;

[Alias("worker")]
internal interface IWorkerGrain : IGrainWithIntegerKey
{
    /// <summary>
    /// Does a turn's worth of a run's units, and further turns while no other run has any. False if there was none within the
    /// patience.
    /// </summary>
    [Alias("work"), ResponseTimeout("30.00:00:00")]
    Task<bool> Work(string run, TimeSpan patience);
}

/// <summary>
/// One core's worth of work on its own silo: it integrates risk over the cells' solutions, and stores the rows.
/// </summary>
[StatelessWorker(1), GrainType("worker")]
internal sealed class WorkerGrain(
    SiloContext context,
    CellAtlas atlas,
    WorkerPool pool,
    WorkerStatistics statistics,
    IHostApplicationLifetime lifetime,
    TimeProvider time) : Grain, IWorkerGrain
{
    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(1);

    /// <summary>Orleans begins to report a call as stuck after 20 s.</summary>
    private static readonly TimeSpan LongestStay = TimeSpan.FromSeconds(15);

    /// <summary>A worker that fails at once would otherwise take most of the units.</summary>
    private static readonly TimeSpan BackoffIfHindered = TimeSpan.FromSeconds(4);
    private static readonly TimeSpan BackoffIfFailed = TimeSpan.FromMilliseconds(250);

    /// <summary>By run: the results that could not be delivered yet, and the last backoff.</summary>
    private readonly Dictionary<string, Hand> _hands = [];
    private readonly Dictionary<string, Backoff> _backoffs = [];

    private string Name => field ??= $"{context.Name}#{this.GetPrimaryKeyLong() + 1}";

    public async Task<bool> Work(string run, TimeSpan patience)
    {
        ICoordinatorGrain coordinator = GrainFactory.GetGrain<ICoordinatorGrain>(run);
        using var unwanted = CancellationTokenSource.CreateLinkedTokenSource(lifetime.ApplicationStopping);
        var runner = new UnitRunner(run, context, atlas, statistics, time, unwanted.Token);
        DropHandsOfEndedRuns();
        _hands.TryAdd(run, new());
        Hand hand = _hands[run];
        long arrived = time.GetTimestamp();
        long? turnStarted = null;
        long? supplied = null;
        int unitsWanted = 1;
        while (true)
        {
            // Leaving and coming back would take two calls.
            if (HasLasted(turnStarted, Turn) && IsOnlyWork(run) && !HasLasted(arrived, LongestStay))
            {
                runner = new(run, context, atlas, statistics, time, unwanted.Token);
                turnStarted = time.GetTimestamp();
            }

            bool wantsMore = CanWorkOn(run) && !unwanted.IsCancellationRequested && !HasLasted(turnStarted, Turn);
            if (!wantsMore || !hand.HasLease || HasLasted(supplied, Hand.Supply))
            {
                // Only the first unit of a turn is waited for.
                TimeSpan wait = turnStarted is null ? patience : TimeSpan.Zero;
                await hand.ExchangeAsync(results => coordinator.Exchange(Name, results, wantsMore ? unitsWanted : 0, wait));
                supplied = time.GetTimestamp();
            }

            if (!hand.HasLease)
            {
                _hands.Remove(run);
                return turnStarted is not null;
            }

            long unitStarted = time.GetTimestamp();
            turnStarted ??= unitStarted;
            LeaseResult result = await AttemptNextAsync(hand, runner, coordinator, unwanted);
            hand.End(result);
            unitsWanted = context.InCluster && IsOnlyWork(run) ? Hand.UnitsWanted(time.GetElapsedTime(unitStarted)) : 1;
            if (BackoffAfter(result.Outcome) is { } length)
            {
                _backoffs[run] = new(time.GetTimestamp(), length);
            }
        }
    }

    private static TimeSpan? BackoffAfter(LeaseOutcome outcome) => outcome switch
    {
        LeaseOutcome.Failed => BackoffIfFailed,
        LeaseOutcome.Hindered => BackoffIfHindered,
        _ => null,
    };

    private static async Task RenewAsync(ICoordinatorGrain coordinator, Lease lease, CancellationTokenSource unwanted)
    {
        if (!await coordinator.RenewLease(lease))
        {
            await unwanted.CancelAsync();
        }
    }

    /// <summary>While a unit takes long, the hand is emptied, so that other workers need not wait for what it holds.</summary>
    private async Task<LeaseResult> AttemptNextAsync(
        Hand hand, UnitRunner runner, ICoordinatorGrain coordinator, CancellationTokenSource unwanted)
    {
        Lease lease = hand.BeginNext();
        Task<LeaseResult> attempt = DedicatedThread.Run(() => runner.Attempt(lease));
        while (await Task.WhenAny(attempt, Task.Delay(Hand.RenewalInterval, time)) != attempt)
        {
            RenewAsync(coordinator, lease, unwanted).Ignore();
            if (!hand.IsEmpty)
            {
                hand.ExchangeAsync(results => coordinator.Exchange(Name, results, wanted: 0, TimeSpan.Zero)).Ignore();
            }
        }

        return await attempt;
    }

    private void DropHandsOfEndedRuns()
    {
        foreach (string run in _hands.Keys.Where(held => !pool.Runs.Contains(held)).ToList())
        {
            _hands.Remove(run);
        }
    }

    private bool IsOnlyWork(string run) => pool.HasOnly(run) && _hands.All(hand => hand.Key == run || hand.Value.IsEmpty);

    private bool CanWorkOn(string run) => context.Folder?.Fault is null && !IsBackingOff(run);

    private bool IsBackingOff(string run) =>
        _backoffs.TryGetValue(run, out Backoff backoff) && !HasLasted(backoff.Since, backoff.Length);

    private bool HasLasted(long? since, TimeSpan span) => since is { } start && time.GetElapsedTime(start) >= span;

    private readonly record struct Backoff(long Since, TimeSpan Length);
}
