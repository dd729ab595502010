namespace GlassGrid.Cli.Tests.Cluster.Hosts;

internal sealed record Host(string Address, NetworkNamespace Namespace);

/// <summary>
/// Hosts on a bridge. Each has a namespace of its own, as the bridge has, and none has a way out to the machine or beyond it.
/// </summary>
internal sealed class Network : IDisposable
{
    /// <summary>.ci/run knows a skip for this reason by these words.</summary>
    private const string Forbidden = "Network namespaces are not allowed here";

    /// <summary>A hardware address that no host has.</summary>
    private const string Nobody = "02:00:00:00:00:00";

    /// <summary>From one host to another.</summary>
    private const int DelayMs = 10;

    private readonly List<DelayLine> _lines = [];
    private readonly List<NetworkNamespace> _namespaces = [];
    private readonly List<Host> _hosts = [];
    private NetworkNamespace? _bridge;

    /// <summary>Makes the bridge, or skips the test where that cannot be done.</summary>
    public async Task StartAsync()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), $"{Forbidden}: only Linux has them.");
        Tool.Require("unshare", "util-linux");
        Tool.Require("nsenter", "util-linux");
        Tool.Require("ip", "iproute2");
        Tool.Require("tc", "iproute2");
        Outcome trial = await Tool.RunAsync(
            "unshare", "--net", "sh", "-c", "ip link add name trial type bridge && ip link add type veth");
        Assert.SkipUnless(trial.ExitCode == 0, $"{Forbidden}: they take root, bridges and veth ({trial.Error.Trim()}).");

        _bridge = await AddNamespaceAsync();
        await _bridge.RunAsync("ip link add name bridge0 up type bridge");
    }

    /// <summary>Adds a host, with an address from the block that RFC 5737 keeps for examples.</summary>
    public async Task<Host> AddHostAsync()
    {
        int number = 10 + _hosts.Count;
        var host = new Host($"192.0.2.{number}", await AddNamespaceAsync());
        _hosts.Add(host);
        await _bridge!.RunAsync($"ip link add name port{number} type veth peer name eth0 netns {host.Namespace.ProcessId}");
        await _bridge.RunAsync($"ip link set dev port{number} master bridge0 up");
        await host.Namespace.RunAsync($"ip address add {host.Address}/24 dev eth0");
        await host.Namespace.RunAsync("ip link set dev eth0 up");
        await host.Namespace.RunAsync("ip link set dev lo up");
        await SlowDownAsync($"port{number}");
        return host;
    }

    /// <summary>
    /// Loses every packet between a host and the others, by sending it to nobody. As with a broken switch, no connection is
    /// closed or refused, and neither side is told.
    /// </summary>
    public static async Task CutAsync(Host host, params Host[] others)
    {
        foreach (Host other in others)
        {
            await host.Namespace.RunAsync($"ip neighbour replace {other.Address} lladdr {Nobody} nud permanent dev eth0");
            await other.Namespace.RunAsync($"ip neighbour replace {host.Address} lladdr {Nobody} nud permanent dev eth0");
        }
    }

    /// <summary>Undoes every cut.</summary>
    public async Task HealAsync()
    {
        foreach (Host host in _hosts)
        {
            await host.Namespace.RunAsync("ip neighbour flush dev eth0 nud permanent");
        }
    }

    public void Dispose()
    {
        _lines.ForEach(line => line.Dispose());
        _namespaces.ForEach(space => space.Dispose());
    }

    private async Task<NetworkNamespace> AddNamespaceAsync()
    {
        NetworkNamespace space = await NetworkNamespace.CreateAsync();
        _namespaces.Add(space);
        return space;
    }

    /// <summary>Delays each packet, by netem if the kernel has it. If nothing can, a narrow link makes packets queue.</summary>
    private async Task SlowDownAsync(string port)
    {
        if (await TryDisciplineAsync(port, $"netem delay {DelayMs}ms"))
        {
            return;
        }

        if (!DelayLine.IsPossible)
        {
            await TryDisciplineAsync(port, "tbf rate 20mbit burst 16kb latency 100ms");
            return;
        }

        var line = new DelayLine();
        _lines.Add(line);

        // A packet passes the lines of both hosts, but only the discipline of the one that it goes to.
        await line.InsertAsync(_bridge!, "bridge0", port, DelayMs / 2);
        TestContext.Current.TestOutputHelper?.WriteLine($"{port}: a delay line");
    }

    private async Task<bool> TryDisciplineAsync(string port, string discipline)
    {
        Outcome outcome = await _bridge!.TryAsync($"tc qdisc add dev {port} root {discipline}");
        TestContext.Current.TestOutputHelper?.WriteLine($"{port}: {discipline} {outcome.Error.Trim()}");
        return outcome.ExitCode == 0;
    }
}
