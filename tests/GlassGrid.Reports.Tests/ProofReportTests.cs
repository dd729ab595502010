using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using static GlassGrid.Reports.Tests.SampleResults;

namespace GlassGrid.Reports.Tests;

public sealed class ProofReportTests : IDisposable
{
    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    /// <summary>The model asks for 12 specimens a break, and the standard for 24 over the factor.</summary>
    internal static IEnumerable<ProofRow> Plans =>
        from factor in new[] { 1.5, 2, 3 }
        from breaks in new[] { 0, 1 }
        select Plan with
        {
            Factor = factor,
            ProofLoadPa = 2000 * factor,
            Breaks = breaks,
            SampleSize = (long)(24 / factor) * (breaks + 1),
            ModelSampleSize = 12 * (breaks + 1),
            ModelConfidence = 0.8 - (0.1 * breaks),
        };

    private static ProofRow Plan =>
        new() { Solved = "sample_size", DesignProbability = 0.008, Cov = 0.2, Confidence = 0.9, DesignLoadPa = 2000 };

    public void Dispose() => _results.Dispose();

    [Fact]
    public async Task Plans_are_pivoted_by_breaks_and_marked_where_the_standard_asks_too_little()
    {
        _results.AddProof("p", Plans);
        string html = await _results.ReportAsync();

        Assert.Contains("runs from 8 (factor 3, 0 breaks) to 32 (factor 1.5, 1 break).", html);
        Assert.Contains("too few specimens in 2 of 6 cases.", html);
        Assert.Contains("At worst (factor 3, 1 break) the standard gives 16 where the model gives 24", html);
        Assert.Contains("a confidence of 70.0 % in place of 90 %", html);
        Assert.Equal(["2", "4.00", "12", "12", "24", "24"], Cells(html, 1));
        Assert.Equal(["3", "6.00", "▲ 8", "12", "▲ 16", "24"], Cells(html, 2));
        Assert.Equal(["proof-p.svg"], _results.FigureFiles);
    }

    [Fact]
    public async Task A_least_factor_is_rounded_up_and_its_load_with_it()
    {
        _results.AddProof("p", Plan with { Solved = "factor", SampleSize = 5, Factor = 1.801, ProofLoadPa = 3602 });
        string html = await _results.ReportAsync();

        Assert.Contains("the least factor on the design load is 1.81.", html);
        Assert.Equal(["1", "1.81", "3.62"], Cells(html, 0));
    }

    [Fact]
    public async Task A_near_miss_does_not_read_as_the_confidence_asked_for()
    {
        var test = Plan with { Factor = 2, Tested = 20, ModelVerdict = "fail", ModelConfidence = 0.5 };
        _results.AddProof(
            "p",
            test with { Verdict = "pass", ConfidenceReached = 0.99999 },
            test with { Breaks = 1, Verdict = "fail", ConfidenceReached = 0.89996 });
        string html = await _results.ReportAsync();

        Assert.Contains("1 of 2 tests passes.", html);
        Assert.Contains("The confidence reached runs from 89.996 % (1 break) to over 99.9 % (0 breaks).", html);
        Assert.Equal(["1", "0", "▲ pass, over 99.9 %", "fail, 50.0 %"], Cells(html, 0));
    }

    [Fact]
    public async Task Without_a_variation_the_plan_is_the_models_and_many_plans_are_summarised()
    {
        _results.AddProof("p", Enumerable.Range(1, 5000)
            .Select(i => Plan with { Cov = null, Factor = 1 + (i / 1e3), ModelSampleSize = 5001 - i }));
        string html = await _results.ReportAsync();

        Assert.Contains(
            "By the failure model, the number of specimens needed runs from 1 (factor 6) to 5,000 (factor 1.001).", html);
        Assert.DoesNotContain("E997", html);
        Assert.InRange(Matches(html, "(<tr>)").Length, 20, 40);
    }
}
