namespace GlassGrid.Studies.Comparisons;

/// <summary>The types of heat-treated glass in ASTM E1300.</summary>
internal static class StandardTypes
{
    /// <summary>The least RCSS of each. The standard gives 69 MPa and 10,000 psi as the same, so the lower one counts.</summary>
    public const double StrengthenedPa = 24e6, TemperedPa = 68.9e6;

    /// <summary>The type factor that the standard allows.</summary>
    public static double FactorAt(double rcssPa) => rcssPa >= TemperedPa ? 4 : rcssPa >= StrengthenedPa ? 2 : 1;
}
