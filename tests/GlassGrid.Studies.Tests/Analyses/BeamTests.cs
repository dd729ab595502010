using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>Sweeps over holed beams.</summary>
public class BeamTests
{
    private const string Strip = "width = '200 mm'\nhole_diameter = '36.4 mm'\nshear_span = '76.2 mm'\n";
    private const string Beam = Strip + "thickness = '12.5 mm'\n", Tempered = "parameters = 'goswami-hole-3p'\n";

    /// <summary>A small hole in a thin plate has G = (5 + 3ν) / (3 + ν), and γ = [1 + (G − 1) cos 2θ] / G.</summary>
    [Fact]
    public void The_risk_of_a_small_hole_in_a_thin_strip_has_its_closed_form()
    {
        const double Gross = 5.66 / 3.22, PeakMpa = Gross * 3 * 100 * 100 / (20_000 * 0.2 * 0.2);
        double risk = 1e-15 * Math.PI * 100 * Math.Pow(4, 6.0 / 16) * Enumerable.Range(0, 360)
            .Average(
                degrees => Math.Pow(Math.Max(0, (PeakMpa * (1 + ((Gross - 1) * double.CosPi(degrees / 90.0))) / Gross) - 20), 6));

        BeamRow row = Beams(
            "parameters = 'cut'\nwidth = '20 m'\nhole_diameter = '100 mm'\nthickness = '0.2 mm'\nshear_span = '100 mm'\n"
            + "load = '100 N'\nrcss = '20 MPa'\nduration = '12 s'\n"
            + "[parameters.cut]\nm = 6\nk = 1e-15\nk_units = 'mm-N'\nduration = '3 s'\nflaws = 'line'")[0];

        Near.Relative(PeakMpa * 1e6, row.PeakStressPa, 1e-3);
        Near.Relative(Gross * 0.995, row.StressConcentration, 1e-3);
        Near.Relative(1 - Math.Exp(-risk), row.Probability, 0.01);
    }

    [Fact]
    public void A_given_concentration_sets_the_peak_and_the_rim_is_still_computed()
    {
        List<Row> rows = Written.Rows(Written.Study($"[beam.b]\n{Tempered}{Beam}stress_concentration = 2\nload = '10 kN'"));
        HoleStressRow[] rim = [.. rows.OfType<HoleStressRow>()];

        Near.Relative(2 * 3 * 1e4 * 76.2 / (163.6 * 12.5 * 12.5) * 1e6, rows.OfType<BeamRow>().Single().PeakStressPa, 1e-12);
        Assert.Equal(Beams($"{Tempered}{Beam}load = '10 kN'")[0].StressConcentration, rim[0].StressConcentration);
        Near.Absolute(Math.PI / 2, rim.MaxBy(point => point.StressRatio)!.AngleRad, 1e-12);
    }

    [Theory]
    [InlineData("goswami-hole-3p", 69)]
    [InlineData("goswami-hole-pseudo", 24)]
    [InlineData("schultz-hole", 0)]
    public void Each_unknown_leads_back_to_the_other_two(string set, double rcssMpa)
    {
        string glass = $"parameters = '{set}'\nrcss = '{rcssMpa} MPa'\n";
        double? load = Beams(glass + Beam + "probability = 0.008")[0].LoadN;

        BeamRow sized = Beams(glass + Strip + $"load = '{load} N'\nprobability = 0.008")[0];

        Near.Relative(0.008, Beams(glass + Beam + $"load = '{load} N'")[0].Probability, 3e-8);
        Near.Relative(0.0125, sized.ThicknessM, 2e-8);
        Assert.Equal(0.016, sized.NominalThicknessM);
    }

    [Fact]
    public void No_thickness_is_solved_for_no_load() =>
        Assert.Equal(
            "any thickness resists no load", Beams($"{Tempered}{Strip}load = '0 N'\nprobability = 0.008").Single().Status);

    [Fact]
    public void The_pseudo_model_is_the_plain_one_on_the_tested_glass_and_may_have_no_answer_on_other()
    {
        BeamRow plain = Beams($"parameters = 'goswami-hole-2p'\n{Beam}probability = 1e-4")[0];

        BeamRow[] pseudo = Beams($"parameters = 'goswami-hole-pseudo'\n{Beam}probability = 1e-4\nrcss = ['126 MPa', '0 MPa']");

        Near.Relative(plain.LoadN!.Value, pseudo[0].LoadN, 1e-11);
        Assert.Equal(
            (null, "the pseudo three-parameter model exceeds this probability at no load"), (pseudo[1].LoadN, pseudo[1].Status));
    }

    [Fact]
    public void An_rcss_on_a_set_that_already_holds_one_gets_a_warning()
    {
        BeamRow[] rows =
            Beams($"parameters = ['goswami-hole-2p', 'goswami-hole-3p']\n{Beam}probability = 0.008\nrcss = ['0 MPa', '69 MPa']");

        Assert.Equal([false, true, false, false],
            rows.Select(row => row.Note?.Contains("counts twice", StringComparison.Ordinal) ?? false));
    }

    [Theory]
    [InlineData("200", "12", "the hole is as wide as the strip, or wider")]
    [InlineData("197", "12", "the hole takes up more than 98 % of the width")]
    [InlineData("100", "0.1", "the hole is more than 500 thicknesses across")]
    [InlineData("0.1", "12", "the hole is less than 0.01 thicknesses across")]
    public void An_impossible_shape_among_others_gets_its_cause(string diameterMm, string thicknessMm, string cause)
    {
        BeamRow[] rows = Beams(
            $"{Tempered}width = '200 mm'\nshear_span = '76 mm'\nprobability = 0.008\nthickness = '{thicknessMm} mm'\n"
            + $"hole_diameter = ['20 mm', '{diameterMm} mm']");

        Assert.Equal([Row.Ok, cause], rows.Select(row => row.Status));
        Assert.Null(rows[1].LoadN);
    }

    [Theory]
    [InlineData("hole_diameter = '36.4 mm'", "hole_diameter = '0.2 m'", "a hole as wide as the strip")]
    [InlineData("hole_diameter = '36.4 mm'", "hole_diameter = '0 mm'", "must be above zero")]
    [InlineData("shear_span = '76.2 mm'", "", "needs shear_span")]
    [InlineData("goswami-hole-3p", "e1300", "an edge or a hole needs line flaws")]
    [InlineData("10 kN", "10 kPa", "force")]
    public void A_mistake_is_refused_with_its_cause(string sound, string wrong, string cause) => Assert.Contains(
        cause,
        Written.Mistakes($"[beam.b]\n{Tempered}{Beam}load = '10 kN'".Replace(sound, wrong, StringComparison.Ordinal)).Single(),
        StringComparison.Ordinal);

    private static BeamRow[] Beams(string keys) => [.. Written.Rows(Written.Study("[beam.b]\n" + keys)).OfType<BeamRow>()];
}
