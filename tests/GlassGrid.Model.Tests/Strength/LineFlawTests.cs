using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Model.Tests.Strength;

public class LineFlawTests
{
    private static readonly FlawParameters Edge = FlawParameters.FromK(6, 1e-13, FlawUnits.MillimetreNewton, 3, FlawKind.Line);

    [Theory]
    [InlineData(Supports.LongEdges, 0.8, 0)]
    [InlineData(Supports.ShortEdges, 1.2, 0)]
    [InlineData(Supports.ShortEdges, 1.2, 10)]
    public void The_free_edges_of_a_plate_that_bends_like_a_beam_add_their_closed_form(
        Supports supports, double span, double rcssMpa)
    {
        // With ν = 0 the plate is a beam, with σ = 0.75 q (L/h)² · 4u(1 − u) along each of two edges.
        var model = new FailureModel(new(71.7e9, 0, 16));
        var lite = new Lite(1.2, 0.8, 0.008, supports);
        double peakMpa = 0.75 * 0.001 * Math.Pow(span / 0.008, 2);
        double risk = 1e-13 * 2 * span * 1000 * Enumerable.Range(0, 10_000).Select(i => (i + 0.5) / 10_000)
            .Average(u => Math.Pow(Math.Max(0, (peakMpa * 4 * u * (1 - u)) - rcssMpa), 6));
        var faces = new Exposure(FlawParameters.E1300) { RcssPa = rcssMpa * 1e6 };
        double surface = -Math.Log(1 - model.Probability(lite, 1000, faces)!.Probability);
        LiteResult both = model.Probability(lite, 1000, faces with { EdgeFlaws = Edge })!;
        Near.Relative(1 - Math.Exp(-surface - risk), both.Probability, 3e-7);
        Near.Relative(risk / (surface + risk), both.EdgeShare, 3e-8);
        Near.Relative(1000, model.LoadResistance(lite, both.Probability, faces with { EdgeFlaws = Edge })?.LoadPa, 4e-10);
    }

    [Theory]
    [InlineData(Supports.LongEdgeFree)]
    [InlineData(Supports.ShortEdgeFree)]
    public void One_free_edge_is_integrated_along_that_edge_and_suction_brings_in_its_other_arris(Supports supports)
    {
        var lite = new Lite(1.5, 1, 0.006, supports);
        double unit = 71.7e9 * 0.006 * 0.006 / 1.5, length = supports == Supports.LongEdgeFree ? 1500 : 1000;
        var plate = PlateSolution.Solve(supports, 1.5, 1000 * 71.7e9 / (unit * unit));
        double risk = 1e-13 * length * Enumerable.Range(0, 2000).Select(i => (i + 0.5) / 2000)
            .Average(u => Math.Pow(
                Math.Max(0, (supports == Supports.LongEdgeFree ? plate.StressAt(u, 1) : plate.StressAt(1, u)).Major * unit / 1e6),
                6));
        Near.Relative(risk, EdgeRisk(new(FlawParameters.E1300)), 5e-6);
        Near.Relative(
            2 * risk,
            EdgeRisk(new(FlawParameters.E1300, new LoadHistory([new(0, 1000), new(3, 1000), new(3, -1000), new(6, -1000)]))),
            5e-6);

        double EdgeRisk(Exposure exposure) =>
            new FailureModel().Probability(lite, 1000, exposure with { EdgeFlaws = Edge }) is { } result
                ? -Math.Log(1 - result.Probability) * result.EdgeShare!.Value
                : 0;
    }

    [Fact]
    public void Flaws_of_the_wrong_kind_are_refused()
    {
        Assert.Throws<ArgumentException>(() => new Exposure(FlawParameters.E1300) { EdgeFlaws = FlawParameters.E1300 });
        Assert.Throws<ArgumentException>(() => new FailureModel().LoadResistance(new(1, 1, 0.006), 0.008, new(Edge)));
    }

    [Fact]
    public void Browns_thicknesses_on_two_edges_come_out_within_10_percent()
    {
        var model = new FailureModel(new(1e7 * Us.Psi, 0.22, 16));
        FlawParameters flaws = PublishedSets.All.Single(set => set.Name == "brown-plate").Flaws;
        DataRow[] rows =
            [.. Repository.Data("published/brown-thickness.csv").Where(row => row.Text("support") == "simple-two-edges")];
        Assert.Equal(6, rows.Length);
        foreach (DataRow row in rows)
        {
            double side = row["side_ft"] * 12 * Us.Inch;
            var exposure = new Exposure(flaws, row["duration_s"]) { Climate = new(row["temperature_c"] + 273.15, 0.5) };
            double? thickness = model.Thickness(side, side, Supports.LongEdges, 0.2 * Us.Psi, 0.001, exposure)?.Lite.ThicknessM;
            Near.Relative(row["thickness_in"], thickness / Us.Inch, 0.1, row);
        }
    }

    [Fact]
    public void Goswamis_distributions_for_holes_come_out_within_5_percent_in_load()
    {
        var beam = new HoledBeam(0.2, 0.0125, 0.0364, 0.0762) { GivenConcentration = 1.59 };
        DataRow[] rows = [.. Repository.Data("published/holes-cdf.csv").Where(row => row["pb"] is >= 0.001 and <= 0.9)
            .Where(row => row.Text("model") != "pseudo-3p-design" || row["rcss_mpa"] > 0)];
        Assert.True(rows.Length > 40);
        foreach (DataRow row in rows)
        {
            var exposure = new Exposure(FlawsOf(row)) { RcssPa = row.Has("rcss_mpa") ? row["rcss_mpa"] * 1e6 : 0 };
            Near.Relative(
                row["load_kn"],
                new BeamRisk(Material.SodaLime, exposure).Load(beam, Weibull.LnRisk(row["pb"])) / 1000,
                0.05, row);
        }
    }

    [Fact]
    public void The_pseudo_model_has_no_load_resistance_below_its_risk_at_no_load()
    {
        // At no load the whole rim carries r_base − r_design = 126 MPa.
        double atRest = 1.23e-48 * Math.PI * 36.4 * Math.Pow(126, 20.2);
        var beam = new HoledBeam(0.2, 0.0125, 0.0364, 0.0762) { GivenConcentration = 1.59 };
        var risk = new BeamRisk(Material.SodaLime, new(Preset("goswami-hole-pseudo")) { RcssPa = 0 });
        Near.Absolute(Math.Log(atRest), risk.LnRisk(beam, 0), 1e-11);
        Assert.Null(risk.Load(beam, Math.Log(0.99 * atRest)));
        Assert.InRange(risk.Load(beam, Math.Log(1.01 * atRest))!.Value, 0, 20);
    }

    [Fact]
    public void A_history_is_refused_where_the_pseudo_model_has_risk_at_no_load()
    {
        var exposure = new Exposure(FlawParameters.E1300 with { FittedOnRcssPa = 69e6 }, LoadHistory.Ramp(1000, 60));

        Assert.Throws<ArgumentException>(() => new FailureModel().Probability(new(1.5, 1, 0.006), 1000, exposure));
    }

    private static FlawParameters Preset(string name) => PublishedSets.All.Single(set => set.Name == name).Flaws;

    private static FlawParameters FlawsOf(DataRow row) => row.Text("model") switch
    {
        "2p-schultz" => Preset("schultz-hole"),
        "2p-mle" => Preset("goswami-hole-2p"),
        "3p-design" => Preset("goswami-hole-3p"),
        "pseudo-3p-design" => Preset("goswami-hole-pseudo"),
        _ => Repository.Data("published/holes-parameters.csv").Where(set => set.Text("rcss_mpa") == row.Text("rcss_mpa"))
            .Select(set => FlawParameters.FromK(set["m"], set["k_mm_n"], FlawUnits.MillimetreNewton, 3, FlawKind.Line)).Single(),
    };
}
