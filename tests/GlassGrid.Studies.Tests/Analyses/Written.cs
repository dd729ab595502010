using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>Reads a study from its text, and computes it in this process.</summary>
internal static class Written
{
    /// <summary>The study, which must be sound. The table, if any, lies beside it as lites.csv.</summary>
    public static Study Study(string text, string? table = null)
    {
        (Study? study, Problems problems) = Read(text, table);
        Assert.True(study is not null, string.Join('\n', problems.All));
        return study;
    }

    /// <summary>The messages for a study that must be refused, each from its file's name on.</summary>
    public static string[] Mistakes(string text, string? table = null)
    {
        (Study? study, Problems problems) = Read(text, table);
        Assert.Null(study);
        return [.. problems.All.Select(problem => (problem with { File = Path.GetFileName(problem.File) }).ToString())];
    }

    /// <summary>The rows of a sweep with these keys.</summary>
    public static SweepRow[] Sweep(string keys, string? table = null) =>
        [.. Rows(Study("[sweep.s]\n" + keys, table)).OfType<SweepRow>()];

    /// <summary>The rows of a check with these keys, and with the table as its schedule.</summary>
    public static CheckRow[] Check(string keys, string? table = null) =>
        [.. Rows(Study($"[check.c]\n{(table is null ? "" : "cases = 'lites.csv'")}\n{keys}", table)).OfType<CheckRow>()];

    public static List<Row> Rows(Study study)
    {
        var bench = new Workbench(CellAtlas.InProcess, study.Material, _ => null, TestContext.Current.CancellationToken);
        List<Row> rows = [];
        foreach (Analysis analysis in study.Analyses)
        {
            for (int unit = 0; unit < analysis.Units; unit++)
            {
                List<Row> computed = analysis.Compute(unit, bench);
                analysis.Restore(unit, computed);
                computed.ForEach(row => row.Place(analysis.Name, analysis.CasesOf(unit).First));
                rows.AddRange(computed);
            }
        }

        return rows;
    }

    private static (Study?, Problems) Read(string text, string? table)
    {
        using var folder = new ScratchFolder();
        if (table is not null)
        {
            folder.Write("lites.csv", table);
        }

        var problems = new Problems();
        return (StudyReader.Read(folder.Write("study.toml", text), problems), problems);
    }
}
