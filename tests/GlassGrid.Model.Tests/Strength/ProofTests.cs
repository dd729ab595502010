using CsCheck;
using GlassGrid.Strength.Proofs;
using Binomial = MathNet.Numerics.Distributions.Binomial;

namespace GlassGrid.Model.Tests.Strength;

public class ProofTests
{
    [Fact]
    public void The_standards_sample_sizes_come_out()
    {
        IReadOnlyList<DataRow> rows = Repository.Data("published/proof-test-sample-sizes.csv");
        Assert.Equal(357, rows.Count);
        foreach (DataRow row in rows)
        {
            double lnRisk = new NormalProof(row["design_pb"], row["cov"]).LnRiskAt(row["proof_factor"])!.Value;
            Near.Absolute(
                row["sample_size"], ProofTest.SampleSize((long)row["breaks"], 0.9, lnRisk), row["breaks"] == 0 ? 0 : 1, row);
        }
    }

    [Fact]
    public void A_printed_size_below_ours_falls_just_short_of_the_confidence()
    {
        double[] reached =
        [
            .. from row in Repository.Data("published/proof-test-sample-sizes.csv")
               let lnRisk = new NormalProof(row["design_pb"], row["cov"]).LnRiskAt(row["proof_factor"])!.Value
               where row["sample_size"] < ProofTest.SampleSize((long)row["breaks"], 0.9, lnRisk)
               select 1 - Binomial.CDF(1 - Math.Exp(-Math.Exp(lnRisk)), (int)row["sample_size"], row["breaks"]),
        ];
        Assert.NotEmpty(reached);
        Assert.All(reached, confidence => Assert.InRange(confidence, 0.895, 0.9));
    }

    [Fact]
    public void A_plan_is_the_least_that_reaches_the_confidence() =>
        Seeded.Check(
            Gen.Select(Gen.Double[0.002, 0.98], Gen.Int[0, 30], Gen.Double[0.5, 0.999]),
            drawn =>
            {
                (double p, int breaks, double confidence) = drawn;
                int size = (int)ProofTest.SampleSize(breaks, confidence, Math.Log(-Math.Log(1 - p)))!;
                Assert.True(Binomial.CDF(p, size, breaks) <= 1 - confidence + 1e-10);
                Assert.True(size - 1 == breaks || Binomial.CDF(p, size - 1, breaks) > 1 - confidence - 1e-10);
                double least = 1 - Math.Exp(-Math.Exp(ProofTest.LeastLnRisk(size, breaks, confidence)!.Value));
                Near.Absolute(1 - confidence, Binomial.CDF(least, size, breaks), 2e-8);
            },
            count: 100);

    [Fact]
    public void The_normal_model_has_no_answer_where_the_design_load_would_be_negative()
    {
        Assert.Null(new NormalProof(1e-5, 0.25).LnRiskAt(2));
        Assert.Null(new NormalProof(1e-5, 0.25).FactorFor(-1));
    }

    [Fact]
    public void On_a_linear_lite_the_risk_grows_as_the_factor_to_the_m()
    {
        var proof = new LiteProof(new Glazing(new(1, 0.8, 0.05)), new(FlawParameters.E1300), 1, 0.008);
        double expected = Math.Log(-Math.Log(0.992) * Math.Pow(1.6, 7));
        Near.Absolute(expected, proof.LnRiskAt(1.6), 5e-8);
        Near.Relative(1.6, proof.FactorFor(expected), 7e-9);
    }

    [Fact]
    public void Goswamis_heat_treated_load_resistances_come_out_within_3_percent()
    {
        var model = new FailureModel(Us.Glass);
        foreach (DataRow row in Repository.Data("published/load-resistance-heat-treated.csv"))
        {
            Exposure exposure = new(PublishedSets.All.Single(set => set.Name == "goswami-" + row.Text("sample")).Flaws);
            var lite = new Lite(row["long_in"] * Us.Inch, row["short_in"] * Us.Inch, Us.Sample(row.Text("sample")).ThicknessM);
            Near.Relative(row["load_pb_0_001_psf"], model.LoadResistance(lite, 0.001, exposure)?.LoadPa / Us.Psf, 0.03, row);
            Near.Relative(row["load_pb_0_008_psf"], model.LoadResistance(lite, 0.008, exposure)?.LoadPa / Us.Psf, 0.03, row);
        }
    }
}
