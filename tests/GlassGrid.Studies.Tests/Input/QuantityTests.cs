using System.Globalization;
using CsCheck;
using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Tests.Input;

public class QuantityTests
{
    // The US units are exact by definition: 1 lbf = 4.4482216152605 N and 1 in = 0.0254 m (NIST SP 811).
    [Theory]
    [InlineData("6 mm", "Length", 0.006)]
    [InlineData("6mm", "Length", 0.006)]
    [InlineData("0.6 CM", "Length", 0.006)]
    [InlineData("\u00A06\u202Fmm ", "Length", 0.006)]
    [InlineData("−1 200 mm", "Length", -1.2)]
    [InlineData("1/4 in", "Length", 0.00635)]
    [InlineData("¼\"", "Length", 0.00635)]
    [InlineData("1 1/2 in", "Length", 0.0381)]
    [InlineData("-1-1/2 in.", "Length", -0.0381)]
    [InlineData("5 ft", "Length", 1.524)]
    [InlineData("5 ft 3 in", "Length", 1.6002)]
    [InlineData("5ft. 3in.", "Length", 1.6002)]
    [InlineData("5'3", "Length", 1.6002)]
    [InlineData("5′3″", "Length", 1.6002)]
    [InlineData("5’ - 3”", "Length", 1.6002)]
    [InlineData("5'-3 1/2\"", "Length", 1.6129)]
    [InlineData("5'-3-1/2''", "Length", 1.6129)]
    [InlineData("5' 3½\"", "Length", 1.6129)]
    [InlineData("5 feet 3.5 inches", "Length", 1.6129)]
    [InlineData("1'005 mm", "Length", 1.005)]
    [InlineData("1/2 h", "Duration", 1800)]
    [InlineData("8/1000", "Number", 0.008)]
    [InlineData("100 mm2", "Area", 1e-4)]
    [InlineData("100 mm²", "Area", 1e-4)]
    [InlineData("1 in^2", "Area", 0.00064516)]
    [InlineData("1 ft2", "Area", 0.09290304)]
    [InlineData("1 psi", "Pressure", 6894.757293168361336722673)]
    [InlineData("144 psf", "Pressure", 6894.757293168361336722673)]
    [InlineData("10.4e3 ksi", "Pressure", 71705475848.9509579019158)]
    [InlineData("69 mpa", "Pressure", 69e6)]
    [InlineData("69 N/mm²", "Pressure", 69e6)]
    [InlineData("2.1 kN / m2", "Pressure", 2100)]
    [InlineData("21 mbar", "Pressure", 2100)]
    [InlineData("0.021 bar", "Pressure", 2100)]
    [InlineData("71.7 GPa", "Pressure", 71.7e9)]
    [InlineData("1 lbf", "Force", 4.4482216152605)]
    [InlineData("1 kip", "Force", 4448.2216152605)]
    [InlineData("1e8 s", "Duration", 1e8)]
    [InlineData("1.5 h", "Duration", 5400)]
    [InlineData("10 min", "Duration", 600)]
    [InlineData("2 weeks", "Duration", 14 * 86400)]
    [InlineData("12 months", "Duration", 365.25 * 86400)]
    [InlineData("50 years", "Duration", 50 * 365.25 * 86400)]
    [InlineData("273 K", "Temperature", 273)]
    [InlineData("21 °C", "Temperature", 294.15)]
    [InlineData("-40 degC", "Temperature", 233.15)]
    [InlineData("-40 F", "Temperature", 233.15)]
    [InlineData("212 °F", "Temperature", 373.15)]
    [InlineData("50 %", "Humidity", 0.5)]
    [InlineData("0.5", "Humidity", 0.5)]
    [InlineData("3.02e-38", "Number", 3.02e-38)]
    public void A_quantity_is_the_double_nearest_its_exact_value(string text, string dimension, double expected) =>
        Assert.Equal(expected, Parse(text, Enum.Parse<Dimension>(dimension)));

    [Theory]
    [InlineData("6", "Length", "has no unit; write a length in mm")]
    [InlineData("6 kPa", "Length", "is a pressure or stress; write a length")]
    [InlineData("6 furlong", "Length", "unknown unit \"furlong\"")]
    [InlineData("1,5 mm", "Length", "write \"1.5 mm\"")]
    [InlineData("1,234 mm", "Length", "write \"1.234 mm\" or \"1234 mm\"")]
    [InlineData("1,234.5 mm", "Length", "write \"1234.5 mm\"")]
    [InlineData("1 2 mm", "Length", "not a finite number")]
    [InlineData("1/0 in", "Length", "not a finite number")]
    [InlineData("5 ft 13 in", "Length", "fewer than 12 inches")]
    [InlineData("5.5 ft 3 in", "Length", "not whole feet")]
    [InlineData("5 ft 3 mm", "Length", "not whole feet")]
    [InlineData("50/60 psf", "Pressure", "a pair of values")]
    [InlineData("3/4 kPa", "Pressure", "a pair of values")]
    [InlineData("6/8 mm", "Length", "a pair of values")]
    [InlineData("60/72 in", "Length", "a pair of values")]
    [InlineData("3/60 s", "Duration", "a pair of values")]
    [InlineData("40/50 %", "Humidity", "a pair of values")]
    [InlineData("NaN mm", "Length", "not a finite number")]
    [InlineData("Infinity", "Number", "not a finite number")]
    [InlineData("", "Force", "write a force in N")]
    [InlineData("1e308 GPa", "Pressure", "too large")]
    [InlineData("1e-99999 Pa", "Pressure", "too small")]
    [InlineData("50", "Humidity", "0 % to 100 %")]
    [InlineData("0.8 %", "Number", "with no unit")]
    public void A_mistake_says_what_to_write(string text, string dimension, string expected)
    {
        Assert.False(Quantity.TryParse(text, Enum.Parse<Dimension>(dimension), out _, out var cause));
        Assert.Contains(expected, cause);
    }

    [Fact]
    public void Constants_and_symbols_agree_with_written_quantities()
    {
        Assert.Equal(0.0055626, Quantity.Si(0.219, "in"));
        Assert.Throws<ArgumentException>(() => Quantity.Si(double.NaN, "mm"));
        Assert.Equal(Dimension.Pressure, Unit.Find("PSF")?.Dimension);
        Assert.Null(Unit.Find("kg"));
    }

    [Fact]
    public void A_length_is_the_same_double_in_every_unit() =>
        Seeded.Check(Gen.Select(Gen.OneOf(Gen.Long[-999, 999], Gen.Long[0, 1L << 50]), Gen.Int[-40, 40]), drawn =>
        {
            var (inches, power) = drawn;
            var metres = double.Parse($"{inches * 254}e{power - 4}", CultureInfo.InvariantCulture);
            Assert.Equal(metres, Parse($"{inches}e{power} in", Dimension.Length));
            Assert.Equal(metres, Parse($"{inches * 254}e{power - 1} mm", Dimension.Length));
        });

    [Fact]
    public void Feet_and_inches_are_the_same_double_as_their_inches() =>
        Seeded.Check(Gen.Select(Gen.Int[0, 99], Gen.Int[0, 11], Gen.Int[1, 15], Seeded.Pick("'-", "' ", "′", " ft ")), drawn =>
        {
            var (feet, inches, sixteenths, mark) = drawn;
            Assert.Equal(
                Parse($"{(12 * feet) + inches}.{sixteenths * 625:D4} in", Dimension.Length),
                Parse($"{feet}{mark}{inches} {sixteenths}/16\"", Dimension.Length));
        });

    [Fact]
    public void Every_normal_double_survives_being_written() =>
        Seeded.Check(Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(double.IsNormal), value =>
            Assert.Equal(value, Parse(value.ToString(CultureInfo.InvariantCulture), Dimension.Number)));

    [Fact]
    public void Any_text_gives_a_finite_value_or_a_cause() =>
        Seeded.Check(Seeded.Soup("1|0|999|.|,|-|−|e|e400|/| |½|mm|in|%|C|\"|^", 8).Select(Gen.Enum<Dimension>()), drawn =>
            Assert.True(Quantity.TryParse(drawn.Item1, drawn.Item2, out var si, out var cause)
                ? double.IsFinite(si)
                : cause.Contains("; ", StringComparison.Ordinal)));

    private static double Parse(string text, Dimension dimension)
    {
        Assert.True(Quantity.TryParse(text, dimension, out var si, out var cause), cause);
        return si;
    }
}
