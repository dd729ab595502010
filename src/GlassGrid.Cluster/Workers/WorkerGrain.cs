using GlassGrid.Cluster.Runs;
using GlassGrid.Mechanics.Cells;
using Microsoft.Extensions.Hosting;
using Orleans.Concurrency;

namespace GlassGrid.Cluster.Workers;

[Alias("worker")]
internal interface IWorkerGrain : IGrainWithIntegerKey
{
    /// <summary>Does a turn's worth of a run's units. False if there was none within the patience.</summary>
    [Alias("work"), ResponseTimeout("30.00:00:00")]
    Task<bool> Work(string run, TimeSpan patience);
}

/// <summary>
/// One core's worth of work on its own silo: it integrates risk over the cells' solutions, and stores the rows.
/// </summary>
[StatelessWorker(1), GrainType("worker")]
internal sealed class WorkerGrain(
    SiloContext context, CellAtlas atlas, WorkerStatistics statistics, IHostApplicationLifetime lifetime, TimeProvider time)
    : Grain, IWorkerGrain
{
    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan RenewalInterval = TimeSpan.FromSeconds(1);

    /// <summary>A worker that fails at once would otherwise take most of the units.</summary>
    private static readonly TimeSpan BackoffIfHindered = TimeSpan.FromSeconds(4);
    private static readonly TimeSpan BackoffIfFailed = TimeSpan.FromMilliseconds(250);

    /// <summary>By run: the result that could not be delivered yet, and the last backoff.</summary>
    private readonly Dictionary<string, LeaseResult> _unreported = [];
    private readonly Dictionary<string, Backoff> _backoffs = [];

    public async Task<bool> Work(string run, TimeSpan patience)
    {
        ICoordinatorGrain coordinator = GrainFactory.GetGrain<ICoordinatorGrain>(run);
        string name = $"{context.Name}#{this.GetPrimaryKeyLong() + 1}";
        using var unwanted = CancellationTokenSource.CreateLinkedTokenSource(lifetime.ApplicationStopping);
        var runner = new UnitRunner(run, context, atlas, statistics, time, unwanted.Token);
        long? turnStarted = null;
        while (true)
        {
            bool hasFolder = context.Folder?.Fault is null;
            bool wantsMore = hasFolder && !IsBackingOff(run) && !unwanted.IsCancellationRequested && !IsOver(turnStarted);

            // Only the first unit of a turn is waited for.
            TimeSpan wait = turnStarted is null ? patience : TimeSpan.Zero;
            Lease? lease = await coordinator.Exchange(name, _unreported.GetValueOrDefault(run), wantsMore ? wait : null);
            _unreported.Remove(run);
            if (lease is null)
            {
                return turnStarted is not null;
            }

            turnStarted ??= time.GetTimestamp();
            Task<LeaseResult> attempt = DedicatedThread.Run(() => runner.Attempt(lease));
            while (await Task.WhenAny(attempt, Task.Delay(RenewalInterval, time)) != attempt)
            {
                RenewAsync(coordinator, lease, unwanted).Ignore();
            }

            LeaseResult result = await attempt;
            _unreported[run] = result;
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

    private bool IsBackingOff(string run) =>
        _backoffs.TryGetValue(run, out Backoff backoff) && time.GetElapsedTime(backoff.Since) < backoff.Length;

    private bool IsOver(long? turnStarted) => turnStarted is { } start && time.GetElapsedTime(start) >= Turn;

    private readonly record struct Backoff(long Since, TimeSpan Length);
}
