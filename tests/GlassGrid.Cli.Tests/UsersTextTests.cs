using System.Xml.Linq;

namespace GlassGrid.Cli.Tests;

public sealed class UsersTextTests
{
    [Fact]
    public async Task Names_stay_text_in_the_report_the_figures_the_csv_and_the_file_names()
    {
        const string Name = "=cmd ../../<script>窓 Ω";
        using var desk = new Desk();
        string study = $"""
            title = "{Name}"
            [sample."{Name}"]
            file = '{Repository.PathOf("studies/data/specimens/W01.csv")}'
            long = "28.5 in"
            short = "28.5 in"
            thickness = "0.219 in"
            [fit."{Name}"]
            samples = ["{Name}"]
            bootstrap = 0
            [compare."{Name}"]
            parameters = "{Name}"
            long = ["1 m", "2 m"]
            short = "1 m"
            nominal_thickness = "6 mm"
            probability = 0.008
            [proof."{Name}"]
            design_load = "2 kPa"
            design_probability = 0.008
            cov = 0.2
            factor = [1.6, 1.8]
            """;

        (await desk.RunStudyAsync(study, "--csv")).Expect(0);

        string html = File.ReadAllText(desk.PathOf("out/report.html"));
        Assert.DoesNotContain("<script", html, StringComparison.Ordinal);
        Assert.Contains("<h1>=cmd ../../&lt;script&gt;窓 Ω</h1>", html, StringComparison.Ordinal);
        Assert.Equal(["out", "study.toml"], Directory.GetFileSystemEntries(desk.Root).Select(Path.GetFileName).Order());

        // Weibull paper, origins and joint region for the fit; forest plot, map, Weibull paper and contours for the
        // comparison; and the proof's.
        string[] figures = Directory.GetFileSystemEntries(desk.PathOf("out/figures"));
        Assert.Equal(8, figures.Length);
        Assert.All(figures, path => Assert.Matches(@"^[a-z]+(-\w+)*-cmd-script-窓-ω(-\w+)*\.svg$", Path.GetFileName(path)));
        Assert.Contains(Name, XDocument.Load(figures.Single(path => path.EndsWith("map-1.svg", StringComparison.Ordinal)))
            .Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value));
        foreach (string table in new[] { "comparisons", "comparison_samples", "fits", "specimens", "proofs" })
        {
            string csv = File.ReadAllText(desk.PathOf($"out/tables/{table}.csv"));
            Assert.Contains("'" + Name, csv, StringComparison.Ordinal);
            Assert.DoesNotMatch("(?<!')=cmd", csv);
        }
    }
}
