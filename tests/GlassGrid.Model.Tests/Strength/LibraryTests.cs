using GlassGrid.Strength.Proofs;

namespace GlassGrid.Model.Tests.Strength;

/// <summary>The public calls for sets, contours and proof tests.</summary>
public class LibraryTests
{
    private static readonly Exposure Weathered = new(FlawParameters.E1300);

    [Fact]
    public void A_set_is_found_in_any_letter_case_and_a_wrong_name_lists_the_right_ones()
    {
        Assert.Equal(FlawParameters.E1300, PublishedSets.Named("E1300").Flaws);
        Assert.Contains("goswami-W01", Assert.Throws<KeyNotFoundException>(() => PublishedSets.Named("W01")).Message);
    }

    [Fact]
    public void Every_lite_on_a_contour_has_its_probability()
    {
        IReadOnlyList<Lite> lites = Assert.Single(LoadContour.Trace(0.00556, Supports.FourEdges, 3000, 0.008, Weathered).Pieces);

        Near.Relative(1, lites[0].AspectRatio, 1e-9);
        Near.Relative(10, lites[^1].AspectRatio, 1e-9);
        Assert.All(lites, lite => Near.Relative(0.008, new Glazing(lite).Respond(3000)!.Probability(Weathered), 1e-4));
    }

    /// <summary>With no breakage allowed, n specimens give the confidence 1 − (1 − p)ⁿ.</summary>
    [Fact]
    public void At_the_design_load_a_plan_and_its_verdict_have_a_closed_form()
    {
        long needed = (long)Math.Ceiling(Math.Log(0.1) / Math.Log(1 - 0.008));
        ProofModel[] models = [ProofModel.Normal(0.008, 0.2), ProofModel.Of(new(new(1.5, 1, 0.00556)), Weathered, 2000, 0.008)];

        Assert.All(models, model =>
        {
            Assert.Equal(needed, model.PlanSampleSize(1).SampleSize);
            Assert.InRange(model.PlanFactor(needed).Factor!.Value, 0.999, 1);
            Assert.True(model.Judge(1, needed, 0)!.Passed);
            Assert.False(model.Judge(1, needed - 1, 0)!.Passed);
            Near.Relative(1 - Math.Pow(0.992, 50), model.Judge(1, 50, 0)!.ConfidenceReached, 1e-9);
        });
    }

    [Fact]
    public void A_plan_that_cannot_be_made_gives_the_reason()
    {
        var window = new Glazing(new(1.5, 1, 0.00556));

        Assert.Equal(ProofRefusal.EverySpecimenMayBreak, ProofModel.Normal(0.008, 0.2).PlanFactor(2, breaks: 2).Refusal);
        Assert.Equal(ProofRefusal.TooManySpecimens, ProofModel.Normal(1e-12, 0.1).PlanSampleSize(1).Refusal);
        Assert.Equal(ProofRefusal.OutsideNormalModel, ProofModel.Normal(1e-5, 0.25).PlanSampleSize(2).Refusal);
        Assert.Equal(ProofRefusal.OutsideRange, ProofModel.Of(window, Weathered, 1e9, 0.008).PlanSampleSize(2).Refusal);
        Assert.Equal(
            ProofRefusal.DesignLoadBelowRcss,
            ProofModel.Of(window, Weathered with { RcssPa = 69e6 }, 100, 0.008).PlanSampleSize(2).Refusal);
    }
}
