using GlassGrid.Cluster.Store;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging.Abstractions;
using Orleans.Dashboard;
using Orleans.Timers;
using StackExchange.Redis;

namespace GlassGrid.Cluster.Hosting;

/// <summary>
/// A dashboard on any silo gathers its figures from all of them. Sampling and exporting them each second costs a silo about
/// as much as coordinating a run, so one without a dashboard begins only once another says in Redis that it serves one.
/// </summary>
internal sealed class DashboardFeed(SiloSettings settings, ClusterStore store, TimeProvider time) : BackgroundService
{
    private const string Key = ClusterStore.Name + "/dashboard";

    /// <summary>The part of the dashboard that samples the silo, on a grain timer. Its type is not public.</summary>
    private const string SamplerName = "SiloGrainService";

    /// <summary>The parts that export counters and the times of calls. Their types are not public.</summary>
    private static readonly string[] ExporterNames = ["DashboardHost", "GrainProfiler"];

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan TimeToLive = TimeSpan.FromMinutes(1);

    /// <summary>What those parts start with, in place of the silo's own life cycle.</summary>
    private readonly SiloLifecycleSubject _lifecycle = new(NullLogger<SiloLifecycleSubject>.Instance);

    private IDatabase Redis => store.Connection.GetDatabase();

    public static void AddTo(ISiloBuilder silo, SiloSettings settings)
    {
        IServiceCollection services = silo.Services;
        int first = services.Count;
        silo.AddDashboard(options => options.HideTrace = true);
        if (settings.Dashboard is null)
        {
            HoldBackExporters(services, first);
            HoldBackSampler(services);
        }

        services.AddSingleton<DashboardFeed>();
        services.AddHostedService(provider => provider.GetRequiredService<DashboardFeed>());
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        settings.Dashboard is null ? ExportOnceServedAsync(stoppingToken) : KeepAnnouncingAsync(stoppingToken);

    private static void HoldBackExporters(IServiceCollection services, int first)
    {
        Type participant = typeof(ILifecycleParticipant<ISiloLifecycle>);
        for (int i = first; i < services.Count; i++)
        {
            if (services[i].ServiceType == participant && services[i].ImplementationFactory is { } create)
            {
                services[i] =
                    ServiceDescriptor.Singleton(participant, provider => HoldBackIfExporter(create(provider), provider));
            }
        }
    }

    private static object HoldBackIfExporter(object service, IServiceProvider provider) =>
        service is ILifecycleParticipant<ISiloLifecycle> participant && ExporterNames.Contains(service.GetType().Name)
            ? new HeldBack(participant, provider.GetRequiredService<DashboardFeed>()._lifecycle)
            : service;

    private static void HoldBackSampler(IServiceCollection services)
    {
        Type registry = services.Last(service => service.ServiceType == typeof(ITimerRegistry)).ImplementationType!;
        services.AddSingleton<ITimerRegistry>(provider => new HeldBackTimers(
            (ITimerRegistry)ActivatorUtilities.CreateInstance(provider, registry),
            provider.GetRequiredService<DashboardFeed>()._lifecycle));
    }

    /// <summary>False also while Redis is away.</summary>
    private static async Task<bool> TryAsync(Task<bool> call)
    {
        try
        {
            return await call.OrOutageAsync();
        }
        catch (Exception error) when (ClusterStore.IsOutage(error))
        {
            return false;
        }
    }

    /// <summary>The exporters stop when the silo's services are disposed.</summary>
    private async Task ExportOnceServedAsync(CancellationToken stopping)
    {
        while (!await TryAsync(Redis.KeyExistsAsync(Key)).WaitAsync(stopping))
        {
            await Beat.NextAsync(Interval, time, stopping);
        }

        await _lifecycle.OnStart(stopping);
    }

    private async Task KeepAnnouncingAsync(CancellationToken stopping)
    {
        while (true)
        {
            await TryAsync(Redis.StringSetAsync(Key, "served", TimeToLive)).WaitAsync(stopping);
            await Beat.NextAsync(Interval, time, stopping);
        }
    }

    private sealed class HeldBack(ILifecycleParticipant<ISiloLifecycle> exporter, ISiloLifecycle later)
        : ILifecycleParticipant<ISiloLifecycle>
    {
        public void Participate(ISiloLifecycle lifecycle) => exporter.Participate(later);
    }

    private sealed class HeldBackTimers(ITimerRegistry timers, ISiloLifecycle later) : ITimerRegistry
    {
        [Obsolete("Orleans has replaced it by RegisterGrainTimer.")]
        public IDisposable RegisterTimer(
            IGrainContext grainContext, Func<object?, Task> callback, object? state, TimeSpan dueTime, TimeSpan period) =>
            timers.RegisterTimer(grainContext, callback, state, dueTime, period);

        public IGrainTimer RegisterGrainTimer<T>(
            IGrainContext grainContext, Func<T, CancellationToken, Task> callback, T state, GrainTimerCreationOptions options)
        {
            if (grainContext.GetType().Name != SamplerName)
            {
                return timers.RegisterGrainTimer(grainContext, callback, state, options);
            }

            IGrainTimer timer =
                timers.RegisterGrainTimer(grainContext, callback, state, options with { DueTime = Timeout.InfiniteTimeSpan });
            later.Subscribe(SamplerName, ServiceLifecycleStage.Active, _ =>
            {
                timer.Change(options.DueTime, options.Period);
                return Task.CompletedTask;
            });
            return timer;
        }
    }
}
