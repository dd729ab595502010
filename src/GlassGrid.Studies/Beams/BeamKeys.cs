using GlassGrid.Strength;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Beams;

/// <summary>The keys of <c>[beam.NAME]</c>.</summary>
internal static class BeamKeys
{
    public static readonly TextKey Parameters = new(
        "parameters", "the parameter set of the hole's line flaws, such as goswami-hole-3p")
    {
        Many = true,
        Meaning = TextMeaning.ParameterSet,
        Flaws = FlawKind.Line,
    };

    public static readonly QuantityKey Width =
        QuantityKey.ForMany("width", Dimension.Length, Rules.Positive, "the strip's width");
    public static readonly QuantityKey Diameter =
        QuantityKey.ForMany("hole_diameter", Dimension.Length, Rules.Positive, "the diameter of its central hole");
    public static readonly QuantityKey ShearSpan =
        QuantityKey.ForMany("shear_span", Dimension.Length, Rules.Positive, "from a support to the nearer load");
    public static readonly QuantityKey Load =
        QuantityKey.ForMany("load", Dimension.Force, Rules.NotNegative, "the total of both loads");

    public static readonly QuantityKey Concentration =
        QuantityKey.ForMany("stress_concentration", Dimension.Number, Rules.Within(1, 10), "K on the net section (computed)");

    public static IReadOnlyList<Key> All { get; } =
    [
        Parameters, Width, LiteKeys.Thickness, LiteKeys.Nominal, Diameter, ShearSpan, Concentration, Load, LiteKeys.Probability,
        LiteKeys.Duration, LiteKeys.Rcss, LiteKeys.Temperature, LiteKeys.Humidity, AxisReader.CasesKey, .. TableOptions.Keys,
    ];

    /// <summary>What a case with these keys lacks, or has too many of; null if it can be solved.</summary>
    public static string? ShapeFault(Func<Key, bool> has, StudyScope scope) =>
        scope.Lacking(has, Parameters, Width, Diameter, ShearSpan) ?? LiteKeys.UnknownFault(has, has(Load), scope);
}
