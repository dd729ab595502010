using System.CommandLine;
using System.Text.Json.Nodes;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Store;

namespace GlassGrid.Cli.Commands.Cluster;

/// <summary><c>status --check</c>: a line for each thing that is wrong, and an exit status for a monitor.</summary>
internal sealed class StatusCheck(AccessOptions access, ParseResult parsed)
{
    /// <param name="id">A run or schedule to check with the silos, or null for all.</param>
    /// <param name="asJson">Whether to print for a script.</param>
    /// <param name="cancellation">Ends the wait for Redis.</param>
    public async Task<int> RunAsync(string? id, bool asJson, CancellationToken cancellation)
    {
        Trouble[] troubles;
        try
        {
            troubles = await FindAsync(id, cancellation);
        }
        catch (Exception error) when (ClusterStore.IsOutage(error))
        {
            troubles = [Checkup.Outage];
        }

        if (asJson)
        {
            Console.WriteLine(new JsonObject { ["troubles"] = StatusJson.Of(troubles) });
        }
        else
        {
            foreach (string line in troubles.Select(trouble => trouble.Text).DefaultIfEmpty("All is well."))
            {
                RunSummary.Line(line);
            }
        }

        return troubles.Length == 0 ? ExitStatus.Done : ExitStatus.Troubled;
    }

    private async Task<Trouble[]> FindAsync(string? id, CancellationToken cancellation)
    {
        ClusterClient cluster;
        try
        {
            cluster = await access.ConnectAsync(parsed, cancellation);
        }
        catch (ClusterException error)
        {
            return [new(TroubleCause.OutOfReach, error.Message)];
        }

        using (cluster)
        {
            // Says so if the silos would refuse this client.
            await cluster.SilosAsync();
            Overview overview = id is null ? await Overview.UnderWayAsync(cluster.Store) : await Overview.OfAsync(cluster, id);
            return Checkup.ForClient(cluster, overview, id, DateTimeOffset.UtcNow);
        }
    }
}
