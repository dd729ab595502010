using System.CommandLine;
using System.Runtime.InteropServices;
using System.Text;
using GlassGrid.Cli.Commands;
using GlassGrid.Cli.Commands.Cluster;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Store;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;

namespace GlassGrid.Cli;

/// <summary>Puts the commands together, and turns signals and stray errors into exit statuses.</summary>
internal static class CommandLine
{
    private static readonly Stream StandardError;
    private static readonly byte[] ShortageMessage;

    // Unlike initialisers of fields, this is sure to run before memory can be short.
    static CommandLine()
    {
        StandardError = Console.OpenStandardError();
        ShortageMessage = Encoding.UTF8.GetBytes($"error: {MemoryShortage.Message}{Environment.NewLine}");
        AppDomain.CurrentDomain.UnhandledException += OnUnhandled;
    }

    public static async Task<int> RunAsync(string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var root = new RootCommand(Help.With(
            "The strength of window glass: fits, load-resistance charts and comparisons by the glass failure prediction model.",
            "glassgrid new chart > study.toml",
            "glassgrid run study.toml"))
        {
            RunCommand.Create(),
            PlateCommand.Create(),
            ProofCommand.Create(),
            ServeCommand.Create(),
            NewCommand.Create(),
            ParametersCommand.Create(),
            SchemaCommand.Create(),
            SiloCommand.Create(),
            SubmitCommand.Create(),
            StatusCommand.Create(),
            CancelCommand.Create(),
            FetchCommand.Create(),
            PruneCommand.Create(),
        };
        ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            Command command = parsed.CommandResult.Command;
            string help = command == root ? "glassgrid --help" : $"glassgrid {command.Name} --help";
            return Messages.Refuse(
                [.. parsed.Errors.Select(error => error.Message), .. UnitHints(args, parsed), $"See `{help}`."]);
        }

        using var interrupt = new CancellationTokenSource();
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        try
        {
            return await parsed.InvokeAsync(
                new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null }, interrupt.Token);
        }
        catch (OperationCanceledException) when (interrupt.IsCancellationRequested)
        {
            Messages.Say("Interrupted. Finished work is kept: the same command resumes it.");
            return ExitStatus.Interrupted;
        }
        catch (Exception error) when (MemoryShortage.Caused(error))
        {
            return ReportMemoryShortage();
        }
        catch (ClusterException error)
        {
            return Messages.Refuse($"error: {error.Message}");
        }
        catch (DestinationException error)
        {
            return Messages.Refuse(error.Message);
        }
        catch (Exception error)
        {
            Messages.Say($"error: {Explain(error)}");
            return ExitStatus.Unfinished;
        }

        // A second signal ends the process at once.
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !interrupt.IsCancellationRequested;
            _ = interrupt.CancelAsync();
        }
    }

    private static string Explain(Exception error) => error switch
    {
        IOException or UnauthorizedAccessException => Problem.Harmless(error.Message),
        _ when ClusterStore.IsOutage(error) => $"Redis stopped answering: {error.Message.Split(';', ',')[0]}",
        _ => $"an unforeseen fault; please report it. {error}",
    };

    /// <summary>Writes bytes that were made beforehand, since there may be no room for any more.</summary>
    private static int ReportMemoryShortage()
    {
        StandardError.Write(ShortageMessage);
        return ExitStatus.Unfinished;
    }

    /// <summary>Memory may also run out on a thread that nothing waits for.</summary>
    private static void OnUnhandled(object sender, UnhandledExceptionEventArgs unhandled)
    {
        if (MemoryShortage.Caused(unhandled.ExceptionObject as Exception))
        {
            Environment.Exit(ReportMemoryShortage());
        }
    }

    /// <summary>The shell cuts <c>--long 1600 mm</c> at the space, which leaves the unit astray.</summary>
    private static IEnumerable<string> UnitHints(string[] args, ParseResult parsed) =>
        from pair in args.Zip(args.Skip(1))
        let number = pair.First.Split('=')[^1]
        where number is [.., >= '0' and <= '9'] && parsed.UnmatchedTokens.Contains(pair.Second)
            && Unit.Find(pair.Second) is not null
        select $"Join a unit to its number, as in {number}{pair.Second}, "
            + $"or put both in quotes, as in \"{number} {pair.Second}\".";
}
