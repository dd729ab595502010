using CsCheck;
using GlassGrid.Strength.Charts;

namespace GlassGrid.Model.Tests.Strength;

public class ContourTests
{
    private static readonly Exposure Tempered = new(PublishedSets.All.Single(set => set.Name == "goswami-F2").Flaws);

    private static readonly Edges[] HeldEdges =
    [
        Supports.FourEdges, Supports.LongEdges, Supports.ShortEdges, Supports.LongEdgeFree, Supports.ShortEdgeFree,
        new(Supports.FourEdges, 0.6), new(Supports.FourEdges, 1), Supports.OneLongEdge,
    ];

    private static Gen<Edges> HeldEdge => Gen.Int[0, HeldEdges.Length - 1].Select(index => HeldEdges[index]);

    /// <summary>At a length of 5390 mm the resistance rises past 5 kPa and falls again as the lite widens.</summary>
    [Fact]
    public void A_contour_that_folds_back_is_drawn_on_both_sides_of_the_fold()
    {
        var model = new FailureModel();
        var sheet = new ChartSheet(0.221 * 0.0254, Supports.FourEdges, Tempered, 0.008);
        List<ContourPoint> contour = sheet.Contour(model, sheet.UsualFrame, 5000);

        double[] widths =
        [
            .. from chord in Chords(contour)
               where chord.From.LongM < 5.39 != chord.To.LongM < 5.39
               orderby chord.From.ShortM
               let share = (5.39 - chord.From.LongM) / (chord.To.LongM - chord.From.LongM)
               select double.Lerp(chord.From.ShortM, chord.To.ShortM, share),
        ];
        Assert.Single(widths, width => width is > 1.31 and < 1.38);
        Assert.Single(widths, width => width is > 1.38 and < 1.5);
        AssertWhole(model, sheet, sheet.UsualFrame, [5000], 0.5);
    }

    [Long]
    [Fact]
    public void Wherever_a_dense_sweep_crosses_a_load_its_contour_is_there() =>
        Gen.Select(HeldEdge, Gen.Double[0.002, 0.012], Gen.Double[3, 30], Gen.Double[0, 120e6], Gen.Double[0, 1])
        .ForEach(
            (edges, thickness, m, rcss, offset) =>
            {
                var model = new FailureModel();
                var sheet = new ChartSheet(thickness, edges, Glass(m, rcss < 20e6 ? 0 : rcss), 0.008);
                AssertWhole(model, sheet, sheet.UsualFrame, sheet.Levels(model, sheet.UsualFrame, 1), offset);
            },
            count: 12);

    /// <summary>Folds and islands lie where a strong, long lite turns into a membrane, in a narrow span of loads.</summary>
    [Long]
    [Theory]
    [InlineData(4, 69e6)]
    [InlineData(7, 110e6)]
    [InlineData(40, 0)]
    public void No_fold_or_island_is_lost_among_closely_spaced_loads(double m, double rcssPa)
    {
        var model = new FailureModel();
        var sheet = new ChartSheet(0.005, Supports.FourEdges, Glass(m, rcssPa), 0.008);
        double middle = model.LoadResistance(new(5, 1.2, 0.005), 0.008, sheet.Exposure)!.LoadPa;
        AssertWhole(model, sheet, new(12, 3), [.. Enumerable.Range(-12, 25).Select(step => middle * Math.Pow(1.05, step))], 0.3);
    }

    /// <summary>The circle of radius 0.3 about (1, 0), cut by rays that are 0.1 apart.</summary>
    [Fact]
    public void An_island_is_one_closed_strand_beside_an_open_one()
    {
        double[][] rays =
        [
            .. from ray in Enumerable.Range(0, 20)
               let square = 0.09 - Math.Pow((0.1 * ray) - 1.05, 2)
               select square > 0 ? [-1, -Math.Sqrt(square), Math.Sqrt(square)] : new double[] { -1 },
        ];
        List<List<Crossing>> strands = ContourStrands.Through(rays);

        Assert.Equal([20, 13], strands.Select(strand => strand.Count));
        Assert.Equal(Enumerable.Range(0, 20).Select(ray => new Crossing(ray, -1)), strands[0]);
        Assert.Equal(strands[1][0], strands[1][^1]);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.02)]
    public void A_scan_finds_all_three_zeros_of_a_cubic_from_any_guess(double spread) =>
        Gen.Double[-1, 1].ForEach(
            guess =>
            {
                double[] zeros = RayScan.Of(x => 3 * x * (x - spread) * (x + spread), -5, 5, guess).LnSizes;
                Assert.Equal([-spread, 0, spread], zeros, (one, other) => Math.Abs(one - other) < 2e-4);
            });

    /// <summary>Glass whose net strength is about that of the standard's set, whatever its m.</summary>
    private static Exposure Glass(double m, double rcssPa) =>
        new(FlawParameters.FromLnK(m, Math.Log(0.05) - (m * Math.Log(m > 30 ? 90e6 : 25e6)), FlawUnits.MetreNewton, 3))
        {
            RcssPa = rcssPa,
        };

    private static IEnumerable<(Lite From, Lite To)> Chords(List<ContourPoint> contour) =>
        contour.Zip(contour.Skip(1))
            .Where(pair => pair.First.Piece == pair.Second.Piece)
            .Select(pair => (pair.First.Lite, pair.Second.Lite));

    /// <summary>
    /// Sweeps the width at many lengths, which is across the tracer's rays, and solves for the load where the tracer solves for
    /// the size. Then checks the converse, that no chord is drawn where the resistance is another.
    /// </summary>
    private static void AssertWhole(FailureModel model, ChartSheet sheet, ChartFrame frame, double[] loads, double offset)
    {
        const int Lengths = 24;
        const double Step = 1.015;
        var contours = loads.ToDictionary(load => load, load => sheet.Contour(model, frame, load));
        double? Resistance(double longM, double shortM) =>
            model.LoadResistance(sheet.LiteOf(longM, shortM), sheet.Probability, sheet.Exposure)?.LoadPa;

        int crossings = 0;
        for (int i = 0; i < Lengths; i++)
        {
            double length = frame.LongM * (i + offset + 1) / (Lengths + 1);
            double? narrower = Resistance(length, length / 10);
            for (double width = Step * length / 10; width < Math.Min(length, frame.ShortM); width *= Step)
            {
                double? wider = Resistance(length, width);
                foreach (double load in loads.Where(load => (narrower - load) * (wider - load) < 0))
                {
                    double distance = Chords(contours[load]).Select(chord => Distance(chord, length, width / Math.Sqrt(Step)))
                        .DefaultIfEmpty(double.PositiveInfinity).Min();
                    Assert.True(distance < 0.01 * width, $"{load} Pa is {distance} m from {length} × {width} m on {sheet}");
                    crossings++;
                }

                narrower = wider;
            }
        }

        Assert.NotEqual(0, crossings);
        foreach ((double load, List<ContourPoint> contour) in contours)
        {
            foreach ((Lite from, Lite to) in Chords(contour))
            {
                Near.Relative(load, Resistance(from.LongM, from.ShortM) ?? load, 3e-4, from);
                Near.Relative(load, Resistance((from.LongM + to.LongM) / 2, (from.ShortM + to.ShortM) / 2) ?? load, 0.01, from);
            }

            AssertNoLooseEnd(model, sheet, frame, load, contour);
        }
    }

    private static void AssertNoLooseEnd(
        FailureModel model, ChartSheet sheet, ChartFrame frame, double load, List<ContourPoint> contour)
    {
        foreach (var piece in contour.GroupBy(point => point.Piece).Where(piece => piece.First() != piece.Last()))
        {
            foreach ((Lite lite, _, ContourEnd end, _) in new[] { piece.First(), piece.Last() })
            {
                double reach = end switch
                {
                    ContourEnd.AspectRatioLimit => lite.AspectRatio / 10,
                    ContourEnd.LoadLimit => load / lite.LoadUnitPa(model.Material) / sheet.Edges.LargestLoad,
                    _ => Math.Max(1 / lite.AspectRatio, Math.Max(lite.LongM / frame.LongM, lite.ShortM / frame.ShortM)),
                };
                Near.Absolute(1, reach, 0.005, lite);
            }
        }
    }

    private static double Distance((Lite From, Lite To) chord, double longM, double shortM)
    {
        double dx = chord.To.LongM - chord.From.LongM;
        double dy = chord.To.ShortM - chord.From.ShortM;
        double x = longM - chord.From.LongM;
        double y = shortM - chord.From.ShortM;
        double share = Math.Clamp(((x * dx) + (y * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
        return double.Hypot(x - (share * dx), y - (share * dy));
    }
}
