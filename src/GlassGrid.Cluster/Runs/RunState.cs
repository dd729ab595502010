using System.Text.Json.Serialization;

namespace GlassGrid.Cluster.Runs;

[JsonConverter(typeof(JsonStringEnumConverter<RunPhase>))]
internal enum RunPhase
{
    Planning,
    Computing,
    Publishing,

    /// <summary>Held up by a cause outside the study, such as a full disk, and trying again.</summary>
    Stalled,
    Done,
    Failed,
    Cancelled,
}

/// <summary>How far a run has come.</summary>
internal sealed record RunStatus
{
    public RunPhase Phase { get; init; }

    /// <summary>Null until the study has been planned.</summary>
    public string? Title { get; init; }

    public long Cases { get; init; }

    public long Done { get; init; }

    /// <summary>The cases that were done before the run started.</summary>
    public long Reused { get; init; }

    /// <summary>Known once the run is done.</summary>
    public long WithoutResult { get; init; }

    /// <summary>How often a unit was lost or failed.</summary>
    public int Retries { get; init; }

    /// <summary>The share of the units that is done, from 0 to 1.</summary>
    public double Share { get; init; }

    public TimeSpan? Left { get; init; }

    public string? Error { get; init; }

    public DateTimeOffset Started { get; init; }

    public DateTimeOffset? Ended { get; init; }

    /// <summary>The silo that coordinates the run.</summary>
    public string? Silo { get; init; }

    [JsonIgnore]
    public bool HasEnded => Phase >= RunPhase.Done;
}

/// <summary>What a coordinator stores. Which units are done is not part of it: the results folder tells that.</summary>
internal sealed record RunState
{
    /// <summary>Null if the run was never started.</summary>
    public RunStatus? Status { get; init; }

    /// <summary>Whether stored units are still to be discarded.</summary>
    public bool Fresh { get; init; }

    /// <summary>An earlier run, whose units serve this one where their keys agree.</summary>
    public string? Predecessor { get; init; }

    /// <summary>How often a coordinator died while publishing.</summary>
    public int BrokenPublications { get; init; }

    public IReadOnlyList<Losses> Losses { get; init; } = [];
}

/// <summary>How often a unit was lost with its silo.</summary>
internal sealed record Losses(int Analysis, int Unit, int Count);
