using GlassGrid.Cluster.Cells;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Cluster.Workers;
using GlassGrid.Mechanics.Cells;
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Placement;

namespace GlassGrid.Cluster.Hosting;

/// <summary>What every silo has, in a local run or a cluster.</summary>
internal static class SiloServices
{
    /// <summary>Call it after Orleans has been added.</summary>
    public static void AddTo(IHostApplicationBuilder host, SiloContext context, IConnectionListenerFactory listeners)
    {
        IServiceCollection services = host.Services;
        services.AddSingleton(context);
        services.AddSingleton(TimeProvider.System);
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
