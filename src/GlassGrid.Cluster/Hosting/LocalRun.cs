using System.Collections.Concurrent;
using System.Threading.Channels;
using GlassGrid.Cluster.Cells;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Cluster.Workers;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Orleans.Providers;
using Orleans.Serialization.Configuration;
using Orleans.Storage;

namespace GlassGrid.Cluster.Hosting;

/// <summary>
/// Runs one study on a silo inside this process. The silo starts at once, on another thread, so make this before the study is
/// read. It holds nothing that outlives the run, so it is left to end with the process: stopping it takes a second.
/// </summary>
internal sealed class LocalRun
{
    private const string Id = "local";

    /// <summary>The others that Orleans finds serve only a cluster: Redis, reminders, TLS and the dashboard.</summary>
    private static readonly string[] UsedAssemblies =
        ["GlassGrid.Cluster", "Orleans.Core", "Orleans.Core.Abstractions", "Orleans.Runtime", "Orleans.Serialization"];

    private readonly WatchedStorage _storage = new();
    private readonly CellAtlas _atlas;
    private readonly Task<IHost> _silo;
    private volatile StudyRun? _run;

    /// <summary>Null until the workers start.</summary>
    private volatile IGrainFactory? _grains;

    public LocalRun()
    {
        _atlas = new(key => _grains is { } grains ? CellGrain.Obtain(grains, key) : Cell.Solve(key));
        _silo = DedicatedThread.Run(StartSiloAsync).Unwrap();
    }

    /// <summary>Gives the status in which the run ended or stalled. The caller holds the lock of its folder.</summary>
    public async Task<RunStatus> RunAsync(
        StudyRun run, int workers, bool fresh, Action<RunStatus> progress, CancellationToken cancellation)
    {
        _run = run;

        // What is done before the exporters listen would be missing from the metrics and traces.
        if (!Otlp.IsAskedFor)
        {
            DedicatedThread.Run(() => run.ComputeAhead(_atlas, fresh, () => _grains is not null, cancellation)).Ignore();
        }

        IHost host = await _silo.WaitAsync(cancellation);
        IHostApplicationLifetime lifetime = host.Services.GetRequiredService<IHostApplicationLifetime>();
        try
        {
            IGrainFactory grains = host.Services.GetRequiredService<IGrainFactory>();
            await grains.GetGrain<ICoordinatorGrain>(Id).Start(fresh);
            _grains = grains;
            host.Services.GetRequiredService<WorkerPool>().WorkAsync(workers, lifetime.ApplicationStopping).Ignore();
            return await WatchAsync(progress, cancellation);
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

    /// <summary>Leaves out the checks of options that never vary, and the grains and serializers of unused assemblies.</summary>
    private static bool IsNeedless(ServiceDescriptor service)
    {
        bool isManifest = service.ServiceType == typeof(IConfigureOptions<TypeManifestOptions>);
        return isManifest && service.ImplementationType is { } manifest
            ? !UsedAssemblies.Contains(manifest.Assembly.GetName().Name)
            : service.ServiceType == typeof(IConfigurationValidator);
    }

    private async Task<IHost> StartSiloAsync()
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new());

        // Orleans takes a long unit for a deadlock, and tells of a cluster that a local run does not have.
        builder.Logging.SetMinimumLevel(LogLevel.Critical).AddFilter("GlassGrid", LogLevel.Information);
        builder.UseOrleans(silo => silo.UseLocalhostClustering(siloPort: 11111, gatewayPort: 0));
        foreach (ServiceDescriptor service in builder.Services.Where(IsNeedless).ToList())
        {
            builder.Services.Remove(service);
        }

        builder.Services.AddSingleton<IGrainStorage>(_storage)
            .AddKeyedSingleton<IGrainStorage>(ProviderConstants.DEFAULT_STORAGE_PROVIDER_NAME, _storage);
        var context = new SiloContext(Environment.MachineName, _ => _run!, _ => _run!.Folder, InCluster: false);
        SiloServices.AddTo(builder, context, new SilentListener());
        builder.Services.Replace(ServiceDescriptor.Singleton(_atlas));

        IHost host = builder.Build();
        await host.StartAsync();
        return host;
    }

    private async Task<RunStatus> WatchAsync(Action<RunStatus> progress, CancellationToken cancellation)
    {
        while (true)
        {
            RunStatus status = await _storage.Statuses.Reader.ReadAsync(cancellation);
            if (status.HasEnded || status.Phase == RunPhase.Stalled)
            {
                return status;
            }

            progress(status);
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
