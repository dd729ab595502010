using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Analyses;

/// <summary>A parameter set, with its uncertainty if it was fitted with a bootstrap.</summary>
internal sealed record ResolvedSet(ParameterSet Set, Uncertainty? Uncertainty)
{
    public FlawParameters Flaws => Set.Flaws;
}

/// <summary>A name that a study can give as <c>parameters</c>.</summary>
internal abstract class SetSource
{
    /// <summary>Changes whenever the parameters would.</summary>
    public abstract string Identity { get; }

    /// <summary>Null for a fit that was refused.</summary>
    public abstract ResolvedSet? Resolve(StoredUnits stored);
}

/// <summary>A set whose values are published, or typed into <c>[parameters.NAME]</c>.</summary>
internal sealed class GivenSet(ParameterSet set) : SetSource
{
    private static readonly QuantityKey M = new(
        "m", Dimension.Number, Rules.Within(FlawParameters.LeastM, FlawParameters.LargestM), "the Weibull modulus");

    private static readonly QuantityKey K = new(
        "k", Dimension.Number, value => value > 0 ? null : "must be above zero; for a k below 1e-300, give ln_k", "the flaw density");

    private static readonly QuantityKey LnK = new("ln_k", Dimension.Number, Rules.Within(-1e4, 1e4), "ln k, in place of k");

    private static readonly TextKey KUnits = new("k_units", "the units of k: \"in-lbf\", \"mm-N\" or \"m-N\"", "m-N", "mm-N", "in-lbf");

    private static readonly QuantityKey Duration = new(
        "duration", Dimension.Duration, Rules.Positive, "the load duration that k refers to, such as \"60 s\"");

    private static readonly QuantityKey Rcss = new(
        "rcss", Dimension.Pressure, Rules.NotNegative, "the RCSS to use where an analysis names none (0 MPa)");

    public static IReadOnlyList<Key> Keys { get; } = [M, K, LnK, KUnits, Duration, Rcss];

    public override string Identity => field ??=
        new Fingerprint("set").Add(set.Flaws.M).Add(set.Flaws.LnK).Add(set.Flaws.DurationS).Add(set.Flaws.RcssPa).ToString();

    public static Analysis? Read(string name, Section section)
    {
        section.Require(M, section.Has(LnK) ? LnK : K, KUnits, Duration);
        if (section.Has(K) && section.Has(LnK))
        {
            section.Fault(LnK, "and k say the same thing; give one of them");
        }

        (double? m, double? duration, double rcss) = (section.Number(M), section.Number(Duration), section.Number(Rcss) ?? 0);
        double? lnK = section.Number(K) is { } k ? Math.Log(k) : section.Number(LnK);
        var units = (FlawUnits)KUnits.IndexOf(section.Text(KUnits) ?? "m-N");
        GivenSet? set = section.IsSound && (m, lnK, duration) is ({ } modulus, { } ln, { } seconds)
            ? new(new(name, FlawParameters.FromLnK(modulus, ln, units, seconds) with { RcssPa = rcss }, "the study file"))
            : null;
        section.Scope.Define(name, set, section.Table.Line);
        return null;
    }

    public override ResolvedSet Resolve(StoredUnits stored) => new(set, null);
}
