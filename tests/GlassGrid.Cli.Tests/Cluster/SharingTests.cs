using System.Text.Json.Nodes;
using GlassGrid.Cluster.Runs;

namespace GlassGrid.Cli.Tests.Cluster;

[Long]
public sealed class SharingTests(LongStudy study) : IDisposable
{
    private readonly Lab _lab = new();

    [Fact]
    public async Task A_study_travels_with_its_files_and_gives_the_tables_of_a_local_run()
    {
        await _lab.StartAsync(silos: 2);
        File.Copy(Repository.PathOf("studies/data/specimens/W01.csv"), _lab.Desk.Write("data/W01.csv", ""), overwrite: true);

        // More than one piece of a transfer.
        string padding = new('x', 3000);
        string lites = _lab.Desk.Write(
            "lites.csv",
            "long_mm,short_mm,remark\n" + string.Concat(Enumerable.Range(1000, 900).Select(side => $"{side},900,{padding}\n")));
        string text = $"""
            [sample.W01]
            file = "../data/W01.csv"
            long = "28.5 in"
            short = "28.5 in"
            thickness = "0.219 in"

            [fit.mine]
            samples = ["W01"]
            bootstrap = 200

            [sweep.lites]
            parameters = "mine"
            cases = '{lites}'
            nominal_thickness = "6 mm"
            probability = 0.008

            [chart.c]
            nominal_thickness = "6 mm"
            """;
        string path = _lab.Desk.Write("studies/My Study.toml", text);

        (await _lab.RunAsync("run", path, "--out", "local", "--csv")).Expect(0);
        (await _lab.RunAsync("run", path, "--out", "out", "--csv", "--cluster")).Expect(0);

        Assert.Equal(_lab.Desk.Results("local").TableHashes, _lab.Desk.Results().TableHashes);
        Assert.Equal(Figures("local"), Figures("out"));
        string[] written = [.. Directory.GetFiles(_lab.Desk.PathOf("out"), "*.*").Select(File.ReadAllText), _lab.Logs];
        Assert.All(written, file => Assert.DoesNotContain("s3cret", file, StringComparison.Ordinal));

        _lab.Desk.Write("studies/My Study.toml", text + "\n" + LongStudy.Short);
        Outcome edited = await _lab.RunAsync("run", path, "--out", "out", "--cluster");
        Assert.Contains("(1 new, 902 already done)", edited.Expect(0).Output, StringComparison.Ordinal);

        IEnumerable<string> Figures(string folder) =>
            Directory.GetFiles(_lab.Desk.PathOf($"{folder}/figures")).Order().Select(File.ReadAllText);
    }

    [Fact]
    public async Task A_workbook_that_was_submitted_for_comes_with_the_fetch()
    {
        await _lab.StartAsync(silos: 1);
        string path =
            _lab.Desk.Write("c.toml", "[check.c]\nwidth = '1 m'\nheight = '1 m'\nglazing = '6 mm'\npressure = '1 kPa'\n");

        string id = (await _lab.RunAsync("submit", path, "--xlsx")).Expect(0).Output.Trim();
        (await _lab.RunAsync("fetch", id, "--wait", "--out", "out")).Expect(0);

        Assert.Equal("PK"u8, File.ReadAllBytes(_lab.Desk.PathOf("out/checks.xlsx")).AsSpan(0, 2));
    }

    [Fact]
    public async Task Studies_share_the_workers_a_new_silo_gets_work_and_a_cancelled_run_resumes()
    {
        await _lab.StartAsync(silos: 1);
        string endless = await _lab.SubmitAsync(LongStudy.Text.Replace("steps = 120", "steps = 6000"), "endless");
        string id = await _lab.SubmitAsync(LongStudy.Text);
        await _lab.UntilAsync(id, status => status.Done > 0);
        long before = (await _lab.UntilAsync(endless, status => status.Left is not null)).Done;
        Silo joiner = await _lab.AddSiloAsync();

        await study.ExpectAsync(_lab, id);
        JsonNode status = JsonNode.Parse((await _lab.RunAsync("status", "--json")).Expect(0).Output)!;
        Assert.Equal(["computing", "done"], status["runs"]!.AsArray().Select(run => (string?)run!["phase"]));
        Assert.True((long)status["runs"]![0]!["done"]! > before);
        Assert.True((long)status["silos"]!.AsArray().Single(silo => (string?)silo!["name"] == joiner.Name)!["cases"]! > 0);
        Assert.Matches(
            @"computing, \d+ %, [\d,]+ of 6,000,000 cases, .* left", (await _lab.RunAsync("status", endless)).Expect(0).Output);

        (await _lab.RunAsync("cancel", endless)).Expect(0);
        Assert.Contains("cancelled at", (await _lab.RunAsync("fetch", endless)).Expect(3).Error, StringComparison.Ordinal);
        await _lab.UntilAsync(async () => (await _lab.Store.RegistryAsync()).Active is []);
        long done = (await _lab.Store.RunAsync(endless))!.Done;

        Assert.Equal($"{endless}\n", (await _lab.RunAsync("submit", "endless.toml")).Expect(0).Output);
        Assert.True((await _lab.UntilAsync(endless, run => run.Phase == RunPhase.Computing)).Reused >= done);
    }

    public void Dispose() => _lab.Dispose();
}
