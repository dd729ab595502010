using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Studies.Results;

namespace GlassGrid.Reports.Text;

/// <summary>How figures and the report name a lite.</summary>
internal static class GlassWording
{
    /// <summary>"6 mm (1/4 in)". The inch name is a designation of its own, and no conversion.</summary>
    public static string Nominal(double metres, UnitSystem units)
    {
        string metric = Measure.Length.Given(metres, UnitSystem.Si);
        if (units == UnitSystem.Si || NominalThickness.Named(metres)?.ThirtySeconds is not { } thirtySeconds)
        {
            return metric;
        }

        string inches = $"{Inches(thirtySeconds)}\u00A0in";
        return units == UnitSystem.Us ? inches : $"{metric} ({inches})";
    }

    /// <summary>"1600 × 1000 mm", in the primary unit.</summary>
    public static string Size(double longM, double shortM, UnitSystem units)
    {
        var unit = Measure.Length.In(units)[0];
        return unit.After(Sides(longM, shortM, unit));
    }

    /// <summary>"1600 × 1000".</summary>
    public static string Sides(double longM, double shortM, ShownUnit unit) =>
        $"{Digits.Given(unit.From(longM))}\u00A0×\u00A0{Digits.Given(unit.From(shortM))}";

    /// <summary>"200 × 12.5 mm with a hole of 36.4 mm", in the primary unit.</summary>
    public static string Beam(double widthM, double thicknessM, double holeM, UnitSystem units)
    {
        var unit = Measure.Length.In(units)[0];
        string Number(double metres) => Digits.Given(unit.From(metres), 3);
        return $"{Number(widthM)}\u00A0×\u00A0{unit.After(Number(thicknessM))} with a hole of {unit.After(Number(holeM))}";
    }

    public static bool HasFreeEdge(string supports) => EdgeLayout.Named(supports)?.HasFreeEdge ?? true;

    /// <summary>A sentence to follow a finding, if some of its cases or sheets leave out the flaws of their free edges.</summary>
    public static string SurfaceOnly(long some, long all, string noun)
    {
        if (some == 0)
        {
            return "";
        }

        string verb = some == 1 ? "counts" : "count";
        string opening = some == all ? "This counts" : $"Of {Digits.Count(all, noun)}, {Digits.Count(some)} {verb}";
        return $" {opening} the surface only, not the flaws of the free edges.";
    }

    /// <summary>Results of older versions have no fixity.</summary>
    public static string Supports(string supports, double? fixity)
    {
        if (EdgeLayout.Named(supports) is not { } layout)
        {
            return $"Supports: {supports}";
        }

        Edges edges = fixity is { } given ? new(layout.Supports, given) : new(layout.Supports);
        return edges.Description;
    }

    private static string Inches(int thirtySeconds)
    {
        int commonFactor = 1 << Math.Min(5, int.TrailingZeroCount(thirtySeconds));
        string numerator = Digits.Count(thirtySeconds / commonFactor);
        int denominator = 32 / commonFactor;
        return denominator == 1 ? numerator : $"{numerator}/{Digits.Count(denominator)}";
    }
}
