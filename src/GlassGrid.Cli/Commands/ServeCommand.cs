using System.CommandLine;
using System.Net.Sockets;
using GlassGrid.Cli.Commands.Cluster;
using GlassGrid.Cli.Terminal;
using GlassGrid.Page;
using GlassGrid.Studies.Input;

namespace GlassGrid.Cli.Commands;

internal static class ServeCommand
{
    private const int UsualPort = 8300;

    /// <summary>Names no type of the page, so that other commands do not load it.</summary>
    public static Command Create()
    {
        Option<int?> port =
            Flags.Whole("--port", $"The port on this machine, or 0 for any that is free ({UsualPort}).", 0, 65_535);
        var results = new Option<string>("--results")
        {
            Description = "A folder of results to browse. Nothing outside it is read.",
            HelpName = "dir",
        };
        var access = new AccessOptions();
        return Help.Command(
            "serve",
            "Explore a lite, results and a cluster in a browser on this machine.",
            "glassgrid serve --results results",
            [port, results, .. access.All],
            (parsed, cancellation) =>
                ServeAsync(parsed.GetValue(port) ?? UsualPort, parsed.GetValue(results), access, parsed, cancellation));
    }

    private static async Task<int> ServeAsync(
        int port, string? results, AccessOptions access, ParseResult parsed, CancellationToken cancellation)
    {
        if (results is not null && !Directory.Exists(PhysicalPath.Of(results)))
        {
            return Messages.Refuse($"error: --results {Problem.Quote(results)} is not a folder");
        }

        var settings = new PageSettings(port)
        {
            Results = results is null ? null : new(results),
            ConnectCluster = access.NamesCluster(parsed) ? token => access.ConnectAsync(parsed, token) : null,
        };
        PageServer server;
        try
        {
            server = await PageServer.StartAsync(settings, cancellation);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            return Messages.Refuse($"error: port {port} is in use or not allowed; choose another with --port");
        }

        await using (server)
        {
            Console.WriteLine(server.Address);
            Messages.Say("Open that address in a browser. Ctrl+C stops the server.");
            await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        return ExitStatus.Done;
    }
}
