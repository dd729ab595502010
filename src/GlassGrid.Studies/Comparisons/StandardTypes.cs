using GlassGrid.Strength;
using GlassGrid.Strength.Standard;

namespace GlassGrid.Studies.Comparisons;

/// <summary>The types of heat-treated glass in ASTM E1300.</summary>
internal static class StandardTypes
{
    /// <summary>The least RCSS of each.</summary>
    public const double StrengthenedPa = Ply.HeatStrengthenedRcssPa, TemperedPa = GlassTypes.LeastTemperedPa;

    /// <summary>The greatest RCSS of heat-strengthened glass.</summary>
    public const double MostStrengthenedPa = GlassTypes.MostStrengthenedPa;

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
