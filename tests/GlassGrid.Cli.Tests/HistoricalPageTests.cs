using System.Globalization;
using System.Text.RegularExpressions;

namespace GlassGrid.Cli.Tests;

/// <summary>docs/historical-fits.md says what its study gives.</summary>
[Long]
public sealed partial class HistoricalPageTests
{
    public const string Study = "historical-fits";

    private const double Psi = 6894.757293168361;

    /// <summary>Each fit of one sample, with its design load in kPa and its test of origins.</summary>
    private const string Fits = """
        with one as (
            select fits.*, sample, origins_p, load_pa / 1e3 as kpa, load_low_pa / 1e3 as kpa_low, load_high_pa / 1e3 as kpa_high
            from fits join samples using (fit) join fit_curves using (fit, sample)
            where probability = 0.008 and sample not like 'WHS%')
        """;

    private const string BothMethods = "from one mle join one exact on exact.fit = mle.fit || '-exact'";

    private static readonly string Page = File.ReadAllText(Repository.PathOf($"docs/{Study}.md"));

    [Fact]
    public async Task The_page_gives_what_the_study_does()
    {
        using var desk = new Desk();
        (await desk.RunAsync("run", Repository.PathOf($"studies/{Study}.toml"))).Expect(0);
        Results results = desk.Results($"results/{Study}");

        AssertTable(results, "Parameters", $"""
            select mle.sample, [mle.specimens, exact.m, exact.m_low, exact.m_high, mle.m, mle.m_low, mle.m_high,
                exact.k_in_lbf, mle.k_in_lbf] {BothMethods}
            """);
        AssertTable(results, "Base RCSS", string.Create(
            CultureInfo.InvariantCulture,
            $"select mle.sample, [exact.rcss_pa / {Psi}, mle.rcss_pa / {Psi}] {BothMethods} where mle.rcss_pa > 0"));
        AssertTable(results, "Loads and tests", $"""
            select mle.sample, [exact.kpa, exact.kpa_low, exact.kpa_high, mle.kpa, mle.kpa_low, mle.kpa_high,
                exact.ks_p, exact.ad_p, mle.ks_p, mle.ad_p, exact.origins_p] {BothMethods}
            """);
        AssertTable(results, "Does n = 16 hold?", """
            select sample,
            [fatigue_exponent, fatigue_exponent_low, fatigue_exponent_high, m, m_low, m_high, kpa, kpa_low, kpa_high]
            from one where fit like '%-fatigue'
            """);
        AssertTable(results, "Where the plates broke", """
            select upper(zone[1]) || zone[2:], [sum(observed), sum(expected)]
            from origin_zones where fit = sample || '-exact' group by zone
            """);

        var rejected = results.Query($"""
            {Fits} select mle.sample {BothMethods} where least(mle.ks_p, mle.ad_p) < 0.05 and least(exact.ks_p, exact.ad_p) < 0.05
            """);
        Assert.Equal(
            rejected.Select(row => row.Text("sample")).Order(),
            RejectedSamples().Match(Page).Groups[1].Value.Replace(" and ", ", ").Split(", ").Order());
    }

    /// <summary>
    /// The query gives the name of each row and a list of its first numbers, each good to its last printed digit.
    /// </summary>
    private static void AssertTable(Results results, string heading, string query)
    {
        string section = Page.Split("\n## ").Single(text => text.StartsWith(heading + "\n", StringComparison.Ordinal));
        Dictionary<string, string> printed =
            TableRow().Matches(section).Skip(1).ToDictionary(row => row.Groups[1].Value, row => row.Groups[2].Value);
        var rows = results.Query($"{Fits} select name, array_to_string(numbers, ' ') as numbers from ({query}) t(name, numbers)");

        Assert.Equal(printed.Keys.Order(), rows.Select(row => row.Text("name")).Order());
        Assert.All(rows, row =>
        {
            string[] numbers = row.Text("numbers").Split(' ');
            Match[] shown = [.. Number().Matches(printed[row.Text("name")]).Take(numbers.Length)];
            Assert.Equal(numbers.Length, shown.Length);
            foreach ((string number, Match match) in numbers.Zip(shown))
            {
                int exponent = match.Groups[2].Success ? int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture) : 0;
                double lastDigit = Math.Pow(10, exponent - match.Groups[1].Length);
                Near.Absolute(Parse(number), Parse(match.Value), 0.6 * lastDigit);
            }
        });
    }

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?m)^\| (\w+) \|(.*)$")]
    private static partial Regex TableRow();

    [GeneratedRegex(@"\d+(?:,\d{3})*(?:\.(\d+))?(?:e(-\d+))?")]
    private static partial Regex Number();

    [GeneratedRegex("A test of fit rejects (.*?) under both methods")]
    private static partial Regex RejectedSamples();
}
