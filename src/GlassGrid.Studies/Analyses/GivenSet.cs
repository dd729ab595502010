using GlassGrid.Strength;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Analyses;

/// <summary>A set whose values are published, or typed into <c>[parameters.NAME]</c>.</summary>
internal sealed class GivenSet(ParameterSet set) : SetSource
{
    private static readonly QuantityKey M = new(
        "m", Dimension.Number, Rules.Within(FlawParameters.LeastM, FlawParameters.LargestM), "the Weibull modulus")
    { IsRequired = true };

    private static readonly QuantityKey K = new(
        "k",
        Dimension.Number,
        new(value => value > 0 ? null : "must be above zero; for a k below 1e-300, give ln_k", Least: 0),
        "the flaw density");

    private static readonly QuantityKey LnK = new("ln_k", Dimension.Number, Rules.Within(-1e4, 1e4), "ln k, in place of k");

    private static readonly TextKey KUnits = new(
        "k_units", "the units of k: \"in-lbf\", \"mm-N\" or \"m-N\"", "m-N", "mm-N", "in-lbf")
    { IsRequired = true };

    private static readonly QuantityKey Duration = new(
        "duration", Dimension.Duration, Rules.Positive, "the load duration that k refers to, such as \"60 s\"")
    { IsRequired = true };

    private static readonly QuantityKey Rcss = new(
        "rcss", Dimension.Pressure, Rules.NotNegative, "the RCSS to use where an analysis names none (0 MPa, or fitted_on_rcss)");

    private static readonly TextKey Flaws =
        new("flaws", "where the flaws lie: \"line\" is for edges and holes (surface)", "surface", "line");

    private static readonly QuantityKey FatigueExponent = new(
        "fatigue_exponent", Dimension.Number, Rules.Within(1, 100), "the static fatigue exponent n of this set (the material's)");

    public static QuantityKey FittedOn { get; } = new(
        "fitted_on_rcss", Dimension.Pressure, Rules.NotNegative,
        "the tested glass's RCSS, where m and k leave it out: the pseudo three-parameter model");

    public static IReadOnlyList<Key> Keys { get; } = [M, K, LnK, KUnits, Duration, Rcss, Flaws, FittedOn, FatigueExponent];

    public override FlawKind Kind => set.Flaws.Kind;

    public override string Identity => field ??=
        new Fingerprint("set").Add(set.Flaws.M).Add(set.Flaws.LnK).Add(set.Flaws.DurationS).Add(set.Flaws.RcssPa)
            .Add(set.Flaws.FittedOnRcssPa).Add(set.Flaws.FatigueExponent).ToString();

    public static Analysis? Read(string name, Section section)
    {
        section.Require(section.Has(LnK) ? LnK : K);
        if (section.Has(K) && section.Has(LnK))
        {
            section.Fault(LnK, "and k say the same thing; give one of them");
        }

        double? m = section.Number(M);
        double? duration = section.Number(Duration);
        double fittedOn = section.Number(FittedOn) ?? 0;
        double rcss = section.Number(Rcss) ?? fittedOn;
        FlawKind kind = ParameterRow.KindOf(section.Text(Flaws));
        double? lnK = section.Number(K) is { } k ? Math.Log(k) : section.Number(LnK);
        var units = (FlawUnits)KUnits.IndexOf(section.Text(KUnits) ?? "m-N");
        double? exponent = section.Number(FatigueExponent);
        GivenSet? set = null;
        if (section.IsSound && (m, lnK, duration) is ({ } modulus, { } ln, { } seconds))
        {
            FlawParameters flaws = FlawParameters.FromLnK(modulus, ln, units, seconds, kind);
            set = new(
                new(name, flaws with { RcssPa = rcss, FittedOnRcssPa = fittedOn, FatigueExponent = exponent }, "the study file"));
        }

        section.Scope.Define(name, set, section.Table.Line);
        return null;
    }

    public override ResolvedSet Resolve(StoredUnits stored) => new(set, null);
}
