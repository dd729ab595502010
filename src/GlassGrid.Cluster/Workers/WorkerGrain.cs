using System.Diagnostics;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;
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
    RunSite site, CellAtlas atlas, WorkLedger ledger, IHostApplicationLifetime lifetime, TimeProvider time)
    : Grain, IWorkerGrain
{
    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(1), Heartbeat = TimeSpan.FromSeconds(1);

    /// <summary>A worker that fails at once would otherwise take most of the units.</summary>
    private static readonly TimeSpan RestIfHindered = TimeSpan.FromSeconds(4), RestIfFailed = TimeSpan.FromMilliseconds(250);

    /// <summary>By run: the handbacks that could not be delivered yet, and the last rest.</summary>
    private readonly Dictionary<string, Handback> _unreported = [];
    private readonly Dictionary<string, (long Since, TimeSpan Length)> _rests = [];

    public async Task<bool> Work(string run, TimeSpan patience)
    {
        ICoordinatorGrain coordinator = GrainFactory.GetGrain<ICoordinatorGrain>(run);
        string name = $"{site.Name}#{this.GetPrimaryKeyLong() + 1}";
        using var unwanted = CancellationTokenSource.CreateLinkedTokenSource(lifetime.ApplicationStopping);
        Workbench? bench = null;
        long? started = null;
        while (true)
        {
            bool rests = _rests.TryGetValue(run, out var rest) && time.GetElapsedTime(rest.Since) < rest.Length;
            bool goesOn = !rests && !unwanted.IsCancellationRequested
                && (started is not { } start || time.GetElapsedTime(start) < Turn);
            TimeSpan? wait = !goesOn ? null : started is null ? patience : TimeSpan.Zero;
            Lease? lease = await coordinator.Exchange(name, _unreported.GetValueOrDefault(run), wait);
            _unreported.Remove(run);
            if (lease is null)
            {
                return started is not null;
            }

            started ??= time.GetTimestamp();
            Task<Handback> attempt = Arithmetic.Run(() => Attempt(run, lease, ref bench, unwanted.Token));
            while (await Task.WhenAny(attempt, Task.Delay(Heartbeat, time)) != attempt)
            {
                HoldAsync(coordinator, lease, unwanted).Ignore();
            }

            if ((_unreported[run] = await attempt).Ending is (Ending.Hindered or Ending.Failed) and var ending)
            {
                _rests[run] = (time.GetTimestamp(), ending == Ending.Failed ? RestIfFailed : RestIfHindered);
            }
        }
    }

    private static async Task HoldAsync(ICoordinatorGrain coordinator, Lease lease, CancellationTokenSource unwanted)
    {
        if (!await coordinator.Hold(lease))
        {
            await unwanted.CancelAsync();
        }
    }

    private Handback Attempt(string id, Lease lease, ref Workbench? bench, CancellationToken unwanted)
    {
        if (site.InCluster)
        {
            Arithmetic.GiveWay();
        }

        using Activity? span = RunTrace.Unit(lease);
        StudyRun? run = null;
        try
        {
            if (lease.Version != StudyRun.ProgramVersion)
            {
                throw new ClusterException(
                    $"this silo has GlassGrid {StudyRun.ProgramVersion}, and the coordinator {lease.Version}");
            }

            run = site.Open(id);
            long started = time.GetTimestamp();

            // Its last worker may have died between storing the unit and saying so.
            if (!run.Folder.Units.Has(run.KeyOf(lease.Id)))
            {
                run.Compute(lease.Id, bench ??= run.NewBench(atlas, unwanted));
                ledger.Add(run.CasesOf(lease.Id), time.GetElapsedTime(started));
            }

            return new(lease, Ending.Stored);
        }
        catch (Exception error)
        {
            span?.SetStatus(ActivityStatusCode.Error, error.Message);
            if (unwanted.IsCancellationRequested)
            {
                return new(lease, Ending.Abandoned);
            }

            // These say nothing of the unit's cases, which must not be stored as failed.
            string cause = MemoryShortage.Explain(error);
            return run is null || error is IOException or UnauthorizedAccessException || MemoryShortage.Caused(error)
                ? new(lease, Ending.Hindered, site.InCluster ? $"on silo {site.Name}: {cause}" : cause)
                : new(lease, Ending.Failed, cause);
        }
    }
}
