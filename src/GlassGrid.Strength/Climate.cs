using GlassGrid.Mechanics;

namespace GlassGrid.Strength;

/// <summary>The air round a lite, which sets how fast its cracks grow (Brown 1974). Immutable.</summary>
public sealed record Climate
{
    internal const double ColdestK = 200, HottestK = 400;

    /// <summary>Describes a climate.</summary>
    /// <param name="temperatureK">From 200 to 400 K.</param>
    /// <param name="humidity">Relative humidity, above 0 and up to 1.</param>
    public Climate(double temperatureK, double humidity)
    {
        TemperatureK = Require.That(temperatureK is >= ColdestK and <= HottestK, temperatureK, "must be from 200 to 400 K");
        Humidity = Require.That(humidity is > 0 and <= 1, humidity, "must be above 0 and at most 1");
    }

    /// <summary>295 K and 50 %, to which flaw parameters refer.</summary>
    public static Climate Reference { get; } = new(295, 0.5);

    /// <summary>The temperature.</summary>
    public double TemperatureK { get; }

    /// <summary>The relative humidity, as a fraction.</summary>
    public double Humidity { get; }

    /// <summary>φ: how many times faster damage grows than in the reference climate.</summary>
    internal static double Pace(double temperatureK, double humidity, double fatigueExponent) =>
        humidity / 0.5
            * Math.Exp((fatigueExponent * Math.Log(295 / temperatureK)) - (12600 * ((1 / temperatureK) - (1.0 / 295))));
}
