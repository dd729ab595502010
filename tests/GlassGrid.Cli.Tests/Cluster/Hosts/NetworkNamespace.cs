using System.Diagnostics;

namespace GlassGrid.Cli.Tests.Cluster.Hosts;

/// <summary>
/// A network namespace without a name or a mount. An idle process holds it, and ends when the tests' own process does. The kernel
/// removes the namespace and its interfaces with the last process in it, so there is nothing to clean up after a failure.
/// </summary>
internal sealed class NetworkNamespace : IDisposable
{
    private readonly Process _holder;

    private NetworkNamespace(Process holder) => _holder = holder;

    /// <summary>How <c>ip</c> names this namespace.</summary>
    public int ProcessId => _holder.Id;

    /// <summary>The words that make the command after them run in here.</summary>
    public string[] Wrapper => ["nsenter", $"--net=/proc/{ProcessId}/ns/net"];

    public static async Task<NetworkNamespace> CreateAsync()
    {
        // Until the holder speaks it may still be in the machine's own namespace, which must never be entered and changed.
        Process holder = Tool.Start("unshare", "--net", "sh", "-c", "echo inside && exec cat");
        string? greeting = await holder.StandardOutput.ReadLineAsync(CancellationToken.None);
        if (greeting != "inside")
        {
            string error = await holder.StandardError.ReadToEndAsync(CancellationToken.None);
            Tool.End(holder);
            Assert.Fail($"No network namespace could be made: {error}");
        }

        return new(holder);
    }

    /// <summary>Runs a command whose words have no spaces in them.</summary>
    public Task<Outcome> TryAsync(string command) => Tool.RunAsync([.. Wrapper, .. command.Split(' ')]);

    public async Task RunAsync(string command) => (await TryAsync(command)).Expect(0);

    public void Dispose() => Tool.End(_holder);
}
