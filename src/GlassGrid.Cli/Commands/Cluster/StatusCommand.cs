using System.CommandLine;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster.Client;

namespace GlassGrid.Cli.Commands.Cluster;

internal static class StatusCommand
{
    public static Command Create()
    {
        var id = new Argument<string?>("id")
        {
            Description = "A run or schedule (all of them).",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var json = new Option<bool>("--json") { Description = "Print JSON, for scripts." };
        var check = new Option<bool>("--check") { Description = "Print only what is wrong, and exit with 1 if anything is." };
        var all = new Option<bool>("--all") { Description = "List every run, not only the latest." };
        var access = new AccessOptions();
        return Help.Command(
            "status",
            "Show a cluster's silos, runs and schedules, with progress and time left.",
            "glassgrid status --redis localhost:6379",
            [id, json, check, all, .. access.All],
            async (parsed, cancellation) =>
            {
                if (parsed.GetValue(check))
                {
                    return await new StatusCheck(access, parsed)
                        .RunAsync(parsed.GetValue(id), parsed.GetValue(json), cancellation);
                }

                using ClusterClient cluster = await access.ConnectAsync(parsed, cancellation);
                string? target = parsed.GetValue(id);
                Overview overview = target switch
                {
                    not null => await Overview.OfAsync(cluster, target),
                    null when parsed.GetValue(all) => await Overview.OfAllAsync(cluster),
                    null => await Overview.OfAsync(cluster),
                };
                if (parsed.GetValue(json))
                {
                    Console.WriteLine(StatusJson.Of(overview, Checkup.Of(overview, DateTimeOffset.UtcNow)));
                }
                else
                {
                    StatusPrinter.Print(overview, withSilos: target is null);
                }

                return ExitStatus.Done;
            });
    }
}
