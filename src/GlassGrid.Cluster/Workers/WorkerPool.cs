using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Telemetry;
using Microsoft.Extensions.Logging;

namespace GlassGrid.Cluster.Workers;

/// <summary>Sends each of a silo's workers round the runs that have units to lend, a turn at each, so that all advance.</summary>
internal sealed class WorkerPool(IGrainFactory grains, TimeProvider time, ILogger<WorkerPool> log)
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan FirstWait = TimeSpan.FromMilliseconds(2);

    /// <summary>Such a silo needs the list only to close the studies that have ended.</summary>
    private static readonly TimeSpan PollIntervalWithoutWorkers = TimeSpan.FromSeconds(10);

    private readonly IRegistryGrain _registry = grains.GetGrain<IRegistryGrain>(RegistryGrain.Key);

    private volatile RunBoard _board = new([], time);

    public IReadOnlyList<string> Runs => _board.Runs;

    /// <summary>Whether a worker that left this run would only come back to it.</summary>
    public bool HasOnly(string run) => _board.HasOnly(run);

    /// <summary>Ends once every worker has given back what it held.</summary>
    public async Task WorkAsync(int workers, CancellationToken stopping)
    {
        await RefreshRunsAsync(_registry.Active);
        Task[] loops = [.. Enumerable.Range(0, workers).Select(number => KeepWorkingAsync(number, stopping))];
        Task polling = WatchRegistryAsync(workers == 0 ? PollIntervalWithoutWorkers : PollInterval, stopping);
        await Task.WhenAll([polling, .. loops]).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>The registry answers when it has news. However much it has, it is asked at most once an interval.</summary>
    private async Task WatchRegistryAsync(TimeSpan interval, CancellationToken stopping)
    {
        while (true)
        {
            Task paced = Beat.NextAsync(interval, time, stopping);
            await RefreshRunsAsync(() => _registry.Watch([.. _board.Heard])).WaitAsync(stopping);
            await paced;
        }
    }

    /// <summary>While the registry is out of reach, the runs last seen go on.</summary>
    private async Task RefreshRunsAsync(Func<Task<ActiveRun[]>> ask)
    {
        try
        {
            _board = new(await ask(), time);
        }
        catch (Exception error)
        {
            log.CallFailed("the registry", error);
        }
    }

    private async Task KeepWorkingAsync(int number, CancellationToken stopping)
    {
        IWorkerGrain worker = grains.GetGrain<IWorkerGrain>(number);
        TimeSpan wait = TimeSpan.Zero;
        HashSet<string> unanswered = [];
        for (long round = number; !stopping.IsCancellationRequested; round++)
        {
            // An idle worker waits at the coordinators, where work reaches it at once, and calls ever less often.
            string[] runs = _board.ToVisit(round, unanswered);
            unanswered.Clear();
            Task waited = Task.Delay(runs.Length == 0 ? PollInterval / 10 : wait, time, stopping);
            if (await VisitRunsAsync(worker, number, runs, wait, unanswered))
            {
                wait = TimeSpan.Zero;
            }
            else
            {
                await waited;
                wait = TimeSpan.FromTicks(Math.Min(PollInterval.Ticks, (wait.Ticks * 4) + FirstWait.Ticks));
            }
        }
    }

    /// <summary>Gives each run one turn, starting at one that depends on the worker's number. False if none had work.</summary>
    private async Task<bool> VisitRunsAsync(
        IWorkerGrain worker, int number, string[] runs, TimeSpan wait, HashSet<string> unanswered)
    {
        bool worked = false;
        for (int i = 0; i < runs.Length; i++)
        {
            string run = runs[(number + i) % runs.Length];
            TimeSpan patience = worked ? TimeSpan.Zero : wait / runs.Length;
            try
            {
                worked |= await worker.Work(run, patience);
            }
            catch (Exception error)
            {
                log.CallFailed(run, error);
                unanswered.Add(run);
            }
        }

        return worked;
    }
}
