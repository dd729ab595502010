using System.Net;
using GlassGrid.Strength;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using static GlassGrid.Reports.Tests.SampleResults;
using static GlassGrid.Reports.Tests.WeibullSample;

namespace GlassGrid.Reports.Tests;

public sealed class LineFlawReportTests : IDisposable
{
    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    /// <summary>
    /// A metre of line at 100 MPa has a risk of 1. So a millimetre at 1 MPa has 1e-3 × 100^−7, which is k in mm and N.
    /// </summary>
    private static FitRow LineFit => Fit with { Flaws = "line", LnKSi = -7 * Math.Log(100e6) };

    public void Dispose() => _results.Dispose();

    [Fact]
    public async Task A_fit_of_beams_gives_k_for_a_line_and_shows_the_hole()
    {
        _results.AddFit("holes", LineFit, Beams());
        _results.AddFit("plates", Fit, Plate("A"));
        string html = await _results.ReportAsync();
        string cells = string.Join('|', Matches(html, "<td.*?>(?:<a .*?>)?(.*?)<"));

        Assert.Contains("k|1e-56|m^13.00 N^-7.00|k|1e-17|mm^13.00 N^-7.00", cells);
        Assert.Contains("holes|line|20|7.00|5.20 to 9.10|1e-17|", cells);
        Assert.Contains("plates|surface|20|7.00|5.20 to 9.10|2.86e-17|", cells);
        Assert.Contains("<dd>200 × 12.5 mm with a hole of 36.4 mm</dd>", html);
        Assert.Contains("<dd>150 to 169 MPa</dd>", html);
        Assert.Equal(["hole-holes-b.svg", "weibull-holes-b.svg"], _results.FigureFiles.Where(file => file.Contains("holes")));
    }

    [Theory]
    [InlineData("Si", 120e6, null)]
    [InlineData("Us", 120e6, null)]
    [InlineData("Us", 0, 126e6)]
    public async Task The_block_to_paste_reads_back_as_the_same_line_set(string units, double rcssPa, double? fittedOnPa)
    {
        _results.Units = Enum.Parse<UnitSystem>(units);
        _results.AddFit("holes", LineFit with { RcssPa = rcssPa, FittedOnRcssPa = fittedOnPa }, Beams());
        string block = WebUtility.HtmlDecode(
            Matches(await _results.ReportAsync(), "(?s)<pre><code>(\\[parameters.*?)</code>")[0]);
        File.WriteAllText(_results.PathOf("pasted.toml"), $"""
            {block}
            [beam.b]
            parameters = "holes"
            width = "200 mm"
            thickness = "12.5 mm"
            hole_diameter = "36.4 mm"
            shear_span = "76.2 mm"
            probability = 0.008
            """);
        var problems = new Problems();
        var study = StudyReader.Read(_results.PathOf("pasted.toml"), problems);
        Assert.Empty(problems.All);
        var flaws = study!.Sets.Single().Resolve(_ => null)!.Set.Flaws;

        Assert.Equal(FlawKind.Line, flaws.Kind);
        Near.Relative(100e6, Math.Exp(-flaws.LnK / flaws.M), 1e-7);
        Near.Relative(fittedOnPa ?? rcssPa, flaws.RcssPa, 1e-9);
        Near.Absolute(fittedOnPa ?? 0, flaws.FittedOnRcssPa, 1);
    }

    [Fact]
    public async Task The_inputs_say_which_sets_are_for_a_line()
    {
        var flaws = FlawParameters.FromK(7, 1e-17, FlawUnits.MillimetreNewton, 3, FlawKind.Line);
        _results.AddSet(
            ParameterRow.Of(new ParameterSet("rim", flaws with { RcssPa = 126e6, FittedOnRcssPa = 126e6 }, "a test")));
        string html = await _results.ReportAsync();

        Assert.Equal(["rim", "line", "7", "1e-56", "1e-17"], Cells(html, 0)[..5]);
        Assert.Equal(["e1300", "surface"], Cells(html, 1)[..2]);
        Assert.Contains("pseudo three-parameter, from glass with an RCSS of 126 MPa", html);
        Assert.Contains("line flaws in length<sup>2m−1</sup>", html);
    }

    [Fact]
    public async Task A_chart_with_free_edges_names_their_set_or_says_that_it_has_none()
    {
        var free = Sheet() with { Supports = "long-edges" };
        _results.AddChart("c", free, free with { EdgeParameters = "cut" });
        _results.AddChart("held", Sheet());
        string html = await _results.ReportAsync();
        string[] Legend(string file) =>
            Matches(File.ReadAllText(_results.PathOf($"figures/chart-{file}.svg")), ">([^<]*)</text>");

        Assert.Contains("Surface flaws only, no edge flaws", Legend("c-6mm-surface"));
        Assert.Contains("Edge parameter set “cut”", Legend("c-6mm-cut"));
        Assert.DoesNotContain(Legend("held-6mm"), line => line.Contains("flaws"));
        Assert.Contains("Of 2 charts, 1 counts the surface only", html);
    }

    [Fact]
    public async Task A_sweep_with_free_edges_gives_the_shares_or_says_that_it_counts_the_surface_only()
    {
        var free = Lite(1.5, 1) with { Supports = "long-edges" };
        _results.AddSweep("both", free with { EdgeParameters = "cut", EdgeShare = 0.25, SurfaceShare = 0.75 });
        _results.AddSweep("bare", free);
        string html = await _results.ReportAsync();

        Assert.Equal(["Edge share of risk", "Surface share of risk"], Matches(html, ">([^<>]* share of risk)<"));
        Assert.Equal(["1", "2.00", "25.0", "75.0"], Cells(html, 0)[..4]);
        Assert.Equal(["bare"], Matches(html, "<b>Sweep: (\\w+)</b></a><br>[^<]*This counts the surface only"));
    }

    private static Row[] Beams() =>
    [
        .. Plate("B", (i, row) => row with { EquivalentStressPa = 1e6 * (149 + i) })
            .Where(row => row is not RiskMapRow).Select(row => row switch
        {
            SampleRow sample =>
                sample with
                {
                    Kind = "holed-beam",
                    LongM = null,
                    ShortM = null,
                    WidthM = 0.2,
                    ThicknessM = 0.0125,
                    HoleDiameterM = 0.0364,
                },
            FitCurveRow point => point with { LoadN = point.LoadPa, LoadPa = null },
            SpecimenRow specimen => specimen with { TypicalLoadN = specimen.TypicalLoadPa, TypicalLoadPa = null },
            _ => row,
        }),
        .. BeamReportTests.Rim("B"),
    ];
}
