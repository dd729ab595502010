using System.CommandLine;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;

namespace GlassGrid.Cli.Commands.Cluster;

internal sealed class SubmitCommand
{
    private readonly Argument<string> _study = Flags.Study();
    private readonly Option<bool> _fresh = Flags.Fresh();
    private readonly OutputOptions _output = new();
    private readonly AccessOptions _access = new();

    private readonly Option<string> _cron = new("--cron")
    {
        Description =
            "Run at these times instead of now: minute, hour, day, month and weekday, with seconds before them if wanted.",
        HelpName = "expr",
    };

    private readonly Option<string> _timeZone = new("--time-zone")
    {
        Description = "The time zone of --cron, such as Europe/Berlin (UTC).",
        HelpName = "zone",
    };

    public static Command Create()
    {
        var submit = new SubmitCommand();
        return Help.Command(
            "submit",
            "Hand a study and its files to a cluster, to run now or on a schedule, and print its ID.",
            "glassgrid submit study.toml --cron \"30 2 * * *\" --time-zone Europe/Berlin",
            [
                submit._study, submit._cron, submit._timeZone, submit._output.Csv, submit._output.Figures, submit._fresh,
                .. submit._access.All,
            ],
            submit.ExecuteAsync);
    }

    private static string? FaultOf(string? cron, string? zone)
    {
        if (cron is null)
        {
            return zone is null ? null : "--time-zone needs --cron";
        }

        try
        {
            DateTimeOffset? first = new CronSchedule(cron, zone!).After(DateTimeOffset.UtcNow);
            return first is null ? $"the time {Problem.Quote(cron)} never comes" : null;
        }
        catch (ClusterException error)
        {
            return error.Message;
        }
    }

    private async Task<int> ExecuteAsync(ParseResult parsed, CancellationToken cancellation)
    {
        string? cron = parsed.GetValue(_cron);
        string? zone = parsed.GetValue(_timeZone) ?? (cron is null ? null : "UTC");
        var problems = new Problems();
        Study? study = StudyReader.Read(parsed.GetRequiredValue(_study), problems);
        if (FaultOf(cron, zone) is { } fault)
        {
            problems.Add("command line", null, fault);
        }

        if (study is null || problems.Count > 0)
        {
            return Messages.Refuse(problems);
        }

        Messages.Warn(study.Warnings);
        using ClusterClient cluster = await _access.ConnectAsync(parsed, cancellation);
        string id = await cluster.SubmitAsync(
            study,
            _output.SubmissionOf(study, parsed) with { Cron = cron, TimeZone = zone },
            parsed.GetValue(_fresh),
            cancellation);
        Console.WriteLine(id);
        if (cron is not null && await cluster.Store.ScheduleAsync(id) is { } schedule)
        {
            Messages.Say($"Scheduled: {Problem.Harmless(StatusPrinter.Describe(schedule))}. See `glassgrid status {id}`.");
        }
        else
        {
            Messages.Say($"Submitted {Messages.Count(study.Cases, "case")}. See `glassgrid status {id}`.");
        }

        return ExitStatus.Done;
    }
}
