using GlassGrid.Cluster.Store;

namespace GlassGrid.Cluster.Hosting;

/// <summary>Checks that a new silo fits the cluster that it is about to join.</summary>
internal static class Admission
{
    public static async Task CheckAsync(ClusterStore store, SiloSettings settings, string mark, CancellationToken cancellation)
    {
        if (await FindMismatchAsync(store, settings, mark) is null)
        {
            return;
        }

        // The others may have just been killed.
        await Task.Delay(SiloHeartbeat.TimeToLive, cancellation);
        if (await FindMismatchAsync(store, settings, mark) is { } mismatch)
        {
            throw new ClusterException(mismatch);
        }
    }

    private static async Task<string?> FindMismatchAsync(ClusterStore store, SiloSettings settings, string mark)
    {
        SiloHeartbeat[] silos = await store.SilosAsync();
        return silos.Select(other => MismatchWith(other, settings, mark)).FirstOrDefault(mismatch => mismatch is not null);
    }

    private static string? MismatchWith(SiloHeartbeat other, SiloSettings settings, string mark)
    {
        if (other.Folder != mark)
        {
            return $"{settings.Results} is not the folder that silo {other.Name} uses; all silos must share one";
        }

        return MutualTls.Mismatch(settings.Tls, other.Authority);
    }
}
