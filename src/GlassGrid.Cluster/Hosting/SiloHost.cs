using System.Net;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Cluster.Workers;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Orleans.Configuration;

namespace GlassGrid.Cluster.Hosting;

/// <summary>Runs one silo of a cluster, until it is told to stop or is evicted.</summary>
internal static class SiloHost
{
    private const int UsualPort = 11111;
    private const int UsualGatewayPort = 30000;

    private static readonly TimeSpan ShutdownTimeout = TimeSpan.FromSeconds(10);

    /// <summary>True if the silo stopped because it was told to.</summary>
    public static async Task<bool> RunAsync(
        SiloSettings settings, ClusterStore store, Func<Submission, ReportBuilder> reports, CancellationToken stop)
    {
        // Writing a study's tables takes threads of the pool, and probes must not wait for it to grow.
        ThreadPool.GetMinThreads(out int threads, out int completions);
        ThreadPool.SetMinThreads(threads + 4, completions);

        string mark = FolderMark.ReadOrCreate(settings.Results);
        using var sockets = new SiloSockets();
        IPEndPoint peers = sockets.Claim(settings.Address, settings.Port, UsualPort);
        IPEndPoint gateway = sockets.Claim(settings.Address, settings.GatewayPort, UsualGatewayPort);
        var self = new IPEndPoint(settings.ResolveAdvertised(), peers.Port);
        SiloHeartbeat heartbeat = FirstHeartbeat($"{self}", settings, mark);
        var admission = new Admission(store, settings, heartbeat);
        await admission.CheckAsync(stop);

        using var watching = new CancellationTokenSource();
        var folder = new FolderWatch(settings.Results, mark, SiloClock.Shared);
        folder.KeepLookingAsync(watching.Token).Ignore();
        var submissions = new SubmissionStore(settings.Results, reports) { RequireMounted = folder.Require };
        IHost host = Build(settings, builder =>
        {
            LineFormatter.AddTo(builder.Logging, settings.Verbose);
            builder.UseOrleans(silo =>
            {
                RedisProviders.Configure(silo, store);
                silo.Configure<EndpointOptions>(options =>
                {
                    options.AdvertisedIPAddress = self.Address;
                    options.SiloPort = peers.Port;
                    options.GatewayPort = gateway.Port;
                    options.SiloListeningEndpoint = peers;
                    options.GatewayListeningEndpoint = gateway;
                });

                DashboardFeed.AddTo(silo, settings);
                if (settings.Tls is { } tls)
                {
                    silo.UseTls(tls.Configure);
                }
            });
            builder.Services
                .AddSingleton(settings)
                .AddSingleton(store)
                .AddHostedService<NeighbourWatch>()
                .AddSingleton(submissions)
                .AddSingleton(new ScheduleFolder(settings.Results))
                .AddHostedService<ScheduleKeeper>()
                .AddSingleton(folder)
                .AddSingleton<FolderRoster>()
                .AddSingleton<SiloHealthCheck>()
                .AddSingleton<IFatalErrorHandler, StopOnFatalError>();
            var context = new SiloContext($"{self}", submissions.Open, submissions.FolderOf, InCluster: true, folder);
            SiloServices.AddTo(builder, context, sockets.Listeners);
        });
        try
        {
            await host.StartAsync(stop);
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            throw new ClusterException($"the silo could not start: {error.Message.Split('\n')[0]}");
        }

        ILogger log = host.Services.GetRequiredService<ILogger<WorkerPool>>();
        IHostApplicationLifetime lifetime = host.Services.GetRequiredService<IHostApplicationLifetime>();
        WorkerPool pool = host.Services.GetRequiredService<WorkerPool>();
        if (await admission.AnnounceAsync() is { } mismatch)
        {
            Task leaving = Task.WhenAll(store.RemoveHeartbeatAsync(heartbeat.Name), Task.Run(LeaveAsync, CancellationToken.None));
            await TryAsync(leaving.WaitAsync(ShutdownTimeout, CancellationToken.None));
            throw new ClusterException(mismatch);
        }

        using (stop.Register(lifetime.StopApplication))
        {
            Task working = pool.WorkAsync(settings.Workers, lifetime.ApplicationStopping);
            log.SiloReady(heartbeat.Name, settings.Workers, gateway.Port, settings.Results);
            await TryAsync(KeepHeartbeatAsync(host.Services, heartbeat, log, lifetime.ApplicationStopping));

            Task withdrawing = store.RemoveHeartbeatAsync(heartbeat.Name);
            await TryAsync(Task.WhenAll(working, withdrawing).WaitAsync(ShutdownTimeout, CancellationToken.None));
        }

        // Without Redis, Orleans would try for minutes to sign off. The others notice that the silo is gone either way.
        await TryAsync(Task.Run(LeaveAsync, CancellationToken.None).WaitAsync(ShutdownTimeout, CancellationToken.None));
        await watching.CancelAsync();
        return stop.IsCancellationRequested;

        async Task LeaveAsync()
        {
            await host.StopAsync(CancellationToken.None);
            log.SiloStopped(heartbeat.Name);
            host.Dispose();
        }
    }

    private static SiloHeartbeat FirstHeartbeat(string name, SiloSettings settings, string mark) => new(
        name,
        StudyRun.ProgramVersion,
        settings.Workers,
        Units: 0,
        Cases: 0,
        BusySeconds: 0,
        Admission.FolderOf(mark, SiloBuild.Current),
        settings.Tls?.Authority.ExportCertificatePem())
    {
        Build = SiloBuild.Current,
        CertificateExpires = settings.Tls?.Expires,
    };

    private static IHost Build(SiloSettings settings, Action<IHostApplicationBuilder> configure)
    {
        if (settings.Health is not null || settings.Dashboard is not null)
        {
            return SiloWeb.Build(settings, configure);
        }

        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new());
        configure(builder);
        return builder.Build();
    }

    /// <summary>At each beat, tells Redis that the silo lives, and closes the studies that are no longer under way.</summary>
    private static async Task KeepHeartbeatAsync(
        IServiceProvider services, SiloHeartbeat heartbeat, ILogger log, CancellationToken stopping)
    {
        ClusterStore store = services.GetRequiredService<ClusterStore>();
        WorkerStatistics done = services.GetRequiredService<WorkerStatistics>();
        SubmissionStore submissions = services.GetRequiredService<SubmissionStore>();
        WorkerPool pool = services.GetRequiredService<WorkerPool>();
        FolderWatch folder = services.GetRequiredService<FolderWatch>();
        FolderRoster roster = services.GetRequiredService<FolderRoster>();
        string? lastFault = null;
        string redis = store.Address.ToString();
        bool wasReached = true;
        while (true)
        {
            await Beat.NextAsync(Beat.ChoreInterval, SiloClock.Shared, stopping);
            submissions.CloseAllBut(pool.Runs);
            SiloHeartbeat latest = heartbeat with
            {
                Units = done.Units,
                Cases = done.Cases,
                BusySeconds = done.Busy.TotalSeconds,
                FolderFault = folder.Fault,
            };
            LogFolderChange(log, lastFault, latest.FolderFault);
            lastFault = latest.FolderFault;
            bool isReached = await TryAsync(Task.WhenAll(store.WriteHeartbeatAsync(latest), roster.RefreshAsync()));
            if (isReached && !wasReached)
            {
                log.RedisBack(redis);
            }
            else if (wasReached && !isReached)
            {
                log.RedisLost(redis);
            }

            wasReached = isReached;
        }
    }

    private static void LogFolderChange(ILogger log, string? before, string? fault)
    {
        if (fault == before)
        {
            return;
        }

        if (fault is null)
        {
            log.FolderBack();
        }
        else
        {
            log.FolderLost(fault);
        }
    }

    private static async Task<bool> TryAsync(Task task)
    {
        await task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return task.IsCompletedSuccessfully;
    }

    /// <summary>Stops a silo that cannot go on. Orleans would abort it, and a core dump holds the password and key.</summary>
    private sealed class StopOnFatalError(IHostApplicationLifetime lifetime) : IFatalErrorHandler
    {
        public bool IsUnexpected(Exception exception) => exception is not ThreadAbortException;

        public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null) =>
            Task.Run(lifetime.StopApplication);
    }
}
