using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Store;
using GlassGrid.Studies.Input;

namespace GlassGrid.Cluster.Client;

internal sealed record RunView(string Id, RunStatus Status);

/// <summary>A schedule with its latest runs, oldest first.</summary>
internal sealed record ScheduleView(string Id, ScheduleState State, IReadOnlyList<RunView> Runs)
{
    /// <summary>How many runs it has had before those of its <see cref="State"/>.</summary>
    public long EarlierRuns { get; init; }
}

/// <summary>What a cluster is doing, or one run or schedule of it.</summary>
internal sealed record Overview(
    IReadOnlyList<SiloHeartbeat> Silos, IReadOnlyList<RunView> Runs, IReadOnlyList<ScheduleView> Schedules)
{
    /// <summary>How many runs of each schedule the whole cluster's overview shows.</summary>
    private const int LatestRuns = 10;

    /// <summary>How many runs are left out for their age, apart from those of schedules.</summary>
    public long EarlierRuns { get; init; }

    /// <summary>The latest runs and all that are under way, which cost the same however many have gone before.</summary>
    public static async Task<Overview> OfAsync(ClusterClient cluster)
    {
        ClusterStore store = cluster.Store;
        SiloHeartbeat[] silos = await cluster.SilosAsync();
        RegistryState known = await store.RegistryAsync();
        ScheduleView?[] schedules = await Task.WhenAll(known.Schedules.Select(id => ScheduleAsync(store, id, LatestRuns, silos)));
        return new(silos, await RunsAsync(store, known.Runs, silos), [.. schedules.OfType<ScheduleView>()])
        {
            EarlierRuns = await store.EarlierRuns.CountAsync(),
        };
    }

    /// <summary>Every run that the cluster knows.</summary>
    public static async Task<Overview> OfAllAsync(ClusterClient cluster)
    {
        ClusterStore store = cluster.Store;
        SiloHeartbeat[] silos = await cluster.SilosAsync();
        RegistryState known = await store.RegistryAsync();
        IReadOnlyList<string> runs = await store.EarlierRuns.WithAsync(known.Runs);
        ScheduleView?[] schedules = await Task.WhenAll(known.Schedules.Select(id => WholeScheduleAsync(store, id, silos)));
        return new(silos, await RunsAsync(store, runs, silos), [.. schedules.OfType<ScheduleView>()]);
    }

    /// <summary>The silos and schedules, and of the other runs only those under way.</summary>
    public static async Task<Overview> UnderWayAsync(ClusterStore store)
    {
        SiloHeartbeat[] silos = await store.SilosAsync();
        RegistryState known = await store.RegistryAsync();
        ScheduleView?[] schedules = await Task.WhenAll(known.Schedules.Select(id => ScheduleAsync(store, id, LatestRuns, silos)));
        return new(silos, await RunsAsync(store, known.Active, silos), [.. schedules.OfType<ScheduleView>()]);
    }

    /// <exception cref="ClusterException">There is no such run or schedule.</exception>
    public static async Task<Overview> OfAsync(ClusterClient cluster, string id)
    {
        ClusterStore store = cluster.Store;
        SiloHeartbeat[] silos = await cluster.SilosAsync();
        if (await RunsAsync(store, [id], silos) is [_] runs)
        {
            return new(silos, runs, []);
        }

        return await WholeScheduleAsync(store, id, silos) is { } schedule
            ? new(silos, [], [schedule])
            : throw new ClusterException($"there is no run or schedule {Problem.Quote(id)}; `glassgrid status` lists them");
    }

    /// <summary>As <see cref="OfAsync(ClusterClient, string)"/>, but with only a schedule's latest runs if one is done.</summary>
    public static async Task<Overview> LatestOfAsync(ClusterClient cluster, string id)
    {
        SiloHeartbeat[] silos = await cluster.SilosAsync();
        ScheduleView? schedule = await ScheduleAsync(cluster.Store, id, LatestRuns, silos);
        return schedule is not null && schedule.Runs.Any(run => run.Status.Phase == RunPhase.Done)
            ? new(silos, [], [schedule])
            : await OfAsync(cluster, id);
    }

    /// <summary>A stored status is as old as its coordinator's death, so its forecast must not be shown as today's.</summary>
    public static RunStatus AsSeen(RunStatus status, SiloHeartbeat[] silos)
    {
        string? obstacle = ObstacleTo(status, silos);
        return obstacle is null ? status : status with { Left = null, Error = status.Error ?? obstacle };
    }

    private static string? ObstacleTo(RunStatus status, SiloHeartbeat[] silos) => status switch
    {
        { HasEnded: true } => null,
        _ when silos.Length == 0 => "waiting for a silo",
        { Silo: { } coordinator } when silos.All(silo => silo.Name != coordinator) => "recovering from the loss of a silo",
        { Phase: RunPhase.Computing } when silos.All(silo => silo.Workers == 0) => "waiting for a silo with workers",
        _ => null,
    };

    private static async Task<RunView[]> RunsAsync(ClusterStore store, IEnumerable<string> ids, SiloHeartbeat[] silos)
    {
        RunView?[] runs = await Task.WhenAll(
            ids.Select(async id => await store.RunAsync(id) is { } status ? new RunView(id, AsSeen(status, silos)) : null));
        return [.. runs.OfType<RunView>()];
    }

    private static async Task<ScheduleView?> ScheduleAsync(ClusterStore store, string id, int latest, SiloHeartbeat[] silos) =>
        await store.ScheduleAsync(id) is { } state
            ? new(id, state, await RunsAsync(store, state.Runs.TakeLast(latest), silos))
            {
                EarlierRuns = await store.EarlierRunsOf(id).CountAsync(),
            }
            : null;

    private static async Task<ScheduleView?> WholeScheduleAsync(ClusterStore store, string id, SiloHeartbeat[] silos)
    {
        if (await store.ScheduleAsync(id) is not { } state)
        {
            return null;
        }

        // The ID of a schedule's run ends in its time, and a missed run may be made up for late.
        string[] runs = [.. (await store.EarlierRunsOf(id).WithAsync(state.Runs)).Order(StringComparer.Ordinal)];
        return new(id, state with { Runs = runs }, await RunsAsync(store, runs, silos));
    }
}
