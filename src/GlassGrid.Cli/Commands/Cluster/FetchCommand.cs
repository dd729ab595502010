using System.CommandLine;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Reports;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Commands.Cluster;

internal sealed class FetchCommand
{
    private readonly Argument<string> _id = new("id") { Description = "A run, or a schedule for its latest finished run." };
    private readonly Option<string> _out = new("--out") { Description = "The results folder (results/NAME).", HelpName = "dir" };
    private readonly Option<bool> _wait = new("--wait")
    {
        Description = "Wait for a run that is under way, showing its progress.",
    };
    private readonly Option<bool> _latest = new("--latest")
    {
        Description = "Take a schedule's newest run, and exit with 3 if that one did not finish.",
    };
    private readonly AccessOptions _access = new();

    public static Command Create()
    {
        var fetch = new FetchCommand();
        return Help.Command(
            "fetch",
            "Copy a finished run's tables, figures and report from a cluster.",
            "glassgrid fetch study-3f9a1c07be --out results",
            [fetch._id, fetch._out, fetch._wait, fetch._latest, .. fetch._access.All],
            fetch.ExecuteAsync);
    }

    /// <summary>Follows a run to its end, and fetches it into a folder whose lock the caller holds.</summary>
    public static async Task<int> AwaitAsync(
        ClusterClient cluster, string id, ResultsFolder folder, CancellationToken cancellation)
    {
        try
        {
            RunStatus status = await ProgressDisplay.WatchAsync(progress => cluster.WatchAsync(id, progress, cancellation));
            if (status.Phase != RunPhase.Done)
            {
                return Unfinished(id, status);
            }

            Manifest manifest = await cluster.FetchAsync(id, folder, cancellation);
            Messages.Warn(manifest.Warnings.Where(ResultsFolder.IsAboutFileSetAside));
            return RunSummary.Print(manifest, folder.Root, status.Reused);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            Messages.Say($"Interrupted. The cluster goes on: `glassgrid fetch {id} --wait` gets the results, "
                + $"and `glassgrid cancel {id}` stops it.");
            return ExitStatus.Interrupted;
        }
    }

    private static int Unfinished(string id, RunStatus status)
    {
        Messages.Say(Problem.Harmless($"error: run {id} has no results: {StatusPrinter.Describe(status)}"));
        Messages.Say(status.Phase switch
        {
            RunPhase.Stalled => "Finished work is kept, and the cluster resumes by itself once the cause is gone.",
            _ when status.HasEnded && RunId.IsDated(id) => $"Finished work is kept: `glassgrid submit --retry {id}` resumes it.",
            _ when status.HasEnded => "Finished work is kept: submitting the study again resumes it.",
            _ => "Add --wait to wait for it.",
        });
        return ExitStatus.Unfinished;
    }

    /// <summary>Why the newest run that a schedule shows is not the newest that was due. Null if it is.</summary>
    private static string? LapseOf(ScheduleView schedule)
    {
        ScheduleState state = schedule.State;
        DateTimeOffset now = DateTimeOffset.UtcNow;
        bool isLate = ScheduleHealth.Of(schedule).IsOverdue(now) || (state.Fault is not null && state.Next < now);
        bool isUnstarted = state.Fault is not null && state.LastRun is { } last && schedule.Runs.All(run => run.Id != last);
        if (!isLate && !isUnstarted)
        {
            return null;
        }

        string missed = isUnstarted ? state.LastRun! : RunId.Dated(schedule.Id, state.Next!.Value);
        return $"run {missed} is due, and has not started: {state.Fault ?? "see `glassgrid status`"}";
    }

    /// <summary>Why a run is not the newest that was due. Null if it is.</summary>
    private static string? StalenessOf(RunView fetched, RunView newest, string? lapse)
    {
        if (newest.Id != fetched.Id)
        {
            return $"the newest run, {newest.Id}, shows \"{StatusPrinter.Describe(newest.Status)}\"";
        }

        return lapse;
    }

    private async Task<int> ExecuteAsync(ParseResult parsed, CancellationToken cancellation)
    {
        using ClusterClient cluster = await _access.ConnectAsync(parsed, cancellation);
        string id = parsed.GetRequiredValue(_id);
        bool waits = parsed.GetValue(_wait);
        Overview overview = await Overview.LatestOfAsync(cluster, id);
        IReadOnlyList<RunView> runs = overview.Schedules is [var schedule] ? schedule.Runs : overview.Runs;
        string? lapse = overview.Schedules.Select(LapseOf).FirstOrDefault();
        if (parsed.GetValue(_latest))
        {
            runs = [.. runs.TakeLast(1)];
            if (lapse is not null && runs is [] or [{ Status.Phase: RunPhase.Done }])
            {
                Messages.Say(Problem.Harmless($"error: {lapse}"));
                return ExitStatus.Unfinished;
            }
        }

        RunView? chosen = runs.LastOrDefault(run => run.Status.Phase == RunPhase.Done || (waits && !run.Status.HasEnded));
        if (chosen is null)
        {
            if (lapse is not null)
            {
                Messages.Warn([lapse]);
            }

            if (runs is [.., var last])
            {
                return Unfinished(last.Id, last.Status);
            }

            Messages.Say($"error: schedule {id} has not run yet");
            return ExitStatus.Unfinished;
        }

        if (chosen.Status.HasEnded)
        {
            await cluster.RequireSiloAsync(cancellation);
        }

        if (chosen.Id != id)
        {
            Messages.Say($"Fetching run {chosen.Id}.");
        }

        var folder = new ResultsFolder(PhysicalPath.Of(parsed.GetValue(_out) ?? Path.Combine("results", RunId.NameOf(id))));
        Destination.Check(folder, [ReportWriter.FileName]);
        using IDisposable guard = Destination.Lock(folder);
        int status = await AwaitAsync(cluster, chosen.Id, folder, cancellation);

        // This comes last, or the summary of a good run would be what a reader sees of a bad night.
        if (ExitStatus.HasResults(status) && StalenessOf(chosen, runs[^1], lapse) is { } staleness)
        {
            Messages.Warn([$"these results, of run {chosen.Id}, are stale: {staleness}. Add --latest to make that an error"]);
        }

        return status;
    }
}
