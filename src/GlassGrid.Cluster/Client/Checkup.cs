using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Store;

namespace GlassGrid.Cluster.Client;

/// <summary>In snake case, it is the tag <c>cause</c> of <c>glassgrid.troubles</c>.</summary>
internal enum TroubleCause
{
    /// <summary>A client cannot ask the cluster at all.</summary>
    OutOfReach,
    NoSilo,
    ResultsFolder,
    RunStalled,

    /// <summary>Only of a run that is asked about, since it stays failed until it is pruned or submitted again.</summary>
    RunFailed,
    ScheduleOverdue,
    ScheduleFailed,
    ScheduleFault,
    Certificate,
}

/// <summary>Something that whoever is on call should see to, told in one line.</summary>
internal sealed record Trouble(TroubleCause Cause, string Text);

/// <summary>Finds what is wrong with a cluster, for <c>status</c> and the metrics alike.</summary>
internal static class Checkup
{
    private static readonly TimeSpan CertificateNotice = TimeSpan.FromDays(14);

    public static Trouble Outage { get; } = new(TroubleCause.OutOfReach, "Redis stopped answering");

    /// <summary>What <c>status --check</c> and the page say. A run's failure counts only if it is the one asked about.</summary>
    public static Trouble[] ForClient(ClusterClient client, Overview overview, string? askedAbout, DateTimeOffset now) =>
    [
        .. Of(overview, now),
        .. overview.Runs.Where(run => run.Id == askedAbout).SelectMany(OfOutcome),
        .. OfCertificate("this client", client.CertificateExpires, now),
    ];

    public static Trouble[] Of(Overview overview, DateTimeOffset now)
    {
        IEnumerable<RunView> runs = overview.Runs.Concat(overview.Schedules.SelectMany(schedule => schedule.Runs));
        return
        [
            .. OfSilos(overview.Silos, now),
            .. runs.DistinctBy(run => run.Id).SelectMany(run => OfRun(run, overview.Silos)),
            .. overview.Schedules.SelectMany(schedule => OfSchedule(schedule, now)),
        ];
    }

    public static IEnumerable<Trouble> OfCertificate(string holder, DateTimeOffset? expires, DateTimeOffset now)
    {
        if (expires is { } end && end - now <= CertificateNotice)
        {
            string verb = end < now ? "expired" : "expires";
            yield return new(TroubleCause.Certificate, $"the certificate of {holder}, or its authority's, {verb} at {Utc(end)}");
        }
    }

    public static IEnumerable<Trouble> OfOutcome(RunView run)
    {
        if (FailureOf(run.Status) is { } failure)
        {
            yield return new(TroubleCause.RunFailed, $"run {run.Id} failed: {failure}");
        }
    }

    public static IEnumerable<Trouble> OfSchedule(ScheduleView schedule, DateTimeOffset now)
    {
        var health = ScheduleHealth.Of(schedule);
        if (health.NextDue is not { } due)
        {
            yield break;
        }

        if (health.Fault is { } fault)
        {
            yield return new(TroubleCause.ScheduleFault, $"schedule {schedule.Id}: {fault}");
        }

        if (health.IsOverdue(now))
        {
            string why = schedule.Runs is [.., { Status.HasEnded: false } going] ? $": run {going.Id} has not ended" : "";
            yield return new(TroubleCause.ScheduleOverdue, $"schedule {schedule.Id} is overdue since {Utc(due)}{why}");
        }

        if (health.LastEnded is { } last && FailureOf(last.Status) is { } failure)
        {
            yield return new(TroubleCause.ScheduleFailed, $"the last run of schedule {schedule.Id} failed: {last.Id}: {failure}");
        }
    }

    private static string? FailureOf(RunStatus run) => run switch
    {
        { Phase: RunPhase.Failed } => run.Error ?? "no cause was stored",
        { Phase: RunPhase.Done, Cases: > 0 } when run.WithoutResult == run.Cases => "no case has a result",
        _ => null,
    };

    private static IEnumerable<Trouble> OfSilos(IReadOnlyList<SiloHeartbeat> silos, DateTimeOffset now)
    {
        if (silos.Count == 0)
        {
            yield return new(TroubleCause.NoSilo, "no silo is running");
        }

        foreach (SiloHeartbeat silo in silos)
        {
            if (silo.FolderFault is { } fault)
            {
                yield return new(TroubleCause.ResultsFolder, $"silo {silo.Name} is without its results folder: {fault}");
            }

            foreach (Trouble trouble in OfCertificate($"silo {silo.Name}", silo.CertificateExpires, now))
            {
                yield return trouble;
            }
        }
    }

    private static IEnumerable<Trouble> OfRun(RunView run, IReadOnlyList<SiloHeartbeat> silos)
    {
        if (run.Status.Phase == RunPhase.Stalled)
        {
            yield return new(TroubleCause.RunStalled, $"run {run.Id} is stalled: {run.Status.Error}");
        }
        else if (run.Status.Phase == RunPhase.Computing && silos.Count > 0 && silos.All(silo => silo.Workers == 0))
        {
            yield return new(TroubleCause.RunStalled, $"run {run.Id} is stalled: no silo has workers");
        }
    }

    private static string Utc(DateTimeOffset time) => $"{time.UtcDateTime:yyyy-MM-dd HH:mm:ss} UTC";
}
