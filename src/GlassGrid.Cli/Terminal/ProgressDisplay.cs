using System.Diagnostics;
using GlassGrid.Cluster.Runs;
using GlassGrid.Studies.Input;
using Spectre.Console;

namespace GlassGrid.Cli.Terminal;

/// <summary>
/// Shows a run's progress on standard error: as a bar on a terminal, and otherwise as a plain line now and then.
/// </summary>
internal static class ProgressDisplay
{
    public static Task<RunStatus> WatchAsync(Func<Action<RunStatus>, Task<RunStatus>> run) =>
        Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb" ? AsLines(run) : AsBar(run);

    public static string Describe(RunStatus status)
    {
        string step = status.Phase switch
        {
            RunPhase.Planning => "planning",
            RunPhase.Publishing => "writing tables and report",
            _ => $"{status.Done:N0} of {Messages.Count(status.Cases, "case")}",
        };
        return status switch
        {
            { Error: { } obstacle } => $"{step}, {Problem.Harmless(obstacle)}",
            { Left: { } left } => $"{step}, {Messages.Span(left)} left",
            _ => step,
        };
    }

    private static Task<RunStatus> AsLines(Func<Action<RunStatus>, Task<RunStatus>> run)
    {
        var clock = Stopwatch.StartNew();
        var said = new RunStatus();
        TimeSpan due = TimeSpan.Zero;
        return run(status =>
        {
            bool isNews = status.Phase != said.Phase || status.Error != said.Error;
            if (isNews || (clock.Elapsed > due && status.Done != said.Done))
            {
                // Lines thin out as the run goes on, so that a night's log stays short.
                due = (clock.Elapsed * 1.1) + TimeSpan.FromSeconds(2);
                said = status;
                Messages.Say(Describe(status));
            }
        });
    }

    private static Task<RunStatus> AsBar(Func<Action<RunStatus>, Task<RunStatus>> run) =>
        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Columns(
                new ProgressBarColumn { Width = 30 },
                new PercentageColumn(),
                new TaskDescriptionColumn { Alignment = Justify.Left })
            .StartAsync(context =>
            {
                ProgressTask bar = context.AddTask("starting", maxValue: 1);
                return run(status =>
                {
                    bar.Value = status.Share;
                    bar.Description = Markup.Escape(Describe(status));
                });
            });
}
