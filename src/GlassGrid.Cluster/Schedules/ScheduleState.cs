using System.Text.Json.Serialization;
using GlassGrid.Cluster.Submissions;

namespace GlassGrid.Cluster.Schedules;

internal sealed record ScheduleState
{
    public string Title { get; init; } = "";

    public string Cron { get; init; } = "";

    public string TimeZone { get; init; } = "";

    public DayRule Days { get; init; }

    /// <summary>The ID that its study would have on its own, if that is not the study that the schedule began with.</summary>
    public string? Replacement { get; init; }

    /// <summary>How often it has been submitted or cancelled. Of two copies, the one with more is the later.</summary>
    public int Revision { get; init; }

    /// <summary>The time of the next run, which may have passed. Null if the schedule has ended.</summary>
    public DateTimeOffset? Next { get; init; }

    /// <summary>The latest, oldest first. The others are in <see cref="Store.ClusterStore.EarlierRunsOf"/>.</summary>
    public IReadOnlyList<string> Runs { get; init; } = [];

    /// <summary>When a run was last done. It may lag behind the last run's own status.</summary>
    public DateTimeOffset? LastSuccess { get; init; }

    /// <summary>Why the schedule cannot start its runs, or be kept in the results folder. Null if nothing is amiss.</summary>
    public string? Fault { get; init; }

    [JsonIgnore]
    public bool Exists => Cron.Length > 0;

    [JsonIgnore]
    public string? LastRun => Runs is [.., var last] ? last : null;

    /// <exception cref="ClusterException">This machine does not know the zone.</exception>
    public CronSchedule Times() => new(Cron, TimeZone, Days);

    /// <summary>The schedule with this study and its times. A live one keeps the meaning of an unchanged expression.</summary>
    public ScheduleState With(string id, string title, Submission submission, DateTimeOffset now)
    {
        bool keepsCron = Next is not null && Cron == submission.Cron;
        string own = submission.ComputeId();
        ScheduleState defined = this with
        {
            Title = title,
            Cron = submission.Cron!,
            TimeZone = submission.TimeZone!,
            Days = keepsCron ? Days : DayRule.Either,
            Replacement = own == id ? null : own,
            Revision = Revision + 1,
            Fault = null,
        };
        DateTimeOffset first =
            defined.Times().After(now) ?? throw new ClusterException($"the time \"{defined.Cron}\" never comes");
        return keepsCron && TimeZone == defined.TimeZone ? defined : defined with { Next = first };
    }
}
