using GlassGrid.Strength.Proofs;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Proofs;

/// <summary>The keys of <c>[proof.NAME]</c>.</summary>
internal static class ProofKeys
{
    private const int MostBreaks = 10_000;

    public static readonly QuantityKey DesignLoad =
        new("design_load", Dimension.Pressure, Rules.Positive, "the design load") { Many = true };

    public static readonly QuantityKey DesignProbability =
        Number(
            "design_probability", Rules.Probability, "the probability of breakage at the design load that the test is to show");

    public static readonly QuantityKey Cov = Number(
        "cov",
        new(value => value is >= 0.001 and < 1 ? null : "must be a fraction from 0.001 to below 1; 20 % is 0.20", 0.001, 1),
        "the coefficient of variation of the breakage load: 0.20 to 0.25 annealed, 0.15 heat-strengthened, 0.10 tempered");

    public static readonly QuantityKey Factor = Number("factor", Rules.Within(1, 100), "the proof load over the design load");

    public static readonly QuantityKey Breaks = Count("breaks", 0, MostBreaks, "how many specimens may break");

    public static readonly QuantityKey Confidence =
        Number("confidence", Rules.Within(0.01, 0.999999), "the confidence to reach (0.90)");

    public static readonly QuantityKey SampleSize =
        Count(
            "sample_size", 1, ProofTest.MostSpecimens, "how many specimens there are; in place of factor, to find the least one");

    public static readonly QuantityKey Tested =
        Count("tested", 1, ProofTest.MostSpecimens, "how many specimens were tested, for a verdict");

    public static readonly QuantityKey Broken = Count("broken", 0, MostBreaks, "how many of those broke");

    /// <summary>These describe a lite, to plan from the failure model too.</summary>
    private static readonly Key[] OfLite = LiteKeys.TakenBy(Takers.Proof);

    public static IReadOnlyList<Key> All { get; } =
        [DesignLoad, DesignProbability, Cov, Factor, Breaks, Confidence, SampleSize, Tested, Broken, .. OfLite];

    /// <summary>What a case with these keys lacks, or has too many of; null if it can be planned.</summary>
    public static string? ShapeFault(Func<Key, bool> has, StudyScope scope)
    {
        bool hasLite = OfLite.Any(has);
        Key thickness = LiteKeys.OfGlass.FirstOrDefault(has) ?? LiteKeys.Nominal;
        Key[] needed = hasLite
            ? [DesignProbability, DesignLoad, LiteKeys.Long, LiteKeys.Short, thickness]
            : [DesignProbability, Cov];
        if (scope.Lacking(has, needed) is { } lacking)
        {
            return hasLite ? $"{lacking} to plan for a lite" : lacking;
        }

        if (has(Tested) != has(Broken))
        {
            return $"needs both {scope.Label(Tested)} and {scope.Label(Broken)} for a verdict";
        }

        if (has(Tested) && (has(Breaks) || has(SampleSize)))
        {
            return $"has {scope.Label(Tested)} and {scope.Label(Broken)}, "
                + $"which take the place of {scope.Label(SampleSize)} and {scope.Label(Breaks)}";
        }

        if (!has(Tested) && has(Factor) == has(SampleSize))
        {
            return $"needs one of {scope.Label(Factor)} and {scope.Label(SampleSize)}, so that the other can be solved";
        }

        return LiteKeys.ThicknessFault(has, scope);
    }

    /// <summary>Writes the lite of a case that has one into the row. Says why, if no test of it can be planned.</summary>
    public static string? DescribeLite(Case values, StudyScope scope, ProofRow row)
    {
        CaseGlazing? glazing = scope.Glazings.Of(values);
        row.Parameters = LiteKeys.SetOf(values);
        row.Supports = LiteKeys.SupportsNameOf(values);
        row.LongM = Math.Max(values[LiteKeys.Long]!.Value, values[LiteKeys.Short]!.Value);
        row.ShortM = Math.Min(values[LiteKeys.Long]!.Value, values[LiteKeys.Short]!.Value);
        row.ThicknessM = glazing?.ThicknessM ?? LiteKeys.ThicknessOf(values);
        row.NominalThicknessM = glazing?.NominalThicknessM ?? LiteKeys.NominalOf(values)?.NominalM;
        row.Carried = LiteKeys.CarriedOf(values, Takers.Proof, glazing: null)
            .With(GlazingKeys.Glazing, values[GlazingKeys.Glazing])
            .With(GlazingKeys.ShearModulus, glazing?.MakeUp.IsLaminated == true ? values[GlazingKeys.ShearModulus] : null);
        return glazing?.MakeUp switch
        {
            { IsSealed: true } => "a proof test is planned for one lite, and not for a sealed unit",
            { IsLaminated: true } when !values.Has(GlazingKeys.ShearModulus) =>
                "a laminate needs the shear_modulus that its interlayers have in the test",
            _ => null,
        };
    }

    private static QuantityKey Number(string name, Rule rule, string help) =>
        new(name, Dimension.Number, rule, help) { Many = true };

    private static QuantityKey Count(string name, long least, long largest, string help) =>
        new(name, Dimension.Number, Rules.Whole(least, largest), help) { Many = true, IsDiscrete = true };
}
