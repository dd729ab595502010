using GlassGrid.Cluster.Runs;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;
using Orleans.Concurrency;

namespace GlassGrid.Cluster.Workers;

[Alias("worker")]
internal interface IWorkerGrain : IGrainWithIntegerKey
{
    /// <summary>Does units of a run for as long as its coordinator has any to give.</summary>
    [Alias("work"), ResponseTimeout("30.00:00:00")]
    Task Work(string run, CancellationToken stopping);
}

/// <summary>One core's worth of work on its own silo: it integrates risk over the cells' solutions, and stores the rows.</summary>
[StatelessWorker(1)]
internal sealed class WorkerGrain(StudyRun study, CellAtlas atlas) : Grain, IWorkerGrain
{
    public async Task Work(string run, CancellationToken stopping)
    {
        ICoordinatorGrain coordinator = GrainFactory.GetGrain<ICoordinatorGrain>(run);
        Workbench? bench = null;
        for (Outcome? last = null; await coordinator.Exchange(last) is { } lease;)
        {
            bench ??= study.NewBench(atlas, stopping);
            last = await Arithmetic.Run(() => Attempt(lease, bench));
        }
    }

    private Outcome Attempt(Lease lease, Workbench bench)
    {
        try
        {
            study.Compute(new(lease.Analysis, lease.Unit), bench);
            return new(lease, null, false);
        }
        catch (Exception error) when (!bench.Cancellation.IsCancellationRequested)
        {
            return new(lease, error.Message, error is IOException or UnauthorizedAccessException);
        }
    }
}
