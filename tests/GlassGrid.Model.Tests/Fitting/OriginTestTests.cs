using GlassGrid.Strength.Fitting;

namespace GlassGrid.Model.Tests.Fitting;

/// <summary>The simulated plates and their origins were drawn from m = 7 and n = 16 by the independent solver.</summary>
public class OriginTestTests(ITestOutputHelper output)
{
    private const double LongIn = 66, ShortIn = 44;

    private static readonly PlatePiece Plate = new(new(new(LongIn * Us.Inch, ShortIn * Us.Inch, 0.22 * Us.Inch), Us.Glass));

    private static readonly Lazy<(OriginPrediction Prediction, FacePoint Origin)[]> Simulated = new(() =>
    [
        .. from row in Repository.Data("reference/simulated-slow.csv")
           let specimen = Specimen.Ramp(Plate, row["failure_load_psi"] * Us.Psi, row["failure_time_s"])
           select (Predict(specimen), new FacePoint(row["origin_x_in"] / LongIn, row["origin_y_in"] / ShortIn)),
    ]);

    [Fact]
    public void A_thousand_origins_from_the_model_lie_where_it_predicts()
    {
        OriginTest test = OriginTest.Of(Simulated.Value, seed: 1);

        output.WriteLine($"p = {test.P}: {string.Join(", ", test.Zones)}");
        Assert.InRange(test.P, 0.05, 1);
        Assert.All(test.Zones, zone => Near.Absolute(zone.Expected, zone.Observed, 3 * Math.Sqrt(zone.Expected)));
        Near.Relative(1000, test.Zones.Sum(zone => zone.Expected), 1e-12);
    }

    [Theory]
    [InlineData(10, 0.001)]
    [InlineData(10, 2)]
    [InlineData(20, 1)]
    public void Origins_from_the_model_are_seldom_rejected_even_when_rounded(int origins, double stepIn)
    {
        double[] p = PValues(origins, origin => Rounded(origin, stepIn));

        // Uniform p-values would break either limit less than once in 100 times.
        Assert.InRange(p.Count(value => value < 0.05), 0, (0.05 * p.Length) + (3 * Math.Sqrt(0.05 * p.Length)));
        Near.Absolute(0.5, p.Average(), 3 / Math.Sqrt(12.0 * p.Length));
    }

    [Fact]
    public void Two_hundred_origins_bear_rounding_to_the_inch()
    {
        double[] exact = PValues(200, origin => origin);
        double[] rounded = PValues(200, origin => Rounded(origin, 1));

        Assert.All(exact.Zip(rounded), p => Near.Absolute(p.First, p.Second, 0.15));
    }

    [Theory]
    [InlineData(20, 1, 0.7)]
    [InlineData(200, 5, 0.8)]
    public void Origins_spread_evenly_over_the_plate_are_rejected(int origins, int oneIn, double power)
    {
        var random = new SplitMix(7, 0);
        double[] p = PValues(origins, origin => random.Next() * oneIn < 1 ? new(random.Next(), random.Next()) : origin);

        Assert.InRange(p.Count(value => value < 0.05), power * p.Length, p.Length);
    }

    [Fact]
    public void Breaks_from_damaged_edges_are_rejected_and_counted_there()
    {
        var random = new SplitMix(7, 0);
        FacePoint OftenOnEdge(FacePoint origin) => random.Next() < 0.3 ? new(double.Lerp(0.2, 0.8, random.Next()), 0) : origin;

        double[] p = PValues(20, OftenOnEdge);
        OriginTest test = OriginTest.Of([.. Simulated.Value[..200].Select(one => (one.Prediction, OftenOnEdge(one.Origin)))], 1);

        Assert.InRange(p.Count(value => value < 0.05), p.Length / 2, p.Length);
        Assert.Equal(PlateZone.Edges, test.Zones.MaxBy(zone => zone.Observed / zone.Expected)!.Zone);
    }

    [Fact]
    public void The_corner_that_origins_are_measured_from_does_not_matter()
    {
        var square = new PlatePiece(new(new(1, 1, 0.004)));
        double P(Func<double, double, FractureOrigin> measure) => OriginTest.Of(
            Enumerable.Range(1, 12).Select(i =>
                (Specimen.Ramp(square, 4000 + (200 * i), 60) with { Origin = measure(0.04 * i, 0.03 * i) }, 0.0)),
            m: 7, n: 16, seed: 1)!.P;

        Assert.Equal(P((x, y) => new(x, y)), P((x, y) => new(1 - y, x)));
    }

    [Fact]
    public void Survivors_and_excluded_plates_are_not_tested()
    {
        Specimen broken = Specimen.Ramp(Plate, 4000, 60) with { Origin = new(0.2, 0.2) };
        Specimen[] others = [broken with { Survived = true }, broken with { Excluded = true }, broken with { Origin = null }];

        Assert.Null(OriginTest.Of(others.Select(specimen => (specimen, 0.0)), 7, 16, 1));
        Assert.Equal(1, OriginTest.Of(others.Append(broken).Select(specimen => (specimen, 0.0)), 7, 16, 1)!.Origins);
    }

    [Theory]
    [InlineData(Supports.FourEdges, 0, 0)]
    [InlineData(Supports.FourEdges, 0, 40e6)]
    [InlineData(Supports.FourEdges, 1, 0)]
    [InlineData(Supports.LongEdgeFree, 0, 0)]
    public void The_prediction_is_the_growth_of_a_plain_sum_of_risk(Supports supports, double fixity, double rcss)
    {
        var glazing = new Glazing(Lite.Of(1.5, 1, 0.006, new Edges(supports, fixity)));
        double load = supports == Supports.FourEdges ? 9000 : 2500;
        double[] before = RiskByZone(glazing, 0.999 * load, rcss);
        double[] growth = [.. RiskByZone(glazing, load, rcss).Zip(before, (now, then) => now - then)];

        double[] ramp = Predict(Specimen.Ramp(new PlatePiece(glazing), load, 60), rcss).ByZone();
        LoadHistory logged = new([new(0, 0), new(60, -load), new(60.001, -0.6 * load), new(60.002, 0)]);
        double[] recorded = Predict(Specimen.Recorded(new PlatePiece(glazing), logged), rcss).ByZone();

        Assert.All(growth.Zip(ramp), zone => Near.Absolute(zone.First / growth.Sum(), zone.Second, 0.01));
        Assert.All(ramp.Zip(recorded), zone => Near.Absolute(zone.First, zone.Second, 0.001));
    }

    private static OriginPrediction Predict(Specimen specimen, double rcss = 0) => OriginPrediction.Of(specimen, 7, rcss, 16)!;

    private static FacePoint Rounded(FacePoint origin, double stepIn) => new(
        Math.Round(origin.AlongLong * LongIn / stepIn) * stepIn / LongIn,
        Math.Round(origin.AlongShort * ShortIn / stepIn) * stepIn / ShortIn);

    /// <summary>Under a ramp of 1 Pa/s, on Gauss's points of each part of a side that lies in one zone.</summary>
    private static double[] RiskByZone(Glazing glazing, double load, double rcss)
    {
        var rule = GlassGrid.Mechanics.Plates.GaussRule.Of(8);
        double[] cuts = [0, 0.2, 0.35, 0.65, 0.8, 1];
        IEnumerable<(double At, double Weight)> Over(double from, double to) =>
            rule.Points.Zip(rule.Weights, (point, weight) => (double.Lerp(from, to, (1 + point) / 2), weight * (to - from)));
        var side = cuts.Zip(cuts.Skip(1), Over).SelectMany(points => points).ToList();
        var steps = Over(0.4 * load, load).Select(step => (glazing.RespondInRange(step.At).Surfaces, step.Weight)).ToList();
        double[] zones = new double[4];
        foreach (var (x, y, face) in from x in side from y in side from face in Enumerable.Range(0, 2) select (x, y, face))
        {
            double damage = 0;
            double weightedRatio = 0;
            foreach (var (surfaces, time) in steps)
            {
                (double major, double minor) = surfaces[face].PrincipalStresses(x.At, y.At);
                double done = time * Math.Pow(Math.Max(major - rcss, 0), 16);
                damage += done;
                weightedRatio += done > 0 ? done * Math.Clamp((minor - rcss) / (major - rcss), -1, 1 - 1e-12) : 0;
            }

            double factor = damage > 0 ? GlassGrid.Strength.Risk.BiaxialFactor.Integrate(7, weightedRatio / damage) : 0;
            zones[(int)OriginGrid.ZoneOf(new(x.At, y.At))] += x.Weight * y.Weight * factor * Math.Pow(damage, 7 / 16.0);
        }

        return zones;
    }

    /// <summary>Cuts the simulated plates into samples, and tests each after moving its origins.</summary>
    private double[] PValues(int origins, Func<FacePoint, FacePoint> move)
    {
        double[] p =
        [
            .. Simulated.Value.Select(plate => (plate.Prediction, move(plate.Origin))).Chunk(origins)
                .Select((sample, seed) => OriginTest.Of(sample, seed).P),
        ];
        output.WriteLine(
            $"{p.Count(value => value < 0.05)} of {p.Length} samples of {origins} are rejected; mean p {p.Average()}");
        return p;
    }
}
