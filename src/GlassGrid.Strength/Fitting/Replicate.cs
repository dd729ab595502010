using GlassGrid.Mechanics;

namespace GlassGrid.Strength.Fitting;

/// <summary>A refit to loads drawn from a fit, and how well it fits them. Immutable.</summary>
public sealed record Replicate
{
    /// <summary>Rebuilds a replicate that was stored, or drawn in another process.</summary>
    public Replicate(int number, double m, double lnK, double ks, double ad)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(number);
        Number = number;
        M = Require.Positive(m);
        LnK = Require.That(double.IsFinite(lnK), lnK, "must be finite");
        Ks = Require.NotNegative(ks);
        Ad = Require.That(!double.IsNaN(ad), ad, "must be a number");
    }

    /// <summary>From 1. With the seed, it fixes the draws.</summary>
    public int Number { get; }

    /// <summary>The refit's Weibull modulus.</summary>
    public double M { get; }

    /// <summary>Its ln k, with k in metres and newtons.</summary>
    public double LnK { get; }

    /// <summary>Its spread, in the fit of a population; otherwise 0.</summary>
    public double Spread { get; init => field = Require.NotNegative(value); }

    /// <summary>
    /// 0 for a replicate of the estimate itself. Where the RCSS or fatigue exponent was estimated, each number also has
    /// replicates of the fits at other values of those, which this counts from 1.
    /// </summary>
    public int ProfilePoint { get; init => field = (int)Require.NotNegative(value); }

    /// <summary>Its Kolmogorov-Smirnov distance.</summary>
    public double Ks { get; }

    /// <summary>Its Anderson-Darling distance.</summary>
    public double Ad { get; }
}
