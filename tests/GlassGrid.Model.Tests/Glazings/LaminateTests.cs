using CsCheck;
using GlassGrid.Mechanics.Cells;
using GlassGrid.Mechanics.Plates;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.MakeUps;

namespace GlassGrid.Model.Tests.Glazings;

public class LaminateTests
{
    private const string Uneven = "4 mm HS + 0.76 mm pvb + 8 mm + 1.52 mm pvb + 5 mm FT";

    /// <summary>Without a Poisson effect a plate that is held on one or two edges bends exactly as a beam does.</summary>
    private static readonly Material BeamLike = new(70e9, 0, 16);

    [Fact]
    public void A_nominal_ply_is_the_nominal_lite()
    {
        Exposure exposure = Glazed.Weathered with { RcssPa = 24e6 };
        LiteResult lite = new FailureModel().LoadResistance(new(1.6, 1, 0.00556), 0.008, exposure)!;
        Assert.Equal(lite.LoadPa, Glazed.Of("6 mm", 1.6, 1).LoadResistance(0.008, exposure).LoadPa);
        Assert.Equal(lite.LoadPa, Glazed.Of("6 mm HS", 1.6, 1).LoadResistance(0.008, Glazed.Weathered).LoadPa);
    }

    [Theory]
    [InlineData(2, Supports.FourEdges, 0)]
    [InlineData(5, Supports.FourEdges, 0.6)]
    [InlineData(3, Supports.LongEdges, 0)]
    public void Without_shear_equal_plies_share_the_load(int plies, Supports supports, double fixity)
    {
        var edges = new Edges(supports, fixity);
        Response alone = Glazed.Of("6 mm", 1.5, 1, edges: edges).Respond(2000)!;
        string makeUp = string.Join(" + 0.76 mm pvb + ", Enumerable.Repeat("6 mm", plies));
        Response loose = Glazed.Of(makeUp, 1.5, 1, shearModulusPa: 1e-3, edges).Respond(plies * 2000)!;
        Near.Relative(alone.DeflectionM, loose.DeflectionM, 3e-4);
        Near.Relative(alone.PeakStressPa, loose.PeakStressPa, 1e-3);
        Near.Absolute(alone.LnRisk() + Math.Log(plies), loose.LnRisk(), 0.004);
    }

    /// <summary>The interlayers are as good as none thick, so the section is a solid plate's.</summary>
    [Theory]
    [InlineData(Supports.FourEdges, 0)]
    [InlineData(Supports.FourEdges, 0.6)]
    [InlineData(Supports.OneLongEdge, 1)]
    public void With_rigid_shear_the_plies_bend_as_one(Supports supports, double fixity)
    {
        var edges = new Edges(supports, fixity);
        double load = supports == Supports.FourEdges ? 20_000 : 1000;
        Response solid = Glazed.Of("10 mm actual", 1.5, 1, edges: edges).Respond(load)!;
        const string Bonded = "2 mm actual + 0.00001 mm pvb + 5 mm actual + 0.00001 mm pvb + 3 mm actual";
        Response bonded = Glazed.Of(Bonded, 1.5, 1, shearModulusPa: 1e12, edges).Respond(load)!;
        Near.Relative(solid.DeflectionM, bonded.DeflectionM, 3e-4);
        foreach ((double x, double y) in new[] { (0.75, 0.5), (0.2, 0.1) })
        {
            StressTensor outer = solid.Surfaces[0].StressAt(x, y);
            StressTensor inner = solid.Surfaces[1].StressAt(x, y);
            foreach ((GlassSurface surface, double depth) in bonded.Surfaces.Zip([0, 0.2, 0.2, 0.7, 0.7, 1]))
            {
                Near.Absolute(double.Lerp(outer.Yy, inner.Yy, depth), surface.StressAt(x, y).Yy, 1e-3 * solid.PeakStressPa);
                Near.Absolute(double.Lerp(outer.Xy, inner.Xy, depth), surface.StressAt(x, y).Xy, 1e-3 * solid.PeakStressPa);
            }
        }
    }

    /// <summary>Newmark's beam of two parts with an elastic bond, simply supported under a uniform load.</summary>
    [Fact]
    public void A_strip_bends_as_a_partly_composite_beam() => Gen.Double[4, 8].ForEach(
        exponent =>
        {
            const double First = 0.004, Second = 0.009, Film = 0.00152, Load = 1;
            double shearModulus = Math.Pow(10, exponent);
            double lever = Film + ((First + Second) / 2);
            double stretching = BeamLike.ModulusPa * First * Second / (First + Second);
            double loose = BeamLike.ModulusPa * (Math.Pow(First, 3) + Math.Pow(Second, 3)) / 12;
            double bonded = loose + (stretching * lever * lever);
            double decay = Math.Sqrt(shearModulus / Film * bonded / (loose * stretching));
            double slack = (1.0 / 8) - ((1 - (1 / Math.Cosh(decay / 2))) / (decay * decay));
            double deflection = Load / bonded * ((5.0 / 384) + (((bonded / loose) - 1) * slack / (decay * decay)));
            double axialForce = Load * slack * (1 - (loose / bonded)) / lever;
            double curvature = ((Load / 8) - (axialForce * lever)) / loose;

            var makeUp = new MakeUp(new Ply(First), new Interlayer(Film, InterlayerKind.Pvb), new Ply(Second));
            Response response =
                new Glazing(makeUp.WithShearModulus(shearModulus), 1.2, 1, Supports.LongEdges, BeamLike).Respond(Load)!;
            Near.Relative(deflection, response.DeflectionM, 1.5e-3);
            Near.Relative(
                (axialForce / Second) + (BeamLike.ModulusPa * curvature * Second / 2), response.Surfaces[3].StressAt(0.6, 0.5).Yy,
                1.5e-3);
            Near.Relative(
                (-axialForce / First) - (BeamLike.ModulusPa * curvature * First / 2), response.Surfaces[0].StressAt(0.6, 0.5).Yy,
                1.5e-3);
        },
        count: 20);

    [Fact]
    public void The_edge_moment_of_a_laminated_strip_is_the_fixitys_share_of_a_fixed_ones()
    {
        const double Ply = 0.00556, Lever = Ply + 0.00076;
        MakeUp makeUp = MakeUp.Parse("6 mm + 0.76 mm pvb + 6 mm").WithShearModulus(2e6);
        Response response = new Glazing(makeUp, 1.2, 1, new(Supports.LongEdges, 0.4), BeamLike).Respond(1)!;
        double[] stresses = [.. response.Surfaces.Select(surface => surface.StressAt(0.6, 0).Yy)];
        double bending = (stresses[1] - stresses[0] + stresses[3] - stresses[2]) * Ply * Ply / 12;
        double couple = (stresses[2] + stresses[3]) / 2 * Ply * Lever;
        Near.Relative(-0.4 / 12, bending + couple, 1e-3);
    }

    [Fact]
    public void Suction_is_pressure_on_the_mirrored_make_up()
    {
        Exposure exposure = Glazed.Weathered with { ProtectedFlaws = PublishedSets.Named("abiassi-new").Flaws };
        Response sucked = Glazed.Of(Uneven, 1.5, 1).Respond(-12_000)!;
        Response mirrored = Glazed.Of(string.Join(" + ", Enumerable.Reverse(Uneven.Split(" + "))), 1.5, 1).Respond(12_000)!;
        Near.Absolute(mirrored.LnRisk(exposure), sucked.LnRisk(exposure), 1e-6);
        Near.Absolute(1, sucked.RiskShares(exposure).Sum(), 1e-12);
        for (int surface = 0; surface < 6; surface++)
        {
            Near.Relative(mirrored.Surfaces[5 - surface].PeakStressPa, sucked.Surfaces[surface].PeakStressPa, 1e-6);
            Near.Absolute(mirrored.RiskShares(exposure)[5 - surface], sucked.RiskShares(exposure)[surface], 1e-6);
        }
    }

    [Fact]
    public void The_worse_direction_is_the_weaker_of_the_two()
    {
        Glazing glazing = Glazed.Of("4 mm + 0.76 mm pvb + 8 mm FT", 1.6, 1, 0.971e6);
        Resistance worse = glazing.LoadResistance(0.008, Glazed.Weathered);

        // The independent solver has ln B = −4.8225 at −7.45 kPa, and −4.8146 at 28.5 kPa, where −4.8243 is sought.
        Near.Relative(-7450, worse.Response!.LoadPa, 1e-3);
        Near.Relative(28_500, glazing.LoadResistance(0.008, Glazed.Weathered, LoadDirection.Pressure).LoadPa, 2e-3);
        Near.Relative(worse.LoadPa!.Value, glazing.LoadResistance(0.008, Glazed.Weathered, LoadDirection.Suction).LoadPa, 1e-6);
    }

    [Theory]
    [InlineData(9000)]
    [InlineData(-9000)]
    public void A_load_that_is_held_and_then_faintly_reversed_is_the_constant_load(double loadPa)
    {
        FlawParameters fresh = PublishedSets.Named("abiassi-new").Flaws;
        var history = new LoadHistory([new(0, loadPa), new(3, loadPa), new(3, -loadPa / 100), new(4, -loadPa / 100)]);
        var underHistory = new Exposure(FlawParameters.E1300, history) { ProtectedFlaws = fresh };
        Glazing glazing = Glazed.Of(Uneven.Replace("8 mm", "8 mm rcss 1 MPa", StringComparison.Ordinal), 1.5, 1);
        double steady = glazing.Respond(loadPa).LnRisk(Glazed.Weathered with { ProtectedFlaws = fresh });
        Near.Absolute(steady, glazing.Respond(history).LnRisk(underHistory), 1e-6);
    }

    [Fact]
    public void Anywhere_on_four_edges_a_laminates_cell_agrees_with_a_finer_solve() =>
        Gen.Select(
            Gen.Double[1, 4], Gen.Double[4, 7.5], Gen.Double[-3, -0.3], Seeded.Pick(Uneven, "3 mm + 0.76 mm pvb + 6 mm")).ForEach(
            (ratio, modulusExponent, loadExponent, makeUp) =>
            {
                Glazing glazing = Glazed.Of(makeUp, ratio, 1, Math.Pow(10, modulusExponent));
                double load = glazing.LargestLoadPa * Math.Pow(10, loadExponent);
                Response usual = glazing.Respond(load)!;
                Response finer = (glazing with { SolvesFinely = true }).Respond(load)!;
                Near.Absolute(finer.LnRisk(), usual.LnRisk(), 0.015);
                Near.Relative(finer.DeflectionM, usual.DeflectionM, 2e-3);
                Near.Relative(finer.PeakStressPa, usual.PeakStressPa, 4e-3);
            },
            count: 10);

    /// <summary>Thin plies far apart, on a square and at a coupling near 1,000, are the first to wrinkle.</summary>
    [Theory]
    [InlineData(1, 10e6)]
    [InlineData(1.25, 40e6)]
    [InlineData(1.25, 150e6)]
    public void A_laminate_is_stable_at_the_end_of_its_range(double longM, double shearModulusPa)
    {
        SizedLite lite = Glazed.Of("2 mm + 4.56 mm pvb + 2 mm", longM * 2, 2, shearModulusPa).SizedLites[0];
        Element element = lite.Family.CellHolding(lite.Shape, lite.Family.LargestLoad).Element;
        Assert.True(Continuation.Solve(lite.Family, element, lite.Shape, lite.Family.LargestLoad).IsStable());
    }

    [Fact]
    public void A_laminates_cell_is_named_by_its_key()
    {
        Glazing glazing = Glazed.Of(Uneven, 1.5, 1);
        CellKey key = glazing.SizedLites[0].Family.CellHolding(glazing.SizedLites[0].Shape, 50);
        Assert.Equal(key, CellKey.Parse($"{key}"));
    }

    /// <summary>No breakage records of laminates are public. With 1,000 plates the standard error of m is about 0.2.</summary>
    [Long]
    [Fact]
    public void The_flaws_of_simulated_laminates_are_recovered()
    {
        Glazing tested = Glazed.Of("4 mm + 0.76 mm pvb + 6 mm", 1.5, 1);
        TestSample sample = new BreakageSimulator(tested, FlawParameters.E1300).Sample(new Random(14), 1000, ratePaS: 100);
        var options = new FitOptions { Method = FitMethod.Exact };
        FlawParameters fitted = FlawFit.Of([sample], options, TestContext.Current.CancellationToken).Estimate!.Flaws;
        Near.Absolute(7, fitted.M, 0.5);
        Near.Relative(
            tested.LoadResistance(0.5, Glazed.Weathered).LoadPa!.Value, tested.LoadResistance(0.5, new(fitted)).LoadPa, 0.02);
    }
}
