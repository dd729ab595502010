using System.CommandLine;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;

namespace GlassGrid.Cli.Commands.Cluster;

internal sealed class SubmitCommand
{
    private readonly Argument<string?> _study = new("study")
    {
        Description = "The study file.",
        Arity = ArgumentArity.ZeroOrOne,
    };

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

    private readonly Option<string> _replace = new("--replace")
    {
        Description = "Give this schedule the study, its data and --cron. It keeps its ID, its runs and its time zone.",
        HelpName = "id",
    };

    private readonly Option<string> _retry = new("--retry")
    {
        Description = "In place of a study: take up a schedule's failed or missed run, by its ID or the schedule's.",
        HelpName = "id",
    };

    public static Command Create()
    {
        var submit = new SubmitCommand();
        return Help.Command(
            "submit",
            "Hand a study and its files to a cluster, to run now or on a schedule, and print its ID.",
            "glassgrid submit study.toml --cron \"30 2 * * *\" --time-zone Europe/Berlin",
            [
                submit._study, submit._cron, submit._timeZone, submit._replace, submit._retry,
                submit._output.Csv, submit._output.Xlsx, submit._output.Figures, submit._fresh, .. submit._access.All,
            ],
            submit.ExecuteAsync);
    }

    private static string? FaultOf(string? cron, string? zone, string? replaced)
    {
        if (cron is null && replaced is not null)
        {
            return "--replace needs --cron";
        }

        if (cron is null)
        {
            return zone is null ? null : "--time-zone needs --cron";
        }

        try
        {
            DateTimeOffset? first = new CronSchedule(cron, zone ?? ScheduleSubmission.UsualZone).After(DateTimeOffset.UtcNow);
            return first is null ? $"the time {Problem.Quote(cron)} never comes" : null;
        }
        catch (ClusterException error)
        {
            return error.Message;
        }
    }

    private async Task<int> ExecuteAsync(ParseResult parsed, CancellationToken cancellation)
    {
        if (parsed.GetValue(_retry) is { } retried)
        {
            return await RetryAsync(parsed, retried, cancellation);
        }

        if (parsed.GetValue(_study) is not { } path)
        {
            return Messages.Refuse("Required argument missing for command: 'submit'.", "See `glassgrid submit --help`.");
        }

        string? cron = parsed.GetValue(_cron);
        string? zone = parsed.GetValue(_timeZone);
        string? replaced = parsed.GetValue(_replace);
        var problems = new Problems();
        Study? study = StudyReader.Read(path, problems);
        if (FaultOf(cron, zone, replaced) is { } fault)
        {
            problems.Add("command line", null, fault);
        }

        if (study is null || problems.Count > 0)
        {
            return Messages.Refuse(problems);
        }

        Messages.Warn(study.Warnings);
        _output.WarnOfIdleFlags(study, parsed);
        using ClusterClient cluster = await _access.ConnectAsync(parsed, cancellation);
        Submission submission = _output.SubmissionOf(study, parsed) with { Cron = cron, TimeZone = zone };
        if (cron is not null)
        {
            await ScheduleSubmission.SendAsync(cluster, study, submission, replaced, cancellation);
            return ExitStatus.Done;
        }

        string id = await cluster.SubmitAsync(study, submission, parsed.GetValue(_fresh), cancellation);
        Console.WriteLine(id);
        Messages.Say($"Submitted {Messages.Count(study.Cases, "case")}. See `glassgrid status {id}`.");
        return ExitStatus.Done;
    }

    private async Task<int> RetryAsync(ParseResult parsed, string id, CancellationToken cancellation)
    {
        Option[] ofStudy = [_cron, _timeZone, _replace, _output.Csv, _output.Xlsx, _output.Figures, _fresh];
        if (parsed.GetValue(_study) is not null || ofStudy.Any(option => parsed.GetResult(option) is { Implicit: false }))
        {
            return Messages.Refuse("error: --retry takes no study and none of a study's flags; the schedule has its own");
        }

        using ClusterClient cluster = await _access.ConnectAsync(parsed, cancellation);
        await ScheduleSubmission.RequireAsync(cluster, RunId.SubmissionOf(id));
        string run = await cluster.RetryAsync(id, cancellation);
        Console.WriteLine(run);
        Messages.Say($"The run is under way. `glassgrid fetch {run} --wait` gets its results.");
        return ExitStatus.Done;
    }
}
