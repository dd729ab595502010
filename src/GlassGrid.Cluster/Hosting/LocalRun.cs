using GlassGrid.Cluster.Cells;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Workers;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GlassGrid.Cluster.Hosting;

/// <summary>Runs one study on a silo inside this process.</summary>
internal static class LocalRun
{
    private const string Id = "local";

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(100);

    public static async Task<RunStatus> RunAsync(StudyRun run, int workers, Action<RunStatus> progress, CancellationToken cancellation)
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new());
        builder.UseOrleans(silo => silo.UseLocalhostClustering(siloPort: 11111, gatewayPort: 0));
        SilentListener.ReplaceListeners(builder.Services);
        builder.Services.AddSingleton(run).AddSingleton(TimeProvider.System).AddSingleton(services =>
        {
            IGrainFactory grains = services.GetRequiredService<IGrainFactory>();
            return new CellAtlas(key => Cell.Restore(key, grains.GetGrain<ICellGrain>(CellGrain.NameOf(key)).Solutions().Result.Value));
        });
        builder.Services.AddSingleton<IHostLifetime, Embedded>();

        // The silo holds nothing that outlives the run, so it is left to end with the process: stopping it takes a second.
        IHost host = builder.Build();
        await host.StartAsync(cancellation);
        IGrainFactory factory = host.Services.GetRequiredService<IGrainFactory>();
        ICoordinatorGrain coordinator = factory.GetGrain<ICoordinatorGrain>(Id);
        await coordinator.Start();
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        for (int worker = 0; worker < workers; worker++)
        {
            KeepWorkingAsync(factory.GetGrain<IWorkerGrain>(worker), ended.Token).Ignore();
        }

        RunStatus status;
        do
        {
            progress(status = await coordinator.Status(Glance).WaitAsync(cancellation));
        }
        while (!status.HasEnded);

        await ended.CancelAsync();
        return status;
    }

    private static async Task KeepWorkingAsync(IWorkerGrain worker, CancellationToken ended)
    {
        while (true)
        {
            await worker.Work(Id, ended);
            await Task.Delay(10, ended);
        }
    }

    /// <summary>Leaves Ctrl+C and the end of the process to the command.</summary>
    private sealed class Embedded : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
