using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Submissions;

namespace GlassGrid.Cluster.Pruning;

/// <summary>What a coordinator does to prune its run, before it clears its own state. Each step may be repeated.</summary>
internal static class RunPruning
{
    /// <summary>The files go first, so that a run whose files cannot be removed stays listed for the next try.</summary>
    public static async Task<PruneOutcome> RemoveAsync(string run, SiloContext silo, IGrainFactory grains)
    {
        bool isGone;
        try
        {
            isGone = await DedicatedThread.Run(() => new RunRemoval(silo.FolderOf(run)).Remove());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ClusterException($"silo {silo.Name} cannot remove {run}: {error.Message}");
        }

        await grains.GetGrain<IRegistryGrain>(RegistryGrain.Key).Forget(run);
        if (RunId.IsDated(run))
        {
            await grains.GetGrain<IScheduleGrain>(RunId.SubmissionOf(run)).Forget([run]);
        }

        return isGone ? PruneOutcome.Removed : PruneOutcome.FolderKept;
    }
}
