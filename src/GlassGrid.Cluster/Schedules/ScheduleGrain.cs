using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Cluster.Telemetry;
using Microsoft.Extensions.Logging;

namespace GlassGrid.Cluster.Schedules;

/// <summary>The key is the schedule's ID.</summary>
[Alias("schedule")]
internal interface IScheduleGrain : IGrainWithStringKey
{
    /// <summary>Starts the schedule, unless it is already going.</summary>
    [Alias("begin")]
    Task Begin(string title, string cron, string timeZone);

    /// <summary>Starts no more runs, and leaves one under way to finish. False if it had already ended.</summary>
    [Alias("cancel")]
    Task<bool> Cancel();
}

/// <summary>
/// Starts a study's runs at their times. The stored time decides, and the reminder only wakes the grain, so times that pass
/// while the cluster is down or the last run is still going come to one run between them.
/// </summary>
[GrainType("schedule")]
internal sealed class ScheduleGrain(
    [PersistentState(ScheduleGrain.StateName)] IPersistentState<ScheduleState> stored,
    TimeProvider time,
    ILogger<ScheduleGrain> log) : Grain, IScheduleGrain, IRemindable
{
    public const string StateName = "schedule";

    private const string Reminder = "due";

    /// <summary>Once a time has come, the reminder repeats at this period until the run is started.</summary>
    public static TimeSpan ReminderPeriod { get; } = TimeSpan.FromSeconds(3);

    private string Id => this.GetPrimaryKeyString();

    private ScheduleState State => stored.State;

    public async Task Begin(string title, string cron, string timeZone)
    {
        DateTimeOffset next = State.Next ?? new CronSchedule(cron, timeZone).After(time.GetUtcNow())
            ?? throw new ClusterException($"the time \"{cron}\" never comes");
        await RemindAsync(next);
        await GrainFactory.GetGrain<IRegistryGrain>(RegistryGrain.Key).AddSchedule(Id);
        await stored.ReplaceAsync(State with { Title = title, Cron = cron, TimeZone = timeZone, Next = next });
    }

    public async Task<bool> Cancel()
    {
        if (State.Next is null)
        {
            return false;
        }

        await stored.ReplaceAsync(State with { Next = null });
        await RemindAsync(time.GetUtcNow());
        return true;
    }

    public async Task ReceiveReminder(string reminderName, TickStatus status)
    {
        // A run is stored before it is started, so this also starts one that a crash left between the two.
        bool isFree = await StartLastAsync();
        DateTimeOffset now = time.GetUtcNow();
        if (State.Next is { } due && due <= now)
        {
            if (!isFree)
            {
                return;
            }

            string run = RunId.Dated(Id, due);
            DateTimeOffset? following = new CronSchedule(State.Cron, State.TimeZone).After(now);
            await stored.ReplaceAsync(State with { Next = following, Runs = [.. State.Runs, run] });
            log.ScheduleDue(Id, run);
            await StartLastAsync();
        }

        if (State.Next is { } next)
        {
            await RemindAsync(next);
        }
        else if (await this.GetReminder(Reminder) is { } reminder)
        {
            await this.UnregisterReminder(reminder);
        }
    }

    /// <summary>True if no run is under way.</summary>
    private Task<bool> StartLastAsync() =>
        State.Runs is [.., var last] ? GrainFactory.GetGrain<ICoordinatorGrain>(last).StartOnce() : Task.FromResult(true);

    /// <summary>
    /// No wait is longer than an hour, which keeps the schedule true to a clock that is set or a machine that sleeps.
    /// </summary>
    private Task<IGrainReminder> RemindAsync(DateTimeOffset at)
    {
        long ticks = Math.Clamp((at - time.GetUtcNow()).Ticks, 0, TimeSpan.TicksPerHour);
        return this.RegisterOrUpdateReminder(Reminder, TimeSpan.FromTicks(ticks), ReminderPeriod);
    }
}
