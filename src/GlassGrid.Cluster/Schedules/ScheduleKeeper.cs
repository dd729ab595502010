using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Telemetry;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GlassGrid.Cluster.Schedules;

/// <summary>
/// Tends each schedule that Redis or the results folder knows, when the silo starts and each minute after. So either gets back
/// what only the other has, and no schedule depends on its reminder alone.
/// </summary>
internal sealed class ScheduleKeeper(
    IGrainFactory grains, ClusterStore store, ScheduleFolder folder, TimeProvider time, ILogger<ScheduleKeeper> log)
    : BackgroundService
{
    private static readonly TimeSpan Period = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan PeriodAfterFailure = TimeSpan.FromSeconds(5);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            TimeSpan wait = Period;
            try
            {
                await TendAllAsync().WaitAsync(stoppingToken);
            }
            catch (Exception error)
            {
                log.CallFailed("a schedule", error);
                wait = PeriodAfterFailure;
            }

            await Task.Delay(wait, time, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task TendAllAsync()
    {
        IReadOnlyList<string> known = (await store.RegistryAsync()).Schedules;
        string[] kept = await DedicatedThread.Run(folder.List);
        await Task.WhenAll(known.Union(kept).Select(id => grains.GetGrain<IScheduleGrain>(id).Tend()));
    }
}
