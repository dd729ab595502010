using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Store;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace GlassGrid.ScaleBenchmarks;

/// <summary>A silo inside this process, on a redis-server of its own. Its runs are planned for as long as it lives.</summary>
internal sealed class TestSilo : IAsyncDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly TaskCompletionSource _ended = new();
    private Process? _redis;
    private ClusterStore? _store;
    private IHost? _host;

    public ClusterStore Store => _store!;

    public IServiceProvider Services => _host!.Services;

    public IGrainFactory Grains => Services.GetRequiredService<IGrainFactory>();

    public static async Task<TestSilo> StartAsync(IIncomingGrainCallFilter? filter = null)
    {
        var silo = new TestSilo();
        try
        {
            await silo.StartRedisAsync();
            await silo.StartHostAsync(filter);
            return silo;
        }
        catch
        {
            await silo.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (_host?.StopAsync() ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _ended.SetResult();
        _host?.Dispose();
        _store?.Dispose();
        _redis?.Kill();
        _redis?.WaitForExit();
        _redis?.Dispose();
        _folder.Dispose();
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private async Task StartRedisAsync()
    {
        int port = FreePort();
        string[] arguments = ["--bind", "127.0.0.1", "--port", $"{port}", "--dir", _folder.Root, "--save", ""];
        _redis = Process.Start(new ProcessStartInfo("redis-server", arguments) { RedirectStandardOutput = true })!;
        string line = "";
        while (!line.Contains("Ready to accept", StringComparison.Ordinal))
        {
            line = await _redis.StandardOutput.ReadLineAsync() ?? throw new IOException($"redis-server did not start: {line}");
        }

        _store = await ClusterStore.OpenAsync(new($"127.0.0.1:{port}", null), tls: null, CancellationToken.None);
    }

    private async Task StartHostAsync(IIncomingGrainCallFilter? filter)
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new());
        builder.UseOrleans(silo =>
        {
            RedisProviders.Configure(silo, Store);
            silo.Configure<EndpointOptions>(options =>
            {
                options.AdvertisedIPAddress = IPAddress.Loopback;
                options.GatewayPort = 0;
            });
            if (filter is not null)
            {
                silo.AddIncomingGrainCallFilter(filter);
            }
        });
        builder.Services.AddSingleton(Store);
        var context = new SiloContext("silo", PlanUntilTheEnd, id => new(_folder.PathOf(id)), InCluster: true);
        SiloServices.AddTo(builder, context, new SilentListener());
        _host = builder.Build();
        await _host.StartAsync();
    }

    private StudyRun PlanUntilTheEnd(string id)
    {
        _ended.Task.Wait();
        throw new ClusterException("the benchmark is over");
    }
}
