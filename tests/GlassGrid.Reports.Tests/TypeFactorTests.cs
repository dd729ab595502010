using System.Net;
using GlassGrid.Studies.Comparisons;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using static GlassGrid.Reports.Tests.SampleResults;

namespace GlassGrid.Reports.Tests;

public sealed class TypeFactorTests : IDisposable
{
    private readonly SampleResults _results = new() { Units = UnitSystem.Si };

    public void Dispose() => _results.Dispose();

    [Fact]
    public async Task Each_factor_is_counted_at_the_rcss_where_it_fails_and_said_to_hold_from_another()
    {
        string html = await ReportAsync([.. new double[] { 12, 24, 36, 52, 69, 90, 120 }.SelectMany(Treated)]);

        // The least factor is 1 + r / 30 MPa, which is 2 at 30 MPa and 4 at 90 MPa.
        Assert.Contains(
            "E1300's factor of 2 for heat-strengthened glass is not reached in 3 of 6 cases at an RCSS of 24 MPa, "
            + "and holds in every case from 36 MPa, or by interpolation from about 30.0 MPa.",
            html);
        Assert.Contains(
            "E1300's factor of 4 for fully tempered glass is not reached in 3 of 6 cases at an RCSS of 69 MPa, "
            + "and holds in every case from 90 MPa, or by interpolation from about 90.0 MPa.",
            html);
        Assert.Contains("The least factor of fully tempered glass is 3.30, with an RCSS of 69 MPa at 1000 × 1000 mm.", html);
    }

    [Fact]
    public async Task Glass_between_the_types_and_other_probabilities_are_tabled_but_not_judged()
    {
        var overhead = Treated(36).Select(row => row with { Probability = 0.001 });
        string html = await ReportAsync([.. Treated(36), .. Treated(68.4), .. overhead]);

        Assert.Contains("heat-strengthened glass holds in all 6 cases at an RCSS of 36 MPa.", html);
        Assert.Equal(["68.4", "neither type", "–", "3.28", "6.28", "–"], Cells(html, 1)[..6]);
        Assert.Contains("probability 0.001", Cells(html, 2)[^1]);
    }

    [Fact]
    public async Task A_factor_that_fails_at_the_highest_rcss_is_not_said_to_hold()
    {
        string html = await ReportAsync([.. Treated(69).Select(row => row with { DurationS = 60 })]);

        Assert.Contains("at an RCSS of 69 MPa, the highest tried, at a probability or duration other than the standard's.", html);
    }

    [Fact]
    public async Task A_single_case_gives_its_factor_and_its_reference()
    {
        var tempered = Treated(68.4).First() with { StandardTypeFactor = 4, Reference = "new" };

        Assert.Contains(
            "Against annealed “new”, E1300's factor of 4 for fully tempered glass is not reached in the one case, "
            + "which gives 3.28 at an RCSS of 68.4 MPa.",
            await ReportAsync([tempered]));
    }

    /// <summary>Six lites whose factor is r / 30 MPa plus their aspect ratio.</summary>
    internal static IEnumerable<ComparisonRow> Treated(double rcssMpa) =>
        SampleComparison.Grid("e1300", (a, b) => (a / b) + (rcssMpa / 30)).Select(row => row with
        {
            RcssPa = rcssMpa * 1e6,
            TypeFactor = row.Ratio,
            StandardTypeFactor = StandardTypes.FactorAt(rcssMpa * 1e6),
        });

    private async Task<string> ReportAsync(List<ComparisonRow> cases)
    {
        _results.AddComparison("c", cases);
        return WebUtility.HtmlDecode(await _results.ReportAsync());
    }
}
