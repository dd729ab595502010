using System.CommandLine;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Runs;
using GlassGrid.Reports;
using GlassGrid.Studies;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Commands;

internal sealed class RunCommand
{
    private readonly Argument<string> _study = new("study") { Description = "The study file." };
    private readonly Option<string> _out = new("--out") { Description = "The results folder (results/NAME, after the study file).", HelpName = "dir" };
    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Check the study and count its cases; compute and write nothing." };
    private readonly Option<bool> _fresh = new("--fresh") { Description = "Compute everything anew, instead of resuming." };
    private readonly Option<int?> _workers = new("--workers") { Description = "How many units to compute at once (one for each core).", HelpName = "n" };
    private readonly OutputOptions _output = new();

    public static Command Create()
    {
        var run = new RunCommand();
        string description = Help.With(
            "Compute a study, and write its tables, figures and report. An interrupted run resumes.",
            "glassgrid run study.toml --out results --csv --figures svg,pdf");
        var command = new Command("run", description) { run._study, run._out, run._output.Csv, run._output.Figures, run._dryRun, run._fresh, run._workers };
        command.SetAction(run.ExecuteAsync);
        return command;
    }

    private static int Count(StudyRun run, bool fresh)
    {
        long[] left = [.. run.Study.Analyses.Select(analysis => fresh ? analysis.Cases : 0)];
        foreach (UnitId id in fresh ? [] : run.Pending())
        {
            left[id.Analysis] += run.CasesOf(id);
        }

        foreach ((int index, Analysis analysis) in run.Study.Analyses.Index())
        {
            Line($"{analysis.Kind} {analysis.Name}", analysis.Cases, left[index]);
        }

        Line("The study is valid", run.Study.Cases, left.Sum());
        return ExitStatus.Done;

        static void Line(string label, long cases, long todo) =>
            RunSummary.Line($"{label}: {Messages.Count(cases, "case")} ({todo:N0} new, {cases - todo:N0} already done)");
    }

    private async Task<int> ExecuteAsync(ParseResult parsed, CancellationToken cancellation)
    {
        string path = parsed.GetRequiredValue(_study);
        string root = parsed.GetValue(_out) ?? Path.Combine("results", Path.GetFileNameWithoutExtension(path));
        int workers = parsed.GetValue(_workers) ?? Environment.ProcessorCount;
        FigureFormats formats = _output.FormatsIn(parsed);
        var problems = new Problems();
        Study? study = StudyReader.Read(path, problems);
        string?[] faults = [workers is < 1 or > 1024 ? "--workers must be from 1 to 1,024" : null, root.Length == 0 ? "--out is empty" : null, FigureExport.Obstacle(formats)];
        foreach (string fault in faults.OfType<string>())
        {
            problems.Add("command line", null, fault);
        }

        if (study is null || problems.Count > 0)
        {
            return Messages.Refuse(problems);
        }

        Messages.Warn(study.Warnings);
        var run = new StudyRun(study, new(root), parsed.GetValue(_output.Csv), (folder, manifest, token) => ReportWriter.WriteAsync(folder, manifest, formats, token));
        IDisposable guard;
        try
        {
            run.Folder.CheckRoomFor([.. run.TablePaths, ReportWriter.FileName]);
            if (parsed.GetValue(_dryRun))
            {
                return Count(run, parsed.GetValue(_fresh));
            }

            guard = run.Folder.Lock();
            run.Folder.Units.Sweep(all: parsed.GetValue(_fresh));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Messages.Refuse($"{root}: {(error is ResultsFolderException ? "" : "cannot write results here: ")}{error.Message}");
        }

        using (guard)
        {
            RunStatus status = await ProgressDisplay.WatchAsync(progress => LocalRun.RunAsync(run, workers, progress, cancellation));
            if (status.Phase != RunPhase.Done || run.Folder.ReadManifest() is not { } manifest)
            {
                Messages.Say($"error: the run stopped: {status.Error}\nFinished work is kept: the same command resumes it.");
                return ExitStatus.Unfinished;
            }

            Messages.Warn(manifest.Warnings.Except(study.Warnings));
            return RunSummary.Print(manifest, root, status.Reused);
        }
    }
}
