using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Fits;

/// <summary>A new name for a fit or a sample computes nothing, and gives the rows that a fresh run would.</summary>
public sealed class RenamingTests : IDisposable
{
    private static readonly string[] Users = ["s", "c", "k"];

    private readonly FitStudy _renamed = new(), _fresh = new();

    [Theory]
    [InlineData("old", "young", "first", "twin", "broken")]
    [InlineData("b", "a", "two", "one", "bad")]
    [InlineData("#1", "#0", "bad", "two", "one")]
    public void Stored_work_outlives_new_names(string sample, string otherSample, string fit, string twin, string refused)
    {
        _renamed.Run(Study(_renamed, "a", "b", "one", "two", "bad"));

        _renamed.Run(Study(_renamed, sample, otherSample, fit, twin, refused));
        _fresh.Run(Study(_fresh, sample, otherSample, fit, twin, refused));

        Assert.Empty(_renamed.Computed);
        Assert.All([fit, twin, refused, .. Users], name => Assert.Equal(_fresh.Rows<Row>(name), _renamed.Rows<Row>(name)));
        Assert.Equal([sample, otherSample], _renamed.Rows<FitCurveRow>(fit).Select(row => row.Sample).Distinct());
        Assert.StartsWith($"specimen x of {sample} cannot be fitted", _renamed.Result(refused).Status, StringComparison.Ordinal);
        Assert.Equal([fit, twin, refused, "e1300"], _renamed.Rows<SweepRow>("s").Select(row => row.Parameters));
        Assert.Equal($"the fit {refused} has no result", _renamed.Rows<SweepRow>("s")[2].Status);
        Assert.All(_renamed.Rows<ComparisonRow>("c"), row => Assert.Equal(fit, row.Reference));
    }

    public void Dispose()
    {
        _renamed.Dispose();
        _fresh.Dispose();
    }

    private static string Study(FitStudy folder, string sample, string otherSample, string fit, string twin, string refused)
    {
        folder.Write("a.csv", "specimen,failure_load_kpa,failure_time_s|x,4,30|y,5,30|z,6.5,30");
        folder.Write("b.csv", "failure_load_kpa,failure_time_s|4.4,30|5.2,30|7,30");
        const string Lite = "long = '1.5 m'\nshort = '1 m'\nnominal_thickness = '6 mm'\nprobability = 0.008";
        return $"""
            [sample.'{sample}']
            file = 'a.csv'
            {FitStudy.Plates}
            [sample.'{otherSample}']
            file = 'b.csv'
            {FitStudy.Plates}
            [fit.{fit}]
            samples = ['{sample}', '{otherSample}']
            bootstrap = 40
            [fit.{twin}]
            samples = ['{sample}', '{otherSample}']
            bootstrap = 40
            [fit.{refused}]
            samples = ['{sample}']
            rcss = '500 MPa'
            [sweep.s]
            parameters = ['{fit}', '{twin}', '{refused}', 'e1300']
            {Lite}
            [compare.c]
            reference = '{fit}'
            parameters = ['{fit}', '{twin}']
            {Lite}
            [chart.k]
            parameters = ['{twin}', '{refused}']
            nominal_thickness = '6 mm'
            loads = '5 kPa'
            """;
    }
}
