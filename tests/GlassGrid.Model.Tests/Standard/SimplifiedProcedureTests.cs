using GlassGrid.Strength.Standard;

namespace GlassGrid.Model.Tests.Standard;

public class SimplifiedProcedureTests
{
    private static readonly Exposure Weathered = new(PublishedSets.Named("e1300").Flaws);

    [Theory]
    [InlineData("6 mm", 1.0)]
    [InlineData("6 mm rcss 52 MPa", 2.0)]
    [InlineData("4 mm FT + 0.76 mm pvb + 4 mm rcss 90 MPa", 4.0)]
    [InlineData("6 mm + 12 mm gap + 4 mm", 0.9, 0.9)]
    [InlineData("6 mm HS + 12 mm gap + 6 mm HS", 1.8, 1.8)]
    [InlineData("6 mm FT + 12 mm gap + 6 mm FT", 3.6, 3.6)]
    [InlineData("6 mm HS + 12 mm gap + 4 mm + 0.76 mm pvb + 4 mm", 1.9, 1.0)]
    [InlineData("6 mm HS + 12 mm gap + 6 mm FT", 1.9, 3.8)]
    [InlineData("4 mm + 12 mm gap + 4 mm + 12 mm gap + 4 mm", 0.81, 0.81, 0.81)]
    [InlineData("4 mm FT + 12 mm gap + 4 mm FT + 12 mm gap + 4 mm FT", 3.24, 3.24, 3.24)]
    public void Type_factors_are_the_tables(string makeUp, params double[] factors) =>
        Assert.Equal(factors, SimplifiedProcedure.TypeFactors(MakeUp.Parse(makeUp), Weathered)!);

    [Theory]
    [InlineData("6 mm rcss 12 MPa")]
    [InlineData("6 mm rcss 60 MPa")]
    [InlineData("4 mm HS + 0.76 mm pvb + 4 mm")]
    [InlineData("4 mm FT + 12 mm gap + 4 mm + 12 mm gap + 4 mm FT")]
    [InlineData("4 mm + 12 mm gap + 4 mm + 12 mm gap + 4 mm + 12 mm gap + 4 mm")]
    public void Glass_that_the_table_lacks_has_no_value(string makeUp) =>
        Assert.Null(SimplifiedProcedure.LoadResistancePa(Window(makeUp), 0.008, Weathered));

    [Fact]
    public void A_longer_load_has_no_value() =>
        Assert.Null(SimplifiedProcedure.LoadResistancePa(Window("6 mm"), 0.008, new(Weathered.Flaws, 60)));

    [Fact]
    public void The_exposures_rcss_gives_the_type_only_where_no_ply_names_one()
    {
        Exposure tempered = Weathered with { RcssPa = 69e6 };
        Assert.Equal(4 * Annealed("6 mm"), SimplifiedProcedure.LoadResistancePa(Window("6 mm"), 0.008, tempered)!.Value, 1e-6);
        Assert.Equal([1.9, 1], SimplifiedProcedure.TypeFactors(MakeUp.Parse("6 mm HS + 12 mm gap + 6 mm"), tempered)!);
    }

    [Fact]
    public void Twin_lites_resist_1_8_times_what_one_does_in_any_climate()
    {
        Glazing hot = Window("6 mm + 12 mm gap + 6 mm") with { CavityClimate = new() { TemperatureK = 330 } };
        Assert.Equal(1.8 * Annealed("6 mm"), SimplifiedProcedure.LoadResistancePa(hot, 0.008, Weathered)!.Value, 1e-6);
    }

    [Fact]
    public void A_laminate_takes_the_share_of_all_its_glass()
    {
        const string Laminate = "4 mm + 0.76 mm pvb + 4 mm";
        double outerShare = 1 / (1 + Math.Pow(2 * 3.78 / 5.56, 3));
        double expected = Math.Min(1.9 * Annealed("6 mm") / outerShare, Annealed(Laminate) / (1 - outerShare));
        double? found = SimplifiedProcedure.LoadResistancePa(Window($"6 mm HS + 12 mm gap + {Laminate}"), 0.008, Weathered);
        Assert.Equal(expected, found!.Value, 1e-6);
    }

    private static Glazing Window(string makeUp) => new(MakeUp.Parse(makeUp).WithShearModulus(0.44e6), 1.6, 1);

    private static double Annealed(string lite) => Window(lite).LoadResistance(0.008, Weathered).LoadPa!.Value;
}
