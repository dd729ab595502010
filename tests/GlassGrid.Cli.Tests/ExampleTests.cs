namespace GlassGrid.Cli.Tests;

/// <summary>Every study that ships, in studies/ or behind <c>glassgrid new</c>, runs as it stands.</summary>
public sealed class ExampleTests
{
    /// <summary>All but those that <see cref="HistoricalPageTests"/> and <see cref="GlazingStudyTests"/> run.</summary>
    public static TheoryData<string> Studies =>
        [.. NamesIn("studies").Except([HistoricalPageTests.Study, .. GlazingStudyTests.Studies])];

    public static TheoryData<string> Templates => [.. NamesIn("src/GlassGrid.Cli/Templates")];

    [Theory]
    [Long]
    [MemberData(nameof(Studies))]
    public async Task Every_study_runs(string name)
    {
        using var desk = new Desk();

        (await desk.RunAsync("run", Repository.PathOf($"studies/{name}.toml"))).Expect(name == "building-check" ? 4 : 0);

        AssertWhole(desk.Results($"results/{name}"));
    }

    [Long]
    [Theory]
    [MemberData(nameof(Templates))]
    public async Task Every_template_runs(string kind)
    {
        using var desk = new Desk();
        Outcome template = (await desk.RunAsync("new", kind)).Expect(0);

        (await desk.RunStudyAsync(template.Output)).Expect(0);

        AssertWhole(desk.Results());
    }

    private static IEnumerable<string> NamesIn(string folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*.toml").Order().Select(path => Path.GetFileNameWithoutExtension(path));

    private static void AssertWhole(Results results)
    {
        Assert.True(File.Exists(results.PathOf("manifest.json")));
        Assert.Contains("</html>", File.ReadAllText(results.PathOf("report.html")), StringComparison.Ordinal);
        Assert.NotEqual(0, results.Query("show tables").Sum(table => results.Query($"from \"{table.Text("name")}\"").Count));
    }
}
