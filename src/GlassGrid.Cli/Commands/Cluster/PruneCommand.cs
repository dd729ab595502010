using System.CommandLine;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Pruning;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Studies.Input;

namespace GlassGrid.Cli.Commands.Cluster;

internal static class PruneCommand
{
    public static Command Create()
    {
        var id = new Argument<string?>("id")
        {
            Description = "A run or schedule (all of them).",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<int?> keep = Flags.Whole("--keep", "Keep this many runs of each schedule and each study.", 0, int.MaxValue);
        var olderThan = new Option<string>("--older-than")
        {
            Description = "Remove the runs that ended longer ago than this, such as 30days.",
            HelpName = "age",
        };
        var dryRun = new Option<bool>("--dry-run") { Description = "List the runs that would go, and remove nothing." };
        var access = new AccessOptions();
        return Help.Command(
            "prune",
            "Remove a cluster's old runs with their results. Live runs stay, and so do files that GlassGrid did not write.",
            "glassgrid prune --older-than 30days --dry-run",
            [id, keep, olderThan, dryRun, .. access.All],
            async (parsed, cancellation) =>
            {
                Retention retention = RetentionOf(parsed.GetValue(keep), parsed.GetValue(olderThan));
                using ClusterClient cluster = await access.ConnectAsync(parsed, cancellation);
                RunView[] surplus = await SurplusAsync(cluster, retention, parsed.GetValue(id));
                if (surplus.Length == 0)
                {
                    Console.WriteLine("No run is to be removed.");
                    return ExitStatus.Done;
                }

                if (!parsed.GetValue(dryRun))
                {
                    return await RemoveAsync(cluster, surplus, cancellation);
                }

                foreach (RunView run in surplus)
                {
                    Console.WriteLine($"would remove {run.Id}");
                }

                return ExitStatus.Done;
            });
    }

    private static Retention RetentionOf(int? keep, string? age) => (keep, age) switch
    {
        ({ } count, null) => new KeepNewest(count),
        (null, { } text) => new KeepSince(TimeAgo(text)),
        _ => throw new ClusterException("give either --keep, as in --keep 10, or --older-than, as in --older-than 30days"),
    };

    private static DateTimeOffset TimeAgo(string age)
    {
        if (!Quantity.TryParse(age, Dimension.Duration, out double seconds, out string cause))
        {
            throw new ClusterException($"--older-than: {cause}");
        }

        if (seconds < 0)
        {
            throw new ClusterException($"--older-than: {Problem.Quote(age)} is negative");
        }

        DateTimeOffset now = DateTimeOffset.UtcNow;
        return seconds < now.ToUnixTimeSeconds() ? now.AddSeconds(-seconds) : DateTimeOffset.UnixEpoch;
    }

    /// <summary>An ID narrows down what goes. What stays is still judged among all runs of its study or schedule.</summary>
    private static async Task<RunView[]> SurplusAsync(ClusterClient cluster, Retention retention, string? id)
    {
        if (id is not null)
        {
            // Refuses an ID that the cluster does not know.
            await Overview.OfAsync(cluster, id);
        }

        RunView[] surplus = retention.Surplus(await Overview.OfAllAsync(cluster));
        return [.. surplus.Where(run => id is null || run.Id == id || RunId.SubmissionOf(run.Id) == id)];
    }

    private static async Task<int> RemoveAsync(ClusterClient cluster, RunView[] runs, CancellationToken cancellation)
    {
        await cluster.RequireSiloAsync(cancellation);
        int status = ExitStatus.Done;
        foreach (RunView run in runs)
        {
            try
            {
                Console.WriteLine(await cluster.PruneAsync(run, cancellation) switch
                {
                    PruneOutcome.FolderKept =>
                        $"removed {run.Id}, but for files that GlassGrid did not write or that were changed",
                    PruneOutcome.StartedAgain => $"kept {run.Id}, which has been started again",
                    _ => $"removed {run.Id}",
                });
            }
            catch (ClusterException error)
            {
                Messages.Say($"error: {Problem.Harmless(error.Message)}");
                status = ExitStatus.Unfinished;
            }
        }

        return status;
    }
}
