using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Store;

namespace GlassGrid.Cli.Terminal;

/// <summary>A cluster's status for people: a line for each silo, run and schedule.</summary>
internal static class StatusPrinter
{
    public static void Print(Overview overview, bool withSilos)
    {
        if (withSilos)
        {
            PrintSilos(overview.Silos);
        }

        if (overview.EarlierRuns > 0)
        {
            RunSummary.Line($"{Messages.Count(overview.EarlierRuns, "earlier run")} not shown; add --all to see them.");
        }

        Print(overview.Runs, "");
        foreach (ScheduleView schedule in overview.Schedules)
        {
            (string id, ScheduleState state, IReadOnlyList<RunView> runs) = schedule;
            long count = schedule.EarlierRuns + state.Runs.Count;
            string shown = runs.Count < count ? $", the last {runs.Count} shown" : "";
            string success = ScheduleHealth.Of(schedule).LastSuccess is { } time
                ? $"; last success {time:yyyy-MM-dd HH:mm:ss zzz}"
                : "";
            RunSummary.Line($"schedule {id}: {Describe(state)}; {Messages.Count(count, "run")}{shown}{success}");
            Print(runs, "  ");
        }

        if (overview.Runs.Count + overview.EarlierRuns + overview.Schedules.Count == 0)
        {
            RunSummary.Line("No study has been submitted.");
        }

        // The lines above already say so when there is no silo.
        Trouble[] troubles = Checkup.Of(overview, DateTimeOffset.UtcNow);
        Messages.Warn(troubles.Where(trouble => trouble.Cause != TroubleCause.NoSilo).Select(trouble => trouble.Text));
    }

    public static string Describe(ScheduleState schedule)
    {
        string state = schedule.Next switch
        {
            null => "cancelled",
            { } next when next < DateTimeOffset.UtcNow => $"due since {next:yyyy-MM-dd HH:mm:ss zzz}",
            { } next => $"next {next:yyyy-MM-dd HH:mm:ss zzz}",
        };
        return $"\"{schedule.Cron}\" in {schedule.TimeZone}, {state}";
    }

    public static string Describe(RunStatus run)
    {
        string progress = $"{run.Done:N0} of {Messages.Count(run.Cases, "case")}";
        string lost = run.WithoutResult > 0 ? $", {run.WithoutResult:N0} without a result" : "";
        return run.Phase switch
        {
            RunPhase.Computing => $"computing, {Math.Floor(run.Share * 100)} %, {ProgressDisplay.Describe(run)}",
            RunPhase.Done =>
                $"done, {Messages.Count(run.Cases, "case")} in {Messages.Span(run.Ended!.Value - run.Started)}{lost}",
            RunPhase.Cancelled => $"cancelled at {progress}",
            RunPhase.Stalled => $"stalled at {progress}: {run.Error}",
            RunPhase.Failed => $"failed at {progress}: {run.Error}",
            _ => ProgressDisplay.Describe(run),
        };
    }

    private static void PrintSilos(IReadOnlyList<SiloHeartbeat> silos)
    {
        foreach (SiloHeartbeat silo in silos)
        {
            RunSummary.Line(
                $"silo {silo.Name}: {Messages.Count(silo.Workers, "worker")}, {Messages.Count(silo.Cases, "case")} computed");
        }

        if (silos.Count == 0)
        {
            RunSummary.Line("No silo is running.");
        }
    }

    private static void Print(IEnumerable<RunView> runs, string indent)
    {
        foreach ((string id, RunStatus status) in runs)
        {
            string retries = status.Retries > 0 ? $" ({Messages.Count(status.Retries, "unit")} tried again)" : "";
            RunSummary.Line($"{indent}run {id}: {Describe(status)}{retries}");
        }
    }
}
