namespace GlassGrid.Strength.Standard;

/// <summary>The types of glass in ASTM E1300.</summary>
internal enum GlassType
{
    Annealed,
    HeatStrengthened,
    FullyTempered,
}

internal static class GlassTypes
{
    /// <summary>The greatest RCSS of heat-strengthened glass. Between that and tempering, glass is of neither type.</summary>
    public const double MostStrengthenedPa = 52e6;

    /// <summary>The standard gives 69 MPa and 10,000 psi as the same, so the lower one counts.</summary>
    public const double LeastTemperedPa = 68.9e6;

    /// <summary>Null if glass of this RCSS is of no type.</summary>
    public static GlassType? Of(double rcssPa) => rcssPa switch
    {
        0 => GlassType.Annealed,
        >= Ply.HeatStrengthenedRcssPa and <= MostStrengthenedPa => GlassType.HeatStrengthened,
        >= LeastTemperedPa => GlassType.FullyTempered,
        _ => null,
    };
}
