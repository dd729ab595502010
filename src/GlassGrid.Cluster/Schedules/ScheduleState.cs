namespace GlassGrid.Cluster.Schedules;

internal sealed record ScheduleState
{
    public string Title { get; init; } = "";

    public string Cron { get; init; } = "";

    public string TimeZone { get; init; } = "";

    /// <summary>The time of the next run, which may have passed. Null if the schedule has ended.</summary>
    public DateTimeOffset? Next { get; init; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<string> Runs { get; init; } = [];

    /// <summary>When a run was last done. It may lag behind the last run's own status.</summary>
    public DateTimeOffset? LastSuccess { get; init; }

    /// <summary>Why the schedule cannot start its runs, or be kept in the results folder. Null if nothing is amiss.</summary>
    public string? Fault { get; init; }
}
