namespace GlassGrid.Cluster.Runs;

internal enum RunPhase
{
    Planning,
    Computing,
    Publishing,
    Done,
    Failed,
    Cancelled,
}

/// <summary>How far a run has come. <c>Reused</c> counts the cases that were done before it started.</summary>
[GenerateSerializer, Immutable, Alias("run-status")]
internal sealed record RunStatus(RunPhase Phase, long Cases, long Done, long Reused, double Share, TimeSpan? Left, string? Error)
{
    public bool HasEnded => Phase >= RunPhase.Done;
}

/// <summary>A unit of work in a worker's hands.</summary>
[GenerateSerializer, Immutable, Alias("lease")]
internal sealed record Lease(int Analysis, int Unit);

/// <summary>How a lease ended. With no error the unit is stored; a storage error concerns the whole run, not the unit.</summary>
[GenerateSerializer, Immutable, Alias("outcome")]
internal sealed record Outcome(Lease Lease, string? Error, bool IsStorageError);
