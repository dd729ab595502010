using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Tests.Analyses;

public class BesideTests
{
    private const string Window = "long = '1.6 m'\nshort = '1 m'\nprobability = 0.008\n";

    [Fact]
    public void The_standard_takes_an_annealed_lite_as_it_is_and_a_tempered_one_four_times()
    {
        SweepRow[] rows = Written.Sweep($"{Window}glazing = ['6 mm', '6 mm FT', '6 mm rcss 60 MPa']\nbeside = 'standard'");

        Assert.Equal(rows[0].LoadPa!.Value, rows[0].StandardResistancePa!.Value, 1e-6);
        Assert.Equal(0.008, rows[0].BesideProbability!.Value, 1e-6);
        Assert.Equal(4 * rows[0].LoadPa!.Value, rows[1].StandardResistancePa!.Value, 1e-6);
        Assert.Equal((Row.Ok, null, null), (rows[2].Status, rows[2].StandardResistancePa, rows[2].BesideProbability));
        Assert.All(rows, row => Assert.Null(row.EffectiveThicknessResistancePa));
    }

    [Fact]
    public void The_probability_is_that_of_the_direction_asked_for_or_else_the_greater()
    {
        SweepRow[] rows = Written.Sweep(
            $"{Window}glazing = '8 mm + 12 mm gap + 4 mm'\nbeside = 'standard'\ndirection = ['pressure', 'suction', 'worse']");

        Assert.NotEqual(rows[0].BesideProbability, rows[1].BesideProbability);
        Assert.Equal(rows[..2].Max(row => row.BesideProbability), rows[2].BesideProbability);
    }

    [Fact]
    public void A_method_may_allow_a_load_where_the_climate_alone_is_too_much()
    {
        SweepRow row = Assert.Single(Written.Sweep("""
            glazing = '4 mm + 20 mm gap + 4 mm'
            long = '1.5 m'
            short = '0.3 m'
            cavity_temperature = '60 C'
            altitude = '1500 m'
            probability = 0.008
            beside = 'standard'
            """));

        Assert.Equal(Remarks.ClimateAlone, row.Status);
        Assert.InRange(row.BesideProbability!.Value, 0.008, 1);
    }

    [Theory]
    [InlineData("[sweep.s]\nload = '1 kPa'", "the load must be solved")]
    [InlineData("[compare.c]\nparameters = 'e1300'\nprobability = 0.008", "unknown key \"beside\"")]
    public void It_is_only_for_a_sweep_that_solves_its_load(string opening, string reason) => Assert.Contains(
        reason, Assert.Single(
            Written.Mistakes($"{opening}\nlong = '2 m'\nshort = '1 m'\nglazing = '6 mm'\nbeside = 'standard'")));
}
