namespace GlassGrid.Strength;

/// <summary>Which way a load that is solved for acts on the outer face.</summary>
public enum LoadDirection
{
    /// <summary>Whichever the glazing resists less. Of two that it resists alike, that is pressure.</summary>
    Worse,

    /// <summary>Inwards.</summary>
    Pressure,

    /// <summary>Outwards.</summary>
    Suction,
}

/// <summary>Why the model has no answer for a glazing.</summary>
public enum Refusal
{
    /// <summary>It has one.</summary>
    None,

    /// <summary>a/b is above 10.</summary>
    AspectRatioBeyondRange,

    /// <summary>Some lite's load is past the end of the model's range.</summary>
    LoadBeyondRange,

    /// <summary>Two lites of a sealed unit touch.</summary>
    LitesTouch,

    /// <summary>
    /// The probability is exceeded with no load at all: by a sealed unit's climate, or under the pseudo three-parameter model.
    /// </summary>
    RiskAtNoLoad,
}

/// <summary>A glazing's load resistance, or why it has none.</summary>
/// <param name="Response">To that load, which is negative for suction. Null if there is none.</param>
/// <param name="Refusal">Why there is none.</param>
public readonly record struct Resistance(Response? Response, Refusal Refusal)
{
    /// <summary>The load as a magnitude.</summary>
    public double? LoadPa => Response is null ? null : Math.Abs(Response.LoadPa);
}
