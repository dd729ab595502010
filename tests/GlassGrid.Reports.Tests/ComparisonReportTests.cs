using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using static GlassGrid.Reports.Tests.SampleComparison;
using static GlassGrid.Reports.Tests.SampleResults;

namespace GlassGrid.Reports.Tests;

public sealed class ComparisonReportTests : IDisposable
{
    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    public void Dispose() => _results.Dispose();

    [Fact]
    public async Task Sets_are_ranked_by_their_lowest_ratio_with_its_size_and_bounds()
    {
        var weak =
            Grid("weak", (a, b) => 4 / (a * b)).Select(row => row with { RatioLow = row.Ratio / 2, RatioHigh = row.Ratio * 2 });
        _results.AddComparison("c", [.. Grid("strong", (a, _) => a), .. weak, Case("lost", 1, 1, null)]);
        string html = await _results.ReportAsync();

        Assert.Contains("Of 2 sets, 1 gives a load resistance below that of “e1300” in at least one case", html);
        Assert.Contains("The lowest ratio is 0.250 (confidence bounds 0.125 to 0.500), for “weak” at 4000 × 4000 mm.", html);
        Assert.Contains("For 1 set the bounds lie wholly below 1", html);

        // The ratios of "weak" multiply to 1, and those of "strong" to 2^8.
        Assert.Equal(["1", "weak", "0.250", "0.125 to 0.500", "4000 × 4000", "4.00", "1.00", "2 of 6"], Cells(html, 0));
        Assert.Equal(["2", "strong", "1.00", "–", "1000 × 1000", "4.00", "2.52", "0 of 6"], Cells(html, 1));
        Assert.Equal(["7", "weak", "1000", "1000", "8.00", "2.00", "4.00", "2.00 to 8.00", ""], Cells(html, 8));
        Assert.Contains("Without a ratio in any case: “lost”.", html);
    }

    [Theory]
    [InlineData("thickness", "thickness above that of “e1300” in 5 of 6 cases, so that there “e1300” asks for too thin")]
    [InlineData("probability", "breakage above that of “e1300” in 5 of 6 cases, so that there “e1300” understates the risk")]
    public async Task A_high_ratio_is_the_adverse_one_for_thickness_and_probability(string solved, string finding)
    {
        _results.AddComparison(
            "c", Grid("s", (a, b) => a * b).ConvertAll(row => row with { Solved = solved, LoadPa = 2000, RatioLow = 0.9 }));
        string html = await _results.ReportAsync();

        Assert.Contains(finding, html);
        Assert.Contains("The highest ratio is 16.0 (confidence bounds at least 0.900), for “s” at 4000 × 4000 mm.", html);
        Assert.Contains("they include 1", html);
    }

    [Fact]
    public async Task One_size_has_no_map_and_a_ratio_just_under_one_does_not_read_as_one()
    {
        _results.AddComparison("c", [Case("s", 2, 1, 0.99962)]);

        Assert.Contains("The ratio is 0.9996, at 2000 × 1000 mm.", await _results.ReportAsync());
        Assert.Equal(["compare-c-contours-s.svg", "compare-c-weibull.svg"], _results.FigureFiles);
        Assert.Contains("Confidence bounds", File.ReadAllText(_results.PathOf("figures/compare-c-weibull.svg")));
    }

    [Fact]
    public async Task Of_many_sets_all_are_mapped_named_and_filed_but_three_charts_are_shown()
    {
        _results.AddFit("s7", WeibullSample.Fit with { Specimens = 500, KsP = 0.001 }, WeibullSample.Plate("A"));
        _results.AddComparison("c", [.. Enumerable.Range(1, 15).SelectMany(i => Grid($"s{i}", (_, _) => i / 10.0))]);
        string html = await _results.ReportAsync();

        Assert.Equal(["s1", "s7", "s15"], Matches(html, @"<code>figures/compare-c-contours-(\w+)"));
        Assert.Equal(15, _results.FigureFiles.Count(file => file.Contains("contours")));
        Assert.Equal(4, Matches(html, "<code>(figures/compare-c-map)").Length);
        string paper = File.ReadAllText(_results.PathOf("figures/compare-c-weibull.svg"));
        Assert.All(Enumerable.Range(1, 15), i => Assert.Contains($">s{i}</text>", paper));
        Assert.Contains("overstates the strength, though a test rejects the fit of “s7”.", html);
        Assert.Contains("All 90 cases are in", html);
    }

    [Fact]
    public async Task Type_factors_are_judged_against_the_standards_and_not_repeated_as_ratios()
    {
        static IEnumerable<ComparisonRow> Treated(double mpa, double standard, Func<double, double, double> factor) =>
            Grid("e1300", factor)
                .Select(row => row with { RcssPa = mpa * 1e6, TypeFactor = row.Ratio, StandardTypeFactor = standard });
        List<ComparisonRow> cases = [.. Treated(69, 4, (a, b) => 4 + (a / b) - 1.5), .. Treated(24, 2, (a, _) => 1 + a)];
        _results.AddComparison("only", cases);
        _results.AddComparison("also", cases.ConvertAll(row => row with { Ratio = 0.5 }));
        string html = await _results.ReportAsync();

        Assert.Contains("factor of 2 for heat-strengthened glass holds in all 6 cases at an RCSS of 24 MPa.", html);
        Assert.Contains("is not reached in 3 of 6 cases at an RCSS of 69 MPa", html);
        Assert.Equal(["69", "fully tempered", "4", "3.50", "6.50", "3 of 6", "1000 × 1000 mm"], Cells(html, 1));
        Assert.Single(Matches(html, "(<h3>The sets, by their)"));
        Assert.Equal(
            ["area.svg", "map-2.svg", "map-4.svg", "rcss.svg"],
            Matches(string.Join(' ', _results.FigureFiles), @"type-factor-only-(\S+)"));
    }

    [Fact]
    public async Task A_sweep_names_its_load_history()
    {
        _results.AddSweep("s", Lite(1, 1) with { History = "gust.csv" }, Lite(1, 1) with { History = "storm.csv" });
        string html = await _results.ReportAsync();

        Assert.Contains(">Load history<", html);
        Assert.Equal("storm.csv", Cells(html, 1)[1]);
    }
}
