using GlassGrid.Cluster.Store;

namespace GlassGrid.Cluster.Hosting;

/// <summary>Checks that a new silo fits the cluster that it is about to join.</summary>
internal sealed class Admission(ClusterStore store, SiloSettings settings, SiloHeartbeat own)
{
    /// <summary>
    /// What a heartbeat gives as its folder. The first release compares nothing else of a silo that it joins, so the build in
    /// it makes that one turn back by itself.
    /// </summary>
    public static string FolderOf(string mark, SiloBuild build) => $"{mark} for {build}";

    /// <summary>Why two silos cannot be in one cluster; null if they can.</summary>
    public static string? Mismatch(SiloHeartbeat own, SiloHeartbeat other, SiloSettings settings)
    {
        if (other.Build != own.Build || other.Version != own.Version)
        {
            return $"silo {other.Name} runs another build: {Describe(other)}. This one is {Describe(own)}. "
                + "To upgrade, stop all silos before starting the new ones";
        }

        if (other.Folder != own.Folder)
        {
            return $"{settings.Results} is not the folder that silo {other.Name} uses; all silos must share one";
        }

        return MutualTls.Mismatch(settings.Tls, other.Authority);
    }

    public async Task CheckAsync(CancellationToken cancellation)
    {
        if (await FindMismatchAsync() is null)
        {
            return;
        }

        // The others may have just been killed.
        await Task.Delay(SiloHeartbeat.TimeToLive, cancellation);
        if (await FindMismatchAsync() is { } mismatch)
        {
            throw new ClusterException(mismatch);
        }
    }

    /// <summary>
    /// Writes the first heartbeat, and looks again: silos that start together have not seen each other before. Gives the
    /// reason to leave, if there is one.
    /// </summary>
    public async Task<string?> AnnounceAsync()
    {
        try
        {
            await store.WriteHeartbeatAsync(own);
            return await FindMismatchAsync();
        }
        catch (Exception error) when (ClusterStore.IsOutage(error))
        {
            // The heartbeats that follow tell of it.
            return null;
        }
    }

    private static string Describe(SiloHeartbeat silo) =>
        $"GlassGrid {silo.Version} with {silo.Build?.ToString() ?? "an earlier solver"}";

    private async Task<string?> FindMismatchAsync()
    {
        SiloHeartbeat[] silos = await store.SilosAsync();
        return silos.Select(other => Mismatch(own, other, settings)).FirstOrDefault(mismatch => mismatch is not null);
    }
}
