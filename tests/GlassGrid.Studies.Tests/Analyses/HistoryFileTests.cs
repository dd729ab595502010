using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tests.Fits;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>Sweeps under a recorded load.</summary>
public class HistoryFileTests
{
    private const string Sides = "long = '1.6 m'\nshort = '1 m'\n", Lite = Sides + "thickness = '5.56 mm'\n";
    private const string History = "history = 'lites.csv'\n", Held = "load = '2 kPa'\nduration = '45 s'\n";

    [Theory]
    [InlineData("time_s,load_kpa|5,2|50,2", "", "")]
    [InlineData("Time (min),Load (Pa)|0,-2000|0.75,-2000", "", "")]
    [InlineData("time_s,load_kpa|0,0|10,0|10,2|55,2|55,0|99,0", "rcss = '15 MPa'", "")]
    [InlineData("time_s,load_kpa|0,2|45,2", "temperature = '0 C'\nhumidity = '90 %'", "")]
    [InlineData("time_s,load_kpa,temperature_c|0,2,35|45,2,35", "humidity = 0.8", "temperature = '35 C'")]
    [InlineData("time_s,load_kpa,humidity (%)|0,2,80|45,2,80", "temperature = '35 C'", "humidity = 0.8")]
    [InlineData("time_s,load_kpa,temperature_f,humidity|0,2,95,0.8|45,2,95,0.8", "", "temperature = '35 C'\nhumidity = 0.8")]
    [InlineData(
        "time_s,load_kpa|0,-2|45,-2", "supports = 'short-edge-free'\nedge_parameters = 'goswami-hole-3p'\nrcss = '24 MPa'", "")]
    public void A_constant_history_equals_the_constant_load(string rows, string shared, string climate)
    {
        SweepRow steady = Written.Sweep($"{Lite}{Held}{shared}\n{climate}")[0];

        SweepRow recorded = Written.Sweep(Lite + History + shared, rows.Replace('|', '\n'))[0];

        Assert.InRange(steady.Probability!.Value, 1e-12, 0.9);
        Near.Relative(steady.Probability.Value, recorded.Probability, 1e-11);
        Assert.Equal((2000, steady.PeakStressPa, "lites.csv"), (recorded.LoadPa, recorded.PeakStressPa, recorded.History));
    }

    [Fact]
    public void Each_stretch_of_a_history_ages_the_glass_at_the_pace_of_its_own_climate()
    {
        static double Pace(double kelvin, double humidity) =>
            humidity / 0.5 * Math.Pow(295 / kelvin, 16) * Math.Exp(-12600 * ((1 / kelvin) - (1 / 295.0)));
        const string Rows = "time_s,load_kpa,temperature_k,humidity\n0,2,273,0.3\n100,2,273,0.3\n100,2,310,0.9\n110,2,310,0.9";
        double equivalentS = (100 * Pace(273, 0.3)) + (10 * Pace(310, 0.9));

        SweepRow row = Written.Sweep(Lite + History + "temperature = '400 K'", Rows)[0];

        Near.Relative(
            Written.Sweep(Lite + $"load = '2 kPa'\nduration = '{equivalentS} s'")[0].Probability!.Value, row.Probability, 1e-11);
        Assert.Equal("the history's own climate is used", row.Note);
    }

    /// <summary>
    /// With ν = 0 the plate is a beam, in tension on one face only, so suction damages glass that pressure did not.
    /// </summary>
    [Fact]
    public void Suction_after_pressure_doubles_the_risk_of_a_beam_where_more_pressure_does_not()
    {
        static double Risk(int then) => -Math.Log(1 - Written.Sweep(
            $"{Lite}{History}supports = 'long-edges'\n[material]\npoisson = 0",
            $"time_s,load_kpa\n0,1\n3,1\n3,{then}\n6,{then}")[0].Probability!.Value);

        Near.Relative(2, Risk(-1) / Risk(0), 1e-11);
        Near.Relative(Math.Pow(2, 7.0 / 16), Risk(1) / Risk(0), 1e-11);
    }

    [Fact]
    public void A_thickness_is_solved_under_a_history() => Near.Relative(
        Written.Sweep(Sides + Held + "probability = 0.008")[0].ThicknessM!.Value,
        Written.Sweep(Sides + History + "probability = 0.008", "time_s,load_kpa\n0,2\n45,2")[0].ThicknessM,
        1e-11);

    /// <summary>Below the RCSS that the set was fitted on, the hour of calm would do far more damage than the gust.</summary>
    [Fact]
    public void The_pseudo_model_follows_a_history_only_where_it_has_no_risk_at_no_load()
    {
        SweepRow[] rows = Written.Sweep(
            Lite + History + "edge_parameters = 'goswami-hole-pseudo'\n"
                + "supports = ['long-edges', 'four-edges']\nrcss = ['69 MPa', '126 MPa']",
            "time_s,load_kpa\n0,0\n3597,0\n3597,1\n3600,1");

        Assert.EndsWith("so it cannot follow a history", rows[0].Status, StringComparison.Ordinal);
        Assert.Equal([false, true, true, true], rows.Select(row => row.Probability is not null));
    }

    [Fact]
    public void An_edited_history_is_computed_again()
    {
        using var study = new FitStudy();
        double? Under(string rows)
        {
            study.Write("lites.csv", rows);
            return study.Run("[sweep.s]\n" + Lite + History).Rows<SweepRow>("s")[0].Probability;
        }

        Assert.True(Under("time_s,load_kpa|0,0|45,2") < Under("time_s,load_kpa|0,2|45,2"));
    }

    [Theory]
    [InlineData("time_s,load_kpa|0,0|5,2|4,1", "lites.csv:4: time runs backwards, from 5 s to 4 s")]
    [InlineData("time_s,load_kpa|0,0|5,|9,1", "lites.csv:3: load has no value")]
    [InlineData("time_s,load_kpa|0,0|5,0", "lites.csv:2: no load acts for any time")]
    [InlineData("time_s,load_kpa|3,0|3,2", "lites.csv:2: no load acts for any time")]
    [InlineData("time_s,temperature_k|0,290|5,290", "lites.csv:1: a history needs the columns time and load")]
    [InlineData("time_s,load_kpa,temperature_k|0,0,290|5,2,20", "lites.csv:3: temperature must be from 200")]
    public void A_bad_history_is_refused_with_its_row(string rows, string message) => Assert.StartsWith(
        message, Written.Mistakes("[sweep.s]\n" + Lite + History, rows.Replace('|', '\n')).Single(), StringComparison.Ordinal);

    [Fact]
    public void A_history_leaves_no_room_for_a_load() => Assert.Contains(
        "takes the place of load and duration",
        Written.Mistakes("[sweep.s]\n" + Lite + History + Held, "time_s,load_kpa\n0,0\n5,2").Single(),
        StringComparison.Ordinal);
}
