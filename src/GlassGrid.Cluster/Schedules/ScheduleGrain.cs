using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Cluster.Telemetry;
using Microsoft.Extensions.Logging;
using Orleans.Storage;

namespace GlassGrid.Cluster.Schedules;

/// <summary>
/// Starts a study's runs at their times. The stored time decides, and the reminder only wakes the grain, so times that pass
/// while the cluster is down or the last run is still going come to one run between them. Whatever keeps it from starting a run
/// is logged, and stored as its fault.
/// </summary>
[NeedsFolder, GrainType("schedule")]
internal sealed class ScheduleGrain(
    [PersistentState(ScheduleGrain.StateName)] IPersistentState<ScheduleState> stored,
    ScheduleFolder folder,
    SubmissionStore submissions,
    ClusterStore store,
    SiloContext silo,
    FolderRoster roster,
    TimeProvider time,
    ILogger<ScheduleGrain> log) : Grain, IScheduleGrain, IRemindable, IIncomingGrainCallFilter
{
    public const string StateName = "schedule";

    private const string Reminder = "due";

    private string? _loggedFault;

    /// <summary>Once a time has come, the reminder repeats at this period until the run is started.</summary>
    public static TimeSpan ReminderPeriod { get; } = TimeSpan.FromSeconds(3);

    private string Id => this.GetPrimaryKeyString();

    private ScheduleState State => stored.State;

    private IRegistryGrain Registry => GrainFactory.GetGrain<IRegistryGrain>(RegistryGrain.Key);

    public Task Invoke(IIncomingGrainCallContext context) => roster.ServeOrHandOverAsync(context);

    public async Task Define(string title, byte[] submission, bool replace)
    {
        await RestoreAsync();
        Submission sent = StoredJson.Read<Submission>(submission);
        if (!replace && State is { Next: not null, Replacement: { } other } && other != sent.ComputeId())
        {
            throw new ClusterException($"schedule {Id} has been given another study; add --replace {Id} to go back to this one");
        }

        ScheduleState defined = State.With(Id, title, sent, time.GetUtcNow());
        await silo.UseFolderAsync(() =>
        {
            submissions.Keep(Id, sent, defined.LastRun);
            folder.Write(Id, defined);
        });
        await RemindAsync(defined.Next!.Value);
        await Registry.AddSchedule(Id);
        await stored.ReplaceAsync(defined);
    }

    public async Task<bool> Cancel()
    {
        if (State.Next is null)
        {
            return false;
        }

        await stored.ReplaceAsync(State with { Next = null, Revision = State.Revision + 1 });
        await AttendAsync();
        return true;
    }

    public async Task<string> Retry(string? run)
    {
        string? lastBefore = State.LastRun;
        await AttendAsync();
        string target = run ?? State.LastRun ?? throw NothingToRetry("no run of it has been due yet");
        RunStatus? status = await store.RunAsync(target);
        if (status is null)
        {
            RequireMissed(target);
            return await StartAsync(target);
        }

        if (status is { Phase: RunPhase.Done, WithoutResult: 0 } && State.LastRun == lastBefore)
        {
            throw NothingToRetry($"run {target} is done");
        }

        if (run is null && status.HasEnded && await silo.UseFolderAsync(() => submissions.HasBeenReplaced(target)))
        {
            return await StartAsync(RunId.Dated(Id, time.GetUtcNow()));
        }

        await Coordinator(target).Start(fresh: false);
        return target;
    }

    public async Task Tend()
    {
        await stored.ReadStateAsync();
        await AttendAsync();
        if (State.Exists && !(await store.RegistryAsync()).Schedules.Contains(Id))
        {
            await Registry.AddSchedule(Id);
        }
    }

    public async Task Forget(string[] runs)
    {
        await Task.WhenAll(runs.Select(store.EarlierRunsOf(Id).RemoveAsync));
        await stored.ReplaceAsync(State with { Runs = [.. State.Runs.Except(runs)] });
        await AttendAsync();
    }

    public Task ReceiveReminder(string reminderName, TickStatus status) => AttendAsync();

    /// <summary>Does all that is due. No step's failure keeps the next from being tried, and the first is the fault.</summary>
    private async Task AttendAsync()
    {
        string?[] faults =
        [
            await FaultOfAsync(RestoreAsync, "read its definition"),
            await FaultOfAsync(AdvanceAsync, "start its next run"),
            await FaultOfAsync(WriteDefinitionAsync, "keep its definition in the results folder"),
            await FaultOfAsync(SetReminderAsync, "set its reminder"),
        ];
        string? fault = faults.FirstOrDefault(found => found is not null) ?? await HoldUpAsync();
        if (fault is not null && fault != _loggedFault)
        {
            log.ScheduleHindered(Id, fault);
        }

        _loggedFault = fault;
        if (State.Exists && State.Fault != fault)
        {
            await stored.ReplaceAsync(State with { Fault = fault });
        }
    }

    private async Task<string?> FaultOfAsync(Func<Task> step, string purpose)
    {
        try
        {
            await step();
            return null;
        }
        catch (Exception error) when (error is not InconsistentStateException)
        {
            return $"silo {silo.Name} cannot {purpose}: {error.GetBaseException().Message.Split('\n')[0]}";
        }
    }

    private async Task<string?> HoldUpAsync()
    {
        if (State is not { Next: { } due, LastRun: { } last } || due > time.GetUtcNow())
        {
            return null;
        }

        RunStatus? status = await store.RunAsync(last);
        return status?.Phase == RunPhase.Stalled
            ? $"its next run waits for {last}, which is stalled; mend the cause, or cancel that run"
            : null;
    }

    /// <summary>Takes the folder's definition if Redis has none, or an older one.</summary>
    private async Task RestoreAsync()
    {
        ScheduleState? kept = await silo.UseFolderAsync(() => folder.Read(Id));
        if (kept is null || (State.Exists && State.Revision >= kept.Revision))
        {
            return;
        }

        SortedDictionary<string, RunStatus> ended = await silo.UseFolderAsync(() => folder.EndedRuns(Id, kept));
        foreach ((string run, RunStatus status) in ended)
        {
            await Coordinator(run).Restore(StoredJson.Write(new RunState { Status = status }));
        }

        await stored.ReplaceAsync(kept with
        {
            Runs = await LatestOfAsync(State.Runs.Union(ended.Keys).Union(kept.Runs)),
            LastSuccess = ended.Values.LastOrDefault(run => run.Phase == RunPhase.Done)?.Ended ?? kept.LastSuccess,
        });
        log.ScheduleRestored(Id);
    }

    private async Task AdvanceAsync()
    {
        bool isFree = await FollowLastRunAsync();
        if (State.Next is not { } due)
        {
            return;
        }

        // Read ahead of its time, an expression that this silo cannot follow is known of before the night.
        CronSchedule times = State.Times();
        DateTimeOffset now = time.GetUtcNow();
        if (isFree && due <= now)
        {
            await StartAsync(RunId.Dated(Id, due), State with { Next = times.After(now) });
        }
    }

    /// <summary>True if no run is under way.</summary>
    private async Task<bool> FollowLastRunAsync()
    {
        if (State.LastRun is not { } last)
        {
            return true;
        }

        RunStatus? status = await store.RunAsync(last);
        if (status is { Phase: RunPhase.Done } && status.Ended != State.LastSuccess)
        {
            await stored.ReplaceAsync(State with { LastSuccess = status.Ended });
        }

        // A run is stored before it is started, so this also starts one that a crash left between the two.
        return status is { HasEnded: true } || await Coordinator(last).StartOnce();
    }

    private Task<string> StartAsync(string run) => StartAsync(run, State);

    private async Task<string> StartAsync(string run, ScheduleState state)
    {
        await stored.ReplaceAsync(state with { Runs = await LatestOfAsync(state.Runs.Union([run])) });
        log.ScheduleDue(Id, run);
        await Coordinator(run).StartOnce();
        return run;
    }

    /// <summary>The runs for the state to hold. The earlier ones go into the history.</summary>
    private Task<IReadOnlyList<string>> LatestOfAsync(IEnumerable<string> runs) =>
        store.EarlierRunsOf(Id).TrimAsync([.. runs.Order(StringComparer.Ordinal)]);

    private void RequireMissed(string run)
    {
        DateTimeOffset? due = RunId.TimeOf(run);
        bool isPassedOver = due < time.GetUtcNow() && (State.Next is null || due < State.Next);
        if (!isPassedOver || !State.Times().Includes(due!.Value))
        {
            throw NothingToRetry($"{run} is neither a run of it nor one of its times, in UTC, that it has passed over");
        }
    }

    private ClusterException NothingToRetry(string cause) => new($"schedule {Id} has nothing to retry: {cause}");

    private Task WriteDefinitionAsync()
    {
        // Orleans lets only the grain's own scheduler read its state.
        ScheduleState state = State;
        return state.Exists ? silo.UseFolderAsync(() => folder.Write(Id, state)) : Task.CompletedTask;
    }

    private async Task SetReminderAsync()
    {
        if (State.Next is { } next)
        {
            await RemindAsync(next);
        }
        else if (await this.GetReminder(Reminder) is { } reminder)
        {
            await this.UnregisterReminder(reminder);
        }
    }

    /// <summary>
    /// No wait is longer than an hour, which keeps the schedule true to a clock that is set or a machine that sleeps.
    /// </summary>
    private Task<IGrainReminder> RemindAsync(DateTimeOffset at)
    {
        TimeSpan left = at - time.GetUtcNow();
        TimeSpan wait = left > TimeSpan.Zero ? TimeSpan.FromTicks(Math.Min(left.Ticks, TimeSpan.TicksPerHour)) : ReminderPeriod;
        return this.RegisterOrUpdateReminder(Reminder, wait, ReminderPeriod);
    }

    private ICoordinatorGrain Coordinator(string run) => GrainFactory.GetGrain<ICoordinatorGrain>(run);
}
