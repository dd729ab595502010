using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Telemetry;
using Microsoft.Extensions.Logging;

namespace GlassGrid.Cluster.Workers;

/// <summary>Sends each of a silo's workers round the active runs, a turn at each, so that all runs advance.</summary>
internal sealed class Crew(IGrainFactory grains, TimeProvider time, ILogger<Crew> log)
{
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(500), FirstWait = TimeSpan.FromMilliseconds(2);

    private volatile string[] _runs = [];

    public IReadOnlyList<string> Runs => _runs;

    /// <summary>Ends once every worker has given back what it held.</summary>
    public async Task WorkAsync(int workers, CancellationToken stopping)
    {
        await LookAsync();
        Task[] loops = [.. Enumerable.Range(0, workers).Select(number => KeepWorkingAsync(number, stopping))];
        await Task.WhenAll([KeepLookingAsync(stopping), .. loops]).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task KeepLookingAsync(CancellationToken stopping)
    {
        while (true)
        {
            await Task.Delay(Glance, time, stopping);
            await LookAsync().WaitAsync(stopping);
        }
    }

    /// <summary>While the registry is out of reach, the runs last seen go on.</summary>
    private async Task LookAsync()
    {
        try
        {
            _runs = await grains.GetGrain<IRegistryGrain>(RegistryGrain.Key).Active();
        }
        catch (Exception error)
        {
            log.CallFailed("the registry", error);
        }
    }

    private async Task KeepWorkingAsync(int number, CancellationToken stopping)
    {
        IWorkerGrain worker = grains.GetGrain<IWorkerGrain>(number);
        for (TimeSpan wait = TimeSpan.Zero; !stopping.IsCancellationRequested;)
        {
            // An idle worker waits at the coordinators, where work reaches it at once, and calls ever less often.
            (string[] runs, bool worked) = (_runs, false);
            Task waited = Task.Delay(runs.Length == 0 ? Glance / 10 : wait, time, stopping);
            for (int i = 0; i < runs.Length; i++)
            {
                string run = runs[(number + i) % runs.Length];
                try
                {
                    worked |= await worker.Work(run, worked ? TimeSpan.Zero : wait / runs.Length);
                }
                catch (Exception error)
                {
                    log.CallFailed(run, error);
                }
            }

            await (worked ? Task.CompletedTask : waited);
            wait = worked ? TimeSpan.Zero : TimeSpan.FromTicks(Math.Min(Glance.Ticks, (wait.Ticks * 4) + FirstWait.Ticks));
        }
    }
}
