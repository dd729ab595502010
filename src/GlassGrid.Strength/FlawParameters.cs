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

/// <summary>
/// The Weibull parameters of a population of flaws: a stress σ held on an area A for the reference duration has the risk
/// k A σᵐ. Since k's units depend on m, and k leaves the range of a double as m grows, ln k is what is kept. Immutable.
/// </summary>
public sealed record FlawParameters
{
    internal const double LeastM = 1, LargestM = 200;

    /// <summary>Describes flaws by ln k.</summary>
    /// <param name="m">The Weibull modulus, from 1 to 200.</param>
    /// <param name="lnK">ln k, with k in metres and newtons.</param>
    /// <param name="durationS">The load duration that k refers to, above 0.</param>
    public FlawParameters(double m, double lnK, double durationS)
    {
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

    /// <summary>The residual compressive surface stress of the glass, at least 0. It applies unless a loading names another.</summary>
    public double RcssPa { get; init => field = Require.NotNegative(value); }

    /// <summary>Describes flaws by k, above 0, in the given units.</summary>
    public static FlawParameters FromK(double m, double k, FlawUnits units, double durationS) =>
        FromLnK(m, Math.Log(Require.Positive(k)), units, durationS);

    /// <summary>Describes flaws by ln k, with k in the given units.</summary>
    public static FlawParameters FromLnK(double m, double lnK, FlawUnits units, double durationS) =>
        new(m, lnK - Shift(m, units), durationS);

    /// <summary>ln k with k in other units.</summary>
    public double LnKIn(FlawUnits units) => LnK + Shift(M, units);

    /// <summary>k A σᵐ has no units, so k in other units is k in SI times their area and their stress to the m.</summary>
    private static double Shift(double m, FlawUnits units)
    {
        (double length, double force) = units switch
        {
            FlawUnits.MetreNewton => (1, 1),
            FlawUnits.MillimetreNewton => (1e-3, 1),
            FlawUnits.InchPound => (0.0254, 4.4482216152605),
            _ => throw new ArgumentOutOfRangeException(nameof(units)),
        };
        return (2 * Math.Log(length)) + (m * Math.Log(force / (length * length)));
    }
}
