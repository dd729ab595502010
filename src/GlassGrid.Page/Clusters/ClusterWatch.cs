using GlassGrid.Cluster;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Store;

namespace GlassGrid.Page.Clusters;

/// <summary>One look at a cluster. Without an overview it was out of reach, and the one trouble says why.</summary>
internal sealed record ClusterReading(Overview? Overview, Trouble[] Troubles);

/// <summary>Reads a cluster's Redis over one connection, which is opened when first needed and again after it is lost.</summary>
internal sealed class ClusterWatch(Func<CancellationToken, Task<ClusterClient>> connect, CancellationToken stopping) : IDisposable
{
    private readonly Lock _gate = new();
    private Task<ClusterReading>? _reading;
    private ClusterClient? _client;

    /// <summary>Callers share a reading that is under way, so that a silent Redis is waited for once, whoever asks.</summary>
    public Task<ClusterReading> ReadAsync()
    {
        lock (_gate)
        {
            if (_reading is null or { IsCompleted: true })
            {
                _reading = Task.Run(ReadAnewAsync, stopping);
            }

            return _reading;
        }
    }

    public void Dispose() => Disconnect();

    private async Task<ClusterReading> ReadAnewAsync()
    {
        if (_client is { Store.Connection.IsConnected: false })
        {
            Disconnect();
        }

        try
        {
            ClusterClient client = _client ?? await connect(stopping);
            _client = client;
            Overview overview = await Overview.OfAsync(client);
            return new(overview, Checkup.ForClient(client, overview, askedAbout: null, DateTimeOffset.UtcNow));
        }
        catch (ClusterException error)
        {
            return new(null, [new(TroubleCause.OutOfReach, error.Message)]);
        }
        catch (Exception error) when (ClusterStore.IsOutage(error))
        {
            return new(null, [Checkup.Outage]);
        }
    }

    private void Disconnect() => Interlocked.Exchange(ref _client, null)?.Dispose();
}
