using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using Microsoft.Extensions.Hosting;
using Orleans.Concurrency;

namespace GlassGrid.Cluster.Runs;

/// <summary>The IDs that a cluster knows, oldest first. A schedule lists its own runs.</summary>
internal sealed record RegistryState
{
    /// <summary>The latest, and all that are active. The others are in <see cref="ClusterStore.EarlierRuns"/>.</summary>
    public IReadOnlyList<string> Runs { get; init; } = [];

    public IReadOnlyList<string> Schedules { get; init; } = [];

    /// <summary>The runs that workers should visit.</summary>
    public IReadOnlyList<string> Active { get; init; } = [];
}

/// <summary>A run under way. A quiet one has no unit to lend for now.</summary>
[GenerateSerializer, Immutable, Alias("active-run")]
internal sealed record ActiveRun(string Id, bool IsQuiet);

[Alias("registry")]
internal interface IRegistryGrain : IGrainWithStringKey
{
    /// <summary>Makes a run active, and gives the latest other run of a study of the same name, if there is one.</summary>
    [Alias("enlist")]
    Task<string?> MarkActive(string run);

    /// <summary>False if the run was not active.</summary>
    [Alias("retire")]
    Task<bool> MarkInactive(string run);

    [Alias("add-schedule")]
    Task AddSchedule(string schedule);

    /// <summary>Takes a run that has ended off the list.</summary>
    [Alias("forget")]
    Task Forget(string run);

    /// <summary>Says whether a run has no unit to lend. This is never stored: see <see cref="QuietRuns"/>.</summary>
    [Alias("quiet"), AlwaysInterleave]
    Task SetQuiet(string run, bool isQuiet);

    [Alias("active-runs"), AlwaysInterleave]
    Task<ActiveRun[]> Active();

    /// <summary>Gives the active runs as soon as they differ from those known, or after a few seconds.</summary>
    [Alias("watch-runs"), AlwaysInterleave]
    Task<ActiveRun[]> Watch(ActiveRun[] known);
}

/// <summary>The one list of a cluster's runs and schedules. A local run has no <paramref name="store"/>.</summary>
[GrainType("registry")]
internal sealed class RegistryGrain(
    [PersistentState(RegistryGrain.StateName)] IPersistentState<RegistryState> stored,
    IHostApplicationLifetime lifetime,
    TimeProvider time,
    ClusterStore? store = null) : Grain, IRegistryGrain
{
    public const string StateName = "registry";
    public const string Key = "all";

    /// <summary>Well within the time after which a call counts as lost.</summary>
    private static readonly TimeSpan LongestWatch = TimeSpan.FromSeconds(5);

    /// <summary>A quiet run's word can lapse without any event, and a silo trusts it only while it hears it again.</summary>
    private static readonly TimeSpan LongestWatchIfQuiet = TimeSpan.FromSeconds(0.5);

    private readonly QuietRuns _quiet = new(time);
    private TaskCompletionSource _changed = new();

    private RegistryState State => stored.State;

    private ActiveRun[] ActiveRuns => [.. State.Active.Select(run => new ActiveRun(run, _quiet.Contains(run)))];

    public async Task<string?> MarkActive(string run)
    {
        if (!State.Active.Contains(run))
        {
            IReadOnlyList<string> runs = RunId.IsDated(run) ? State.Runs : [.. State.Runs.Except([run]), run];
            await StoreAsync(await TrimAsync(State with { Runs = runs, Active = [.. State.Active, run] }));
            await RemoveFromHistoryAsync(run);
        }

        return await PredecessorOfAsync(run);
    }

    public async Task<bool> MarkInactive(string run)
    {
        if (!State.Active.Contains(run))
        {
            return false;
        }

        await StoreAsync(State with { Active = [.. State.Active.Except([run])] });
        _quiet.Set(run, isQuiet: false);
        return true;
    }

    public Task AddSchedule(string schedule) =>
        StoreAsync(State with { Schedules = [.. State.Schedules.Union([schedule])] });

    public async Task Forget(string run)
    {
        await RemoveFromHistoryAsync(run);
        await StoreAsync(State with { Runs = [.. State.Runs.Except([run])], Active = [.. State.Active.Except([run])] });
    }

    public Task SetQuiet(string run, bool isQuiet)
    {
        bool isNews = isQuiet != _quiet.Contains(run);
        _quiet.Set(run, isQuiet);
        if (isNews)
        {
            EndWatches();
        }

        return Task.CompletedTask;
    }

    public Task<ActiveRun[]> Active() => Task.FromResult(ActiveRuns);

    public async Task<ActiveRun[]> Watch(ActiveRun[] known)
    {
        if (known.SequenceEqual(ActiveRuns))
        {
            TimeSpan longest = known.Any(run => run.IsQuiet) ? LongestWatchIfQuiet : LongestWatch;

            // A silo that is stopping waits for the calls that its grains are serving.
            await Task.WhenAny(_changed.Task, Beat.NextAsync(longest, time, lifetime.ApplicationStopping));
        }

        return ActiveRuns;
    }

    /// <summary>Watches end on a failure too: after a conflict, Orleans waits for them before it revives the grain.</summary>
    private async Task StoreAsync(RegistryState state)
    {
        try
        {
            await stored.ReplaceAsync(state);
        }
        finally
        {
            EndWatches();
        }
    }

    private void EndWatches()
    {
        TaskCompletionSource changed = _changed;
        _changed = new();
        changed.SetResult();
    }

    private async Task<string?> PredecessorOfAsync(string run)
    {
        string name = RunId.NameOf(run);
        string? latest = State.Runs.LastOrDefault(other => other != run && RunId.NameOf(other) == name);
        if (latest is not null || store is null || RunId.IsDated(run))
        {
            return latest;
        }

        return (await store.EarlierRunsNamed(name).LastAsync(2)).LastOrDefault(other => other != run);
    }

    /// <summary>Moves the earlier runs that have ended into the history, and gives the state without them.</summary>
    private async Task<RegistryState> TrimAsync(RegistryState state)
    {
        if (store is null)
        {
            return state;
        }

        string[] earlier = [.. state.Runs.SkipLast(RunHistory.Latest).Except(state.Active)];
        await store.EarlierRuns.AppendAsync(earlier);
        await Task.WhenAll(
            earlier.GroupBy(RunId.NameOf).Select(named => store.EarlierRunsNamed(named.Key).AppendAsync([.. named])));
        return state with { Runs = [.. state.Runs.Except(earlier)] };
    }

    private async Task RemoveFromHistoryAsync(string run)
    {
        if (store is not null && !RunId.IsDated(run))
        {
            await store.EarlierRunsNamed(RunId.NameOf(run)).RemoveAsync(run);
            await store.EarlierRuns.RemoveAsync(run);
        }
    }
}
