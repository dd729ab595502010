using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>The material, the parameter sets and the study file.</summary>
internal static class InputsSection
{
    public static async Task<Markup> OfAsync(ReportSource source)
    {
        var manifest = source.Manifest;
        var material = HtmlTable.Facts(
        [
            ("Modulus of elasticity", Measure.Modulus.Given(manifest.ModulusPa, source.Units)),
            ("Poisson's ratio", Digits.Given(manifest.Poisson)),
            ("Static fatigue exponent", Digits.Given(manifest.FatigueExponent)),
        ]);
        var sets = await source.Rows<ParameterRow>().ToListAsync();
        return $"""
            <h3>Material</h3>
            {material}{(sets.Count > 0 ? ParameterSets(sets, source.Units) : null)}
            <h3>Study file</h3>
            <pre><code>{manifest.Study}</code></pre>
            """;
    }

    private static Markup ParameterSets(List<ParameterRow> sets, UnitSystem units) => HtmlTable.Of(
        "Parameter sets",
        [
            new("Name"), new("m", true), new("k", true, "m, N"), new("k", true, "mm, N"), new("k", true, "in, lbf"),
            new("Duration", true), new("RCSS", true), new("Source"),
        ],
        sets.Select(set => new[]
        {
            set.Parameters, Digits.Given(set.M), Digits.FromLogarithm(set.LnKSi), K(set.KMmN), K(set.KInLbf),
            Measure.Time.Given(set.DurationS, units),
            set.RcssPa > 0 ? Measure.Stress.Given(set.RcssPa, units) : "none", set.Source,
        }));

    private static string? K(double? k) => k > 0 ? Digits.FromLogarithm(Math.Log(k.Value)) : null;
}
