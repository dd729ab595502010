using GlassGrid.Cluster.Client;

namespace GlassGrid.Page;

/// <summary>What a server of the page may reach.</summary>
/// <param name="Port">On loopback; 0 for any that is free.</param>
internal sealed record PageSettings(int Port)
{
    /// <summary>The only folder that is read. Without it, none is.</summary>
    public ResultsRoot? Results { get; init; }

    /// <summary>Opens a new client of the cluster, which the caller disposes. Null if no cluster was named.</summary>
    public Func<CancellationToken, Task<ClusterClient>>? ConnectCluster { get; init; }
}
