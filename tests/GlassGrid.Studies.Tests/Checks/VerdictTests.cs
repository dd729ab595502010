using CsCheck;
using GlassGrid.Studies.Checks;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tests.Analyses;
using GlassGrid.Studies.Tests.Fits;
using static GlassGrid.Studies.Tests.Analyses.Written;

namespace GlassGrid.Studies.Tests.Checks;

/// <summary>The figures of sealed units are the independent solver's, from reference/glazing.csv.</summary>
public class VerdictTests
{
    private const string Window = "width = '1 m'\nheight = '1.6 m'\n";
    private const string Summer = "width = '1 m'\nheight = '0.4 m'\ncavity_temperature = '40 C'\nair_pressure = '92.125 kPa'\n";
    private const string Triple = "glazing = '4 mm + 14 mm gap + 4 mm + 14 mm gap + 4 mm'\n";

    [Fact]
    public void Each_direction_has_its_own_resistance_and_deflection()
    {
        CheckRow row = Check("""
            width = "600 mm"
            height = "600 mm"
            glazing = "6 mm HS + 12 mm gap + 4 mm + 0.76 mm pvb + 4 mm"
            shear_modulus = "0.44 MPa"
            pressure = "30.5 kPa"
            suction = "30.5 kPa"
            deflection_limit = "7.5 mm"
            """).Single();

        // Pressure deflects it by 7.44 mm, and suction by 7.58 mm.
        Near.Relative(7.58423e-3, row.DeflectionM, 0.003);
        Near.Relative(30.5e3, row.SuctionResistancePa, 0.005);
        Assert.NotEqual(row.PressureResistancePa, row.SuctionResistancePa);
        Assert.Equal(("fail", "deflection"), (row.Verdict, row.Governs));
    }

    [Fact]
    public void The_verdict_agrees_with_a_sweep_of_the_same_lite() =>
        Gen.Select(Gen.Int[900, 1800], Gen.Int[900, 1800], Gen.Int[500, 4000], Gen.Int[500, 4000]).ForEach(given =>
        {
            (int width, int height, int pressure, int suction) = given;
            CheckRow row = Check($"width = '{width} mm'\nheight = '{height} mm'\nthickness = '6 mm'\n"
                + $"pressure = '{pressure} Pa'\nsuction = '-{suction} Pa'").Single();
            SweepRow lite = Sweep($"long = '{width} mm'\nshort = '{height} mm'\nnominal_thickness = '6 mm'\n"
                + $"load = '{Math.Max(pressure, suction)} Pa'").Single();

            Near.Relative(lite.Probability!.Value, row.Probability, 1e-9);
            Assert.Equal(lite.Probability <= 0.008, row.Verdict == "pass");
            Assert.Equal(row.Utilisation <= 1, row.Verdict == "pass");
            Assert.Equal(suction > pressure ? "suction" : "pressure", row.Governs);
        });

    [Fact]
    public void A_climate_that_alone_is_too_much_fails_a_unit_that_the_wind_relieves()
    {
        // ln B is −4.844 under this pressure, which would pass, and −4.767 in calm weather.
        CheckRow row = Check(Summer + Triple + $"pressure = '1.5 kPa'\ncandidates = [{Triple["glazing = ".Length..]}]").Single();

        Assert.Equal(("fail", "climate", "ok"), (row.Verdict, row.Governs, row.Status));
        Assert.Equal((0, null, null), (row.PressureResistancePa, row.Utilisation, row.Lightest));
        Near.Relative(Math.Exp(-4.76651), row.Probability, 0.02);
    }

    [Theory]
    [InlineData("width = '0.2 m'\nheight = '2.4 m'\nthickness = '6 mm'", Remarks.AspectRatioBeyond)]
    [InlineData("width = '5 m'\nheight = '5 m'\nthickness = '3 mm'", "nondimensional load above 20,000")]
    [InlineData("width = '1 m'\nheight = '1.6 m'\nglazing = '6 mm + 6 mm gap + 6 mm'\nsupports = 'top-bottom'",
        Remarks.SealedNeedsFourEdges)]
    [InlineData(Window + "glazing = '3 mm FT + 1 mm gap + 12 mm FT'\nsealed_pressure = '50 kPa'\naltitude = '-4000 m'",
        Remarks.LitesTouch)]
    public void An_opening_that_the_model_cannot_judge_has_no_verdict(string keys, string status)
    {
        CheckRow row = Check(keys + "\npressure = '2 kPa'").Single();

        Assert.Equal((null, null, status), (row.Verdict, row.Governs, row.Status));
    }

    [Fact]
    public void A_resistance_beyond_the_range_leaves_the_verdict_to_the_probability()
    {
        CheckRow row = Check("width = '4 m'\nheight = '4 m'\nglazing = '3 mm FT'\npressure = '0.1 kPa'").Single();

        Assert.Equal(("pass", null, null), (row.Verdict, row.PressureResistancePa, row.Utilisation));
        Assert.Contains(CheckRemarks.ResistanceBeyond, Row.NotesIn(row.Note));
    }

    [Fact]
    public void A_pass_past_the_standards_type_factor_is_noted()
    {
        double annealedPa =
            Sweep("long = '1.6 m'\nshort = '1 m'\nnominal_thickness = '6 mm'\nprobability = 0.008")[0].LoadPa!.Value;

        CheckRow[] rows =
            Check(Window + $"glazing = '6 mm HS'\nsuction = ['{1.9 * annealedPa:F0} Pa', '{2.1 * annealedPa:F0} Pa']");

        Assert.All(rows, row => Assert.Equal("pass", row.Verdict));
        Near.Relative(2 * annealedPa, rows[0].StandardResistancePa, 1e-6);
        Assert.Equal([null, CheckRemarks.StandardFails], rows.Select(row => row.Note));
    }

    [Theory]
    [InlineData("top-bottom", "short-edges", 1.6)]
    [InlineData("left-right", "long-edges", 1.0)]
    [InlineData("one-long-edge", "one-long-edge", 1.0)]
    public void The_held_edges_give_the_layout_and_the_span(string supports, string layout, double spanM)
    {
        CheckRow row =
            Check(Window + $"thickness = '12 mm'\npressure = '1 kPa'\nsupports = '{supports}'\ndeflection_limit = 'L/175'")[0];
        SweepRow lite =
            Sweep($"long = '1.6 m'\nshort = '1 m'\nnominal_thickness = '12 mm'\nload = '1 kPa'\nsupports = '{layout}'")[0];

        Assert.Equal(lite.DeflectionM, row.DeflectionM);
        Near.Relative(spanM / 175, row.DeflectionLimitM, 1e-12);
    }

    [Theory]
    [InlineData("pressure = '3 kPa'", "6 mm HS")]
    [InlineData("pressure = '3 kPa'\ndeflection_limit = '6 mm'", "10 mm")]
    [InlineData("pressure = '3 kPa'\nthickness = '6 mm'\nglass_type = 'tempered'", "6 mm HS")]
    [InlineData("pressure = '3 kPa'\nthickness = '6 mm'\nglass_type = 'tempered'\nrcss = '90 MPa'", "6 mm HS")]
    [InlineData("pressure = '3 kPa'\nglass_type = 'tempered'", "6 mm FT")]
    [InlineData("pressure = '40 kPa'", null)]
    public void The_lightest_candidate_meets_every_criterion(string keys, string? lightest)
    {
        CheckRow row = Check(Window + "candidates = ['10 mm', '6 mm', '6 mm HS', '6 mm FT']\n" + keys).Single();

        Assert.Equal(lightest, row.Lightest);
        Assert.Equal(lightest is null ? "fail" : "pass", row.Verdict);
        Assert.Equal(lightest is null, Row.NotesIn(row.Note).Contains(CheckRemarks.NoCandidatePasses));
    }

    [Fact]
    public void A_history_is_judged_as_a_whole()
    {
        const string Held = "time_s,load_pa\n0,-2000\n60,-2000\n";
        CheckRow stormy =
            Written.Rows(
                Study($"[check.c]\n{Window}thickness = '6 mm'\nhistory = 'lites.csv'", Held)).OfType<CheckRow>().Single();
        CheckRow steady = Check(Window + "thickness = '6 mm'\nsuction = '2 kPa'\nduration = '60 s'").Single();

        Near.Relative(steady.Utilisation!.Value, stormy.Utilisation, 1e-3);
        Assert.Equal((steady.Verdict, "suction", 2000), (stormy.Verdict, stormy.Governs, stormy.SuctionPa));
    }

    [Fact]
    public void A_fitted_set_gives_bounds_and_a_note_where_they_would_fail()
    {
        using var study = new FitStudy();
        string fit = study.Fit("f", "equivalent_load_kpa|4.1|5.2|4.7|6.0|5.5|3.8|6.4|5.0|4.4|5.8", fit: "bootstrap = 99");
        string Toml(double loadPa) =>
            $"{fit}[check.c]\nparameters = 'f'\n{Window}thickness = '6 mm'\npressure = '{loadPa:F0} Pa'";
        double resistancePa = study.Run(Toml(1000)).Rows<CheckRow>("c")[0].PressureResistancePa!.Value;

        CheckRow row = study.Run(Toml(0.97 * resistancePa)).Rows<CheckRow>("c")[0];

        Assert.Equal("pass", row.Verdict);
        Assert.True(row.UtilisationLow < 0.97 && row.UtilisationHigh > 1 && row.ProbabilityHigh > 0.008);
        Assert.Contains(CheckRemarks.FailsAtBound, Row.NotesIn(row.Note));
    }
}
