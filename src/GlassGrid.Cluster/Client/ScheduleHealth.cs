using GlassGrid.Cluster.Runs;

namespace GlassGrid.Cluster.Client;

/// <summary>How a schedule is doing.</summary>
/// <param name="LastSuccess">When a run of it was last done; null if none was.</param>
/// <param name="NextDue">It may have passed. Null if the schedule is cancelled.</param>
/// <param name="LastEnded">Its newest run that has ended, whose phase is the outcome.</param>
/// <param name="Fault">Why it cannot start its runs; null if it can.</param>
internal sealed record ScheduleHealth(DateTimeOffset? LastSuccess, DateTimeOffset? NextDue, RunView? LastEnded, string? Fault)
{
    /// <summary>A run may start this late while the cluster mends after the loss of a silo.</summary>
    public static TimeSpan Grace { get; } = TimeSpan.FromMinutes(1);

    public bool LastRunFailed => LastEnded?.Status.Phase == RunPhase.Failed;

    public static ScheduleHealth Of(ScheduleView schedule)
    {
        DateTimeOffset? lastSuccess = schedule.Runs
            .Where(run => run.Status.Phase == RunPhase.Done)
            .Select(run => run.Status.Ended)
            .Append(schedule.State.LastSuccess)
            .Max();
        RunView? lastEnded = schedule.Runs.LastOrDefault(run => run.Status.HasEnded);
        return new(lastSuccess, schedule.State.Next, lastEnded, schedule.State.Fault);
    }

    public bool IsOverdue(DateTimeOffset now) => NextDue + Grace < now;
}
