namespace GlassGrid.Model.Tests.Glazings;

public class MakeUpTests
{
    [Fact]
    public void Each_kind_of_layer_is_read() => Assert.Equal(
        [
            new Ply(0.00556, 24e6), new Cavity(0.012), new Ply(0.0058), new Interlayer(0.00076, InterlayerKind.Pvb),
            new Ply(0.00378, 90e6), new Interlayer(0.00152, InterlayerKind.Ionoplast), new Ply(0.01191, 69e6),
        ],
        MakeUp.Parse(
            "6 mm HS + 12 mm argon + 5.8 mm actual + 0.76 mm pvb + 4 mm rcss 90 MPa + 1.52 mm ionoplast + 12 mm FT").Layers);

    [Theory]
    [InlineData("1/4 in ft+1/2\" AIR+1/8 inch", "6 mm FT + 12.7 mm gap + 3 mm")]
    [InlineData("0.25 in + 0.030 in PVB + 0.188 in an", "6 mm + 0.762 mm pvb + 5 mm AN")]
    [InlineData("6mm + 60 mil pvb + 6MM Tempered", "6 mm + 1.524 mm pvb + 6 mm FT")]
    [InlineData("6\u00a0mm\u00a0HS + 0,76 mm pvb + 5,8 mm hs actual", "6 mm HS + 0.76 mm pvb + 5.8 mm actual HS")]
    [InlineData("1 1/4 in actual rcss 10000 psi", "31.75 mm actual rcss 68.9475729317 MPa")]
    public void Inches_and_any_case_are_understood(string text, string expected) =>
        Assert.Equal(expected, $"{MakeUp.Parse(text)}");

    [Theory]
    [InlineData("", "layer 1 is empty")]
    [InlineData("6 mm + + 6 mm", "layer 2 is empty")]
    [InlineData("6", "layer 1, \"6\", does not start with a thickness")]
    [InlineData("-6 mm", "layer 1, \"-6 mm\", does not start with a thickness")]
    [InlineData("6 mm + 0.76 mm + 6 mm", "layer 2, \"0.76 mm\", is no nominal thickness")]
    [InlineData("6 mm + 12 mm + 6 mm", "layer 2, \"12 mm\", is glass right after glass")]
    [InlineData("6 mm + 0 mm gap + 6 mm", "layer 2, \"0 mm gap\", has no thickness")]
    [InlineData("6 mm + 76 mm pvb + 6 mm", "layer 2, \"76 mm pvb\", is thicker than 15 mm")]
    [InlineData("6 mm + 1,520 mm pvb + 6 mm", "layer 2, \"1,520 mm pvb\", has a comma")]
    [InlineData("6 mm + 12 m gap + 6 mm", "layer 2, \"12 m gap\", is wider than 1 m")]
    [InlineData("12 mm gap + 6 mm", "layer 1, \"12 mm gap\", is no glass")]
    [InlineData("6 mm + 0.76 mm pvb", "layer 2, \"0.76 mm pvb\", is no glass")]
    [InlineData("6 mm + 0.76 mm pvb + 12 mm gap + 6 mm", "layer 3, \"12 mm gap\", follows an interlayer")]
    [InlineData("6 mm HS FT", "layer 1, \"6 mm HS FT\", has words")]
    [InlineData("6 mm rcss 90 Pa", "layer 1, \"6 mm rcss 90 Pa\", has an RCSS outside")]
    [InlineData("3mm+1mm pvb+3mm+1mm pvb+3mm+1mm pvb+3mm+1mm pvb+3mm+1mm pvb+4mm", "layer 11, \"4mm\", is one ply too many")]
    [InlineData("3mm+9mm gap+3mm+9mm gap+3mm+9mm gap+3mm+8mm gap+3mm", "layer 8, \"8mm gap\", starts one lite too many")]
    public void A_fault_points_at_its_layer(string text, string start)
    {
        Assert.False(MakeUp.TryParse(text, out _, out string? fault));
        Assert.StartsWith(start, fault, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_text_gives_a_fault_or_a_make_up_that_reads_back()
    {
        int read = 0;
        Seeded.Soup(
            "6 mm|1/4 in|5.8 mm actual| + 12 mm gap + | + 0.76 mm pvb + | HS| rcss 90 MPa|+|0|/|99999999999|,| ", 6).ForEach(
            text =>
            {
                if (MakeUp.TryParse(text, out MakeUp? makeUp, out _))
                {
                    Assert.Equal(makeUp, MakeUp.Parse($"{makeUp}"));
                    read++;
                }
            },
            count: 5000);
        Assert.InRange(read, 100, 2500);
    }

    [Fact]
    public void A_glazing_needs_shear_moduli_and_a_unit_needs_four_edges()
    {
        Assert.Throws<ArgumentException>(() => new Glazing(MakeUp.Parse("4 mm + 0.76 mm pvb + 4 mm"), 1, 1));
        Assert.Throws<ArgumentException>(() => new Glazing(MakeUp.Parse("4 mm + 12 mm gap + 4 mm"), 1, 1, Supports.LongEdges));
    }

    /// <summary>The table has 8.06 and 1.64 MPa at 20 °C, and 0.971 and 0.753 MPa at 30 °C, for 3 s and 60 s.</summary>
    [Fact]
    public void Moduli_are_interpolated_in_their_logarithm()
    {
        var pvb = InterlayerTable.Published(InterlayerKind.Pvb);
        Near.Relative(0.44e6, pvb.ShearModulusPa(323.15, 3), 1e-12);
        Near.Relative(1e6 * Math.Pow(8.06 * 1.64 * 0.971 * 0.753, 0.25), pvb.ShearModulusPa(298.15, Math.Sqrt(3 * 60)), 1e-12);
        Near.Relative(26.4e6, InterlayerTable.Published(InterlayerKind.Ionoplast).ShearModulusPa(323.15, 3), 1e-12);
    }

    [Theory]
    [InlineData(293.14, 3)]
    [InlineData(323.16, 3)]
    [InlineData(300, 2.99)]
    [InlineData(300, 31_557_601)]
    [InlineData(double.NaN, 3)]
    public void There_is_no_modulus_beyond_the_table(double temperatureK, double durationS) =>
        Assert.Null(InterlayerTable.Published(InterlayerKind.Pvb).ShearModulusPa(temperatureK, durationS));
}
