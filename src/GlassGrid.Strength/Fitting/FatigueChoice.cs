using GlassGrid.Mechanics;

namespace GlassGrid.Strength.Fitting;

/// <summary>How an exact fit comes by its static fatigue exponent n, in place of its material's. Immutable.</summary>
public sealed record FatigueChoice
{
    private FatigueChoice(double? exponent) => Exponent = exponent;

    /// <summary>The value that maximises the likelihood. It takes specimens that were loaded at very different rates.</summary>
    public static FatigueChoice Estimate { get; } = new(exponent: null);

    /// <summary>Null if it is to be estimated.</summary>
    public double? Exponent { get; }

    /// <summary>A known exponent, from 1 to 100.</summary>
    public static FatigueChoice Given(double exponent) =>
        new(Require.That(exponent is >= 1 and <= 100, exponent, "must be from 1 to 100"));
}
