using System.Net;
using System.Xml.Linq;
using GlassGrid.Reports.Fits;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using static GlassGrid.Reports.Tests.SampleResults;
using static GlassGrid.Reports.Tests.WeibullSample;

namespace GlassGrid.Reports.Tests;

/// <summary>What the report says of origins, fatigue, populations and the joint region of m and k.</summary>
public sealed class ExactFitReportTests : IDisposable
{
    private static readonly FitRow Exact = Fit with { Method = "exact", FatigueExponent = 16 };

    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    public void Dispose() => _results.Dispose();

    [Theory]
    [InlineData(0.4, 3, "The origins show no departure from the predicted map (p = 0.400).")]
    [InlineData(0.0005, 11, "depart from the predicted map (p < 0.001): 11 of 20 lie near the corners, where 2.0 are expected.")]
    [InlineData(0.03, 2, "depart from the predicted map (p = 0.0300), in finer detail than the zones of the plate show.")]
    public async Task Origins_get_a_verdict_that_names_the_crowded_zone(double p, int inCorners, string verdict)
    {
        OriginZoneRow Zone(string zone, int observed, double expected) =>
            new() { Sample = "A", Zone = zone, Observed = observed, Expected = expected };
        Row[] zones =
            [Zone("corners", inCorners, 2), Zone("edges", 0, 0.01), Zone("between", 15 - inCorners, 13), Zone("centre", 5, 5)];
        _results.AddFit("a", Exact, [.. With(Plate("A"), sample => sample with { Origins = Tested, OriginsP = p }), .. zones]);

        string text = await TextAsync();

        Assert.Contains(verdict, text);
        Assert.Contains($">{inCorners} / 2.0<", text);
        Assert.Contains("they are an independent check", text);
    }

    [Fact]
    public async Task Origins_that_entered_the_fit_are_said_to_have()
    {
        Row[] Tried(string name, double p) => With(Plate(name), sample => sample with { Origins = Tested, OriginsP = p });
        _results.AddFit("a", Fit, [.. Tried("A", 0.5), .. Tried("B", 0.01), .. Plate("C")]);

        string text = await TextAsync();

        Assert.Contains("The origins depart from the predicted map in 1 of 2 samples: “B”.", text);
        Assert.Contains("The origins also entered this fit", text);
    }

    [Theory]
    [InlineData(18.56, 16.036, 22.08, "n is 18.6, and its 90 % interval, 16.04 to 22.1, leaves out the standard's 16.")]
    [InlineData(14.0, 12.0, 17.0, "n is 14.0, and its 90 % interval, 12.0 to 17.0, holds the standard's 16.")]
    [InlineData(12.0, 10.0, 15.0, "leaves out the standard's 16.")]
    [InlineData(null, null, null, "These data do not fix the fatigue exponent n")]
    [InlineData(null, 9.0, null, "These data do not fix the fatigue exponent n")]
    public async Task An_estimated_n_is_set_against_16(double? n, double? low, double? high, string finding)
    {
        _results.AddFit(
            "a", Exact with { FatigueExponent = n, FatigueExponentLow = low, FatigueExponentHigh = high }, Plate("A"));

        Assert.Contains(finding, await TextAsync());
    }

    [Fact]
    public async Task The_block_to_paste_carries_n()
    {
        _results.AddFit("a", Exact with { FatigueExponent = 20.28 }, Plate("A"));
        string block = Matches(await TextAsync(), "(?s)<pre><code>(\\[parameters.*?)</code>")[0];
        File.WriteAllText(
            _results.PathOf("pasted.toml"), $"{block}\n[chart.c]\nnominal_thickness = \"6 mm\"\nparameters = \"a\"\n");

        var study = StudyReader.Read(_results.PathOf("pasted.toml"), new Problems());

        Assert.Equal(20.28, study!.Sets.Single().Resolve(_ => null)!.Set.Flaws.FatigueExponent);
    }

    [Theory]
    [InlineData(1.02, false)]
    [InlineData(1.5, true)]
    public async Task Failure_loads_are_plotted_against_rates_that_differ(double step, bool plotted)
    {
        Row[] plate = Plate("A", (i, row) => row with { FailureLoadPa = 5000, FailureTimeS = Math.Pow(step, i) });
        var curves = from probability in new[] { 0.1, 0.5, 0.9 }
                     from rate in new[] { 1.0, 5000 }
                     select new RateCurveRow
                     {
                         Sample = "A",
                         Probability = probability,
                         RatePaS = rate,
                         LoadPa = Load(probability)
                     };
        _results.AddFit("A", Exact, [.. plate, .. curves]);

        string text = await TextAsync();

        Assert.Equal(plotted, _results.FigureFiles.Contains("fatigue-a.svg"));
        Assert.DoesNotContain("The fatigue exponent n is", text);
    }

    [Fact]
    public async Task The_region_is_drawn_in_the_stress_of_the_area_that_the_tests_fix_best()
    {
        // An ellipse about m = 7 and 60 MPa on a hundredth of a square metre.
        static double LnK(double m, double stress) => -Math.Log(0.01) - (m * Math.Log(stress));
        var outline = from step in Enumerable.Range(0, 24)
                      let m = 7 + (2 * double.SinPi(step / 12.0))
                      select new FitRegionRow { M = m, LnKSi = LnK(m, 60e6 + (5e6 * double.CosPi(step / 12.0))) };
        _results.AddFit("A", Exact with { LnKSi = LnK(7, 60e6) }, [.. Plate("A"), .. outline]);

        Assert.Contains("the stress under which 0.01 m² of surface", await TextAsync());
        XElement[] drawn = [.. XElement.Load(_results.PathOf("figures/region-a.svg")).Descendants()];
        double estimate = (double)drawn.First(element => element.Name.LocalName == "ellipse").Attribute("cx")!;
        Near.Absolute((double)drawn.Single(element => element.Name.LocalName == "text" && element.Value == "60").Attribute("x")!,
            estimate, 0.1);
    }

    [Fact]
    public async Task Only_what_was_estimated_gets_a_profile()
    {
        var profile = from step in Enumerable.Range(0, 9)
                      select new FitProfileRow { RcssPa = 5e6 * step, FatigueExponent = 16, Deviance = Math.Pow(step - 3, 2) };
        _results.AddFit("A", Exact with { RcssMethod = "estimate", RcssPa = 15e6 }, [.. Plate("A"), .. profile]);

        await TextAsync();

        Assert.Equal(
            ["profile-a-rcss.svg"], _results.FigureFiles.Where(file => file.StartsWith("profile", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task Samples_that_differ_are_no_fault_of_a_population()
    {
        Row[] Building(string name, double factor) =>
            With(Plate(name, (_, row) => row with { Probability = row.MedianRank }),
                sample => sample with { DensityFactor = factor });
        FitRow fit = Exact with { Pooling = "population", Spread = 0.8, SpreadLow = 0.45, SpreadHigh = 1.6, PoolingP = 1e-6 };
        _results.AddFit("town", fit, [.. Building("A", 0.25), .. Building("B", 1.75)]);

        string text = await TextAsync();

        Assert.DoesNotContain("though a test rejects", text);
        Assert.Contains("with a spread of 0.800 (90 % interval 0.450 to 1.60)", text);
        Assert.Contains(">0.250<", text);
        Assert.Contains("At its own flaw density", text);
        Assert.Contains("population-town.svg", _results.FigureFiles);
    }

    [Theory]
    [InlineData(0.5, 1, 1)]
    [InlineData(0.75, 0.5, 2)]
    [InlineData(0.5, 0, 0.6931471805599453)]
    public void A_populations_probability_gives_back_its_risk(double probability, double spread, double risk) =>
        Near.Relative(risk, PopulationPaper.Risk(probability, spread), 1e-12);

    [Fact]
    public async Task A_samples_supports_are_named_with_their_fixity()
    {
        Row[] Held(string name, double fixity) =>
            With(Plate(name), sample => sample with { Supports = "four-edges", Fixity = fixity });
        _results.AddFit("alone", Exact, Held("A", 0));
        _results.AddFit("mixed", Exact, [.. Held("A", 0), .. Held("B", 0.35)]);

        string text = await TextAsync();

        Assert.Equal(["Four edges simply supported"], Matches(text, "<dt>Supports</dt><dd>(.*?)<"));
        Assert.Matches("<td[^>]*>Four edges[^<]*0.35", text);
    }

    private static Row[] With(Row[] rows, Func<SampleRow, SampleRow> change) =>
        Array.ConvertAll(rows, row => row is SampleRow sample ? change(sample) : row);

    private async Task<string> TextAsync() => WebUtility.HtmlDecode(await _results.ReportAsync()).Replace('\u00A0', ' ');
}
