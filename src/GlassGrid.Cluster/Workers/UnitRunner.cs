using System.Diagnostics;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Workers;

/// <summary>Computes and stores the units of one turn, one after another, and tells whose fault a failure is.</summary>
internal sealed class UnitRunner(
    string id, SiloContext context, CellAtlas atlas, WorkerStatistics statistics, TimeProvider time, CancellationToken unwanted)
{
    private Workbench? _bench;

    /// <summary>Call it on a <see cref="DedicatedThread"/>.</summary>
    public LeaseResult Attempt(Lease lease)
    {
        if (context.InCluster)
        {
            DedicatedThread.LowerPriority();
        }

        using Activity? span = RunTrace.Unit(lease);
        StudyRun? run = null;
        try
        {
            if (lease.Version != SiloBuild.Label)
            {
                throw new ClusterException(
                    $"this silo has GlassGrid {SiloBuild.Label}, and the coordinator {lease.Version}");
            }

            run = context.Open(id);
            long started = time.GetTimestamp();

            // Its last worker may have died between storing the unit and saying so.
            if (!run.Folder.Units.Has(run.KeyOf(lease.Id)))
            {
                _bench ??= run.NewBench(atlas, unwanted);
                run.Compute(lease.Id, _bench);
                statistics.Add(run.CasesOf(lease.Id), time.GetElapsedTime(started));
            }

            return new(lease, LeaseOutcome.Stored);
        }
        catch (Exception error)
        {
            span?.SetStatus(ActivityStatusCode.Error, error.Message);
            if (unwanted.IsCancellationRequested)
            {
                return new(lease, LeaseOutcome.Abandoned);
            }

            if (context.Folder?.Look() is { } fault)
            {
                return new(lease, LeaseOutcome.Hindered, $"on silo {context.Name}: {fault}");
            }

            // These say nothing of the unit's cases, which must not be stored as failed.
            string cause = MemoryShortage.Explain(error);
            if (run is null || error is IOException or UnauthorizedAccessException || MemoryShortage.Caused(error))
            {
                return new(lease, LeaseOutcome.Hindered, context.InCluster ? $"on silo {context.Name}: {cause}" : cause);
            }

            return new(lease, LeaseOutcome.Failed, cause);
        }
    }
}
