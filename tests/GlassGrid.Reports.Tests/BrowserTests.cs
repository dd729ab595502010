using GlassGrid.Studies.Rows;
using static GlassGrid.Reports.Tests.SampleResults;
using static GlassGrid.Reports.Tests.WeibullSample;

namespace GlassGrid.Reports.Tests;

public sealed class BrowserTests
{
    private const int PhoneWidth = 390;

    /// <summary>Counts the cells such as 2.86e-53 that take more than one line.</summary>
    private const string BrokenNumbers = """
        [...document.querySelectorAll('td')].filter(cell => {
          const range = document.createRange();
          range.selectNodeContents(cell);
          return /^[\d.]+e-\d+$/.test(cell.textContent) && range.getClientRects().length > 1;
        }).length
        """;

    /// <summary>The second width is that of an A4 sheet within its margins.</summary>
    [Theory]
    [InlineData(1280, "screen")]
    [InlineData(673, "print")]
    public async Task No_table_runs_past_the_edge_of_the_page(int width, string media)
    {
        string? program = HeadlessBrowser.Find();
        Assert.SkipWhen(program is null, "There is no chromium on the PATH.");
        using var results = new SampleResults();
        results.AddFit("weathered-and-pooled", Fit with { PoolingP = 0.01, RcssPa = 126e6 }, [.. Plate("A"), .. Plate("B")]);
        results.AddFit("other", Fit, Plate("A"));
        results.AddSweep("every-column", Enumerable.Range(1, 3).Select(i => Lite(1.2345 * i, 0.9876 * i) with
        {
            Parameters = new string('n', 10 * i),
            Supports = i == 1 ? "four-edges" : "short-edge-free",
            NominalThicknessM = 0.002 + (0.002 * i),
            ThicknessM = 0.00189 * i,
            RcssPa = 45.67e6 * i,
            DurationS = 2_592_000 * i,
            TemperatureK = 290 + i,
            Humidity = 0.25 * i,
            Probability = 0.001 * i,
            LoadLowPa = 123.4,
            LoadHighPa = 56_789,
            Note = "deflection exceeds a tenth of the span",
        }));
        results.AddProof("plans", ProofReportTests.Plans);
        await results.ReportAsync();

        using var browser = new HeadlessBrowser(program);
        await browser.OpenAsync(new Uri(results.PathOf("report.html")), width, media);

        const string Overruns =
            "[...document.querySelectorAll('.scroll')].map(box => box.firstChild.offsetWidth - box.clientWidth)";
        var overruns = (await browser.EvaluateAsync(Overruns)).AsArray();
        Assert.All(overruns, overrun => Assert.True((int)overrun! <= 0, $"{overrun} px"));
        Assert.Equal(3, (int)await browser.EvaluateAsync("document.body.innerText.split('note 1').length - 1"));
    }

    [Fact]
    public async Task On_a_phone_the_report_fits_asks_for_nothing_and_shows_names_as_text()
    {
        string? program = HeadlessBrowser.Find();
        Assert.SkipWhen(program is null, "There is no chromium on the PATH.");
        string hostile = "\"'></title></svg><img src=missing.png><script>document.title='ran'</script>" + new string('W', 90);
        using var results = new SampleResults { Title = hostile };
        var plate = Plate(hostile, (_, row) => row with { Specimen = hostile, Note = hostile });
        results.AddFit(hostile, Fit with { Note = hostile }, plate);
        results.AddFit(
            "pooled", Fit with { PoolingP = 0.3 }, [.. new[] { "A", "B", "C", hostile }.SelectMany(name => Plate(name))]);
        results.AddFit("refused", new FitRow { Status = hostile }, []);
        results.AddChart("chart", Sheet() with { Parameters = hostile });
        results.AddSweep("sweep", Lite(1, 1), Lite(2, 1), Lite(3, 1) with { Note = hostile });
        results.AddComparison(hostile, SampleComparison.Grid(hostile, (a, b) => a * b / 2));
        results.AddProof(hostile, ProofReportTests.Plans.Select(plan => plan with { Parameters = hostile }));
        results.AddBeams(
            hostile, BeamReportTests.Curves(0, 69).Select(beam => beam with { Parameters = $"{hostile}{beam.RcssPa}" }));
        await results.ReportAsync();

        var page = new Uri(results.PathOf("report.html"));
        using var browser = new HeadlessBrowser(program);
        await browser.OpenAsync(page, PhoneWidth);
        async Task<string> AskAsync(string expression) => (await browser.EvaluateAsync(expression)).ToString();

        Assert.Equal("4", await AskAsync("[...document.querySelectorAll('details')].map(fold => fold.open = true).length"));
        Assert.Equal(PhoneWidth, (int)await browser.EvaluateAsync("document.documentElement.scrollWidth"));
        Assert.Equal("19", await AskAsync("[...document.querySelectorAll('svg')].filter(svg => svg.clientWidth > 300).length"));
        Assert.Equal("0", await AskAsync(BrokenNumbers));
        Assert.Equal("0", await AskAsync("document.querySelectorAll('script, img').length"));
        Assert.Equal(hostile, await AskAsync("document.title"));
        Assert.Equal(hostile, await AskAsync("document.querySelector('h1').textContent"));
        Assert.Equal(hostile, await AskAsync("document.querySelector('#analysis-1 dd').textContent"));
        Assert.Equal(
            [page.AbsoluteUri], browser.Events("Network.requestWillBeSent").Select(sent => (string?)sent["request"]!["url"]));
        Assert.Empty(browser.Events("Network.loadingFailed"));

        // A request that the page's own policy blocks shows only in the log.
        Assert.Empty(browser.Events("Log.entryAdded").Select(entry => entry.ToJsonString()));
    }
}
