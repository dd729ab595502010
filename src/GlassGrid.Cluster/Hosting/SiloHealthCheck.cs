using GlassGrid.Cluster.Store;

namespace GlassGrid.Cluster.Hosting;

internal enum SiloHealth
{
    Healthy,
    Evicted,
    NotMember,
    RedisOutOfReach,
    ResultsFolderGone,
}

/// <summary>A silo is live while it is a member, and ready while it also reaches Redis and its folder.</summary>
internal sealed class SiloHealthCheck(ISiloStatusOracle membership, ClusterStore store, FolderWatch folder)
{
    public SiloHealth Liveness() => membership.CurrentStatus == SiloStatus.Dead ? SiloHealth.Evicted : SiloHealth.Healthy;

    public SiloHealth Readiness()
    {
        if (membership.CurrentStatus != SiloStatus.Active)
        {
            return SiloHealth.NotMember;
        }

        if (!store.Connection.IsConnected)
        {
            return SiloHealth.RedisOutOfReach;
        }

        return folder.Fault is null ? SiloHealth.Healthy : SiloHealth.ResultsFolderGone;
    }
}
