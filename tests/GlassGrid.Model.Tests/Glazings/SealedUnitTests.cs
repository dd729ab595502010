using CsCheck;

namespace GlassGrid.Model.Tests.Glazings;

public class SealedUnitTests
{
    /// <summary>EN 16612's: 20 K warmer, 2 kPa less, and 600 m up.</summary>
    private static readonly CavityClimate Summer = new() { TemperatureK = 313.15, AirPressurePa = 92_125 };

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void With_a_vanishing_gap_equal_lites_share_the_load(int lites)
    {
        Response alone = Glazed.Of("6 mm", 1.6, 1).Respond(2100)!;
        Response unit =
            Glazed.Of(string.Join(" + 0.001 mm gap + ", Enumerable.Repeat("6 mm", lites)), 1.6, 1).Respond(lites * 2100)!;
        Assert.All(unit.Lites, lite => Near.Relative(2100, lite.NetLoadPa, 1e-4));
        Near.Absolute(alone.LnRisk() + Math.Log(lites), unit.LnRisk(), 1e-4);
    }

    /// <summary>Feldmeier's solution. A linear square plate sweeps 0.0017025 q a⁶ / D, by Navier's series.</summary>
    [Fact]
    public void A_stiff_unit_shares_wind_and_climate_by_the_insulating_factor()
    {
        const double Side = 0.5, Wind = 10, Isochoric = 30;
        double Compliance(double h) => 0.0017025 * Math.Pow(Side, 4) * 12 * (1 - (0.22 * 0.22)) / (71.7e9 * h * h * h);
        double outer = Compliance(0.00556);
        double inner = Compliance(0.00378);
        double gas = 0.016 / 101_325;
        var climate = new CavityClimate { AirPressurePa = 101_325 - Isochoric };
        Glazing unit = Glazed.Of("6 mm + 16 mm gap + 4 mm", Side, Side) with { CavityClimate = climate };
        Near.Relative(((outer * Wind) + (gas * Isochoric)) / (outer + inner + gas), unit.Respond(Wind)!.Lites[1].NetLoadPa, 5e-4);
    }

    [Fact]
    public void Every_cavity_keeps_its_gas() => Gen.Select(
            Gen.Double[0.25, 2], Gen.Double[-4000, 4000], Gen.Double[240, 350], Gen.Double[70_000, 110_000],
            Seeded.Pick("3 mm + 20 mm gap + 12 mm", "4 mm + 9 mm gap + 10 mm + 30 mm gap + 3 mm + 12 mm gap + 6 mm"))
        .ForEach(
            (side, load, temperature, air, makeUp) =>
            {
                Glazing unit = Glazed.Of(makeUp, 1.3 * side, side) with
                {
                    CavityClimate = new(290, 100_000) { TemperatureK = temperature, AirPressurePa = air },
                };
                IReadOnlyList<LiteResponse> lites = unit.RespondInRange(load).Lites;
                double pressure = air + load;
                foreach ((int before, Cavity cavity) in unit.MakeUp.Layers.OfType<Cavity>().Index())
                {
                    pressure -= lites[before].NetLoadPa;
                    double sealedVolume = cavity.ThicknessM * 1.3 * side * side;
                    double volume = sealedVolume + lites[before + 1].SweptVolumeM3 - lites[before].SweptVolumeM3;
                    Near.Relative(100_000 * sealedVolume / 290, pressure * volume / temperature, 1e-7);
                }

                Near.Absolute(air, pressure - lites[^1].NetLoadPa, 1e-6);
            },
            count: 300);

    [Fact]
    public void Lites_that_touch_have_no_result()
    {
        // Under 60 kPa the gas gives up over a third of its volume, and the middle of a lite moves over twice its mean.
        Glazing unit = Glazed.Of("10 mm FT + 6 mm gap + 25 mm FT", 0.6, 0.6);
        Assert.NotNull(unit.Respond(20_000));
        Assert.Null(unit.Respond(150_000));
        Assert.Equal(Refusal.LitesTouch, unit.RefusalOf(150_000));
        Assert.Equal(Refusal.None, unit.RefusalOf(-20_000));
        Assert.Equal(new(null, Refusal.LitesTouch), unit.LoadResistance(0.008, Glazed.Weathered, LoadDirection.Pressure));
    }

    /// <summary>The independent solver has ln B = −4.767 without wind, which is P = 0.0085.</summary>
    [Fact]
    public void A_climate_that_alone_exceeds_the_probability_leaves_no_resistance()
    {
        Glazing unit = Glazed.Of("4 mm + 14 mm gap + 4 mm + 14 mm gap + 4 mm", 1, 0.4) with { CavityClimate = Summer };
        Assert.Equal(new(null, Refusal.RiskAtNoLoad), unit.LoadResistance(0.008, Glazed.Weathered));
        Assert.Equal(Refusal.None, unit.LoadResistance(0.009, Glazed.Weathered).Refusal);
    }

    [Fact]
    public void The_resistance_is_the_least_load_that_reaches_the_probability() =>
        Gen.Select(Gen.Double[0.3, 1.5], Gen.Double[270, 315], Gen.Enum<LoadDirection>()).ForEach(
            (side, temperature, direction) =>
            {
                Glazing unit = Glazed.Of("4 mm + 16 mm gap + 6 mm HS", 1.5 * side, side) with
                {
                    CavityClimate = new() { TemperatureK = temperature },
                };
                Response found = unit.LoadResistance(0.008, Glazed.Weathered, direction).Response!;
                Near.Relative(0.008, found.Probability(Glazed.Weathered), 2e-3);
                Assert.True(direction == LoadDirection.Worse || found.LoadPa > 0 == (direction == LoadDirection.Pressure));
                for (int step = direction == LoadDirection.Worse ? -19 : 0; step < 20; step++)
                {
                    Assert.True(unit.Respond(found.LoadPa * step / 20)!.Probability(Glazed.Weathered) < 0.008);
                }
            },
            count: 40);

    [Fact]
    public void A_unit_too_slender_for_the_range_says_so()
    {
        Glazing unit = Glazed.Of("2 mm FT + 50 mm gap + 3 mm FT", 6, 4);
        Assert.Equal(Refusal.LoadBeyondRange, unit.LoadResistance(0.5, Glazed.Weathered).Refusal);
        Assert.NotNull(unit.Respond(unit.LargestLoadPa));
        Assert.Equal(Refusal.LoadBeyondRange, unit.RefusalOf(1.01 * unit.LargestLoadPa));
    }

    /// <summary>The gust is too short to count, so the hour is one of the climate alone.</summary>
    [Fact]
    public void The_lulls_of_a_history_count_under_a_climate()
    {
        Glazing unit = Glazed.Of("4 mm + 16 mm gap + 6 mm", 1, 0.4) with { CavityClimate = Summer };
        var history = new LoadHistory([new(0, 0), new(3600, 0), new(3600, 500), new(3600.001, 500)]);
        Near.Absolute(
            unit.Respond(0).LnRisk(new(FlawParameters.E1300, 3600)),
            unit.Respond(history).LnRisk(new(FlawParameters.E1300, history)),
            1e-3);
    }

    /// <summary>Small stiff units fail in summer, which gives the line a second branch far from the wind's.</summary>
    [Fact]
    public void A_contour_bounds_the_sizes_that_the_climate_breaks()
    {
        Glazing unit = Glazed.Of("4 mm + 16 mm gap + 4 mm + 16 mm gap + 4 mm", 1, 1) with { CavityClimate = Summer };
        var contour = LoadContour.Trace(unit, 2000, 0.008, Glazed.Weathered, LoadDirection.Worse);
        Lite[] points = [.. contour.Pieces.SelectMany(piece => piece)];
        Assert.Contains(points, point => point.ShortM < 0.3);
        Assert.Contains(points, point => point.ShortM > 1.5);
        foreach (Lite point in points)
        {
            Glazing sized = unit.WithSides(point.LongM, point.ShortM);
            Near.Absolute(
                Math.Log(-Math.Log(0.992)), Math.Max(sized.Respond(2000).LnRisk(), sized.Respond(-2000).LnRisk()), 1e-3);
        }
    }
}
