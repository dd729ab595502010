using System.Diagnostics;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Store;

// The tests of clusters mostly wait, so more of them run at once than there are cores.
[assembly: Xunit.v3.Parallelization(MaxThreads = 4)]

namespace GlassGrid.Cli.Tests.Cluster;

internal sealed record Silo(string Name, GlassGridProcess Process);

/// <summary>A cluster of real processes on loopback, and a user's desk that shares no folder with it.</summary>
internal sealed class Lab : IDisposable
{
    /// <summary>Only ends a test that hangs; it is no measure of speed.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    private readonly ScratchFolder _machines = new();
    private readonly List<GlassGridProcess> _processes = [];
    private ClusterStore? _store;

    public Lab()
    {
        Redis = new(_machines.PathOf("redis"));
        Environment = new() { ["GLASSGRID_REDIS"] = Redis.Address, ["GLASSGRID_REDIS_PASSWORD"] = RedisServer.Password };
    }

    public Desk Desk { get; } = new();

    public RedisServer Redis { get; }

    /// <summary>The variables of the processes that are started from now on.</summary>
    public Dictionary<string, string?> Environment { get; }

    public ClusterStore Store => _store!;

    /// <summary>All that the processes have printed.</summary>
    public string Logs => string.Join('\n', _processes.Select(process => process.Output + process.Error));

    public async Task<Silo[]> StartAsync(int silos, int workers = 1, params string[] flags)
    {
        await Redis.StartAsync();
        _store = await ClusterStore.OpenAsync(
            new(Redis.Address, RedisServer.Password), null, TestContext.Current.CancellationToken);
        return await Task.WhenAll(Enumerable.Range(0, silos).Select(_ => AddSiloAsync(workers, flags)));
    }

    public async Task<Silo> AddSiloAsync(int workers = 1, params string[] flags)
    {
        int port = Ports.Free();
        GlassGridProcess process = Launch(
            _machines.Root,
            [
                "silo", "--results", "shared", "--workers", $"{workers}", "--port", $"{port}",
                "--gateway-port", $"{Ports.Free()}", .. flags,
            ]);
        await process.UntilAsync(() => process.Error.Contains("is ready", StringComparison.Ordinal));
        return new($"127.0.0.1:{port}", process);
    }

    /// <summary>A run's folder as the silos see it.</summary>
    public Results Shared(string id) => new(_machines.PathOf($"shared/{id}"));

    public GlassGridProcess Start(params string[] arguments) => Launch(Desk.Root, arguments);

    public Task<Outcome> RunAsync(params string[] arguments) => Start(arguments).EndAsync();

    /// <summary>Saves the text as NAME.toml, submits it, and gives its ID.</summary>
    public async Task<string> SubmitAsync(string study, string name = "study", params string[] flags)
    {
        Desk.Write($"{name}.toml", study);
        return (await RunAsync(["submit", $"{name}.toml", .. flags])).Expect(0).Output.Trim();
    }

    public async Task<RunStatus> UntilAsync(string id, Func<RunStatus, bool> condition)
    {
        RunStatus? status = null;
        await UntilAsync(async () => (status = await Store.RunAsync(id)) is not null && condition(status));
        return status!;
    }

    public async Task UntilAsync(Func<Task<bool>> condition)
    {
        for (var clock = Stopwatch.StartNew(); !await condition(); await Task.Delay(20, TestContext.Current.CancellationToken))
        {
            Assert.False(clock.Elapsed > Patience, $"What the test waits for never came.\n{Logs}");
        }
    }

    /// <summary>The units that the living silos have computed, once their beacons have caught up.</summary>
    public async Task<long> UnitsComputedAsync(long atLeast)
    {
        await UntilAsync(async () => await CountAsync() >= atLeast);
        await Task.Delay(1500, TestContext.Current.CancellationToken);
        return await CountAsync();

        async Task<long> CountAsync() => (await Store.SilosAsync()).Sum(silo => silo.Units);
    }

    public void Dispose()
    {
        _processes.ForEach(process => process.Dispose());
        _store?.Dispose();
        Redis.Dispose();
        Desk.Dispose();
        _machines.Dispose();
    }

    private GlassGridProcess Launch(string folder, string[] arguments)
    {
        var process = new GlassGridProcess(folder, arguments, Environment);
        _processes.Add(process);
        return process;
    }
}
