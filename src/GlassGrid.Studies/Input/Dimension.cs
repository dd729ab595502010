namespace GlassGrid.Studies.Input;

/// <summary>What a quantity measures. Inside the program each is in SI: m, m², Pa, N, s, K, and humidity from 0 to 1.</summary>
internal enum Dimension
{
    Number,
    Length,
    Area,
    Pressure,
    Force,
    Duration,
    Temperature,
    Humidity,
}
