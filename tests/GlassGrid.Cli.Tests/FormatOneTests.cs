using System.Security.Cryptography;
using GlassGrid.Reports;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Cli.Tests;

/// <summary>tests/data/format-1 is a results folder of the first release, which every later one must open.</summary>
public sealed class FormatOneTests : IDisposable
{
    private readonly Desk _desk = new();
    private readonly Results _folder;
    private readonly Manifest _manifest;

    public FormatOneTests()
    {
        string kept = Repository.PathOf("tests/data/format-1");
        _folder = _desk.Results();
        foreach (string file in Directory.GetFiles(kept, "*", SearchOption.AllDirectories))
        {
            string copy = _folder.PathOf(Path.GetRelativePath(kept, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }

        _manifest = Manifest.Parse(File.ReadAllBytes(_folder.PathOf(Manifest.FileName)));
    }

    private string[] TableNames =>
    [
        .. _manifest.Outputs.Where(file => file.Path.EndsWith(".parquet", StringComparison.Ordinal))
            .Select(file => Path.GetFileNameWithoutExtension(file.Path)),
    ];

    [Fact]
    public void Its_manifest_describes_its_files()
    {
        Assert.Equal(1, _manifest.FormatVersion);
        Assert.Equal(["fit", "sweep", "chart", "compare", "proof", "beam"], _manifest.Analyses.Select(analysis => analysis.Kind));
        Assert.All(_manifest.Outputs, file =>
            Assert.Equal(file.Sha256, Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(_folder.PathOf(file.Path))))));
    }

    [Fact]
    public async Task Every_value_of_every_table_is_read()
    {
        Assert.Equal(16, TableNames.Length);
        string again = Directory.CreateDirectory(_desk.PathOf("again/tables")).FullName;
        foreach (string name in TableNames)
        {
            Table table = Table.Named(name);
            var rows = (IAsyncEnumerable<Row>)typeof(TableReader).GetMethod(nameof(TableReader.ReadAsync))!
                .MakeGenericMethod(table.RowType).Invoke(null, [_folder.PathOf("tables")])!;
            using (var writer = new TableWriter(table, again, csv: false))
            {
                writer.Add(await rows.ToArrayAsync(TestContext.Current.CancellationToken));
                writer.Complete();
            }

            // What was read is written again, so that DuckDB can compare the two. A later release may have added columns.
            List<DataRow> before = _folder.Query($"from {name}");
            Assert.NotEmpty(before);
            string columns = string.Join(", ", before[0].Cells.Keys.Select(column => $"\"{column}\""));
            Assert.Equal(
                before.Select(row => row.ToString()),
                _folder.Query($"select {columns} from '{table.PathIn(again)}'").Select(row => row.ToString()));
        }
    }

    [Fact]
    public async Task A_report_is_made_from_its_tables()
    {
        Directory.Delete(_folder.PathOf("figures"), recursive: true);
        File.Delete(_folder.PathOf("report.html"));

        await ReportWriter.WriteAsync(_folder.PathOf(""), _manifest, FigureFormats.Svg, TestContext.Current.CancellationToken);

        string[] sections = File.ReadAllText(_folder.PathOf("report.html")).Split("<h2>");
        Assert.All(_manifest.Analyses, analysis => Assert.Matches(
            "<svg|<table",
            Assert.Single(
                sections, text => text.StartsWith($"{analysis.Kind}: {analysis.Name}<", StringComparison.OrdinalIgnoreCase))));
    }

    [Fact]
    public async Task Its_study_runs_into_it_and_reuses_its_work_unless_the_solver_has_changed()
    {
        double load = _folder.Number("select load_pa from sweeps limit 1");

        Outcome outcome = (await _desk.RunStudyAsync(_manifest.Study)).Expect(0);

        Assert.Equal(_manifest.SolverVersion == Fingerprint.SolverVersion, outcome.Output.Contains("(0 new, "));
        Assert.Empty(Directory.GetFiles(_desk.Root, "*.kept-*", SearchOption.AllDirectories));

        // A search for a load stops within 2e-8 of it, on either side.
        Near.Relative(load, _folder.Number("select load_pa from sweeps limit 1"), 1e-7);
    }

    public void Dispose() => _desk.Dispose();
}
