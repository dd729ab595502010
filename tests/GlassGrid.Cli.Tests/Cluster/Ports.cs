using System.Net;
using System.Net.Sockets;

namespace GlassGrid.Cli.Tests.Cluster;

internal static class Ports
{
    /// <summary>Below the ports that the system gives to outgoing connections, so that one stays free across a restart.</summary>
    private static int _last = 20_000 + (Environment.ProcessId % 90 * 100);

    /// <summary>A loopback port that nothing listens on, and that no other test gets.</summary>
    public static int Free()
    {
        while (true)
        {
            try
            {
                using var listener = new TcpListener(IPAddress.Loopback, Interlocked.Increment(ref _last));
                listener.Start();
                return ((IPEndPoint)listener.LocalEndpoint).Port;
            }
            catch (SocketException error) when (error.SocketErrorCode == SocketError.AddressAlreadyInUse)
            {
                // On to the next.
            }
        }
    }
}
