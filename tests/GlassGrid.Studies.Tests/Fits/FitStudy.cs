using GlassGrid.Mechanics.Cells;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Fits;

/// <summary>A folder in which studies are computed in this process, stage by stage, and their rows read back.</summary>
internal sealed class FitStudy : IDisposable
{
    /// <summary>The keys of a sample of plates, and of one of coupons.</summary>
    public const string Plates = "long = '1.5 m'\nshort = '1 m'\nthickness = '5.56 mm'",
        Coupons = "kind = 'uniform'\narea = '100 mm2'\nstress_ratio = 1";

    private readonly ScratchFolder _folder = new();
    private readonly List<(string Analysis, Row Row)> _rows = [];

    /// <summary>The analyses of which the last run had to compute some part.</summary>
    public string[] Computed { get; private set; } = [];

    /// <summary>Writes a specimen file, with bars between its rows, and gives the tables of its sample and of a fit.</summary>
    public string Fit(string name, string csv, string sample = Plates, string fit = "")
    {
        Write($"{name}.csv", csv);
        return $"[sample.{name}]\nfile = '{name}.csv'\n{sample}\n[fit.{name}]\nsamples = ['{name}']\n{fit}\n";
    }

    public void Write(string name, string rows) => _folder.Write(name, rows.Replace('|', '\n'));

    /// <summary>What is wrong with a study, one problem a line.</summary>
    public string Problems(string toml)
    {
        var problems = new Problems();
        Assert.Null(StudyReader.Read(_folder.Write("study.toml", toml), problems));
        return string.Join('\n', problems.All);
    }

    /// <summary>Also checks that every number in every row is finite.</summary>
    public FitStudy Run(string toml)
    {
        var problems = new Problems();
        Study study = StudyReader.Read(_folder.Write("study.toml", toml), problems)
            ?? throw new InvalidDataException(string.Join('\n', problems.All));
        var run = new StudyRun(study, new(_folder.PathOf("results")), csv: false, (_, _, _) => Task.CompletedTask);
        Workbench bench = run.NewBench(CellAtlas.InProcess, TestContext.Current.CancellationToken);
        List<UnitId> pending = [.. run.Pending().OrderBy(run.StageOf)];
        pending.ForEach(unit => run.Compute(unit, bench));
        Computed = [.. pending.Select(unit => study.Analyses[unit.Analysis].Name).Distinct().Order()];
        _rows.Clear();
        _rows.AddRange(
            from analysis in study.Analyses
            from unit in Enumerable.Range(0, analysis.Units).Where(analysis.IsPublished)
            from row in analysis.Stored(unit, run.Folder.Units.Read)!
            select (analysis.Name, row));
        Assert.DoesNotContain(_rows, item => item.Row.GetType().GetProperties()
            .Any(column => column.GetValue(item.Row) is double value && !double.IsFinite(value)));
        return this;
    }

    public TRow[] Rows<TRow>(string analysis) =>
        [.. _rows.Where(item => item.Analysis == analysis).Select(item => item.Row).OfType<TRow>()];

    public FitRow Result(string fit) => Rows<FitRow>(fit).Single();

    public void Dispose() => _folder.Dispose();
}
