using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace GlassGrid.Cluster.Hosting;

/// <summary>
/// A silo's listening sockets. Orleans' own would share a port with another silo in silence, so these take their place.
/// </summary>
internal sealed class SiloSockets : IDisposable
{
    private const int PortsToTry = 200;

    private readonly Dictionary<int, Socket> _sockets = [];

    public IConnectionListenerFactory Listeners => new SocketTransportFactory(
        Options.Create(new SocketTransportOptions { CreateBoundListenSocket = place => _sockets[((IPEndPoint)place).Port] }),
        NullLoggerFactory.Instance);

    /// <summary>Takes the port that is asked for, or else the first free one from the usual.</summary>
    public IPEndPoint Claim(IPAddress address, int? asked, int usual)
    {
        for (int port = asked ?? usual; ; port++)
        {
            var place = new IPEndPoint(address, port);
            var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            try
            {
                socket.Bind(place);
                socket.Listen();
                place = (IPEndPoint)socket.LocalEndPoint!;
                _sockets[place.Port] = socket;
                return place;
            }
            catch (SocketException error)
            {
                socket.Dispose();
                if (asked is not null || error.SocketErrorCode != SocketError.AddressAlreadyInUse || port == usual + PortsToTry)
                {
                    throw new ClusterException($"cannot listen on {place}: {error.Message}");
                }
            }
        }
    }

    public void Dispose()
    {
        foreach (Socket socket in _sockets.Values)
        {
            socket.Dispose();
        }
    }
}
