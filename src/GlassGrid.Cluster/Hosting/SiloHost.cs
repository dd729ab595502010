using System.Net;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Cluster.Workers;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Orleans.Configuration;
using Orleans.Dashboard;

namespace GlassGrid.Cluster.Hosting;

/// <summary>Runs one silo of a cluster, until it is told to stop or is evicted.</summary>
internal static class SiloHost
{
    private const int UsualPort = 11111, UsualGatewayPort = 30000;

    private static readonly TimeSpan Farewell = TimeSpan.FromSeconds(10);

    /// <summary>True if the silo stopped because it was told to.</summary>
    public static async Task<bool> RunAsync(
        SiloSettings settings, ClusterStore store, Func<string, ReportBuilder> reports, CancellationToken stop)
    {
        // Writing a study's tables takes threads of the pool, and probes must not wait for it to grow.
        ThreadPool.GetMinThreads(out int threads, out int completions);
        ThreadPool.SetMinThreads(threads + 4, completions);

        string mark = Admission.MarkOf(settings.Results);
        using var sockets = new SiloSockets();
        IPEndPoint peers = sockets.Claim(settings.Address, settings.Port, UsualPort);
        IPEndPoint gateway = sockets.Claim(settings.Address, settings.GatewayPort, UsualGatewayPort);
        var self = new IPEndPoint(settings.ResolveAdvertised(), peers.Port);
        await Admission.CheckAsync(store, settings, mark, stop);

        var submissions = new SubmissionStore(settings.Results, reports);
        IHost host = Build(settings, builder =>
        {
            LineFormatter.AddTo(builder.Logging, settings.Verbose);
            builder.UseOrleans(silo =>
            {
                RedisProviders.Configure(silo, store);
                silo.Configure<EndpointOptions>(options =>
                {
                    (options.AdvertisedIPAddress, options.SiloPort, options.GatewayPort) =
                        (self.Address, peers.Port, gateway.Port);
                    (options.SiloListeningEndpoint, options.GatewayListeningEndpoint) = (peers, gateway);
                });

                // A dashboard on any silo gathers its figures from all of them.
                silo.AddDashboard(options => options.HideTrace = true);
                if (settings.Tls is { } tls)
                {
                    silo.UseTls(tls.Configure);
                }
            });
            builder.Services.AddSingleton(settings).AddSingleton(store).AddSingleton(submissions)
                .AddSingleton<IFatalErrorHandler, Eviction>();
            Grains.AddTo(builder, new($"{self}", submissions.Open, submissions.FolderOf, InCluster: true), sockets.Listeners);
        });
        try
        {
            await host.StartAsync(stop);
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            throw new ClusterException($"the silo could not start: {error.Message.Split('\n')[0]}");
        }

        ILogger log = host.Services.GetRequiredService<ILogger<Crew>>();
        IHostApplicationLifetime lifetime = host.Services.GetRequiredService<IHostApplicationLifetime>();
        var beacon = new Beacon(
            $"{self}", StudyRun.ProgramVersion, settings.Workers, 0, 0, 0, mark, settings.Tls?.Authority.ExportCertificatePem());
        using (stop.Register(lifetime.StopApplication))
        {
            Task working = host.Services.GetRequiredService<Crew>().WorkAsync(settings.Workers, lifetime.ApplicationStopping);
            await TryAsync(store.AnnounceAsync(beacon));
            log.SiloReady(beacon.Name, settings.Workers, gateway.Port, settings.Results);
            await TryAsync(AnnounceOftenAsync(host.Services, beacon, log, lifetime.ApplicationStopping));
            await TryAsync(Task.WhenAll(working, store.WithdrawAsync(beacon.Name)).WaitAsync(Farewell, CancellationToken.None));
        }

        // Without Redis, Orleans would try for minutes to sign off. The others notice that the silo is gone either way.
        await TryAsync(Task.Run(LeaveAsync, CancellationToken.None).WaitAsync(Farewell, CancellationToken.None));
        return stop.IsCancellationRequested;

        async Task LeaveAsync()
        {
            await host.StopAsync(CancellationToken.None);
            log.SiloStopped(beacon.Name);
            host.Dispose();
        }
    }

    private static IHost Build(SiloSettings settings, Action<IHostApplicationBuilder> configure)
    {
        if ((settings.Health ?? settings.Dashboard) is not null)
        {
            return SiloWeb.Build(settings, configure);
        }

        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new());
        configure(builder);
        return builder.Build();
    }

    private static async Task AnnounceOftenAsync(
        IServiceProvider services, Beacon beacon, ILogger log, CancellationToken stopping)
    {
        (ClusterStore store, WorkLedger done) =
            (services.GetRequiredService<ClusterStore>(), services.GetRequiredService<WorkLedger>());
        string redis = store.Address.ToString();
        using var second = new PeriodicTimer(TimeSpan.FromSeconds(1));
        for (bool reached = true; await second.WaitForNextTickAsync(stopping);)
        {
            services.GetRequiredService<SubmissionStore>().CloseAllBut(services.GetRequiredService<Crew>().Runs);
            Task told = store.AnnounceAsync(
                beacon with { Units = done.Units, Cases = done.Cases, BusySeconds = done.Busy.TotalSeconds });
            if (await TryAsync(told) != reached)
            {
                reached = !reached;
                (reached ? Log.RedisBack : (Action<ILogger, string>)Log.RedisLost)(log, redis);
            }
        }
    }

    private static async Task<bool> TryAsync(Task task)
    {
        await task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return task.IsCompletedSuccessfully;
    }

    /// <summary>Stops a silo that cannot go on. Orleans would abort it, and a core dump holds the password and key.</summary>
    private sealed class Eviction(IHostApplicationLifetime lifetime) : IFatalErrorHandler
    {
        public bool IsUnexpected(Exception exception) => exception is not ThreadAbortException;

        public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null) =>
            Task.Run(lifetime.StopApplication);
    }
}
