using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Runs;

/// <summary>
/// A unit of work in a worker's hands. The version is the coordinator's, and the trace is the parent of its span.
/// The time at which the run was started tells its leases from those of an earlier start.
/// </summary>
[GenerateSerializer, Immutable, Alias("lease")]
internal sealed record Lease(
    int Analysis, int Unit, string Worker, string Version, string? Trace, DateTimeOffset RunStarted = default)
{
    public UnitId Id => new(Analysis, Unit);
}

internal enum LeaseOutcome
{
    Stored,

    /// <summary>The unit itself threw.</summary>
    Failed,

    /// <summary>The worker cannot do any unit of the run for now, as when its disk is full.</summary>
    Hindered,

    /// <summary>The worker was told to stop.</summary>
    Abandoned,
}

/// <summary>How a lease ended.</summary>
[GenerateSerializer, Immutable, Alias("handback")]
internal sealed record LeaseResult(Lease Lease, LeaseOutcome Outcome, string? Error = null);
