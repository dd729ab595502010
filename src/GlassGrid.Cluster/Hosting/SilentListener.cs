using System.Net;
using Microsoft.AspNetCore.Connections;

namespace GlassGrid.Cluster.Hosting;

/// <summary>Stands in for a silo's sockets and opens none, so that nothing can reach a local run, not even on loopback.</summary>
internal sealed class SilentListener : IConnectionListenerFactory, IConnectionListener
{
    private readonly TaskCompletionSource<ConnectionContext?> _closed = new();

    public EndPoint EndPoint { get; } = new IPEndPoint(IPAddress.Loopback, 0);

    public ValueTask<IConnectionListener> BindAsync(EndPoint endpoint, CancellationToken cancellationToken = default) =>
        new(this);

    public ValueTask<ConnectionContext?> AcceptAsync(CancellationToken cancellationToken = default) => new(_closed.Task);

    public ValueTask UnbindAsync(CancellationToken cancellationToken = default) => DisposeAsync();

    public ValueTask DisposeAsync()
    {
        _closed.TrySetResult(null);
        return default;
    }
}
