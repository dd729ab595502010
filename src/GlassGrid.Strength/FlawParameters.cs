using GlassGrid.Mechanics;

namespace GlassGrid.Strength;

/// <summary>The units of length and force that a value of k is in.</summary>
public enum FlawUnits
{
    /// <summary>Metres and newtons.</summary>
    MetreNewton,

    /// <summary>Millimetres and newtons.</summary>
    MillimetreNewton,

    /// <summary>Inches and pounds-force.</summary>
    InchPound,
}

/// <summary>Where flaws lie, which sets the units of k.</summary>
public enum FlawKind
{
    /// <summary>Over the faces, in every direction: k is in length^(2m−2) force^(−m).</summary>
    Surface,

    /// <summary>Along a cut edge or the rim of a hole: k is in length^(2m−1) force^(−m).</summary>
    Line,
}

/// <summary>
/// The Weibull parameters of a population of flaws: a stress σ held on an area or length A for the reference duration has the
/// risk k A σᵐ. Since k's units depend on m, and k leaves the range of a double as m grows, ln k is what is kept. Immutable.
/// </summary>
public sealed record FlawParameters
{
    internal const double LeastM = 1;
    internal const double LargestM = 200;

    /// <summary>Describes flaws by ln k.</summary>
    /// <param name="m">The Weibull modulus, from 1 to 200.</param>
    /// <param name="lnK">ln k, with k in metres and newtons.</param>
    /// <param name="durationS">The load duration that k refers to, above 0.</param>
    /// <param name="kind">Where the flaws lie.</param>
    public FlawParameters(double m, double lnK, double durationS, FlawKind kind = FlawKind.Surface)
    {
        Kind = Enum.IsDefined(kind) ? kind : throw new ArgumentOutOfRangeException(nameof(kind));
        M = Require.That(m is >= LeastM and <= LargestM, m, "must be from 1 to 200");
        LnK = Require.That(double.IsFinite(lnK), lnK, "must be finite");
        DurationS = Require.Positive(durationS);
    }

    /// <summary>The weathered glass of ASTM E1300: m = 7 and k = 1.365e-29 in inches and pounds, at 60 s.</summary>
    public static FlawParameters E1300 { get; } = FromK(7, 1.365e-29, FlawUnits.InchPound, 60);

    /// <summary>The Weibull modulus.</summary>
    public double M { get; }

    /// <summary>ln k, with k in metres and newtons.</summary>
    public double LnK { get; }

    /// <summary>The load duration that k refers to.</summary>
    public double DurationS { get; }

    /// <summary>
    /// The residual compressive surface stress of the glass, at least 0. It applies unless a loading names another.
    /// </summary>
    public double RcssPa { get; init => field = Require.NotNegative(value); }

    /// <summary>Where the flaws lie.</summary>
    public FlawKind Kind { get; }

    /// <summary>
    /// For a set that was fitted without RCSS, the RCSS that the tested glass had, at least 0. Stresses are then raised by how
    /// far the RCSS in use falls short of it, which is the pseudo three-parameter model.
    /// </summary>
    public double FittedOnRcssPa { get; init => field = Require.NotNegative(value); }

    /// <summary>
    /// The static fatigue exponent n that m and k were fitted with, from 1 to 100. Null leaves it to the glass's
    /// <see cref="Material"/>.
    /// </summary>
    public double? FatigueExponent
    {
        get;
        init => field = value is { } n ? Require.That(n is >= 1 and <= 100, n, "must be from 1 to 100") : null;
    }

    /// <summary>Describes flaws by k, above 0, in the given units.</summary>
    public static FlawParameters FromK(double m, double k, FlawUnits units, double durationS, FlawKind kind = FlawKind.Surface) =>
        FromLnK(m, Math.Log(Require.Positive(k)), units, durationS, kind);

    /// <summary>Describes flaws by ln k, with k in the given units.</summary>
    public static FlawParameters FromLnK(
        double m, double lnK, FlawUnits units, double durationS, FlawKind kind = FlawKind.Surface) =>
        new(m, lnK - Shift(m, units, kind), durationS, kind);

    /// <summary>ln k with k in other units.</summary>
    public double LnKIn(FlawUnits units) => LnK + Shift(M, units, Kind);

    internal double FatigueExponentIn(Material material) => FatigueExponent ?? material.FatigueExponent;

    /// <summary>k A σᵐ has no units, so k in other units is k in SI times their A and their stress to the m.</summary>
    private static double Shift(double m, FlawUnits units, FlawKind kind)
    {
        (double length, double force) = units switch
        {
            FlawUnits.MetreNewton => (1, 1),
            FlawUnits.MillimetreNewton => (1e-3, 1),
            FlawUnits.InchPound => (0.0254, 4.4482216152605),
            _ => throw new ArgumentOutOfRangeException(nameof(units)),
        };
        return ((kind == FlawKind.Line ? 1 : 2) * Math.Log(length)) + (m * Math.Log(force / (length * length)));
    }
}
