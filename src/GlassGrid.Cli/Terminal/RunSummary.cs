using GlassGrid.Reports;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Terminal;

/// <summary>What a finished run prints on standard output.</summary>
internal static class RunSummary
{
    /// <summary>Prints the summary, and gives the exit status that goes with it.</summary>
    public static int Print(Manifest manifest, string folder, long? reused)
    {
        foreach (AnalysisSummary analysis in manifest.Analyses)
        {
            string failed = analysis.Failed > 0 ? $", {analysis.Failed:N0} without a result" : "";
            Line($"{analysis.Kind} {analysis.Name}: {Messages.Count(analysis.Cases, "case")}{failed}");
            List("no result", analysis.Failures);
            List("note", analysis.Notes);
            ListVerdicts(analysis.Verdicts ?? []);
        }

        long cases = manifest.Analyses.Sum(analysis => analysis.Cases);
        long withoutResult = manifest.Analyses.Sum(analysis => analysis.Failed);
        string work = reused is { } done ? $" ({cases - done:N0} new, {done:N0} already done)" : "";
        bool checksFail = manifest.Analyses.SelectMany(analysis => analysis.Verdicts ?? []).Any(tally => tally.Failed > 0);
        string outcome = checksFail ? "computed" : "ok";
        Line($"{Messages.Count(cases, "case")}{work}: {cases - withoutResult:N0} {outcome}, {withoutResult:N0} without a result");
        Line($"Report: {Path.Combine(folder, ReportWriter.FileName)}");
        if (withoutResult > 0)
        {
            return ExitStatus.SomeFailed;
        }

        return checksFail ? ExitStatus.ChecksFail : ExitStatus.Done;
    }

    public static void Line(string text) => Console.WriteLine(Problem.Harmless(text));

    private static void ListVerdicts(IReadOnlyList<VerdictTally> tallies)
    {
        foreach (VerdictTally tally in tallies)
        {
            string set = tallies.Count > 1 ? $" with {tally.Parameters}" : "";
            string unjudged = tally.Unjudged > 0 ? $", {tally.Unjudged:N0} not judged" : "";
            Line($"  openings{set}: {tally.Passed:N0} pass, {tally.Failed:N0} fail{unjudged}");
            ListMarks("FAIL", tally.FailingMarks, tally.Failed);
            ListMarks("NOT JUDGED", tally.UnjudgedMarks, tally.Unjudged);
        }
    }

    private static void ListMarks(string label, IReadOnlyList<string> marks, long count)
    {
        if (count > 0)
        {
            string more = count > marks.Count ? $" and {count - marks.Count:N0} more" : "";
            Line($"    {label}: {string.Join(", ", marks)}{more}");
        }
    }

    private static void List(string label, IEnumerable<Tally> tallies)
    {
        foreach (Tally tally in tallies)
        {
            string which = tally.Cases == 1 ? $"case {tally.FirstCase}" : $"{tally.Cases:N0} cases, first case {tally.FirstCase}";
            Line($"  {label}: {tally.Text} ({which})");
        }
    }
}
