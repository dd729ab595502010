using System.Globalization;
using System.Xml.Linq;
using CsCheck;
using GlassGrid.Reports.Fits;
using OxyPlot;
using static GlassGrid.Reports.Tests.WeibullSample;

namespace GlassGrid.Reports.Tests;

public sealed class FitFigureTests : IDisposable
{
    private readonly SampleResults _results = new();

    public void Dispose() => _results.Dispose();

    [Fact]
    public async Task Specimens_stand_where_the_axes_of_the_paper_say()
    {
        var svg = await FigureAsync("weibull-a.svg");
        double Tick(string label, string coordinate) =>
            Number(Named(svg, "text").Single(text => text.Value == label), coordinate);
        static double Height(double p) => Math.Log(-Math.Log(1 - p));
        foreach (var (i, mark) in Named(svg, "ellipse").Take(Tested).Index())
        {
            double rank = (i + 0.7) / (Tested + 0.4);
            double across = (Number(mark, "cx") - Tick("2", "x")) / (Tick("5", "x") - Tick("2", "x"));
            Near.Relative(Load(rank), 2000 * Math.Pow(2.5, across), 1e-3, "kPa");
            across = (Number(mark, "cx") - Tick("60", "x")) / (Tick("100", "x") - Tick("60", "x"));
            Near.Relative(Load(rank), 47.880259 * 60 * Math.Pow(100 / 60.0, across), 1e-3, "psf");

            // A label's baseline is 0.35 of its 11 pixels below its tick.
            double up = (Number(mark, "cy") + 3.85 - Tick("0.01", "y")) / (Tick("0.5", "y") - Tick("0.01", "y"));
            Near.Absolute(Height(rank), double.Lerp(Height(0.01), Height(0.5), up), 2e-3);
        }

        Assert.Equal(Tested + 1, Named(svg, "ellipse").Count());
    }

    [Fact]
    public async Task The_map_keeps_the_plates_proportions_with_y_upwards()
    {
        var svg = await FigureAsync("origins-a.svg");
        string ground = Named(svg, "path").First(path => (string?)path.Attribute("fill") == "#ffffd9").Attribute("d")!.Value;
        double[] corners =
            [.. ground.Trim('M', 'z').Split(' ', ',').Select(part => double.Parse(part, CultureInfo.InvariantCulture))];
        var (left, top, right, bottom) = (corners[0], corners[1], corners[4], corners[5]);
        var fifth = Named(svg, "ellipse").ElementAt(4);

        Near.Relative(2, (right - left) / (bottom - top), 1e-3);
        Near.Relative(0.25, (Number(fifth, "cx") - left) / (right - left), 1e-3);
        Near.Relative(0.25, (bottom - Number(fifth, "cy")) / (bottom - top), 1e-3);

        // The peak is 10.24 times the mean. So the band from 8 is on the plate, and that from 16 only in the colour bar.
        int Fills(string colour) => Named(svg, "path").Count(path => (string?)path.Attribute("fill") == colour);
        Assert.Equal((2, 1), (Fills("#253494"), Fills("#081d58")));
    }

    [Fact]
    public void A_bowl_is_painted_as_the_whole_plate_and_then_its_circles()
    {
        double[] axis = [.. Enumerable.Range(-50, 101).Select(i => 2.0 * i)];
        var loops = new Isolines(axis, axis, [.. axis.Select(x => axis.Select(y => double.Hypot(x, y)).ToArray())])
            .Loops([41, 81]).ToList();

        Assert.Equal([1, 2, 1, 0], loops.Select(loop => loop.Band));
        double[] areas = [200 * 200, 200 * 200, Math.PI * 81 * 81, Math.PI * 41 * 41];
        Assert.All(areas.Zip(loops), pair => Near.Relative(pair.First, pair.Second.Area, 1e-3));
    }

    [Fact]
    public void The_last_loop_painted_over_a_node_gives_its_band()
    {
        double[] axis = [0, 100, 150, 300, 400, 420], levels = [0.5, 1.5, 2.5];
        Gen.Int[0, 3].Array[36].ForEach(
            bands =>
            {
                var loops = new Isolines(axis, axis, [.. bands.Select(band => (double)band).Chunk(6)]).Loops(levels).ToList();
                foreach (var (node, band) in bands.Index())
                {
                    // Just inside the border, where loops run together.
                    var point = new ScreenPoint(Math.Clamp(axis[node / 6], 0.5, 419.5), Math.Clamp(axis[node % 6], 0.5, 419.5));
                    var top = loops.FindLast(loop => ScreenPointHelper.IsPointInPolygon(point, loop.Points));
                    Assert.Equal(band, top?.Band ?? 0);
                }
            },
            count: 300);
    }

    private static IEnumerable<XElement> Named(XElement svg, string name) => svg.Descendants(svg.Name.Namespace + name);

    private static double Number(XElement element, string attribute) => (double)element.Attribute(attribute)!;

    private async Task<XElement> FigureAsync(string file)
    {
        _results.AddFit("A", Fit, Plate("A"));
        await _results.ReportAsync();
        return XElement.Load(_results.PathOf("figures/" + file));
    }
}
