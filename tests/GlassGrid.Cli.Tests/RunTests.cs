namespace GlassGrid.Cli.Tests;

/// <summary>What <c>run</c> says and writes for good, bad and partly answerable studies.</summary>
public sealed class RunTests : IDisposable
{
    private const string Sweep =
        "[sweep.s]\nlong = ['2 m', '3 m']\nshort = '1 m'\nnominal_thickness = '6 mm'\nprobability = 0.008\n";
    private const string Chart = "[chart.c]\nnominal_thickness = ['6 mm', '8 mm']\nloads = ['2 kPa', '4 kPa']\n";

    private readonly Desk _desk = new();

    [Fact]
    public async Task Every_mistake_is_reported_at_once_and_nothing_is_written()
    {
        Outcome outcome = await _desk.RunStudyAsync("""
            [sweep.s]
            long = 1600
            short = "1 kPa"
            nominal_thickness = "7 mm"
            lod = "2 kPa"
            parameters = "e130"
            [sweep.t]
            long = "-1 m"
            short = "wide"
            thickness = "5 mm
            load = "1 kPa"
            [chart.sound]
            nominal_thickness = "6 mm"
            """);

        Assert.Equal(
            [.. new[] { 2, 3, 4, 5, 6, 8, 9, 10 }.Select(line => $"study.toml:{line}"), "Nothing was computed."],
            outcome.Expect(2).Error.TrimEnd().Split('\n').Select(line => line.Split(": ")[0]));
        Assert.Empty(outcome.Output);
        Assert.False(Path.Exists(_desk.PathOf("out")));
    }

    [Fact]
    public async Task A_file_that_is_not_text_is_refused()
    {
        Outcome outcome = await _desk.RunAsync("run", typeof(RunTests).Assembly.Location);

        Assert.StartsWith(typeof(RunTests).Assembly.Location, outcome.Expect(2).Error, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(_desk.Root));
    }

    [Fact]
    public async Task A_table_past_the_size_limit_is_refused()
    {
        using (FileStream table = File.Create(_desk.PathOf("lites.csv")))
        {
            table.SetLength((256 << 20) + 1);
        }

        Outcome outcome = await _desk.RunStudyAsync("[sweep.s]\ncases = 'lites.csv'");

        Assert.Contains(
            "study.toml:2: \"lites.csv\" is larger than the limit of 256 MiB", outcome.Expect(2).Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_case_outside_the_range_is_a_row_with_its_reason_and_the_others_stand()
    {
        Outcome outcome = await _desk.RunStudyAsync(Sweep.Replace("'2 m',", "'2 m', '11 m',"), "--csv");

        Assert.Contains("no result: aspect ratio above 10 (case 2)", outcome.Expect(1).Output, StringComparison.Ordinal);
        Assert.Contains("2 ok, 1 without a result", outcome.Output, StringComparison.Ordinal);
        Assert.Equal(
            ["1,ok,False", "2,aspect ratio above 10,True", "3,ok,False"],
            _desk.Results().Query("select \"case\", status, load_pa is null from sweeps").Select(row => row.ToString()));
        Assert.Equal(
            _desk.Results().Query("select load_pa from sweeps").Select(row => row.ToString()),
            _desk.Results().Query($"select load_pa from '{_desk.PathOf("out/tables/sweeps.csv")}'")
                .Select(row => row.ToString()));
        Assert.Contains("aspect ratio above 10", File.ReadAllText(_desk.PathOf("out/report.html")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_chart_wholly_outside_the_range_leaves_a_table_with_no_rows()
    {
        (await _desk.RunStudyAsync("[chart.c]\nnominal_thickness = '2 mm'\nloads = '0.001 Pa'")).Expect(1);

        Assert.Empty(
            _desk.Results().Query("select chart, parameters, thickness_m, load_pa, long_m, short_m, deflection_m from charts"));
        Assert.Equal(1, _desk.Results().Number("select count(*) from chart_sheets where status <> 'ok'"));
    }

    [Long]
    [Fact]
    public async Task A_dry_run_counts_what_is_new_before_a_run_after_it_and_after_an_edit()
    {
        await ExpectAsync("4 cases (4 new, 0 already done)", Sweep + Chart, "--dry-run");
        Assert.False(Path.Exists(_desk.PathOf("out")));
        await ExpectAsync("4 cases (4 new, 0 already done)", Sweep + Chart);
        await ExpectAsync("4 cases (0 new, 4 already done)", Sweep + Chart, "--dry-run");
        await ExpectAsync("4 cases (4 new, 0 already done)", Sweep + Chart, "--dry-run", "--fresh");

        string edited = Sweep + Chart.Replace("'8 mm'", "'5 mm', '8 mm'");
        await ExpectAsync("5 cases (1 new, 4 already done)", edited, "--dry-run");
        await ExpectAsync("5 cases (1 new, 4 already done)", edited);
        string[] resumed = _desk.Results().TableHashes;
        await ExpectAsync("5 cases (5 new, 0 already done)", edited, "--fresh");
        Assert.Equal(resumed, _desk.Results().TableHashes);

        async Task ExpectAsync(string counts, string study, params string[] flags) =>
            Assert.Contains(counts, (await _desk.RunStudyAsync(study, flags)).Expect(0).Output, StringComparison.Ordinal);
    }

    [Long]
    [Fact]
    public async Task A_workbook_is_there_only_after_a_run_that_asked_for_it_and_had_checks()
    {
        const string Check = "[check.c]\nwidth = '1 m'\nheight = '1 m'\nglazing = '6 mm'\npressure = '1 kPa'\n";
        string workbook = _desk.PathOf("out/checks.xlsx");

        (await _desk.RunStudyAsync(Check, "--xlsx")).Expect(0);
        Assert.True(File.Exists(workbook));
        (await _desk.RunStudyAsync(Check)).Expect(0);
        Assert.False(File.Exists(workbook));

        Outcome withoutChecks = (await _desk.RunStudyAsync(Sweep, "--xlsx")).Expect(0);
        Assert.Contains("--xlsx writes no workbook", withoutChecks.Error, StringComparison.Ordinal);
        Assert.False(File.Exists(workbook));
    }

    [Long]
    [Fact]
    public async Task Stale_results_go_and_the_users_files_stay()
    {
        string[] mine = ["notes.txt", "figures/sketch.svg", "tables/mine.csv"];
        Array.ForEach(mine, path => _desk.Write("out/" + path, "mine"));
        (await _desk.RunStudyAsync(Chart, "--csv", "--figures", "svg,png,pdf")).Expect(0);
        Assert.Equal("PNG"u8, File.ReadAllBytes(_desk.PathOf("out/figures/chart-c-6mm.png")).AsSpan(1, 3));
        Assert.Equal("%PDF"u8, File.ReadAllBytes(_desk.PathOf("out/figures/chart-c-6mm.pdf")).AsSpan(0, 4));
        _desk.Write("out/figures/chart-c-8mm.svg", "mine");
        _desk.Write("out/report.html", "mine");

        Outcome outcome = (await _desk.RunStudyAsync(Sweep, "--fresh")).Expect(0);

        Assert.All(
            [.. mine, "figures/chart-c-8mm.svg", "report.html.kept-1"],
            (string path) => Assert.Equal("mine", File.ReadAllText(_desk.PathOf("out/" + path))));
        Assert.Contains("is kept as report.html.kept-1", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(
            [_desk.PathOf("out/figures/chart-c-8mm.svg")],
            Directory.GetFiles(_desk.PathOf("out"), "chart*", SearchOption.AllDirectories));
    }

    [Theory]
    [InlineData("report.html")]
    [InlineData("manifest.json")]
    [InlineData("tables/sweeps.parquet")]
    public async Task A_strangers_file_in_the_way_stops_the_run_before_it_starts(string path)
    {
        string file = _desk.Write("out/" + path, "mine");

        Outcome outcome = await _desk.RunStudyAsync(Sweep);

        Assert.Contains($"{path} is in the way", outcome.Expect(2).Error, StringComparison.Ordinal);
        Assert.Equal([file], Directory.GetFiles(_desk.PathOf("out"), "*", SearchOption.AllDirectories));
        Assert.Equal("mine", File.ReadAllText(file));
    }

    [Theory]
    [InlineData("notes")]
    [InlineData("notes/")]
    [InlineData("notes/new/out")]
    public async Task A_file_that_stands_in_place_of_the_folder_is_named(string folder)
    {
        string file = _desk.Write("notes", "mine");

        Outcome outcome = await _desk.RunAsync("run", _desk.Write("study.toml", Sweep), "--out", folder);

        Assert.Contains("notes is a file, not a folder", outcome.Expect(2).Error, StringComparison.Ordinal);
        Assert.Equal("mine", File.ReadAllText(file));
    }

    public void Dispose() => _desk.Dispose();
}
