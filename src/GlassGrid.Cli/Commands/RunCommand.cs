using System.CommandLine;
using GlassGrid.Cli.Commands.Cluster;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Runs;
using GlassGrid.Reports;
using GlassGrid.Reports.Workbooks;
using GlassGrid.Studies;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Commands;

internal sealed class RunCommand
{
    private readonly Argument<string> _study = Flags.Study();
    private readonly Option<string> _out = new("--out")
    {
        Description = "The results folder (results/NAME, after the study file).",
        HelpName = "dir",
    };
    private readonly Option<bool> _dryRun = new("--dry-run")
    {
        Description = "Check the study and count its cases; compute and write nothing.",
    };
    private readonly Option<bool> _fresh = Flags.Fresh();
    private readonly Option<int?> _workers = Flags.Workers(least: 1);
    private readonly Option<bool> _cluster = new("--cluster") { Description = "Compute on a cluster, and fetch the results." };
    private readonly OutputOptions _output = new();
    private readonly AccessOptions _access = new();

    public static Command Create()
    {
        var run = new RunCommand();
        return Help.Command(
            "run",
            "Compute a study, and write its tables, figures and report. An interrupted run resumes.",
            "glassgrid run study.toml --out results --csv --figures svg,pdf",
            [
                run._study, run._out, run._output.Csv, run._output.Xlsx, run._output.Figures, run._dryRun, run._fresh,
                run._workers, run._cluster, .. run._access.All,
            ],
            run.ExecuteAsync);
    }

    /// <summary>What a cluster has already done is not known here, so it goes unsaid.</summary>
    private static int DryRun(StudyRun run, bool fresh, bool onCluster)
    {
        long[] left = fresh || onCluster ? [.. run.Study.Analyses.Select(analysis => analysis.Cases)] : PendingCases(run);
        foreach ((int index, Analysis analysis) in run.Study.Analyses.Index())
        {
            Line($"{analysis.Kind} {analysis.Name}", analysis.Cases, left[index]);
        }

        Line("The study is valid", run.Study.Cases, left.Sum());
        return ExitStatus.Done;

        void Line(string label, long cases, long todo)
        {
            string work = onCluster ? "" : $" ({todo:N0} new, {cases - todo:N0} already done)";
            RunSummary.Line($"{label}: {Messages.Count(cases, "case")}{work}");
        }
    }

    /// <summary>By analysis, the cases that the results folder lacks.</summary>
    private static long[] PendingCases(StudyRun run)
    {
        long[] cases = new long[run.Study.Analyses.Count];
        foreach (UnitId id in run.Pending())
        {
            cases[id.Analysis] += run.CasesOf(id);
        }

        return cases;
    }

    private IEnumerable<string> FaultsIn(ParseResult parsed)
    {
        if (parsed.GetValue(_cluster))
        {
            if (parsed.GetValue(_workers) is not null)
            {
                yield return "--workers does not go with --cluster; give it to each silo";
            }

            yield break;
        }

        if (FigureExport.Obstacle(_output.FormatsIn(parsed)) is { } obstacle)
        {
            yield return obstacle;
        }

        foreach (Option flag in _access.All.Where(flag => parsed.GetResult(flag) is not null))
        {
            yield return $"{flag.Name} needs --cluster";
        }
    }

    private async Task<int> ExecuteAsync(ParseResult parsed, CancellationToken cancellation)
    {
        bool onCluster = parsed.GetValue(_cluster);
        bool isDryRun = parsed.GetValue(_dryRun);
        LocalRun? local = onCluster || isDryRun ? null : new();
        string path = PhysicalPath.Of(parsed.GetRequiredValue(_study));
        var problems = new Problems();
        Study? study = StudyReader.Read(path, problems);
        foreach (string fault in FaultsIn(parsed))
        {
            problems.Add("command line", null, fault);
        }

        if (study is null || problems.Count > 0)
        {
            return Messages.Refuse(problems);
        }

        Messages.Warn(study.Warnings);
        _output.WarnOfIdleFlags(study, parsed);
        var folder = new ResultsFolder(
            PhysicalPath.Of(parsed.GetValue(_out) ?? Path.Combine("results", Path.GetFileNameWithoutExtension(path))));
        if (Destination.OtherOrigin(folder, path, study) is { } replaced)
        {
            Messages.Warn([replaced]);
            study = study with { Warnings = [.. study.Warnings, replaced] };
        }

        bool xlsx = _output.WritesWorkbook(study, parsed);
        ReportBuilder reports = OutputOptions.Reports(_output.FormatsIn(parsed), xlsx);
        var run = new StudyRun(study, folder, parsed.GetValue(_output.Csv), reports);
        string[] documents = xlsx ? [ReportWriter.FileName, CheckWorkbook.FileName] : [ReportWriter.FileName];
        Destination.Check(folder, [.. run.TablePaths, .. documents]);
        if (isDryRun)
        {
            return DryRun(run, parsed.GetValue(_fresh), onCluster);
        }

        return local is null
            ? await OnClusterAsync(run, parsed, cancellation)
            : await LocallyAsync(local, run, parsed, cancellation);
    }

    private async Task<int> LocallyAsync(LocalRun local, StudyRun run, ParseResult parsed, CancellationToken cancellation)
    {
        using IDisposable guard = Destination.Lock(run.Folder);
        WarmUp.Publishing(run);
        int workers = parsed.GetValue(_workers) ?? Environment.ProcessorCount;
        RunStatus status = await ProgressDisplay.WatchAsync(
            progress => local.RunAsync(run, workers, parsed.GetValue(_fresh), progress, cancellation));
        if (status.Phase != RunPhase.Done || run.Folder.ReadManifest() is not { } manifest)
        {
            Messages.Say($"error: the run stopped: {status.Error}\nFinished work is kept: the same command resumes it.");
            return ExitStatus.Unfinished;
        }

        RecordOrigin(run, parsed);
        Messages.Warn(manifest.Warnings.Where(ResultsFolder.IsAboutFileSetAside));
        return RunSummary.Print(manifest, run.Folder.Root, status.Reused);
    }

    private async Task<int> OnClusterAsync(StudyRun run, ParseResult parsed, CancellationToken cancellation)
    {
        using ClusterClient cluster = await _access.ConnectAsync(parsed, cancellation);
        using IDisposable guard = Destination.Lock(run.Folder);
        string id = await cluster.SubmitAsync(
            run.Study, _output.SubmissionOf(run.Study, parsed), parsed.GetValue(_fresh), cancellation);
        Messages.Say($"Submitted as {id}.");
        int exitStatus = await FetchCommand.AwaitAsync(cluster, id, run.Folder, cancellation);
        if (ExitStatus.HasResults(exitStatus))
        {
            RecordOrigin(run, parsed);
        }

        return exitStatus;
    }

    private void RecordOrigin(StudyRun run, ParseResult parsed) =>
        new FolderOrigin(run.Folder).Record(parsed.GetRequiredValue(_study), run.Study);
}
