using System.Text.RegularExpressions;

namespace GlassGrid.Cli.Tests;

/// <summary>What a new user meets first: the help, the tutorial and the published samples.</summary>
public sealed class NewcomerTests : IDisposable
{
    private static readonly string Tutorial = File.ReadAllText(Repository.PathOf("docs/tutorial.md"));

    private readonly Desk _desk = new();

    [Fact]
    public async Task Every_help_has_an_example_that_uses_only_its_own_flags()
    {
        string root = (await _desk.RunAsync("--help")).Expect(0).Output;
        string[] commands = Captures(root[root.IndexOf("Commands:", StringComparison.Ordinal)..], @"(?m)^  (\w+)");

        Assert.Superset(new HashSet<string> { "run", "new", "silo" }, commands.ToHashSet());
        Assert.Matches(@"^Description:\n.*\n +Example:\n +glassgrid ", root);
        foreach (string command in commands)
        {
            string help = (await _desk.RunAsync(command, "--help")).Expect(0).Output;
            string[] examples =
                Captures(help[..help.IndexOf("Usage:", StringComparison.Ordinal)], $"(?m)^ +glassgrid ({command}.*)");
            Assert.True(examples.Length > 0, help);
            Assert.Subset(
                Captures(help, @"(?m)^  (--[\w-]+)").ToHashSet(), Captures(string.Concat(examples), @" (--[\w-]+)").ToHashSet());
        }
    }

    [Fact]
    public void The_tutorial_shows_the_files_that_ship()
    {
        Assert.Equal(File.ReadAllText(Repository.PathOf("studies/tutorial.toml")), Block(Tutorial, "toml"));
        Assert.Equal(File.ReadAllText(Repository.PathOf("studies/data/tutorial.csv")), Block(Tutorial, "csv"));
    }

    [Long]
    [Fact]
    public async Task The_tutorial_gives_what_it_quotes_from_a_German_spreadsheet_and_locale()
    {
        _desk.Write("tutorial.toml", Block(Tutorial, "toml"));
        _desk.Write("data/tutorial.csv", Block(Tutorial, "csv").Replace(',', ';').Replace('.', ',').Replace("\n", "\r\n"));
        foreach (string command in Captures(Block(Tutorial, "sh"), "glassgrid ([^#\n]*)"))
        {
            using var process = new GlassGridProcess(
                _desk.Root, command.Trim().Split(' '), new Dictionary<string, string?> { ["LC_ALL"] = "de_DE.UTF-8" });
            (await process.EndAsync()).Expect(0);
        }

        string report = File.ReadAllText(_desk.PathOf("results/tutorial/report.html")).Replace('\u00A0', ' ');
        string[] quotes = Captures(Tutorial, "(?m)^> (.+)");
        Assert.NotEmpty(quotes);
        Assert.All(quotes, quote => Assert.Contains(quote, report, StringComparison.Ordinal));

        string query = Block(File.ReadAllText(Repository.PathOf("docs/results.md")), "sql");
        Results results = _desk.Results("results/tutorial");
        Assert.Equal(2, results.Query(query.Replace("results/study/", results.PathOf("") + "/")).Count);
    }

    [Fact]
    public async Task The_samples_template_credits_and_describes_every_published_sample()
    {
        string template = (await _desk.RunAsync("new", "samples")).Expect(0).Output;
        (await _desk.RunStudyAsync(template)).Expect(0);

        Assert.All(Repository.Csv(Repository.PathOf("studies/data/samples.csv")), sample =>
        {
            string group = Assert.Single(template.Split("\n\n"), text => text.Contains($"/{sample.Text("sample")}.csv"));
            Assert.Contains($"tested by {sample.Text("tested_by")}\n", group, StringComparison.Ordinal);
            Assert.Contains(
                $"/{sample.Text("sample")}.csv\", long = \"{sample.Text("long_in")} in\", "
                + $"short = \"{sample.Text("short_in")} in\", thickness = \"{sample.Text("thickness_in")} in\"",
                group,
                StringComparison.Ordinal);
        });
        Assert.Contains("says whom to cite", File.ReadAllText(_desk.PathOf("out/report.html")), StringComparison.Ordinal);
    }

    public void Dispose() => _desk.Dispose();

    private static string[] Captures(string text, string pattern) =>
        [.. Regex.Matches(text, pattern).Select(match => match.Groups[1].Value)];

    private static string Block(string page, string language) => Assert.Single(Captures(page, $"(?s)```{language}\n(.*?)```"));
}
