using GlassGrid.Strength;

namespace GlassGrid.Studies.Comparisons;

/// <summary>The types of heat-treated glass in ASTM E1300.</summary>
internal static class StandardTypes
{
    /// <summary>The least RCSS of each. The standard gives 69 MPa and 10,000 psi as the same, so the lower one counts.</summary>
    public const double StrengthenedPa = 24e6, TemperedPa = 68.9e6;

    /// <summary>The greatest RCSS of heat-strengthened glass. Between that and tempering, glass is of neither type.</summary>
    public const double MostStrengthenedPa = 52e6;

    /// <summary>
    /// The factor that glass of a set is held to. The base RCSS of a fully tempered sample may lie just under the type's least,
    /// which does not make it heat-strengthened glass.
    /// </summary>
    public static double FactorOf(ParameterSet set, double rcssPa) =>
        FactorAt(set.IsFullyTempered && rcssPa == set.Flaws.RcssPa ? TemperedPa : rcssPa);

    /// <summary>The type factor that the standard allows.</summary>
    public static double FactorAt(double rcssPa) => rcssPa switch
    {
        >= TemperedPa => 4,
        >= StrengthenedPa => 2,
        _ => 1,
    };
}
