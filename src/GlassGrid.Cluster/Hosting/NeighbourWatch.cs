using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Telemetry;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GlassGrid.Cluster.Hosting;

/// <summary>
/// Evicts a silo that has lost Redis while the others have not. It answers Orleans' probes and so keeps its grains, but can store
/// nothing: its runs would never end, and if it has the registry, none would start. Each silo watches only the next one by
/// address, so the cost to a silo does not grow with the cluster.
/// </summary>
internal sealed class NeighbourWatch(
    IClusterMembershipService membership,
    ILocalSiloDetails self,
    ClusterStore store,
    TimeProvider time,
    ILogger<NeighbourWatch> log) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    /// <summary>The member after this one, in a ring. Null if this one is alone, or is no member.</summary>
    public static SiloAddress? NeighbourOf(SiloAddress silo, IEnumerable<SiloAddress> members)
    {
        SiloAddress[] ring = [.. members.OrderBy(member => member.ToParsableString(), StringComparer.Ordinal)];
        int place = Array.IndexOf(ring, silo);
        return place < 0 || ring.Length == 1 ? null : ring[(place + 1) % ring.Length];
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var silence = new Silence();
        while (true)
        {
            await Beat.NextAsync(Interval, time, stoppingToken);
            silence = silence.After(await FindSilentNeighbourAsync());
            if (silence.Overdue is { } neighbour)
            {
                log.SiloEvicted($"{neighbour.Endpoint}");

                // If this fails, the silence is counted afresh and it is tried again.
                membership.TryKill(neighbour).Ignore();
                silence = new();
            }
        }
    }

    /// <summary>Null also while Redis does not answer this silo, since nobody may be reaching it.</summary>
    private async Task<SiloAddress?> FindSilentNeighbourAsync()
    {
        IEnumerable<SiloAddress> members = membership.CurrentSnapshot.Members.Values
            .Where(member => member.Status == SiloStatus.Active)
            .Select(member => member.SiloAddress);
        if (NeighbourOf(self.SiloAddress, members) is not { } neighbour)
        {
            return null;
        }

        try
        {
            return await store.HasHeartbeatAsync($"{neighbour.Endpoint}") ? null : neighbour;
        }
        catch (Exception error) when (ClusterStore.IsOutage(error))
        {
            return null;
        }
    }

    /// <summary>
    /// How many looks in a row have found one silo without a heartbeat. Looks are counted, not seconds, so that a watcher that
    /// was itself held up blames nobody for that time.
    /// </summary>
    internal readonly record struct Silence(SiloAddress? Silo, int Looks)
    {
        /// <summary>Twenty seconds, in which every silo connects again after an outage of Redis itself.</summary>
        private const int MostLooks = 10;

        public SiloAddress? Overdue => Looks > MostLooks ? Silo : null;

        /// <param name="silent">The silo that the latest look found silent, if any.</param>
        public Silence After(SiloAddress? silent)
        {
            if (silent is null)
            {
                return new();
            }

            return new(silent, silent.Equals(Silo) ? Looks + 1 : 1);
        }
    }
}
