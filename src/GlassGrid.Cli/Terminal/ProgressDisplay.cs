using System.Diagnostics;
using GlassGrid.Cluster.Runs;
using Spectre.Console;

namespace GlassGrid.Cli.Terminal;

/// <summary>Shows a run's progress on standard error: as a bar on a terminal, and otherwise as a plain line now and then.</summary>
internal static class ProgressDisplay
{
    public static Task<RunStatus> WatchAsync(Func<Action<RunStatus>, Task<RunStatus>> run) =>
        Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb" ? AsLines(run) : AsBar(run);

    public static string Describe(RunStatus status) => status.Phase switch
    {
        RunPhase.Planning => "planning",
        RunPhase.Publishing => "writing tables and report",
        _ => $"{status.Done:N0} of {Messages.Count(status.Cases, "case")}{(status.Left is { } left ? $", {Messages.Span(left)} left" : "")}",
    };

    private static Task<RunStatus> AsLines(Func<Action<RunStatus>, Task<RunStatus>> run)
    {
        var clock = Stopwatch.StartNew();
        (RunPhase phase, TimeSpan due) = (RunPhase.Planning, TimeSpan.Zero);
        return run(status =>
        {
            if (!status.HasEnded && (status.Phase != phase || (clock.Elapsed > due && phase == RunPhase.Computing)))
            {
                // Lines thin out as the run goes on, so that a night's log stays short.
                (phase, due) = (status.Phase, (clock.Elapsed * 1.1) + TimeSpan.FromSeconds(2));
                Messages.Say(Describe(status));
            }
        });
    }

    private static Task<RunStatus> AsBar(Func<Action<RunStatus>, Task<RunStatus>> run) =>
        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn { Width = 30 }, new PercentageColumn(), new TaskDescriptionColumn { Alignment = Justify.Left })
            .StartAsync(context =>
            {
                ProgressTask bar = context.AddTask("starting", maxValue: 1);
                return run(status => (bar.Value, bar.Description) = (status.Share, Describe(status)));
            });
}
