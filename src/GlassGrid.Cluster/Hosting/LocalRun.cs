using System.Collections.Concurrent;
using System.Threading.Channels;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Cluster.Workers;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Orleans.Providers;
using Orleans.Storage;

namespace GlassGrid.Cluster.Hosting;

/// <summary>Runs one study on a silo inside this process. The caller holds the lock of its folder.</summary>
internal static class LocalRun
{
    private const string Id = "local";

    /// <summary>Gives the status in which the run ended or stalled.</summary>
    public static async Task<RunStatus> RunAsync(
        StudyRun run, int workers, bool fresh, Action<RunStatus> progress, CancellationToken cancellation)
    {
        var storage = new WatchedStorage();
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new());

        // Orleans takes a long unit for a deadlock, and tells of a cluster that a local run does not have.
        builder.Logging.SetMinimumLevel(LogLevel.Critical).AddFilter("GlassGrid", LogLevel.Information);
        builder.UseOrleans(silo => silo.UseLocalhostClustering(siloPort: 11111, gatewayPort: 0));
        builder.Services.AddSingleton<IGrainStorage>(storage)
            .AddKeyedSingleton<IGrainStorage>(ProviderConstants.DEFAULT_STORAGE_PROVIDER_NAME, storage);
        var context = new SiloContext(Environment.MachineName, _ => run, _ => run.Folder, InCluster: false);
        SiloServices.AddTo(builder, context, new SilentListener());

        // The silo holds nothing that outlives the run, so it is left to end with the process: stopping it takes a second.
        IHost host = builder.Build();
        IHostApplicationLifetime lifetime = host.Services.GetRequiredService<IHostApplicationLifetime>();
        try
        {
            await host.StartAsync(cancellation);
            await host.Services.GetRequiredService<IGrainFactory>().GetGrain<ICoordinatorGrain>(Id).Start(fresh);
            host.Services.GetRequiredService<WorkerPool>().WorkAsync(workers, lifetime.ApplicationStopping).Ignore();
            while (true)
            {
                RunStatus status = await storage.Statuses.Reader.ReadAsync(cancellation);
                if (status.HasEnded || status.Phase == RunPhase.Stalled)
                {
                    return status;
                }

                progress(status);
            }
        }
        finally
        {
            lifetime.StopApplication();
            if (Otlp.IsAskedFor)
            {
                await Otlp.FlushAsync(host.Services);
            }
        }
    }

    /// <summary>Keeps the grains' state in memory, and passes on each status that the coordinator stores.</summary>
    private sealed class WatchedStorage : IGrainStorage
    {
        private readonly ConcurrentDictionary<GrainId, object?> _states = new();

        public Channel<RunStatus> Statuses { get; } = Channel.CreateUnbounded<RunStatus>();

        public Task ReadStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState)
        {
            grainState.State = _states.GetValueOrDefault(grainId) is T state ? state : Activator.CreateInstance<T>();
            return Task.CompletedTask;
        }

        public Task WriteStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState)
        {
            _states[grainId] = grainState.State;
            return grainState.State is RunState { Status: { } status }
                ? Statuses.Writer.WriteAsync(status).AsTask()
                : Task.CompletedTask;
        }

        public Task ClearStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState)
        {
            _states.TryRemove(grainId, out _);
            return Task.CompletedTask;
        }
    }
}
