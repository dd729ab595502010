using System.Net;
using GlassGrid.Strength;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using static GlassGrid.Reports.Tests.SampleResults;
using static GlassGrid.Reports.Tests.WeibullSample;

namespace GlassGrid.Reports.Tests;

public sealed class FitReportTests : IDisposable
{
    private readonly SampleResults _results = new();

    public void Dispose() => _results.Dispose();

    [Fact]
    public async Task A_fit_gives_m_the_design_load_and_k_with_its_units()
    {
        _results.AddFit("old", Fit, Plate("W01"));
        string html = await _results.ReportAsync();

        // 5 kPa × (−ln 0.992)^(1/7) = 2.510 kPa. E1300 prints k = 2.86e-53 in SI and 1.365e-29, to three digits, in inches.
        Assert.Contains(
            "m is 7.00 (90 % interval 5.20 to 9.10), from 20 specimens. The 60 s load resistance at P = 0.008 is 2.51 kPa "
            + "(52.4 psf), with 90 % bounds of 2.01 to 3.01 kPa (41.9 to 62.9 psf).",
            html);
        Assert.Contains("The fit is not rejected", html);
        string cells = string.Join('|', Matches(html, "<td.*?>(.*?)<"));
        Assert.Contains("k|2.86e-53|m^12.00 N^-7.00|k|2.86e-17|mm^12.00 N^-7.00|k|1.36", cells);
        Assert.Contains("e-29|in^12.00 lbf^-7.00", cells);
        Assert.Equal(["origins-old-w01.svg", "weibull-old-w01.svg"], _results.FigureFiles);
        Assert.DoesNotContain("All fits", html);
    }

    [Fact]
    public async Task Doubts_reach_the_finding()
    {
        _results.AddFit("poor", Fit with { KsP = 0.049, MHigh = null, PoolingP = 1e-5 }, [.. Plate("A"), .. Plate("B")]);
        _results.AddFit("quick", Fit with { KsP = null, AdP = null, Replicates = 0 }, Plate("A"));
        _results.AddFit("lone", new FitRow { Status = "one specimen cannot be fitted" }, []);
        string html = await _results.ReportAsync();
        string findings = Matches(html, "(?s)class=\"findings\">(.*?)</ul>")[0];

        string[] doubts =
        [
            "interval at least 5.20", "20 specimens, though tests reject the fit and the pooling of its samples.",
            "The fit is not tested", "The fit was refused: one specimen cannot be fitted.",
        ];
        Assert.All(doubts, doubt => Assert.Contains(doubt, WebUtility.HtmlDecode(findings)));
        Assert.Contains("(Kolmogorov-Smirnov p = 0.0490). One set does not serve all 2 samples (p &lt; 0.001).", html);
        Assert.Equal(2, Matches(html, ">(6.54)<").Length);
        Assert.Equal(["poor", "quick"], Matches(html, "\\[parameters.(.*?)]"));
    }

    [Fact]
    public async Task Many_fits_have_one_finding_and_a_table_that_links_to_each()
    {
        _results.AddSweep("first", Lite(1, 1));
        for (int i = 1; i <= 5; i++)
        {
            _results.AddFit($"f{i}", Fit with { M = 4.5 + i, AdP = i == 2 ? 0.01 : 0.5 }, Plate($"f{i}"));
        }

        string html = await _results.ReportAsync();

        Assert.Equal(["Sweep: first", "All fits"], Matches(html, "<li><a href=\"[^\"]*\"><b>(.*?)<"));
        Assert.Contains("m runs from 5.50 in “f1” to 9.50 in “f5”. Rejected by a test of fit: “f2”.", html);
        string target = Matches(html, "<a href=\"#([^\"]*)\">f4</a>").Single();
        Assert.Contains($"<section id=\"{target}\">\n<h2>Fit: f4</h2>", html);
        Assert.Contains("fits-m.svg", _results.FigureFiles);
    }

    [Theory]
    [InlineData("lubbock-2", 7.123456789012, "Both", "\nk = ")]
    [InlineData("Dallas 1.5 \"old\" \\ é\u202E\t\n<b>\U0001F600", 3.3333333333333, "Us", "\nk = ")]
    [InlineData("a.b", 187.654321098765, "Si", "\nln_k = ")]
    [InlineData("7", 187.654321098765, "Us", "\nln_k = ")]
    public async Task The_block_to_paste_reads_back_as_the_same_set(string name, double m, string units, string key)
    {
        const double StressPa = 87.654321e6, RcssPa = 69.123456789e6;
        _results.Units = Enum.Parse<UnitSystem>(units);
        _results.AddFit(
            name, Fit with { M = m, LnKSi = -m * Math.Log(StressPa), RcssPa = RcssPa, DurationS = 1 / 3.0 }, Plate("A"));
        string block =
            WebUtility.HtmlDecode(Matches(await _results.ReportAsync(), "(?s)<pre><code>(\\[parameters.*?)</code>")[0]);
        Assert.Contains(key, block);

        string written = block.Split('\n')[0]["[parameters.".Length..^1];
        string quoted = written[0] == '"' ? written : $"'{written}'";
        File.WriteAllText(
            _results.PathOf("pasted.toml"), $"{block}\n[chart.c]\nnominal_thickness = \"6 mm\"\nparameters = {quoted}\n");
        var problems = new Problems();
        var study = StudyReader.Read(_results.PathOf("pasted.toml"), problems);
        Assert.Empty(problems.All);
        ParameterSet set = study!.Sets.Single().Resolve(_ => null)!.Set;

        // The stress at which a square metre has a given risk is (risk / k)^(1/m).
        Assert.Equal(name, set.Name);
        Near.Relative(StressPa * Math.Pow(0.008, 1 / m), Math.Exp((Math.Log(0.008) - set.Flaws.LnK) / set.Flaws.M), 1e-7);
        Near.Relative(RcssPa, set.Flaws.RcssPa, 1e-9);
        Near.Relative(1 / 3.0, set.Flaws.DurationS, 1e-9);
    }

    [Fact]
    public async Task A_few_noted_specimens_are_listed_and_many_are_counted()
    {
        _results.AddFit("few", Fit, Plate("A", (i, row) => row with { Outlier = i == 1, Excluded = i == 2 }));
        _results.AddFit("many", Fit, Plate("A", (i, row) => i > 15 ? row : row with { Note = "no origin", OriginXM = null }));
        string html = await _results.ReportAsync();
        string cells = string.Join('|', Matches(html, "<td.*?>(.*?)<"));

        Assert.Matches(@"\|s1\|[^|]*\|outlier\|s2\|[^|]*\|excluded\|", cells);
        Assert.Contains("no origin|15|s1, s2, s3, s4, s5 and 10 more", cells);
        Assert.Contains("19 origins, none unknown", html);
        Assert.Contains("5 known origins, and 15 unknown", html);
    }

    [Fact]
    public async Task Coupons_are_in_stress_and_beams_in_force()
    {
        var plate = Plate("A").Where(row => row is not RiskMapRow).ToList();
        _results.AddFit(
            "coupons",
            Fit,
            [.. plate.Select(row => row is SampleRow sample ? sample with { Kind = "uniform" } : row with { })]);
        _results.AddFit("beams", Fit, [.. plate.Select(row => row switch
        {
            FitCurveRow point => point with { LoadN = point.LoadPa, LoadPa = null },
            SpecimenRow specimen => specimen with { TypicalLoadN = specimen.TypicalLoadPa, TypicalLoadPa = null },
            _ => row,
        })]);
        string html = await _results.ReportAsync();

        Assert.Equal(["stress (MPa)", "stress (psi)", "load (kN)", "load (lbf)"], Matches(html, ">Equivalent 60 s (.*?)<"));
        Assert.Contains("strength at P = 0.008 is 0.00251 MPa", html);
        Assert.Contains("at P = 0.008 is 2.51 kN (564 lbf).", html);
    }

    [Fact]
    public async Task Bounds_show_in_sweeps_and_charts_of_a_fitted_set()
    {
        static SweepRow Bounded(SweepRow lite) =>
            lite with { Parameters = "old", LoadLowPa = 0.8 * lite.LoadPa, LoadHighPa = 1.1 * lite.LoadPa };
        _results.Units = UnitSystem.Si;
        _results.AddFit("old", Fit with { Confidence = 0.95 }, Plate("A"));
        _results.AddSweep("one", Bounded(Lite(1.5, 1)));
        _results.AddSweep("line", Bounded(Lite(1, 1)), Bounded(Lite(2, 1)), Bounded(Lite(3, 1)));
        var sheet = Sheet() with { Parameters = "old", Sheet = 1 };
        var points = Points(sheet, RoundLoads)
            .Select(point => point with { LoadLowPa = point.LoadPa - 60, LoadHighPa = 1.1 * point.LoadPa });
        _results.Add("chart", "c", [[.. points, sheet]]);
        string html = await _results.ReportAsync();

        Assert.Contains("is 2.00 kPa for a lite of 1500 × 1000 mm, with 95 % bounds of 1.60 to 2.20 kPa.", html);
        Assert.Contains("|2|2000|1.50|1.20 to 1.65|", string.Join('|', Matches(html, "<td.*?>(.*?)<")));
        Assert.Contains("95 % bounds reach 12 % below and 10 % above the loads.", html);

        // The band, and its sample in the legend.
        Assert.Equal(2, Matches(File.ReadAllText(_results.PathOf("figures/sweep-line.svg")), "(fill-opacity)").Length);
    }
}
