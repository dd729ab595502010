using CsCheck;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using static GlassGrid.Reports.Tests.SampleResults;

namespace GlassGrid.Reports.Tests;

/// <summary>A lite and its twin with the sides swapped are two rows, and one case.</summary>
public sealed class RepeatTests : IDisposable
{
    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    /// <summary>Every pair of 1, 2 and 4 m, in both orders: nine rows of six sizes.</summary>
    private static IEnumerable<(double Long, double Short)> Sizes =>
        from a in new double[] { 1, 2, 4 } from b in new double[] { 1, 2, 4 } select (Math.Max(a, b), Math.Min(a, b));

    public void Dispose() => _results.Dispose();

    [Fact]
    public async Task A_sweep_lists_every_row_and_counts_each_lite_once()
    {
        _results.AddSweep("s", Sizes.Select(size => size switch
        {
            (4, 1) => Lite(4, 1) with { Status = "too flexible", LoadPa = null },
            (2, 1) => Lite(2, 1) with { Note = "beware", Supports = "long-edges" },
            _ => Lite(size.Long, size.Short),
        }));
        string html = await _results.ReportAsync();

        Assert.Contains("to 3.00 kPa over 5 cases. Of 6 cases, 1 counts the surface only", html);
        Assert.Contains("No result for 1 of 6 cases.", html);
        Assert.Contains("Sweep: s|beware|1 of 6|2", string.Join('|', Matches(html, "<td.*?>(.*?)<")));
        Assert.Contains("leave out 3 rows", html);
        Assert.Equal("9", Cells(html, 8)[0]);
    }

    [Fact]
    public void Lites_that_differ_only_in_fixity_are_two_cases()
    {
        static SweepRow With(double fixity) => Lite(2, 1) with { Carried = CarriedValues.None.With(LiteKeys.Fixity, fixity) };
        var seen = new SeenLites();

        Assert.Equal([true, true, false], [seen.Add(With(0)), seen.Add(With(0.5)), seen.Add(With(0))]);
    }

    [Fact]
    public async Task The_statistics_of_a_comparison_are_of_distinct_lites()
    {
        _results.AddComparison(
            "c", [.. Sizes.Select(size => SampleComparison.Case("s", size.Long, size.Short, size.Short / size.Long))]);
        string html = await _results.ReportAsync();

        // The ratios are 1, 1, 1, 1/2, 1/2 and 1/4, whose geometric mean is 2^(-2/3). With the twins it would be 0.540.
        Assert.Contains("in 3 of 6 cases", html);
        Assert.Equal(["0.630", "3 of 6"], Cells(html, 0)[^2..]);
    }

    [Fact]
    public async Task A_proof_test_counts_each_lite_once()
    {
        ProofRow plan = ProofReportTests.Plans.Last();
        _results.AddProof("p", Sizes.Select(size => plan with { LongM = size.Long, ShortM = size.Short }));

        Assert.Contains("too few specimens in 6 of 6 cases", await _results.ReportAsync());
    }

    [Fact]
    public void A_case_is_new_exactly_when_some_input_differs_from_every_earlier_one() =>
        Gen.Select(Gen.Int[1, 20], Gen.Int[1, 20], Gen.Int[1, 2], Gen.Int[0, 1], Gen.Int[1, 2]).Array[1, 3000].ForEach(
            cases =>
            {
                var seen = new SeenLites();
                HashSet<(int, int, int, int, int)> expected = [];
                foreach (var each in cases)
                {
                    var (across, up, thickness, rcss, set) = each;
                    var row =
                        Lite(across / 10.0, up / 10.0) with { ThicknessM = thickness, RcssPa = rcss, Parameters = $"s{set}" };
                    Assert.Equal(expected.Add(each), seen.Add(row));
                }
            },
            count: 20);

    [Fact]
    public void A_side_is_the_same_whatever_its_last_bits()
    {
        var seen = new SeenLites();

        Assert.True(seen.Add(Lite(0.3, 0.2)));
        Assert.False(seen.Add(Lite(0.1 + 0.2, 0.2)));
    }

    [Fact]
    public void Past_its_memory_no_case_is_lost_and_the_known_ones_are_still_found()
    {
        var seen = new SeenLites(capacity: 10);

        Assert.All(Enumerable.Range(1, 30), side => Assert.True(seen.Add(Lite(side, 1))));
        Assert.True(seen.Overflowed);
        Assert.False(seen.Add(Lite(2, 1)));
    }
}
