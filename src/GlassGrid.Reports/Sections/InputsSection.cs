using GlassGrid.Reports.Text;
using GlassGrid.Strength;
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

    private static Markup ParameterSets(List<ParameterRow> sets, UnitSystem units)
    {
        bool lines = sets.Exists(set => ParameterRow.KindOf(set.Flaws) == FlawKind.Line);
        TableColumn<ParameterRow>[] columns =
        [
            new(new("Name"), set => set.Parameters),
            new(new("Flaws"), set => lines ? set.Flaws : null),
            new(new("m", true), set => Digits.Given(set.M)),
            new(new("k", true, "m, N"), set => Digits.FromLogarithm(set.LnKSi)),
            new(new("k", true, "mm, N"), set => K(set.KMmN)),
            new(new("k", true, "in, lbf"), set => K(set.KInLbf)),
            new(new("Duration", true), set => Measure.Time.Given(set.DurationS, units)),
            new(new("RCSS", true, Measure.Stress.Symbols(units)),
                set => set.RcssPa > 0 ? Measure.Stress.Each(units, unit => Digits.Given(unit.From(set.RcssPa))) : "none"),
            new(new("n", true), set => set.FatigueExponent is { } n ? Digits.Given(n) : null),
            new(new("Source"), set => set.Source + (set.FittedOnRcssPa is { } tested
                ? $"; pseudo three-parameter, from glass with an RCSS of {Measure.Stress.Given(tested, units)}"
                : "")),
        ];
        var ofLines = lines ? Markup.Of($", and that of line flaws in length<sup>2m−1</sup> force<sup>−m</sup>") : null;
        string ofFatigue = sets.Exists(set => set.FatigueExponent is not null)
            ? " A set's own fatigue exponent n takes the place of the material's."
            : "";
        return $"""
            {columns.Table("Parameter sets", sets)}
            <p>m is the Weibull modulus of the flaws, and k their scale. The k of surface flaws is in
            length<sup>2m−2</sup> force<sup>−m</sup>{ofLines}.{ofFatigue}</p>

            """;
    }

    private static string? K(double? k) => k > 0 ? Digits.FromLogarithm(Math.Log(k.Value)) : null;
}
