using System.Globalization;
using System.Xml.Linq;
using CsCheck;
using GlassGrid.Reports.Charts;
using GlassGrid.Reports.Figures;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using OxyPlot;

namespace GlassGrid.Reports.Tests;

public class ChartTests
{
    private static readonly ChartSheetRow Sheet = SampleResults.Sheet();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_point_is_where_all_four_axes_say_it_is(bool us)
    {
        // 100 × 60 in.
        var svg = Svg(Sheet, [Point(2.54, 1.524, 0), Point(3, 1, 0)], us ? UnitSystem.Us : UnitSystem.Si);
        var drawn = Points(Assert.Single(Contours(svg)))[0];

        // Both axes have a tick at 1000 and 2000 mm, and at 60 and 100 in. Upright axes' labels are not centred.
        XElement Tick(string text, bool upright) =>
            svg.Descendants().Single(e => e.Value == text && (e.Attribute("text-anchor")?.Value != "middle") == upright);
        double perMetre = Number(Tick("2000", false), "x") - Number(Tick("1000", false), "x");
        Near.Absolute(perMetre, Number(Tick("1000", true), "y") - Number(Tick("2000", true), "y"), 0.03);
        Near.Absolute(Number(Tick("2000", false), "x") + (0.54 * perMetre), drawn.X, 0.03);
        Near.Absolute(Number(Tick("100", false), "x"), drawn.X, 0.03);
        Near.Absolute(Number(Tick("1000", true), "y") - (0.524 * perMetre), Number(Tick("60", true), "y"), 0.03);

        // Digits are 0.7 em high, so a label's baseline is 0.35 em under its tick.
        Near.Absolute(Number(Tick("60", true), "y") - (0.35 * 11), drawn.Y, 0.03);
        Assert.Equal(us, Number(Tick("100", false), "y") > Number(Tick("1000", false), "y"));
    }

    [Fact]
    public void Dashes_begin_and_end_where_the_deflection_crosses_19_mm()
    {
        ChartRow[] points = [Point(2, 2, 0.020), Point(3, 1, 0.016), Point(4, 0.8, 0.022)];
        var stretches = new Contour(points).Stretches();

        Assert.Equal([true, false, true], stretches.Select(stretch => stretch.Dashed));
        Near.Absolute(2.25, stretches[0].Points[^1].Long, 1e-12);
        Near.Absolute(1.75, stretches[1].Points[0].Short, 1e-12);
        Near.Absolute(3.5, stretches[2].Points[0].Long, 1e-12);
        Assert.Equal(
            [true, false, true], Contours(Svg(Sheet, points)).Select(path => path.Attribute("stroke-dasharray") is not null));
    }

    [Fact]
    public void Pieces_are_not_joined_and_an_end_of_the_range_is_marked_and_explained()
    {
        ChartRow[] points =
            [Point(2, 2, 0), Point(2.5, 1.5, 0), Point(3, 1.2, 0) with { Piece = 2 }, Point(4, 1, 0) with { Piece = 2 }];
        Assert.DoesNotContain("model's range", Svg(Sheet, points).Value);

        points[3].Note = Remarks.AspectRatioBeyond;
        Assert.DoesNotContain("model's range", Svg(Sheet, points).Value);

        points[1].Note = "load too high";
        var svg = Svg(Sheet, points);
        Assert.Equal([2, 2], Contours(svg).Select(path => Points(path).Length));
        var ring = svg.Descendants().First(element => element.Name.LocalName == "ellipse");
        Assert.Equal(Points(Contours(svg)[0])[1], new ScreenPoint(Number(ring, "cx"), Number(ring, "cy")));
        Assert.Contains("model's range", svg.Value);
    }

    [Fact]
    public void Only_bands_that_stand_apart_are_drawn_and_their_contours_are_heavy()
    {
        static ChartBandRow Crossing(double load, double low, double high, double aspect) => new()
        {
            LoadPa = load,
            Piece = 1,
            LongLowM = aspect * low,
            ShortLowM = low,
            LongHighM = aspect * high,
            ShortHighM = high,
        };
        List<Band> bands = Band.Apart(
            from band in new[] { (Load: 1250, Low: 1.8, High: 2.4), (1500, 1.5, 2), (3000, 1, 1.4) }
            from aspect in new[] { 1, 1.5 }
            select Crossing(band.Load, band.Low, band.High, aspect));
        var layout = new ChartLayout(
            Sheet, Contour.Of([Point(2, 2, 0), Point(3, 2, 0)]), UnitSystem.Si, new("90 % bounds", null, bands));
        var svg = XElement.Parse(layout.ToFigure().ToSvg("f").ToString());

        Assert.Equal([1250, 3000], bands.Select(band => band.LoadPa));
        Assert.Equal(2 + 1, svg.Descendants().Count(element => element.Attribute("fill-opacity") is not null));
        Assert.Single(svg.Descendants(), element => element.Attribute("stroke-width")?.Value == "2.4");
        Assert.Contains("90 % bounds of each", svg.Value);
    }

    [Theory]
    [InlineData("Si", "2", "6 mm glass", "Minimum thickness 5.56 mm", "RCSS 69 MPa", "Load resistance, kPa")]
    [InlineData("Us", "41.8", "1/4 in glass", "Minimum thickness 0.219 in", "RCSS 10008 psi", "Deflection over 0.75 in")]
    [InlineData("Both", "2 (41.8)", "6 mm (1/4 in) glass", "Probability 0.008, duration 3 s", "a/b = 1.5")]
    public void Labels_and_legend_are_in_the_units_asked_for(string units, params string[] expected)
    {
        var svg = Svg(Sheet with { RcssPa = 69e6 }, SampleResults.Points(Sheet, [2000]), Enum.Parse<UnitSystem>(units));
        Assert.Subset(
            svg.Descendants().Select(element => element.Value.Replace('\u00A0', ' ')).ToHashSet(), expected.ToHashSet());
    }

    [Fact]
    public void Every_contour_and_ray_has_a_label_and_none_touches_another_or_the_legend_or_the_frame() =>
        Gen.Select(Gen.Double[4, 9], Gen.Double[0.4, 1], Gen.Enum<UnitSystem>()).ForEach(
            (longLimit, shape, units) =>
            {
                var sheet = Sheet with { LongLimitM = longLimit, ShortLimitM = shape * longLimit };
                var contours = Contour.Of(SampleResults.Points(sheet, SampleResults.RoundLoads));
                var layout = new ChartLayout(sheet, contours, units);
                Assert.Equal(contours.Count + 7, layout.Labels.Count);
                AssertClear(layout);
            },
            count: 100);

    [Long]
    [Fact]
    public void A_chart_with_more_contours_than_room_says_how_many_have_no_label()
    {
        var contours = Contour.Of(SampleResults.Points(Sheet, Enumerable.Range(0, 150).Select(i => 5000.0 + (50 * i))));
        var layout = new ChartLayout(Sheet, contours, UnitSystem.Both);
        int missing = 150 - layout.Labels.Count(label => !label.Text.Text.StartsWith("a/b", StringComparison.Ordinal));
        Assert.Contains($"No room to label {missing} contours", layout.ToFigure().ToSvg("f").ToString());
        AssertClear(layout);
    }

    [Theory]
    [InlineData("a^{2}_{b}")]
    [InlineData("</text><script>&")]
    [InlineData("стекло ガラス")]
    public void A_users_text_stays_text(string name) =>
        Assert.Contains(
            Svg(Sheet with { Parameters = name }, []).Descendants(), element => element.Value == $"Parameter set “{name}”");

    [Fact]
    public void A_very_long_name_with_control_characters_keeps_to_the_legend()
    {
        var sheet = Sheet with { Parameters = "\u0001\n" + new string('W', 5000) };
        Assert.InRange(new ChartLayout(sheet, [], UnitSystem.Si).LegendPlace.Width, 100, 210);
        Assert.Contains("W…", Svg(sheet, []).Value);
    }

    /// <summary>
    /// Tries points all over each label against the corners of the others, and so does not trust Patch.Overlaps.
    /// </summary>
    private static void AssertClear(ChartLayout layout)
    {
        Patch[] patches = [.. layout.Labels.Select(label => label.Patch), new Patch(layout.LegendPlace)];
        var outlines = patches.ToDictionary(patch => patch, patch => patch.Corners);
        foreach (var patch in patches[..^1])
        {
            Assert.All(patch.Corners, corner => Assert.True(layout.Frame.Box.Contains(corner)));
            var inside = from i in Enumerable.Range(-10, 21)
                         from j in Enumerable.Range(-1, 3)
                         select patch.Centre + (patch.Along * (i * patch.Length / 20.1))
                             + (patch.Across * (j * patch.Height / 2.01));
            Assert.DoesNotContain(
                patches,
                other => other != patch && inside.Any(point => ScreenPointHelper.IsPointInPolygon(point, outlines[other])));
        }
    }

    private static ChartRow Point(double longM, double shortM, double deflectionM) =>
        new() { LoadPa = 1250, Piece = 1, LongM = longM, ShortM = shortM, DeflectionM = deflectionM };

    private static XElement Svg(ChartSheetRow sheet, IEnumerable<ChartRow> points, UnitSystem units = UnitSystem.Si) =>
        XElement.Parse(new ChartLayout(sheet, Contour.Of(points), units).ToFigure().ToSvg("f").ToString());

    /// <summary>The thick lines, less the legend's two samples.</summary>
    private static XElement[] Contours(XElement svg) =>
        [.. svg.Descendants().Where(element => element.Attribute("stroke-width")?.Value == "1.5").SkipLast(2)];

    private static double Number(XElement element, string attribute) => (double)element.Attribute(attribute)!;

    private static ScreenPoint[] Points(XElement path) =>
    [
        .. path.Attribute("d")!.Value[1..].Split(' ', ',').Select(text => double.Parse(text, CultureInfo.InvariantCulture))
            .Chunk(2).Select(pair => new ScreenPoint(pair[0], pair[1])),
    ];
}
