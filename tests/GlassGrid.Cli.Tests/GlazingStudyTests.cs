using System.Net;

namespace GlassGrid.Cli.Tests;

/// <summary>The shipped studies of laminates and sealed units give the findings at their heads.</summary>
[Long]
public sealed class GlazingStudyTests : IDisposable
{
    private const string Charts = "laminated-charts", Units = "insulating-units", Interlayers = "interlayers";
    private const string Twins = "glazing = '6 mm + 12 mm gap + 6 mm'";

    private readonly Desk _desk = new();

    public static string[] Studies => [Charts, Units, Interlayers];

    public void Dispose() => _desk.Dispose();

    [Fact]
    public async Task The_standard_serves_for_large_units_and_fails_in_narrow_ones()
    {
        (Results results, string page) = await RunAsync(Units);
        double Of(string what, string cases) => results.Number($"select {what} from sweeps where {cases}");
        const string Ratio = "load_pa / standard_resistance_pa";
        const string Square = $"sweep = 'as-sealed' and {Twins} and long_m < 0.41";
        const string Strip = $"sweep = 'summer' and {Twins} and long_m > 2.99 and short_m < 0.41";

        // By linear theory the outer of twin lites takes (1 + φ) / 2 of the wind, and φ of the isochoric pressure.
        double inSquare = InsulatingFactor(volumeCoefficient: 0.0194);
        Assert.Equal(1 / (1.8 * (1 + inSquare) / 2), Of($"min({Ratio})", Square), 0.015);
        double inStrip = InsulatingFactor(volumeCoefficient: 0.079);
        double singlePa = Of("min(standard_resistance_pa)", Strip) / 1.8;
        double isochoricPa = (101_325 * 313.15 / 293.15) - 92_125;
        double windPa = (singlePa - (inStrip * isochoricPa)) / ((1 + inStrip) / 2);
        Assert.Equal(windPa / (1.8 * singlePa), Of($"min({Ratio})", Strip), 0.03);

        Assert.Equal(0.69, Of($"min({Ratio})", Square), 0.005);
        Assert.Contains("resists 0.36 times the method's load (“6 mm + 12 mm gap + 6 mm”, 3000 × 400 mm)", page);
        Assert.InRange(Of($"min({Ratio})", "short_m > 1.99"), 0.9, 1);
        Assert.Equal(0, Of("count(*)", $"abs({Ratio} - 1) > 1e-4 and ({Ratio} < 1) != (beside_probability > 0.008)"));
        Assert.Contains("The method is safe in every case for “8 mm + 12 mm gap + 4 mm”", page);
        Assert.True(File.Exists(results.PathOf("figures/sweep-summer-map-1.svg")));
    }

    [Fact]
    public async Task Heat_and_time_take_four_fifths_and_the_effective_thickness_follows_to_about_a_tenth()
    {
        (Results results, string page) = await RunAsync(Interlayers);
        double Of(string what, string sweep) => results.Number($"select {what} from sweeps where sweep = '{sweep}'");
        const string Excess = "effective_thickness_resistance_pa / load_pa - 1";

        Assert.Equal(0.2, Of("arg_max(load_pa, \"case\") / arg_min(load_pa, \"case\")", "pvb"), 0.01);
        Assert.InRange(Of($"max(abs({Excess}))", "pvb"), 0.08, 0.12);
        Assert.Equal(0.25, Of($"max({Excess})", "pvb-by-size"), 0.02);
        Assert.Contains("resists 0.80 times the method's load (“3 mm + 0.76 mm pvb + 3 mm”, 2000 × 2000 mm)", page);
        Assert.True(File.Exists(results.PathOf("figures/sweep-pvb-ratio.svg")));
    }

    [Fact]
    public async Task Ionoplast_is_about_monolithic_and_pvb_only_over_wide_spans()
    {
        (Results results, string page) = await RunAsync(Charts);
        double OverMonolithic(string pick, string film) => results.Number($"""
            select {pick} from (
                select short_m, own.load_pa / solid.load_pa as ratio from sweeps own join sweeps solid using (short_m)
                where own.glazing like '%{film}%' and solid.glazing = '12 mm')
            """);

        Assert.InRange(OverMonolithic("min(ratio)", "ionoplast"), 0.9, 1.1);
        Assert.InRange(OverMonolithic("max(ratio)", "ionoplast"), 0.9, 1.1);
        Assert.InRange(OverMonolithic("arg_min(ratio, short_m)", "pvb"), 0.5, 0.6);
        Assert.InRange(OverMonolithic("arg_max(ratio, short_m)", "pvb"), 0.85, 1);
        Assert.Contains("Load resistance of 6 mm + 1.52 mm ionoplast + 6 mm. Ionoplast at 50 °C", page);
        Assert.DoesNotContain("11.1 mm", page);
    }

    /// <summary>φ of EN 16612 for twin lites of 5.56 mm, 12 mm apart, with a short side of 400 mm.</summary>
    private static double InsulatingFactor(double volumeCoefficient)
    {
        double characteristicMm = 28.9 * Math.Pow(12 * Math.Pow(5.56, 3) / (2 * volumeCoefficient), 0.25);
        return 1 / (1 + Math.Pow(400 / characteristicMm, 4));
    }

    private async Task<(Results, string Page)> RunAsync(string study)
    {
        (await _desk.RunAsync("run", Repository.PathOf($"studies/{study}.toml"))).Expect(0);
        Results results = _desk.Results($"results/{study}");
        string html = await File.ReadAllTextAsync(results.PathOf("report.html"), TestContext.Current.CancellationToken);
        return (results, WebUtility.HtmlDecode(html).Replace('\u00A0', ' '));
    }
}
