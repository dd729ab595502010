using CsCheck;

namespace GlassGrid.Model.Tests.Strength;

public class FailureModelTests
{
    private static readonly Exposure Weathered = new(FlawParameters.E1300);

    private readonly FailureModel _model = new();

    [Theory]
    [InlineData("four-edges", Supports.FourEdges, 0.0025, 0.002)]
    [InlineData("long-edges", Supports.LongEdges, 4e-4, 4e-4)]
    [InlineData("short-edges", Supports.ShortEdges, 4e-4, 4e-4)]
    [InlineData("long-edge-free", Supports.LongEdgeFree, 4e-4, 4e-4)]
    [InlineData("short-edge-free", Supports.ShortEdgeFree, 4e-4, 4e-4)]
    public void Every_plate_of_the_independent_solver_is_matched(string name, Supports supports, double j, double stress)
    {
        DataRow[] rows = [.. Repository.Data("reference/plates.csv").Where(row => row.Text("supports") == name)];
        Assert.NotEmpty(rows);
        foreach (DataRow row in rows)
        {
            var lite = new Lite(row["aspect_ratio"], 1, 0.004, supports);
            double unit = 71.7e9 * 0.004 * 0.004 / row["aspect_ratio"];
            var exposure = new Exposure(new(row["m"], -100, 3)) { RcssPa = row["rcss"] * unit };
            LiteResult result = _model.Probability(lite, row["load"] * unit * unit / 71.7e9, exposure)!;
            Near.Absolute(row["j"], result.J, j, row);
            Near.Relative(row["deflection"], result.DeflectionM / 0.004, 1e-5, row);

            // At q̂ = 10,000 the peak is a narrow one on the edge, which the reference samples too coarsely.
            Near.Relative(row["peak_stress"], result.PeakStressPa / unit, row["load"] == 10_000 ? 0.005 : stress, row);
        }
    }

    [Fact]
    public void Beasons_worked_example_comes_out()
    {
        var lite = new Lite(1.6, 1, 0.00556);
        LiteResult result = _model.Probability(lite, 2100, Weathered)!;
        Near.Absolute(17.2, result.J, 0.1);
        Near.Absolute(0.004, result.Probability, 0.0005);
        Near.Absolute(1874, _model.LoadResistance(lite, 0.008, new(FlawParameters.E1300, 60))?.LoadPa, 1);
    }

    [Fact]
    public void Goswamis_distributions_come_out_within_3_percent_in_load()
    {
        var model = new FailureModel(Us.Glass);
        DataRow[] rows = [.. Repository.Data("published/cdf-3s.csv").Where(row => row["pb"] is >= 0.001 and <= 0.6)];
        Assert.True(rows.Length > 100);
        foreach (DataRow row in rows)
        {
            FlawParameters flaws = PublishedSets.All.Single(set => set.Name == "goswami-" + row.Text("sample")).Flaws;
            Near.Relative(
                row["load_psf"],
                model.LoadResistance(Us.Sample(row.Text("sample")), row["pb"], new(flaws))?.LoadPa / Us.Psf,
                0.03,
                row);
        }
    }

    [Fact]
    public void E1300s_k_is_the_same_in_both_systems_of_units() =>
        Near.Relative(2.86e-53, Math.Exp(FlawParameters.E1300.LnK), 0.002);

    [Long]
    [Fact]
    public void Load_probability_and_thickness_each_undo_the_others() =>
        Seeded.Check(
            Gen.Select(
                Gen.Double[1, 10], Gen.Double[0.003, 0.012], Gen.Double[-9, -0.1], Gen.Double[2, 40],
                Gen.Int[0, 3].Select(level => level * 24e6)),
            drawn =>
            {
                (double ratio, double thickness, double logProbability, double m, double rcss) = drawn;
                var exposure = new Exposure(new(m, -m * Math.Log(50e6), 60)) { RcssPa = rcss };
                var lite = new Lite(0.6 * ratio, 0.6, thickness);
                double probability = Math.Pow(10, logProbability);
                if (_model.LoadResistance(lite, probability, exposure) is not { LoadPa: var load })
                {
                    Assert.True(
                        _model.Probability(lite, 20_000 * lite.LoadUnitPa(Material.SodaLime), exposure)!.Probability
                            < probability);
                    return;
                }

                Assert.True(_model.Probability(lite, load * 0.999, exposure)!.Probability < probability);
                Assert.False(_model.Probability(lite, load * 1.001, exposure)?.Probability < probability);
                double solved = _model.Thickness(lite.LongM, 0.6, lite.Supports, load, probability, exposure)!.Lite.ThicknessM;
                Assert.True(solved > thickness * 0.999);
                Near.Relative(load, _model.LoadResistance(new(lite.LongM, 0.6, solved), probability, exposure)?.LoadPa, 1e-7);
            },
            count: 1500);

    [Fact]
    public void No_lite_thicker_than_the_solved_thickness_is_weaker()
    {
        // Long tempered lites at a small probability, where thinning can lower the risk.
        var tempered = new Exposure(FlawParameters.E1300) { RcssPa = 100e6 };
        for (double load = 2500; load < 7000; load *= 1.02)
        {
            double solved = _model.Thickness(2.85, 0.75, Supports.FourEdges, load, 1e-5, tempered)!.Lite.ThicknessM;
            for (double factor = 1.005; factor < 1.5; factor *= 1.01)
            {
                Assert.True(
                    _model.Probability(new(2.85, 0.75, solved * factor), load, tempered)!.Probability < 1.05e-5,
                    $"{load} {factor}");
            }
        }
    }

    [Fact]
    public void Duration_and_climate_scale_the_risk_by_Browns_law()
    {
        var lite = new Lite(1.2, 1, 0.005);
        double pace = 0.9 / 0.5 * Math.Pow(295.0 / 273, 16) * Math.Exp(-12600 * ((1 / 273.0) - (1 / 295.0)));
        double brief = _model.Probability(lite, 300, Weathered)!.Probability;
        double lasting = _model.Probability(lite, 300, new(FlawParameters.E1300, 600) { Climate = new(273, 0.9) })!.Probability;
        Near.Relative(Math.Pow(pace * 200, 7.0 / 16), lasting / brief, 1e-7);
    }

    [Fact]
    public void The_range_is_inclusive_and_nothing_past_it_is_answered()
    {
        var square = new Lite(1, 1, 0.002);
        double limit = 20_000 * 71.7e9 * Math.Pow(0.002, 4);
        Assert.NotNull(_model.Probability(square, limit * (1 + 5e-10), Weathered));
        Assert.Null(_model.Probability(square, limit * (1 + 5e-9), Weathered));
        Assert.NotNull(_model.LoadResistance(new(10 + 5e-9, 1, 0.006), 0.008, Weathered));
        Assert.Null(_model.LoadResistance(new(10 + 5e-8, 1, 0.006), 0.008, Weathered));
        Assert.Null(_model.LoadResistance(new(5, 5, 0.001), 0.5, Weathered));
    }

    [Fact]
    public void A_lite_that_stays_in_compression_cannot_break()
    {
        LiteResult result = _model.Probability(new(1, 1, 0.006), 1000, Weathered with { RcssPa = 69e6 })!;
        Assert.Equal(0, result.Probability);
        Assert.Null(result.J);
        Assert.Equal(0, _model.Probability(new(1, 1, 0.006), 0, Weathered)!.Probability);
    }
}
