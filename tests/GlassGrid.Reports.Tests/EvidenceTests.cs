using GlassGrid.Reports.Evidence;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using static GlassGrid.Reports.Tests.SampleResults;

namespace GlassGrid.Reports.Tests;

/// <summary>The report on fitted sets: its verdict, its checks and its methods.</summary>
public sealed class EvidenceTests : IDisposable
{
    private static readonly FitRow Population = new()
    {
        Method = "exact",
        Pooling = "population",
        RcssMethod = "none",
        Specimens = 400,
        Broken = 400,
        DurationS = 3,
        Confidence = 0.9,
        M = 4.5,
        LnKSi = -80,
        RcssPa = 0,
        FatigueExponent = 16,
        Replicates = 199,
        KsP = 0.4,
        AdP = 0.4,
        PoolingP = 1e-9,
    };

    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    public void Dispose() => _results.Dispose();

    [Fact]
    public void The_count_has_the_tail_and_bounds_of_the_binomial_distribution()
    {
        double none = Math.Pow(0.992, 100);
        double one = 100 * 0.008 * Math.Pow(0.992, 99);

        Assert.Equal(1, new BreakageCount(100, 0, 0.8).PValue);
        Assert.Equal(1 - none, new BreakageCount(100, 1, 0.8).PValue, 1e-12);
        Assert.Equal(1 - none - one, new BreakageCount(100, 2, 0.8).PValue, 1e-12);
        Assert.Equal(none + one, new BreakageCount(100, 1, 0.8).ChanceOfSoFew, 1e-12);
        Assert.Equal(1 - Math.Pow(0.05, 0.01), new BreakageCount(100, 0, 0.8).Share(0.9).High, 1e-8);
        Assert.Equal(1 - Math.Pow(0.95, 0.01), new BreakageCount(100, 1, 0.8).Share(0.9).Low, 1e-8);
    }

    [Fact]
    public void A_trend_has_the_slope_and_interval_of_least_squares()
    {
        // Through (0, 0), (1, 2), (2, 1), (3, 3) the slope is 0.8, and its variance 0.9 / 5. Student's t for 2 degrees is 2.920.
        Trend trend = Trend.Of([(1, 1), (2, 4), (4, 2), (8, 8)])!;

        Assert.Equal(0.8, trend.Slope, 1e-12);
        Assert.Equal(0.8 + (2.920 * Math.Sqrt(0.18)), trend.SlopeHigh, 1e-3);
        Assert.False(trend.IsShown);
        Assert.Null(Trend.Of([(1, 1), (2, 4), (4, 2)]));
        Assert.Null(Trend.Of([(1, 1), (1, 4), (1, 2), (1, 8)]));
    }

    [Theory]
    [InlineData(0.5, "“e1300” overstates the strength of the glass that was tested:")]
    [InlineData(0.95, "The fit does not settle whether “e1300” overstates the strength of the glass that was tested:")]
    [InlineData(1.5, "“e1300” understates the strength of the glass that was tested:")]
    public async Task The_report_opens_with_a_verdict_that_the_bounds_bear_out(double ratio, string claim)
    {
        string html = await ReportAsync(Population, ratio);

        Assert.Equal(
            [claim], Matches(html, "<main>\\s*<section id=\"verdict\".*\\s*<p class=\"verdict\"><strong>(.*?)</strong>"));
        Assert.Contains("12 of the 400 plates broke below the design load, where 3.2 should have.</p>", html);
        Assert.Contains(_results.FigureFiles, name => name.Contains("forest", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_common_set_whose_samples_differ_does_not_give_the_verdict()
    {
        string html = await ReportAsync(Population with { Pooling = "common" }, 0.5);

        // The samples' own ratios are 1, 1/2, 1/4 and 1/8, each within a tenth.
        Assert.Contains("“e1300” overstates the strength of 3 of the 4 samples:", html);
        Assert.Contains("a test rejects the pooling of “all”", html);
    }

    [Fact]
    public async Task Trends_and_extrapolations_are_stated()
    {
        string html = await ReportAsync(Population, 0.5);

        Assert.Contains("The ratio falls with area, by −50 % for each doubling", html);
        Assert.Contains("Of the 6 ratios, 3 are extrapolations from the sizes that were tested.", html);
        Assert.Contains("A stroke marks an extrapolation in size", html);
        Assert.DoesNotContain("a test rejects the pooling of “all”", html);
    }

    [Theory]
    [InlineData("exact", "the likelihood of the times of failure", false)]
    [InlineData("mle", "the likelihood of equivalent constant loads (Goswami 2022)", true)]
    public async Task The_methods_and_references_are_those_that_the_study_used(string method, string words, bool citesGoswami)
    {
        string html = await ReportAsync(Population with { Method = method }, 0.5);

        string paragraph = Assert.Single(Matches(html, "<p class=\"methods\">(.*?)</p>"));
        Assert.Contains(words, paragraph);
        Assert.Contains("400 specimens in 4 samples, tested by &lt;Laboratory&gt; (2019).", paragraph);
        Assert.Contains("parametric bootstrap of 199 replicates", paragraph);
        Assert.Contains("<li>Test report &lt;7&gt;</li>", html);
        Assert.Contains("<li>Beason, W. L. and Morgan, J. R. (1984). Glass failure prediction model.", html);
        Assert.Equal(citesGoswami, html.Contains("<li>Goswami, N. (2022)", StringComparison.Ordinal));
    }

    private static ComparisonSampleRow Tested(int place, double ratio) => new()
    {
        Parameters = "all",
        Reference = "e1300",
        Sample = $"s{place}",
        IsTypical = place == 1,
        LongM = Math.Pow(2, place),
        ShortM = 1,
        Probability = 0.008,
        DurationS = 3,
        Ratio = ratio,
        RatioLow = 0.9 * ratio,
        RatioHigh = 1.1 * ratio,
        OwnRatio = Math.Pow(2, -place),
        OwnRatioLow = 0.9 * Math.Pow(2, -place),
        OwnRatioHigh = 1.1 * Math.Pow(2, -place),
        Plates = 100,
        BelowReference = 3,
        ExpectedBelowReference = 0.8,
        ExpectedBelowSet = 0.8,
    };

    private Task<string> ReportAsync(FitRow fit, double ratio)
    {
        var tested = Enumerable.Range(0, 4).Select(place => Tested(place, ratio)).ToList();
        var samples = tested.Select(row => new SampleRow
        {
            Sample = row.Sample,
            Kind = "plate",
            Specimens = 100,
            Broken = 100,
            TestedBy = "<Laboratory>",
            Year = "2019",
            Citation = "Test report <7>",
        });
        var cases = SampleComparison.Grid("all", (_, _) => ratio).ConvertAll(row => row with { Extrapolated = row.ShortM > 1 });
        _results.AddComparison("c", cases, tested);
        _results.AddFit("all", fit, [.. samples]);
        return _results.ReportAsync();
    }
}
