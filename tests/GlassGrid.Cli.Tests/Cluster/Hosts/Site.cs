using System.Diagnostics;

namespace GlassGrid.Cli.Tests.Cluster.Hosts;

internal sealed record HostedSilo(Host Host, GlassGridProcess Process)
{
    public string Name => $"{Host.Address}:11111";

    public bool HasLogged(string words) => Process.Error.Contains(words, StringComparison.Ordinal);
}

/// <summary>Redis, three silos and a client, each on a host of its own, with mutual TLS on every connection.</summary>
internal sealed class Site : IDisposable
{
    /// <summary>Only ends a test that hangs; it is no measure of speed.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    private readonly ScratchFolder _machines = new();
    private readonly List<GlassGridProcess> _processes = [];
    private Process? _redis;
    private Host? _redisHost;
    private Host? _clientHost;

    public Network Network { get; } = new();

    public Desk Desk { get; } = new();

    public Host RedisHost => _redisHost!;

    public Host ClientHost => _clientHost!;

    public async Task<HostedSilo[]> StartAsync()
    {
        await Network.StartAsync();
        Tool.Require("redis-server", "redis-server");
        Tool.Require("openssl", "openssl");
        _redisHost = await Network.AddHostAsync();
        _clientHost = await Network.AddHostAsync();
        Host[] hosts = [await Network.AddHostAsync(), await Network.AddHostAsync(), await Network.AddHostAsync()];

        string script = Repository.PathOf("deploy/make-certificates.sh");
        (await Tool.RunAsync(script, _machines.PathOf("certificates"), "silo", "client", RedisHost.Address)).Expect(0);
        await StartRedisAsync();

        HostedSilo[] silos = [.. hosts.Select(StartSilo)];
        await Task.WhenAll(silos.Select(UntilReadyAsync));
        return silos;
    }

    public HostedSilo StartSilo(Host host)
    {
        string[] arguments = ["silo", "--results", "shared", "--workers", "1", "--address", host.Address];
        return new(host, Launch(host, _machines.Root, "silo", arguments));
    }

    public static Task UntilReadyAsync(HostedSilo silo) => silo.Process.UntilAsync(() => silo.HasLogged("is ready"));

    public GlassGridProcess StartClient(params string[] arguments) => Launch(ClientHost, Desk.Root, "client", arguments);

    public Task<Outcome> RunClientAsync(params string[] arguments) => EndOfAsync(StartClient(arguments));

    public static Task<Outcome> EndOfAsync(GlassGridProcess process) => process.EndAsync().WaitAsync(Patience);

    /// <summary>The folder of the one run of a study, as the silos see it.</summary>
    public Results Shared(string study) => new(Directory.GetDirectories(_machines.PathOf("shared"), $"{study}-*").Single());

    public static async Task UntilAsync(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); await Task.Delay(20, TestContext.Current.CancellationToken))
        {
            Assert.False(clock.Elapsed > Patience, "What the test waits for never came.");
        }
    }

    /// <summary>Leaves what the processes printed with the test's result, and ends them.</summary>
    public void Dispose()
    {
        foreach (GlassGridProcess process in _processes)
        {
            process.Dispose();
            TestContext.Current.TestOutputHelper?.WriteLine($"----\n{process.Output}{process.Error}");
        }

        if (_redis is not null)
        {
            Tool.End(_redis);
        }

        Network.Dispose();
        Desk.Dispose();
        _machines.Dispose();
    }

    private async Task StartRedisAsync()
    {
        string folder = Directory.CreateDirectory(_machines.PathOf("redis")).FullName;
        string log = _machines.Write("redis/log", "");
        string tls = _machines.PathOf($"certificates/{RedisHost.Address}");
        Process redis = Tool.Start(
        [
            .. RedisHost.Namespace.Wrapper, "redis-server", "--bind", RedisHost.Address, "--port", "0", "--tls-port", "6379",
            "--tls-cert-file", $"{tls}/tls.crt", "--tls-key-file", $"{tls}/tls.key", "--tls-ca-cert-file", $"{tls}/ca.crt",
            "--requirepass", RedisServer.Password, "--appendonly", "yes", "--save", "", "--dir", folder, "--logfile", log,
        ]);
        _redis = redis;
        await UntilAsync(() => redis.HasExited || File.ReadAllText(log).Contains("Ready to accept", StringComparison.Ordinal));
        Assert.False(redis.HasExited, $"redis-server did not start with TLS.\n{await File.ReadAllTextAsync(log)}");
    }

    private GlassGridProcess Launch(Host host, string folder, string certificate, string[] arguments)
    {
        var environment = new Dictionary<string, string?>
        {
            ["GLASSGRID_REDIS"] = $"rediss://{RedisHost.Address}:6379",
            ["GLASSGRID_REDIS_PASSWORD"] = RedisServer.Password,
            ["GLASSGRID_TLS"] = _machines.PathOf($"certificates/{certificate}"),
        };
        var process = new GlassGridProcess(folder, arguments, environment, host.Namespace.Wrapper);
        _processes.Add(process);
        return process;
    }
}
