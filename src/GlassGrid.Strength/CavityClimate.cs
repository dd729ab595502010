using GlassGrid.Mechanics;

namespace GlassGrid.Strength;

/// <summary>
/// The state in which a unit's cavities were sealed with flat lites, and the one in which they serve. Immutable.
/// </summary>
public sealed record CavityClimate
{
    /// <summary>How fast the air's pressure falls with height, as EN 16612 has it.</summary>
    public const double PressureLapsePaPerM = 12;

    /// <summary>A unit that serves as it was sealed. Both values are absolute, and above 0.</summary>
    public CavityClimate(double sealedTemperatureK = 293.15, double sealedPressurePa = 101_325)
    {
        SealedTemperatureK = Require.Positive(sealedTemperatureK);
        SealedPressurePa = Require.Positive(sealedPressurePa);
        TemperatureK = sealedTemperatureK;
        AirPressurePa = sealedPressurePa;
    }

    /// <summary>Sealed and in service at 20 °C and 101.325 kPa.</summary>
    public static CavityClimate AsSealed { get; } = new();

    /// <summary>Of the gas when it was sealed.</summary>
    public double SealedTemperatureK { get; }

    /// <summary>Of the gas when it was sealed.</summary>
    public double SealedPressurePa { get; }

    /// <summary>Of the gas in service, above 0.</summary>
    public double TemperatureK { get; init => field = Require.Positive(value); }

    /// <summary>Of the air on both sides in service, above 0.</summary>
    public double AirPressurePa { get; init => field = Require.Positive(value); }

    /// <summary>By how much the gas's pressure would exceed the air's if the lites stayed flat.</summary>
    public double IsochoricPressurePa => (SealedPressurePa * (TemperatureK / SealedTemperatureK)) - AirPressurePa;
}
