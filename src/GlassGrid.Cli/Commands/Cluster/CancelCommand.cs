using System.CommandLine;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster.Client;

namespace GlassGrid.Cli.Commands.Cluster;

internal static class CancelCommand
{
    public static Command Create()
    {
        var id = new Argument<string>("id") { Description = "A run or schedule, as `glassgrid status` lists it." };
        var access = new AccessOptions();
        return Help.Command(
            "cancel",
            "Stop a run on a cluster, keeping its finished work, or end a schedule.",
            "glassgrid cancel study-3f9a1c07be",
            [id, .. access.All],
            async (parsed, cancellation) =>
            {
                using ClusterClient cluster = await access.ConnectAsync(parsed, cancellation);
                string target = parsed.GetRequiredValue(id);
                bool isSchedule = (await Overview.LatestOfAsync(cluster, target)).Schedules.Count > 0;
                bool stopped = await cluster.CancelAsync(target, isSchedule, cancellation);
                Console.WriteLine(Describe(target, isSchedule, stopped));

                Overview after = await Overview.LatestOfAsync(cluster, target);
                if (after.Schedules is [{ State.Fault: { } fault }])
                {
                    Messages.Warn([fault]);
                }

                if (after.Schedules is [{ Runs: [.., { Status.HasEnded: false } last] }])
                {
                    Console.WriteLine($"Its last run goes on; `glassgrid cancel {last.Id}` stops that too.");
                }

                return ExitStatus.Done;
            });
    }

    private static string Describe(string id, bool isSchedule, bool stopped)
    {
        if (!stopped)
        {
            return $"{id} had already ended.";
        }

        return isSchedule
            ? $"Schedule {id} is cancelled, and starts no more runs."
            : $"Run {id} is cancelled. Its finished work is kept.";
    }
}
