using GlassGrid.Strength.Standard;

namespace GlassGrid.Model.Tests.Standard;

public class EffectiveThicknessTests
{
    private const string Unequal = "8 mm + 1.52 mm pvb + 6 mm";
    private static readonly Exposure Weathered = new(PublishedSets.Named("e1300").Flaws);

    /// <summary>The figures are those that the structuralglass package holds its own code to.</summary>
    [Fact]
    public void Unequal_plies_match_an_independent_program()
    {
        EffectiveThickness found = EffectiveThickness.Of(Window(Unequal, 0.44e6))!;
        Assert.Equal(9.53304352e-3, found.DeflectionM, 1e-10);
        Assert.Equal(10.2650672e-3, found.OuterStressM, 1e-10);
        Assert.Equal(11.4310515e-3, found.InnerStressM, 1e-10);
    }

    [Fact]
    public void Loose_plies_share_the_moment_by_their_cubes()
    {
        EffectiveThickness loose = EffectiveThickness.Of(Window(Unequal, 1e-6))!;
        double cubes = Math.Pow(0.00742, 3) + Math.Pow(0.00556, 3);
        Assert.Equal(Math.Cbrt(cubes), loose.DeflectionM, 1e-10);
        Assert.Equal(Math.Sqrt(cubes / 0.00742), loose.OuterStressM, 1e-10);
        Assert.Equal(Math.Sqrt(cubes / 0.00556), loose.InnerStressM, 1e-10);
    }

    [Fact]
    public void Rigid_plies_are_a_solid_section_less_its_interlayer()
    {
        EffectiveThickness rigid = EffectiveThickness.Of(Window("6 mm + 1.52 mm pvb + 6 mm", 1e18))!;
        const double Depth = (2 * 0.00556) + 0.00152;
        double cube = Math.Pow(Depth, 3) - Math.Pow(0.00152, 3);
        Assert.Equal(1, rigid.ShearTransfer, 1e-9);
        Assert.Equal(Math.Cbrt(cube), rigid.DeflectionM, 1e-10);
        Assert.Equal(Math.Sqrt(cube / Depth), rigid.InnerStressM, 1e-10);
    }

    [Theory]
    [InlineData(Unequal, 0.0102650672)]
    [InlineData("8 mm FT + 1.52 mm pvb + 6 mm", 0.0114310515)]
    public void The_weaker_ply_gives_the_resistance(string makeUp, double thicknessM)
    {
        double expected = new Glazing(new Lite(1.6, 1, thicknessM)).LoadResistance(0.008, Weathered).LoadPa!.Value;
        Assert.Equal(expected, EffectiveThickness.LoadResistancePa(Window(makeUp, 0.44e6), 0.008, Weathered)!.Value, 0.01);
    }

    [Theory]
    [InlineData("6 mm")]
    [InlineData("6 mm + 12 mm gap + 6 mm")]
    [InlineData("4 mm + 0.76 mm pvb + 4 mm + 0.76 mm pvb + 4 mm")]
    public void Other_make_ups_have_no_value(string makeUp) =>
        Assert.Null(EffectiveThickness.LoadResistancePa(Window(makeUp, 0.44e6), 0.008, Weathered));

    private static Glazing Window(string makeUp, double shearModulusPa) =>
        new(MakeUp.Parse(makeUp).WithShearModulus(shearModulusPa), 1.6, 1);
}
