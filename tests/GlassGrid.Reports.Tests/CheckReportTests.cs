using System.Net;
using GlassGrid.Reports.Checks;
using GlassGrid.Studies.Checks;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using static GlassGrid.Reports.Tests.SampleChecks;
using static GlassGrid.Reports.Tests.SampleResults;

namespace GlassGrid.Reports.Tests;

public sealed class CheckReportTests : IDisposable
{
    private const string SheetMarks = "(?s)<article class=\"sheet.*?<h2>(.*?)</h2>";

    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    public void Dispose() => _results.Dispose();

    [Fact]
    public async Task The_report_opens_with_what_fails_or_has_no_result_whichever_check_has_it()
    {
        _results.AddCheck("sound", Window("S", 0.5));
        _results.AddCheck("tower", Window("A", 0.5), Window("B", 1.0004), Unjudged("C"), Window("D", 2));
        string page = await PageAsync();

        string[] verdicts =
        [
            "2 of 4 openings fail: “D” and “B”. 1 of 4 openings could not be judged, and has not passed: “C”. The other passes.",
            "The opening passes.",
        ];
        string beforeFindings = page[..page.IndexOf("id=\"findings\"", StringComparison.Ordinal)];
        Assert.Equal(verdicts, Matches(beforeFindings, "<p class=\"verdict.*?>(.*?)</p>"));
        Assert.Contains(">1.0004<", beforeFindings);
        Assert.Contains(Remarks.AspectRatioBeyond, beforeFindings);
        Assert.Contains("that standard governs", beforeFindings);
        Assert.Equal(["S", "A", "B", "C", "D"], Matches(page, SheetMarks));
        Assert.Contains("No result, which is not a pass", page);
    }

    [Fact]
    public async Task Breakages_count_quantities_and_say_what_is_left_out()
    {
        _results.AddCheck(
            "c", Window("A", 0.5) with { Quantity = 100 }, Window("B", 2) with { Quantity = 10 },
            Unjudged("C") with { Quantity = 7 });
        string page = await PageAsync();

        // 100 × 0.004 + 10 × 0.016, and 1 − 0.996¹⁰⁰ × 0.984¹⁰.
        Assert.Contains("in the whole building is 0.560. That leaves out 7 pieces of glass without a result.", page);
        Assert.Equal(["1", "110", "7", "0.560", "0.160", "0.430"], Cells(page, 2));
    }

    [Fact]
    public async Task Sets_are_alternatives_and_an_opening_is_listed_where_they_alone_change_its_verdict()
    {
        CheckRow Old(CheckRow row) => row with { Parameters = "old" };
        CheckRow Slow(CheckRow row) => row with { DurationS = 60 };
        _results.AddCheck(
            "c",
            [Window("A", 0.5), Slow(Window("A", 0.75)), Old(Window("A", 0.75)), Old(Slow(Window("A", 1.25))),
                Window("B", 0.75), Slow(Window("B", 1.25)), Old(Window("B", 1)), Old(Slow(Window("B", 1.5)))]);
        string page = await PageAsync();

        Assert.Contains("The verdict depends on the parameter set for 1 opening: “A”.", page);
        Assert.Contains("from 0.0100 (Load duration: 3 s, “e1300”) to 0.0220 (Load duration: 60 s, “old”)", page);
        Assert.Equal(["Load duration: 60 s", "pass, 0.750", "fail, 1.25"], Cells(page, 6)[^3..]);
        Assert.Equal(["A", "B"], Matches(page, SheetMarks));
    }

    [Fact]
    public async Task A_pass_that_the_standard_fails_is_named_and_so_is_the_lightest_candidate()
    {
        _results.AddCheck(
            "c",
            Window("A", 0.9) with { StandardResistancePa = 1600, Note = CheckRemarks.StandardFails, Lightest = "5 mm HS" },
            Window("B", 1.1) with { StandardResistancePa = 2500, Note = CheckRemarks.NoCandidatePasses });
        string page = await PageAsync();

        Assert.Contains("procedure fails 1 opening that the model passes: “A”.", page);
        Assert.Contains("Of 2 cases compared, the standard fails 1 that the model passes, and passes 1 that", page);
        Assert.Equal(["2.00", "1.60", "1.25", "0.900"], Cells(page, 2)[^4..]);
        Assert.Equal(["5 mm HS", "none passes"], Matches(page, "Lightest candidate</th><td>(.*?)<"));
    }

    [Theory]
    [InlineData(500, 2, 500, 0)]
    [InlineData(501, 2, 2, 0)]
    [InlineData(600, 503, 500, 3)]
    public async Task Past_500_openings_only_failures_have_sheets_and_none_of_them_lacks_one(
        int openings, int failing, int inReport, int inSecondPart)
    {
        _results.AddCheck("c", Enumerable.Range(0, openings).Select(i => Window($"W{i}", i < failing ? 2 : 0.5)));
        string page = await PageAsync();

        string second = _results.PathOf("sheets/check-1-part-2.html");
        Assert.Equal(inReport, Matches(page, SheetMarks).Length);
        Assert.Equal(inSecondPart, File.Exists(second) ? Matches(File.ReadAllText(second), SheetMarks).Length : 0);
        Assert.Subset(Matches(page, "id=\"(sheet-.*?)\"").ToHashSet(), Matches(page, "href=\"#(sheet-.*?)\"").ToHashSet());
    }

    [Theory]
    [InlineData("top-bottom", 1, 2, 2, 0)]
    [InlineData("top-bottom", 2, 1, 2, 0)]
    [InlineData("left-right", 1, 1, 0, 2)]
    [InlineData("long-edges", 1, 2, 0, 2)]
    [InlineData("long-edge-free", 2, 1, 1, 2)]
    [InlineData("one-short-edge", 1, 2, 1, 0)]
    public void The_elevation_holds_the_right_edges(string supports, double widthM, double heightM, int level, int upright)
    {
        var edges = new OpeningEdges(new CheckRow { Supports = supports, WidthM = widthM, HeightM = heightM });

        Assert.Equal((level, upright), (edges.HeldLevel, edges.HeldUpright));
    }

    [Fact]
    public async Task Sheets_up_to_the_fullest_fit_a_page_of_either_size_and_keep_text_as_text()
    {
        string? program = HeadlessBrowser.Find();
        Assert.SkipWhen(program is null, "There is no chromium on the PATH.");
        string hostile = "</svg><b id=injected>" + string.Concat(Enumerable.Repeat("North lobby ", 100));
        CheckRow full = Window(hostile, 0.9) with
        {
            Carried = CarriedValues.None
                .With(
                    GlazingKeys.Glazing, "12 mm HS + 16 mm gap + 6 mm + 16 mm gap + 6 mm + 16 mm gap + 8 mm + 1.52 mm pvb + 8 mm")
                .With(GlazingKeys.InterlayerTemperature, 323.15).With(GlazingKeys.ShearModulus, 0.44e6)
                .With(GlazingKeys.SealedTemperature, 293.15).With(GlazingKeys.SealedPressure, 101_325)
                .With(GlazingKeys.CavityTemperature, 313.15).With(GlazingKeys.AirPressure, 92_000),
            SuctionPa = 1000,
            DeflectionLimitM = 0.02,
            DeflectionLimitRatio = 60,
            PeakStressPa = 30e6,
            GoverningSurface = 2,
            StandardResistancePa = 1900,
            UtilisationLow = 0.8,
            UtilisationHigh = 1.1,
            ProbabilityLow = 0.001,
            ProbabilityHigh = 0.01,
            Lightest = "6 mm HS + 12 mm gap + 6 mm HS",
            Note = Remarks.Join(CheckRemarks.StandardFails, CheckRemarks.FailsAtBound, CheckRemarks.CandidateUnjudged),
            Others = [.. Enumerable.Range(1, 12).Select(i => new UsersCell($"{i} {hostile}", hostile))],
        };
        _results.Units = UnitSystem.Both;
        _results.Title = hostile;
        _results.AddCheck(
            "c", Enumerable.Range(0, 9).Select(i => full with { Parameters = i == 0 ? "e1300" : $"weathered-{i}" }));
        _results.AddCheck(
            "fuller-and-fuller",
            Enumerable.Range(0, 9).Select(i => full with { Mark = $"W{i}", Note = null, Others = [.. full.Others.Take(i)] }));
        await _results.ReportAsync();

        // Within margins of 16 mm, A4 is the narrower with 673 px, and Letter the shorter with 935 px.
        using var browser = new HeadlessBrowser(program);
        await browser.OpenAsync(new Uri(_results.PathOf("report.html")), 673, "print");
        var heights = await browser.EvaluateAsync("[...document.querySelectorAll('.sheet')].map(sheet => sheet.offsetHeight)");
        Assert.Equal(10, heights.AsArray().Count);
        Assert.All(heights.AsArray(), height => Assert.InRange((int)height!, 500, 935));
        Assert.True((bool)await browser.EvaluateAsync("document.getElementById('injected') === null"));
    }

    private async Task<string> PageAsync() => WebUtility.HtmlDecode(await _results.ReportAsync());
}
