using System.Globalization;
using System.Xml.Linq;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using static GlassGrid.Reports.Tests.SampleResults;

namespace GlassGrid.Reports.Tests;

public sealed class BeamReportTests : IDisposable
{
    private const double Computed = 1.6543;
    private static readonly double[] Probabilities = [0.001, 0.01, 0.1, 0.5, 0.9];

    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    public void Dispose() => _results.Dispose();

    [Fact]
    public async Task A_sweep_over_probability_gives_a_curve_and_a_band_for_each_RCSS()
    {
        _results.AddBeams("b", Curves(0, 69));
        string html = await _results.ReportAsync();

        // 5 kN × (−ln 0.999)^(1/7) = 1.864 kN, and 6.9 kN + 5 kN × (ln 10)^(1/7) = 12.53 kN.
        Assert.Contains("Load resistance runs from 1.86 kN to 12.5 kN over 10 cases.", html);
        Assert.Contains(
            "least in case 1 (RCSS 0 MPa, probability 0.001), at 1.86 kN, and greatest in case 10 (RCSS 69 MPa",
            html);
        Assert.Equal(["1", "0", "0.001", "1.86", "1.49 to 2.05", "1.65", "26.1"], Cells(html, 0));
        Assert.Equal(["beam-b.svg", "hole-b.svg"], _results.FigureFiles);
        Assert.DoesNotContain("Where the study gives another", html);

        var svg = XDocument.Load(_results.PathOf("figures/beam-b.svg"));
        var marks = Named(svg, "ellipse").ToList();
        Assert.Equal(10, marks.Count);
        foreach (var (beam, mark) in Curves(0, 69).Zip(marks))
        {
            double across = (Number(mark, "cx") - Tick(svg, "2", "x")) / (Tick(svg, "10", "x") - Tick(svg, "2", "x"));
            Near.Relative(beam.LoadN!.Value, 2000 * Math.Pow(5, across), 1e-3);
        }

        // Two bands, and their sample in the legend.
        Assert.Equal(3, Named(svg, "path").Count(path => path.Attribute("fill-opacity") is not null));
        Assert.Contains(Named(svg, "text"), text => text.Value == "RCSS 69\u00A0MPa");
    }

    [Fact]
    public async Task The_rim_is_drawn_against_degrees()
    {
        _results.AddBeams("b", Beam(0, 0.008));
        string html = await _results.ReportAsync();
        var svg = XDocument.Load(_results.PathOf("figures/hole-b.svg"));
        string path = Named(svg, "path").Single(each => (string?)each.Attribute("stroke") == "#0072b2").Attribute("d")!.Value;
        double[][] points = [.. path.TrimStart('M').Split(' ').Select(pair => pair.Split(',').Select(Parse).ToArray())];

        Assert.Contains("is 2.51 kN for a beam 200 mm wide with a hole of 36.4 mm, with confidence bounds", html);
        Assert.Contains("200 × 12.5 mm with a hole of 36.4 mm. Finite elements give a stress concentration of 1.65", html);
        Near.Absolute(Tick(svg, "30", "x"), points[30][0], 0.02);
        Near.Absolute(0.25, (points[30][1] - points[0][1]) / (points[90][1] - points[0][1]), 1e-3);
    }

    [Fact]
    public async Task A_given_concentration_is_an_input_that_tells_curves_apart()
    {
        _results.AddBeams("b", [.. Curves(0).Select(Given(1.5)), .. Curves(0).Select(Given(2))]);
        string html = await _results.ReportAsync();

        Assert.Equal(["1.5", "2"], Matches(html, ">Stress concentration ([^<]+)</text>"));
        Assert.Contains("Where the study gives another, that sets the peak", html);

        static Func<BeamRow, BeamRow> Given(double k) => beam => beam with { StressConcentration = k, LoadN = beam.LoadN / k };
    }

    [Fact]
    public async Task Too_many_curves_for_one_sheet_are_split_by_set_and_certain_breakage_is_left_off()
    {
        var beams =
            Curves(0, 24, 69, 100).Select(beam => beam with { Solved = "probability", LoadLowN = null, LoadHighN = null });
        _results.AddBeams(
            "b",
            [
                .. beams,
                .. beams.Select(beam => beam with { Parameters = "other" }),
                beams.Last() with { LoadN = 1e5, Probability = 1 },
            ]);
        string html = await _results.ReportAsync();

        Assert.Equal(["beam-b-1.svg", "beam-b-2.svg", "hole-b.svg"], _results.FigureFiles);
        Assert.Contains("Design curves on Weibull paper, for parameter set “other”.", html);
        Assert.Contains("The curves leave out 1 case", html);
    }

    [Fact]
    public async Task Other_sweeps_get_a_plain_figure_and_large_ones_a_summary()
    {
        _results.AddBeams("few", Enumerable.Range(0, 4).Select(i => Beam(30 * i, 0.008)));
        _results.AddBeams("many", Enumerable.Range(0, 3000).Select(i => Beam(i / 30.0, 0.008)));
        _results.AddBeams("none", Beam(0, 0.008) with { Status = "no beam is left", LoadN = null });
        string html = await _results.ReportAsync();

        Assert.Contains("Load resistance against RCSS.", html);
        Assert.Contains(">Load resistance (kN)<", html);
        Assert.Contains("Ranges over 3,000 cases", html);
        Assert.Contains("tables/beams.parquet", html);
        Assert.Contains("No result: no beam is left", html);
        Assert.InRange(Matches(html, "(<tr>)").Length, 25, 50);
    }

    internal static IEnumerable<BeamRow> Curves(params double[] rcssMPa) =>
        rcssMPa.SelectMany(rcss => Probabilities.Select(probability => Beam(rcss, probability)));

    /// <summary>A stress of sin² θ times its peak.</summary>
    internal static IEnumerable<Row> Rim(string? sample) => Enumerable.Range(0, 91).Select(degrees => new HoleStressRow
    {
        Sample = sample,
        WidthM = 0.2,
        ThicknessM = 0.0125,
        HoleDiameterM = 0.0364,
        StressConcentration = Computed,
        AngleRad = double.DegreesToRadians(degrees),
        StressRatio = Math.Pow(Math.Sin(double.DegreesToRadians(degrees)), 2),
    });

    /// <summary>A Weibull load with a scale of 5 kN and a modulus of 7, raised by 100 N for each megapascal of RCSS.</summary>
    private static BeamRow Beam(double rcssMPa, double probability)
    {
        double load = (100 * rcssMPa) + WeibullSample.Load(probability);
        return new()
        {
            Parameters = "hole",
            WidthM = 0.2,
            ThicknessM = 0.0125,
            HoleDiameterM = 0.0364,
            ShearSpanM = 0.0762,
            RcssPa = 1e6 * rcssMPa,
            DurationS = 3,
            Probability = probability,
            Solved = "load",
            LoadN = load,
            LoadLowN = 0.8 * load,
            LoadHighN = 1.1 * load,
            StressConcentration = Computed,
            PeakStressPa = 14e3 * load,
        };
    }

    private static IEnumerable<XElement> Named(XDocument svg, string name) =>
        svg.Descendants().Where(element => element.Name.LocalName == name);

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    private static double Number(XElement element, string attribute) => Parse(element.Attribute(attribute)!.Value);

    private static double Tick(XDocument svg, string label, string coordinate) =>
        Number(Named(svg, "text").Single(text => text.Value == label), coordinate);
}
