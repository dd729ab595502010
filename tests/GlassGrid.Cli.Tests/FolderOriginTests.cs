namespace GlassGrid.Cli.Tests;

/// <summary>Two studies of one file name, whose results go to the same folder unless the user takes care.</summary>
[Long]
public sealed class FolderOriginTests : IDisposable
{
    private const string Warning = "holds the results of another study file";

    private const string North =
        "[sweep.s]\nlong = '1.6 m'\nshort = '1 m'\nthickness = ['6 mm', '8 mm']\nload = ['1 kPa', '2 kPa']\n";

    private static readonly string NorthPath = Path.Combine("north", "study.toml");
    private static readonly string SouthPath = Path.Combine("south", "study.toml");

    private readonly Desk _desk = new();

    public FolderOriginTests()
    {
        _desk.Write(NorthPath, North);
        _desk.Write(SouthPath, North.Replace("1.6 m", "1.7 m", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Replacing_the_results_of_another_study_names_it_once()
    {
        Outcome first = (await _desk.RunAsync("run", NorthPath)).Expect(0);
        Outcome second = (await _desk.RunAsync("run", SouthPath)).Expect(0);
        string report = File.ReadAllText(_desk.PathOf("results/study/report.html"));

        Assert.DoesNotContain(Warning, first.Error, StringComparison.Ordinal);
        Assert.Contains($"{Warning}, {NorthPath},", Assert.Single(LinesOf(second, Warning)), StringComparison.Ordinal);
        Assert.Single(LinesOf(second, "exactly a nominal size"));
        Assert.Equal(1, report.AsSpan().Count(Warning));
        Assert.Equal(1, report.AsSpan().Count("exactly a nominal size"));
        Assert.Empty(await WarningsAsync(SouthPath));
    }

    [Fact]
    public async Task An_edit_a_link_or_a_move_of_the_whole_project_is_no_other_study()
    {
        (await _desk.RunAsync("run", NorthPath, "--out", "north/out")).Expect(0);
        _desk.Write(NorthPath, North.Replace("sweep.s", "sweep.edited", StringComparison.Ordinal));
        Directory.Move(_desk.PathOf("north"), _desk.PathOf("moved"));
        Directory.CreateSymbolicLink(_desk.PathOf("link"), "moved");

        Assert.Empty(await WarningsAsync("link/study.toml", "--out", "moved/out"));
        Assert.Contains(Path.Combine("moved", "study.toml"), Assert.Single(await WarningsAsync(SouthPath, "--out", "link/out")));
    }

    [Fact]
    public async Task A_folder_without_a_record_of_its_study_is_told_by_its_manifest()
    {
        (await _desk.RunAsync("run", NorthPath)).Expect(0);
        File.Delete(_desk.PathOf("results/study/.glassgrid/origin.json"));

        Assert.Contains(NorthPath, Assert.Single(await WarningsAsync(SouthPath)), StringComparison.Ordinal);

        _desk.Write(NorthPath, North + "duration = '60 s'");
        _desk.Write(SouthPath, "title = 'South'\n" + North);
        Assert.Empty(await WarningsAsync(NorthPath));
        Assert.Contains("study.toml with the title", Assert.Single(await WarningsAsync(SouthPath)), StringComparison.Ordinal);
    }

    public void Dispose() => _desk.Dispose();

    private static string[] LinesOf(Outcome outcome, string words) =>
        [.. (outcome.Error + outcome.Output).Split('\n').Where(line => line.Contains(words, StringComparison.Ordinal))];

    private async Task<string[]> WarningsAsync(params string[] arguments) =>
        LinesOf((await _desk.RunAsync(["run", .. arguments, "--dry-run"])).Expect(0), Warning);
}
