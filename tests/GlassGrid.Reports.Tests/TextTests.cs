using System.Text;
using CsCheck;
using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;

namespace GlassGrid.Reports.Tests;

public class TextTests
{
    [Fact]
    public void Strings_in_markup_are_escaped_and_markup_is_not()
    {
        const string Text = "<a b='c' d=\"e\">&\0\u202E";
        Markup inner = $"<i>{Text}</i>";
        Assert.Equal(
            "<p><i>&lt;a b=&#39;c&#39; d=&quot;e&quot;&gt;&amp;\uFFFD\uFFFD</i></p>", Markup.Of($"<p>{inner}</p>").ToString());
    }

    [Theory]
    [InlineData(0, "0", "0")]
    [InlineData(2.1, "2.10", "2.1")]
    [InlineData(1600, "1600", "1600")]
    [InlineData(9.9996, "10.0", "9.9996")]
    [InlineData(0.1 + 0.2, "0.300", "0.3")]
    [InlineData(39.37007874, "39.4", "39.37")]
    [InlineData(-0.008, "-0.00800", "-0.008")]
    [InlineData(1.2e-9, "1.20e-9", "1.2e-9")]
    [InlineData(1e-10, "1.00e-10", "1e-10")]
    public void Results_have_three_digits_and_round_inputs_all_theirs(double value, string result, string given) =>
        Assert.Equal((result, given), (Digits.Result(value), Digits.Given(value)));

    [Theory]
    [InlineData(2.86, -53, "2.86e-53")]
    [InlineData(9.99999, -401, "1e-400")]
    public void A_number_beyond_a_double_is_shown_from_its_logarithm(double mantissa, int exponent, string text) =>
        Assert.Equal(text, Digits.FromLogarithm(Math.Log(mantissa) + (exponent * Math.Log(10))));

    [Fact]
    public void Units_agree_with_the_published_factors()
    {
        Assert.Equal("1\u00A0psf", Measure.Pressure.Given(47.88025898, UnitSystem.Us));
        Assert.Equal("1\u00A0psi", Measure.Stress.Given(6894.757293, UnitSystem.Us));
        Assert.Equal("100\u00A0°C (212\u00A0°F)", Measure.Temperature.Given(373.15, UnitSystem.Both));
        Assert.Equal("50\u00A0%", Measure.Percent.Given(0.5, UnitSystem.Both));
    }

    [Theory]
    [InlineData(2.5, "3/32 in")]
    [InlineData(2.7, "2.7 mm")]
    [InlineData(19, "3/4 in")]
    [InlineData(25, "1 in")]
    public void A_nominal_thickness_goes_by_its_inch_designation_if_it_has_one(double millimetres, string name) =>
        Assert.Equal(name, GlassWording.Nominal(millimetres / 1e3, UnitSystem.Us).Replace('\u00A0', ' '));

    [Theory]
    [InlineData("annealed", "chart-annealed-2.5mm")]
    [InlineData("../../etc", "chart-etc-2.5mm")]
    [InlineData("<script>", "chart-script-2.5mm")]
    [InlineData("CON", "chart-con-2.5mm")]
    [InlineData("Стекло 1", "chart-стекло-1-2.5mm")]
    [InlineData("...", "chart-2.5mm")]
    public void File_names_are_readable(string name, string file) =>
        Assert.Equal(file, new FigureNames().Take("chart", name, "2.5mm"));

    [Theory]
    [InlineData("Mine", "mine")]
    [InlineData("a/b", "a b")]
    [InlineData("é", "e\u0301")]
    [InlineData("maße", "MASSE")]
    public void Names_that_a_file_system_could_confuse_are_numbered(string first, string second)
    {
        var names = new FigureNames();
        names.Take("chart", first);
        Assert.EndsWith("-2", names.Take("chart", second));
    }

    [Fact]
    public void Any_text_gives_a_safe_and_new_file_name() =>
        Gen.OneOf(Gen.String[0, 400], Gen.String[Gen.Char["aA./\\-2 "], 0, 4]).Array[1, 6].Array[1, 20].ForEach(
            figures =>
            {
                var names = new FigureNames();
                string[] taken = [.. figures.Select(parts => names.Take("chart", parts))];
                Assert.Distinct(taken, StringComparer.OrdinalIgnoreCase);
                Assert.All(taken, name => Assert.DoesNotMatch(@"[<>:""/\\|?*\s\p{Cc}\p{Cf}]|\.\.|\.$", name));
                Assert.All(taken, name => Assert.InRange(Encoding.UTF8.GetByteCount(name), 5, 200));
            });
}
