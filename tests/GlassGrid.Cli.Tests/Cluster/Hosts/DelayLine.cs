using System.Diagnostics;

namespace GlassGrid.Cli.Tests.Cluster.Hosts;

/// <summary>
/// Holds each packet between a port and the network for a while, both ways. The packets pass through two programs of VDE, so it
/// needs no netem in the kernel. Those end with their standard input, and so with the tests' own process at the latest.
/// </summary>
internal sealed class DelayLine : IDisposable
{
    private readonly ScratchFolder _sockets = new();
    private readonly List<Process> _programs = [];

    public static bool IsPossible => Tool.Has("vde_switch") && Tool.Has("wirefilter") && File.Exists("/dev/net/tun");

    /// <summary>Moves a port to a bridge of its own, from which the line leads to the network's bridge.</summary>
    public async Task InsertAsync(NetworkNamespace space, string bridge, string port, int delayMs)
    {
        string near = $"{port}near";
        string far = $"{port}far";
        await space.RunAsync($"ip link add name {port}bridge up type bridge");
        await space.RunAsync($"ip link set dev {port} master {port}bridge");
        await space.RunAsync($"ip tuntap add dev {near} mode tap");
        await space.RunAsync($"ip link set dev {near} master {port}bridge up");
        await space.RunAsync($"ip tuntap add dev {far} mode tap");
        await space.RunAsync($"ip link set dev {far} master {bridge} up");

        string hub = _sockets.PathOf("hub");
        await StartAsync(space, near, "vde_switch", "--hub", "--tap", near, "--sock", hub);
        await Site.UntilAsync(() => Path.Exists(Path.Combine(hub, "ctl")));
        await StartAsync(space, far, "wirefilter", "--vde-plug", $"{hub}:tap://{far}", "--delay", $"{delayMs}");
    }

    public void Dispose()
    {
        _programs.ForEach(Tool.End);
        _sockets.Dispose();
    }

    /// <summary>Ends once the program has opened its tap, which gives that a carrier.</summary>
    private async Task StartAsync(NetworkNamespace space, string tap, params string[] command)
    {
        Process program = Tool.Start([.. space.Wrapper, .. command]);
        _programs.Add(program);
        while (!(await space.TryAsync($"ip link show dev {tap}")).Output.Contains("LOWER_UP", StringComparison.Ordinal))
        {
            if (program.HasExited)
            {
                Assert.Fail($"{command[0]} did not start: {await program.StandardError.ReadToEndAsync()}");
            }

            await Task.Delay(20, TestContext.Current.CancellationToken);
        }
    }
}
