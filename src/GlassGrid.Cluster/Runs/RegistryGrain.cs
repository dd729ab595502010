using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using Orleans.Concurrency;

namespace GlassGrid.Cluster.Runs;

/// <summary>The IDs that a cluster knows, oldest first. A schedule lists its own runs.</summary>
internal sealed record RegistryState
{
    public IReadOnlyList<string> Runs { get; init; } = [];

    public IReadOnlyList<string> Schedules { get; init; } = [];

    /// <summary>The runs that workers should visit.</summary>
    public IReadOnlyList<string> Active { get; init; } = [];
}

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

    [Alias("active"), AlwaysInterleave]
    Task<string[]> Active();
}

/// <summary>The one list of a cluster's runs and schedules.</summary>
[GrainType("registry")]
internal sealed class RegistryGrain([PersistentState(RegistryGrain.StateName)] IPersistentState<RegistryState> stored)
    : Grain, IRegistryGrain
{
    public const string StateName = "registry";
    public const string Key = "all";

    private RegistryState State => stored.State;

    public async Task<string?> MarkActive(string run)
    {
        string[] others = [.. State.Runs.Except([run])];
        if (!State.Active.Contains(run))
        {
            string[] runs = RunId.IsDated(run) ? others : [.. others, run];
            await stored.ReplaceAsync(State with { Runs = runs, Active = [.. State.Active, run] });
        }

        return others.LastOrDefault(other => RunId.NameOf(other) == RunId.NameOf(run));
    }

    public async Task<bool> MarkInactive(string run)
    {
        if (!State.Active.Contains(run))
        {
            return false;
        }

        await stored.ReplaceAsync(State with { Active = [.. State.Active.Except([run])] });
        return true;
    }

    public Task AddSchedule(string schedule) =>
        stored.ReplaceAsync(State with { Schedules = [.. State.Schedules.Union([schedule])] });

    public Task<string[]> Active() => Task.FromResult(State.Active.ToArray());
}
