using GlassGrid.Cli.Tests.Cluster;

namespace GlassGrid.Cli.Tests;

public sealed class CheckTests
{
    private const string Study = "[check.facade]\ncases = 'schedule.csv'\nthickness = '6 mm'";

    private const string Schedule = """
        Mark;Width (mm);Height (mm);Suction (kPa);Room no., wing;Status
        001;1000;1600;1;007;ordered
        =A1;1000;1600;-5;;open

        """;

    [Fact]
    public async Task A_failing_mark_is_named_and_gives_status_4_even_when_all_work_is_reused()
    {
        using var desk = new Desk();
        desk.Write("schedule.csv", Schedule);
        (await desk.RunStudyAsync(Study)).Expect(4);
        desk.Write("schedule.csv", Schedule.Replace("007", "008", StringComparison.Ordinal));

        string summary = (await desk.RunStudyAsync(Study, "--csv")).Expect(4).Output;

        Assert.Contains("(0 new, 2 already done)", summary, StringComparison.Ordinal);
        Assert.Contains("FAIL: =A1\n", summary.ReplaceLineEndings("\n"), StringComparison.Ordinal);
        DataRow row = desk.Results().Query("from checks where verdict = 'pass'").Single();
        Assert.Equal(("001", "008", "ordered"), (row.Text("mark"), row.Text("Room no., wing"), row.Text("Status (schedule)")));
        Assert.EndsWith(
            ",\"Room no., wing\",Status (schedule)",
            File.ReadLines(desk.Results().PathOf("tables/checks.csv")).First(),
            StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_opening_without_a_verdict_is_named_and_its_status_1_goes_first()
    {
        using var desk = new Desk();
        desk.Write("schedule.csv", Schedule + "Slit;100;1600;1;;");

        string summary = (await desk.RunStudyAsync(Study)).Expect(1).Output;

        Assert.Contains("1 pass, 1 fail, 1 not judged", summary, StringComparison.Ordinal);
        Assert.Contains("NOT JUDGED: Slit", summary, StringComparison.Ordinal);
    }

    [Fact]
    [Long]
    public async Task On_a_cluster_a_run_whose_checks_fail_has_still_finished()
    {
        using var lab = new Lab();
        await lab.StartAsync(silos: 1);
        lab.Desk.Write("schedule.csv", Schedule);
        string id = await lab.SubmitAsync(Study);

        string summary = (await lab.RunAsync("fetch", id, "--wait", "--out", "out")).Expect(4).Output;

        Assert.Contains("FAIL: =A1", summary, StringComparison.Ordinal);
        (await lab.RunAsync("status", id, "--check")).Expect(0);
        (await lab.RunAsync("run", "study.toml", "--cluster", "--out", "again")).Expect(4);
    }
}
