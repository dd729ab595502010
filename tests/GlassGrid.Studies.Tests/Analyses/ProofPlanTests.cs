using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>Plans and verdicts of proof tests.</summary>
public class ProofPlanTests
{
    private const string Design = "design_load = '1 kPa'\ndesign_probability = 0.008\n";

    /// <summary>So stiff a lite stays linear, and its risk grows as the seventh power of the load.</summary>
    private const string LinearLite = "long = '1.5 m'\nshort = '1 m'\nthickness = '4 cm'\n[material]\nmodulus = '10000 GPa'";

    /// <summary>Φ([1.6 (1 + 0.2 Φ⁻¹(0.008)) − 1] / 0.2), with Φ⁻¹(0.008) = −2.408916.</summary>
    private const double Breaking = 0.1964791;

    [Fact]
    public void Without_breaks_a_study_plans_for_none_one_and_two_as_the_standard_does()
    {
        ProofRow[] rows = Proofs("cov = 0.2\nfactor = [1.6, 1.5]");

        Assert.Equal([(1.6, 0), (1.6, 1), (1.6, 2), (1.5, 0), (1.5, 1), (1.5, 2)],
            rows.Select(row => (row.Factor!.Value, (int)row.Breaks)));
        Assert.All(rows, row => Near.Absolute(Printed(row), row.SampleSize, Math.Min(row.Breaks, 1), row));
        Assert.All(rows, row => Near.Relative(1000 * row.Factor!.Value, row.ProofLoadPa, 1e-12));

        static double Printed(ProofRow row) => Repository.Data("published/proof-test-sample-sizes.csv").Single(entry =>
            (entry["cov"], entry["design_pb"], entry["proof_factor"], entry["breaks"])
                == (0.2, 0.008, row.Factor, row.Breaks))["sample_size"];
    }

    [Fact]
    public void A_verdict_sets_the_binomial_confidence_against_the_one_asked_for()
    {
        double none = Math.Pow(1 - Breaking, 20), one = 20 * Breaking * Math.Pow(1 - Breaking, 19);

        ProofRow[] rows = Proofs("cov = 0.2\nfactor = 1.6\ntested = 20\nconfidence = [0.9, 0.95]\nbroken = [0, 1, 20]");

        Near.Absolute(1 - none, rows[0].ConfidenceReached, 2e-8);
        Near.Absolute(1 - none - one, rows[1].ConfidenceReached, 1e-7);
        Assert.Equal(0, rows[2].ConfidenceReached);
        Assert.Equal(["pass", "pass", "fail", "pass", "fail", "fail"], rows.Select(row => row.Verdict));
    }

    /// <summary>One specimen gives 90 % if it breaks nine times in ten, which is 1.281552 deviations above the mean.</summary>
    [Fact]
    public void The_least_factor_for_one_specimen_has_its_closed_form() => Near.Relative(
        (1 + (0.2 * 1.281552)) / (1 - (0.2 * 2.408916)), Proofs("cov = 0.2\nsample_size = 1\nbreaks = 0")[0].Factor, 7e-7);

    [Theory]
    [InlineData(5, 0)]
    [InlineData(20, 2)]
    [InlineData(100, 7)]
    public void The_least_factor_passes_and_a_smaller_one_fails(int specimens, int breaks)
    {
        double least = Proofs($"cov = 0.15\nsample_size = {specimens}\nbreaks = {breaks}")[0].Factor!.Value;

        ProofRow[] rows = Proofs($"cov = 0.15\ntested = {specimens}\nbroken = {breaks}\nfactor = [{least}, {least - 1e-6}]");

        Assert.Equal(["pass", "fail"], rows.Select(row => row.Verdict));
    }

    [Theory]
    [InlineData(1.3, true)]
    [InlineData(2.5, false)]
    public void The_failure_model_plans_for_a_linear_lite_by_its_closed_form(double factor, bool standardIsShort)
    {
        double risk = -Math.Log(0.992) * Math.Pow(factor, 7);

        ProofRow row = Proofs($"cov = 0.15\nfactor = {factor}\nbreaks = 0\n{LinearLite}")[0];

        Near.Relative(1 - Math.Exp(-risk), row.ModelProofProbability, 1e-6);
        Assert.Equal((long)Math.Ceiling(Math.Log(10) / risk), row.ModelSampleSize);
        Near.Relative(1 - Math.Exp(-risk * row.SampleSize!.Value), row.ModelConfidence, 7e-7);
        Assert.Equal(standardIsShort, row.Note?.Contains("too few specimens", StringComparison.Ordinal) ?? false);
    }

    [Fact]
    public void Without_a_variation_only_the_failure_model_answers()
    {
        ProofRow least = Proofs($"sample_size = 10\nbreaks = 0\n{LinearLite}")[0];
        ProofRow[] judged = Proofs($"tested = 10\nbroken = 0\nfactor = [1.61, 1.62]\n{LinearLite}");

        Near.Relative(Math.Pow(Math.Log(10) / (-10 * Math.Log(0.992)), 1.0 / 7), least.ModelFactor, 3e-7);
        Assert.Equal((null, 1000 * least.ModelFactor), (least.Factor, least.ProofLoadPa));
        Assert.Equal([(null, "fail"), (null, "pass")], judged.Select(row => (row.Verdict, row.ModelVerdict)));
    }

    [Theory]
    [InlineData("cov = 0.5\nfactor = 1.6", "the normal model has no answer")]
    [InlineData("cov = 0.2\nsample_size = 2\nbreaks = 2", "every specimen may break")]
    [InlineData("factor = 1.6\nrcss = '69 MPa'\n" + LinearLite, "the design load does not overcome the RCSS")]
    [InlineData("factor = 1.6\nlong = '1 m'\nshort = '1 m'\nthickness = '1 mm'", "nondimensional load above 20,000")]
    public void A_plan_without_an_answer_gives_the_reason(string keys, string reason) =>
        Assert.Contains(reason, Proofs(keys)[0].Status, StringComparison.Ordinal);

    [Theory]
    [InlineData("cov = 0.2\nsample_size = 5000", "the proof load is below the design load")]
    [InlineData("factor = 2\nlong = '2 m'\nshort = '2 m'\nthickness = '8 mm'\nsupports = 'long-edges'", "surface only")]
    [InlineData("factor = 9\nlong = '2 m'\nshort = '2 m'\nthickness = '8 mm'\nsupports = 'long-edges'", "deflection exceeds")]
    public void A_doubtful_plan_has_a_note(string keys, string note) =>
        Assert.Contains(note, Proofs(keys)[0].Note, StringComparison.Ordinal);

    [Theory]
    [InlineData("cov = 20\nfactor = 1.6", "20 % is 0.20")]
    [InlineData("cov = 0.2", "needs one of factor and sample_size")]
    [InlineData("cov = 0.2\nfactor = 1.6\ntested = 5", "needs both tested and broken")]
    [InlineData("cov = 0.2\nfactor = 1.6\ntested = 5\nbroken = 6", "is more than tested")]
    [InlineData("cov = 0.2\nfactor = 1.6\nlong = '1 m'", "needs short and nominal_thickness to plan for a lite")]
    public void A_mistake_is_refused_with_its_cause(string keys, string cause) =>
        Assert.Contains(cause, Written.Mistakes($"[proof.p]\n{Design}{keys}").Single(), StringComparison.Ordinal);

    private static ProofRow[] Proofs(string keys) =>
        [.. Written.Rows(Written.Study($"[proof.p]\n{Design}{keys}")).Cast<ProofRow>()];
}
