using System.Net;
using System.Net.Sockets;

namespace GlassGrid.Cluster.Hosting;

/// <summary>How to run a silo. A null port for silos or clients means the first free one; for the web it means none.</summary>
internal sealed record SiloSettings
{
    public const string NoTlsFlag = "--insecure-no-tls";

    public required string Results { get; init; }

    public required int Workers { get; init; }

    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>The address at which others reach the silo, where that is not the one that it listens on.</summary>
    public IPAddress? Advertised { get; init; }

    public int? Port { get; init; }

    public int? GatewayPort { get; init; }

    public IPEndPoint? Health { get; init; }

    public IPEndPoint? Dashboard { get; init; }

    public MutualTls? Tls { get; init; }

    public bool AllowsNoTls { get; init; }

    public bool Verbose { get; init; }

    /// <exception cref="ClusterException">The silo would be open to its network.</exception>
    public void CheckExposure()
    {
        IPAddress? exposed = new[] { Address, Dashboard?.Address }
            .FirstOrDefault(address => address is not null && !IPAddress.IsLoopback(address));
        if (exposed is not null && Tls is null && !AllowsNoTls)
        {
            throw new ClusterException(
                $"listening on {exposed} requires mutual TLS: give a folder of certificates with --tls, "
                + $"or let anyone on that network run and read studies with {NoTlsFlag}");
        }
    }

    /// <summary>A silo that listens on every address goes by that of its host's name.</summary>
    public IPAddress ResolveAdvertised()
    {
        bool listensEverywhere = Address.Equals(IPAddress.Any) || Address.Equals(IPAddress.IPv6Any);
        if (Advertised is not null || !listensEverywhere)
        {
            return Advertised ?? Address;
        }

        IPAddress[] own;
        try
        {
            own = Dns.GetHostAddresses(Dns.GetHostName(), Address.AddressFamily);
        }
        catch (SocketException)
        {
            own = [];
        }

        return own.FirstOrDefault(address => !IPAddress.IsLoopback(address))
            ?? throw new ClusterException(
                "this host's name gives no address for other machines to reach it at; give one with --advertise");
    }
}
