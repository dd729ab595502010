using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;

namespace GlassGrid.Cli.Commands.Cluster;

/// <summary><c>submit --cron</c>: starts or replaces a schedule, and tells the user what it will do.</summary>
internal static class ScheduleSubmission
{
    public const string UsualZone = "UTC";

    private const int TimesShown = 3;

    /// <param name="cluster">The cluster.</param>
    /// <param name="study">The study.</param>
    /// <param name="submission">Its zone is null if the user named none.</param>
    /// <param name="replaced">The schedule that is to have the study; null for one of its own.</param>
    /// <param name="cancellation">Ends the waiting.</param>
    public static async Task SendAsync(
        ClusterClient cluster, Study study, Submission submission, string? replaced, CancellationToken cancellation)
    {
        string zone = replaced is null ? UsualZone : (await RequireAsync(cluster, replaced)).TimeZone;
        Submission zoned = submission with { TimeZone = submission.TimeZone ?? zone };
        string own = zoned.ComputeId();
        Dictionary<string, ScheduleState> live = await LiveSchedulesAsync(cluster);

        // Submitting a study again joins its schedule, even one that got it by replacement.
        string? target = replaced ?? live.Keys.FirstOrDefault(other => live[other].Replacement == own);
        if (target is null)
        {
            await cluster.SubmitAsync(study, zoned, fresh: false, cancellation);
        }
        else
        {
            await cluster.ReplaceAsync(target, study, zoned, cancellation);
        }

        string id = target ?? own;
        Console.WriteLine(id);
        Describe(id, await RequireAsync(cluster, id));
        Messages.Warn(
            from other in live
            where other.Key != id && RunId.NameOf(other.Value.Replacement ?? other.Key) == RunId.NameOf(own)
            select $"schedule {other.Key} also runs a study of this name, and both go on. To keep that one alone, with this "
                + $"study, run `glassgrid cancel {id}` and submit with --replace {other.Key}");
    }

    /// <exception cref="ClusterException">There is no such schedule.</exception>
    public static async Task<ScheduleState> RequireAsync(ClusterClient cluster, string id) =>
        await cluster.Store.ScheduleAsync(id)
            ?? throw new ClusterException($"there is no schedule {Problem.Quote(id)}; `glassgrid status` lists them");

    private static async Task<Dictionary<string, ScheduleState>> LiveSchedulesAsync(ClusterClient cluster)
    {
        Dictionary<string, ScheduleState> live = [];
        foreach (string id in (await cluster.Store.RegistryAsync()).Schedules)
        {
            if (await cluster.Store.ScheduleAsync(id) is { Next: not null } state)
            {
                live[id] = state;
            }
        }

        return live;
    }

    private static void Describe(string id, ScheduleState schedule)
    {
        Messages.Say($"Scheduled: {Problem.Harmless(StatusPrinter.Describe(schedule))}. See `glassgrid status {id}`.");
        if (schedule.Next is { } next)
        {
            Messages.Say("Its next times:");
            foreach (DateTimeOffset time in schedule.Times().From(next).Take(TimesShown))
            {
                Messages.Say($"  {time:ddd yyyy-MM-dd HH:mm:ss zzz}");
            }
        }

        if (schedule.Days == DayRule.Both && CronSchedule.NamesDayAndWeekday(schedule.Cron))
        {
            Messages.Warn(
            [
                "this schedule keeps the meaning that it was stored with: days that match both its day and its weekday. "
                    + "To have either do, as in crontab, cancel it and submit it again",
            ]);
        }
    }
}
