using GlassGrid.Cluster.Cells;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Cluster.Workers;
using GlassGrid.Mechanics.Cells;
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Placement;
using Orleans.Statistics;

namespace GlassGrid.Cluster.Hosting;

/// <summary>What every silo has, in a local run or a cluster.</summary>
internal static class SiloServices
{
    /// <summary>
    /// A silo asks for a cell once, and talks to few other grains. Orleans would make room for a million addresses, and search
    /// all that room whenever a silo joins or leaves.
    /// </summary>
    private const int GrainsToRemember = 10_000;

    /// <summary>Call it after Orleans has been added.</summary>
    public static void AddTo(IHostApplicationBuilder host, SiloContext context, IConnectionListenerFactory listeners)
    {
        IServiceCollection services = host.Services;
        services.AddSingleton(context);
        services.AddSingleton(context.InCluster ? SiloClock.Shared : TimeProvider.System);
        services.AddSingleton<IEnvironmentStatisticsProvider>(
            new ProcessLoad(TimeProvider.System, () => Environment.CpuUsage.TotalTime, () => Environment.WorkingSet));
        services.Configure<GrainDirectoryOptions>(options => options.CacheSize = GrainsToRemember);
        services.AddSingleton<WorkerStatistics>();
        services.AddSingleton<WorkerPool>();
        services.AddPlacementFilter<NeedsFolderStrategy, NeedsFolderDirector>(ServiceLifetime.Transient);
        services.AddSingleton<IHostLifetime, CommandLifetime>();
        services.AddSingleton(provider =>
        {
            IGrainFactory grains = provider.GetRequiredService<IGrainFactory>();
            return new CellAtlas(key => CellGrain.Obtain(grains, key));
        });

        // Orleans keeps its listeners under keys that are not public.
        for (int i = 0; i < services.Count; i++)
        {
            if (services[i] is { IsKeyedService: true } listener && listener.ServiceType == typeof(IConnectionListenerFactory))
            {
                services[i] = new(typeof(IConnectionListenerFactory), listener.ServiceKey, listeners);
            }
        }

        if (Otlp.IsAskedFor)
        {
            Otlp.Export(host, context);
        }
    }
}
