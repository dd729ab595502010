using CsCheck;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>What a sweep solves, and how the rest of the study bears on it.</summary>
public class SweepResultTests
{
    private const string Lite = "long = '1.6 m'\nshort = '1 m'\n";
    private const string Resistance = Lite + "nominal_thickness = '6 mm'\nprobability = 0.008\n";

    [Fact]
    public void Each_unknown_leads_back_to_the_other_two() => Seeded.Check(
        Gen.Select(Gen.Int[1000, 2500], Gen.Int[600, 1500], Gen.Int[5, 19], Gen.Double[0.001, 0.3], Gen.Int[0, 69]),
        drawn =>
        {
            (int first, int second, int thickness, double p, int rcss) = drawn;
            string lite = $"long = '{first} mm'\nshort = '{second} mm'\nrcss = '{rcss} MPa'\n";
            SweepRow load = Written.Sweep(lite + $"thickness = '{thickness} mm'\nprobability = {p}")[0];
            SweepRow risk = Written.Sweep(lite + $"thickness = '{thickness} mm'\nload = '{load.LoadPa} Pa'")[0];
            SweepRow sized = Written.Sweep(lite + $"load = '{load.LoadPa} Pa'\nprobability = {p}")[0];

            Assert.Equal(("load", "probability", "thickness"), (load.Solved, risk.Solved, sized.Solved));
            Near.Relative(p, risk.Probability, 6e-7);
            Near.Relative(thickness / 1000.0, sized.ThicknessM, 2e-7);
        },
        count: 100);

    [Theory]
    [InlineData(0.999, 0.006)]
    [InlineData(1, 0.006)]
    [InlineData(1.001, 0.008)]
    public void A_solved_thickness_comes_with_the_thinnest_nominal_one_that_serves(double share, double nominalM)
    {
        double? load = share * Written.Sweep(Resistance)[0].LoadPa;

        Assert.Equal(nominalM, Written.Sweep(Lite + $"load = '{load} Pa'\nprobability = 0.008")[0].NominalThicknessM);
    }

    [Fact]
    public void A_thickness_past_every_nominal_one_is_a_result_with_a_note()
    {
        SweepRow row = Written.Sweep(Lite + "load = '50 kPa'\nprobability = 0.008")[0];

        Assert.InRange(row.ThicknessM!.Value, 0.02461, 0.1);
        Assert.Equal((Row.Ok, null, "no nominal thickness is thick enough"), (row.Status, row.NominalThicknessM, row.Note));
    }

    /// <summary>k A σᵐ has no units, so k goes with area⁻¹ stress⁻ᵐ.</summary>
    [Theory]
    [InlineData("in-lbf", 0.0254, 4.4482216152605)]
    [InlineData("mm-N", 0.001, 1)]
    [InlineData("m-N", 1, 1)]
    public void The_standard_set_typed_in_any_units_is_the_built_in_one(string units, double metres, double newtons)
    {
        double k = 1.365e-29 * Math.Pow(metres / 0.0254, -12) * Math.Pow(newtons / 4.4482216152605, 7);

        SweepRow[] rows = Written.Sweep(
            Resistance + "parameters = ['e1300', 'mine']\n"
            + $"[parameters.mine]\nm = 7\nk = {k}\nk_units = '{units}'\nduration = '1 min'");

        Near.Relative(rows[0].LoadPa!.Value, rows[1].LoadPa, 1e-11);
    }

    [Fact]
    public void A_set_brings_its_rcss_unless_the_sweep_names_one()
    {
        const string Tempered =
            "parameters = 'ft'\n[parameters.ft]\nm = 7\nk = 1.365e-29\nk_units = 'in-lbf'\nduration = '60 s'\nrcss = '69 MPa'";

        Assert.Equal(Written.Sweep(Resistance + "rcss = '69 MPa'")[0].LoadPa, Written.Sweep(Resistance + Tempered)[0].LoadPa);
        Assert.Equal(Written.Sweep(Resistance)[0].LoadPa, Written.Sweep(Resistance + "rcss = '0 MPa'\n" + Tempered)[0].LoadPa);
    }

    /// <summary>With load and modulus both doubled q̂ stays, so the shape stays and stresses double.</summary>
    [Fact]
    public void The_modulus_scales_the_plate()
    {
        SweepRow usual = Written.Sweep(Lite + "thickness = '5 mm'\nload = '2 kPa'")[0];
        SweepRow stiff = Written.Sweep(Lite + "thickness = '5 mm'\nload = '4 kPa'\n[material]\nmodulus = '143.4 GPa'")[0];

        Near.Relative(usual.DeflectionM!.Value, stiff.DeflectionM, 1e-11);
        Near.Relative(2 * usual.PeakStressPa!.Value, stiff.PeakStressPa, 1e-11);
    }

    /// <summary>Navier's square plate: w = 0.00406235 q a⁴ / D, with D = E h³ / 12(1 − ν²).</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    public void Poissons_ratio_sets_the_stiffness(double poisson)
    {
        SweepRow row =
            Written.Sweep($"long = '1 m'\nshort = '1 m'\nthickness = '1 cm'\nload = '1 Pa'\n[material]\npoisson = {poisson}")[0];

        Near.Relative(0.00406235 * 12 * (1 - (poisson * poisson)) / 71.7e3, row.DeflectionM, 2e-6);
    }

    /// <summary>Risk goes with the duration to the power m / n.</summary>
    [Fact]
    public void The_fatigue_exponent_sets_how_duration_counts()
    {
        SweepRow[] rows = Written.Sweep(
            Lite + "thickness = '5 mm'\nload = '2 kPa'\nduration = ['3 s', '12 s']\n[material]\nfatigue_exponent = 14");

        Near.Relative(2 * Math.Log(1 - rows[0].Probability!.Value), Math.Log(1 - rows[1].Probability!.Value), 1e-11);
    }

    /// <summary>On a square metre of 1 mm glass, q̂ = 20,000 is 1,434 Pa.</summary>
    [Theory]
    [InlineData(
        "long = ['10 m', '10.000000005 m', '10.0000001 m']\nthickness = '6 mm'\nload = '1 kPa'", "aspect ratio above 10")]
    [InlineData("long = '1 m'\nthickness = '1 mm'\nload = ['1434 Pa', '1434.000001 Pa', '1434.00001 Pa']", "load above 20,000")]
    public void The_range_includes_its_limits_and_no_more(string keys, string reason)
    {
        SweepRow[] rows = Written.Sweep("short = '1 m'\n" + keys);

        Assert.All(rows[..2], row => Assert.True(row is { Status: Row.Ok, Probability: > 0 }, row.ToString()));
        Assert.EndsWith(reason, rows[2].Status, StringComparison.Ordinal);
        Assert.True(rows[2] is { Probability: null, J: null, DeflectionM: null, PeakStressPa: null, LoadPa: > 0 });
    }

    [Fact]
    public void A_large_deflection_is_a_result_with_a_note()
    {
        SweepRow row = Written.Sweep("long = '1 m'\nshort = '0.1 m'\nthickness = '1 mm'\nload = '100 kPa'")[0];

        Assert.True(row.DeflectionM > 0.01);
        Assert.Equal((Row.Ok, "deflection exceeds a tenth of the span"), (row.Status, row.Note));
    }
}
