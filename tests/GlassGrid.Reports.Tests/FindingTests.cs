using System.Net;
using System.Text.RegularExpressions;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using static GlassGrid.Reports.Tests.SampleResults;
using static GlassGrid.Reports.Tests.WeibullSample;

namespace GlassGrid.Reports.Tests;

/// <summary>What holds for the findings of every kind of analysis.</summary>
public sealed class FindingTests : IDisposable
{
    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    public void Dispose() => _results.Dispose();

    [Theory]
    [InlineData("poor", "though a test rejects the fit")]
    [InlineData("mixed", "though a test rejects the pooling")]
    [InlineData("goswami-N02", "though a test rejects the fit of “goswami-N02”")]
    public async Task Every_sentence_that_rests_on_a_rejected_fit_says_so(string set, string doubt)
    {
        if (set != "goswami-N02")
        {
            _results.AddFit(set, set == "poor" ? Fit with { AdP = 0.01 } : Fit with { PoolingP = 0.01 }, Plate("A"));
        }

        AddEveryKind(set);
        string[] sentences = Findings(await _results.ReportAsync());

        Assert.InRange(sentences.Length, 8, 12);
        Assert.All(sentences, sentence => Assert.Contains(doubt, sentence));
    }

    [Fact]
    public async Task A_sound_fit_casts_no_doubt_and_no_finding_is_said_twice()
    {
        _results.AddFit("good", Fit, Plate("A"));
        AddEveryKind("good");
        string html = await _results.ReportAsync();

        Assert.DoesNotContain("though a test", html);
        Assert.All(Findings(html), sentence => Assert.Single(Regex.Matches(WebUtility.HtmlDecode(html), Regex.Escape(sentence))));
    }

    [Fact]
    public async Task Rcss_is_spelled_out_where_it_first_stands_and_names_are_quoted()
    {
        _results.AddSweep("s", Lite(1, 1) with { Parameters = "new", RcssPa = 24e6 }, Lite(2, 1) with { Parameters = "old" });
        string html = await _results.ReportAsync();

        Assert.StartsWith("RCSS is the residual compressive surface stress", Matches(html, "(RCSS.*)")[0]);
        Assert.Contains("least in case 2 (parameter set “old”, 2000 × 1000 mm), at 1.50 kPa", html);
    }

    [Fact]
    public async Task A_warning_that_many_rows_share_is_written_once_under_their_table()
    {
        _results.AddSweep("s", Enumerable.Range(1, 5).Select(side => Lite(side, 1) with { Note = "beware" }));
        string html = await _results.ReportAsync();

        Assert.Equal("note 1", Cells(html, 4)[^1]);
        Assert.Contains("<ol class=\"notes\"><li>beware</li></ol>", html);
    }

    [Fact]
    public async Task A_history_is_plotted_once_with_its_peaks()
    {
        double[] loads = [0, 2000, -1500, 0];
        Row[] Case() =>
        [
            .. loads.Select((load, i) =>
                new HistoryRow { History = "data/gust.csv", Point = 1 + (i * i), TimeS = 600 * i, LoadPa = load }),
            Lite(1, 1) with { History = "data/gust.csv" },
        ];
        _results.Add("sweep", "a", [Case()]);
        _results.Add("sweep", "b", [Case()]);
        string html = await _results.ReportAsync();

        Assert.Equal(["history-gust.svg"], _results.FigureFiles);
        Assert.Contains("“data/gust.csv”, which peaks at 2 kPa in pressure and 1.5 kPa in suction.", html);
        Assert.Contains("Its 10 points are thinned", html);
        Assert.Contains(">Time (min)<", html);
    }

    [Fact]
    public async Task A_sample_without_origins_has_a_sentence_in_place_of_a_map()
    {
        _results.AddFit("f", Fit, Plate("A", (_, row) => row with { OriginXM = null, OriginYM = null }));

        Assert.Contains("Sample “A” has no recorded fracture origins", await _results.ReportAsync());
        Assert.Equal(["weibull-f-a.svg"], _results.FigureFiles);
    }

    /// <summary>The sentences at the top of the page.</summary>
    private static string[] Findings(string html) =>
    [
        .. Matches(html, "</b></a><br>(.*?)(?: <a |</li>)")
            .SelectMany(finding => WebUtility.HtmlDecode(finding).Split(". ")),
    ];

    private void AddEveryKind(string set)
    {
        _results.AddSweep("sweep", Lite(1, 1) with { Parameters = set }, Lite(2, 1));
        _results.AddChart("chart", Sheet() with { Parameters = set });
        _results.AddComparison("measured", SampleComparison.Grid(set, (a, _) => a / 2));
        _results.AddComparison(
            "reference",
            [.. TypeFactorTests.Treated(24).Concat(TypeFactorTests.Treated(69)).Select(row => row with { Reference = set })]);
        _results.AddProof(
            "proof", ProofReportTests.Plans.Select(plan => plan with { Parameters = set, Cov = null, SampleSize = null }));
        _results.AddBeams("beam", BeamReportTests.Curves(0).Select(beam => beam with { Parameters = set }));
    }
}
