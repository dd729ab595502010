using System.Globalization;
using System.Text.RegularExpressions;

namespace GlassGrid.Strength.MakeUps;

/// <summary>Reads a make-up as people write one.</summary>
internal static partial class MakeUpText
{
    private const decimal Inch = 0.0254m;
    private const decimal Psi = 6894.757293168361m;

    /// <summary>Beyond these a layer is a slip of the point or the unit, as 76 mm pvb is.</summary>
    private const double ThinnestPlyM = 1e-4, ThickestPlyM = 0.1, ThickestInterlayerM = 0.015, WidestCavityM = 1;

    /// <summary>No treatment gives glass less than the least, nor more than the largest.</summary>
    private const double LeastRcssPa = 1e5, LargestRcssPa = 1.5e9;

    private const string Example = "as in 6 mm HS + 12 mm gap + 4 mm + 0.76 mm pvb + 4 mm";

    /// <summary>Gives the fault, or null if the layers were read.</summary>
    public static string? Read(string text, out Layer[] layers)
    {
        string[] parts = text.Split('+', StringSplitOptions.TrimEntries);
        layers = new Layer[parts.Length];
        for (int index = 0; index < parts.Length; index++)
        {
            try
            {
                layers[index] = ReadLayer(parts[index]);
            }
            catch (FormatException error)
            {
                return Pointing(index, error.Message);
            }
        }

        return LayerOrder.FaultOf(layers) is var (at, fault) ? Pointing(at, fault) : null;

        string Pointing(int index, string fault) =>
            parts[index].Length == 0 ? $"layer {index + 1} {fault}" : $"layer {index + 1}, \"{parts[index]}\", {fault}";
    }

    private static Layer ReadLayer(string text)
    {
        if (text.Length == 0)
        {
            throw new FormatException($"is empty; join layers with +, {Example}");
        }

        Match length = Length().Match(text);
        if (!length.Success)
        {
            throw new FormatException($"does not start with a thickness in mm or in, {Example}");
        }

        double thicknessM = (double)(NumberOf(length) * MetresIn(length.Groups["unit"].Value.ToUpperInvariant()));
        string words = Spaces().Replace(text[length.Length..], " ").Trim().ToUpperInvariant();
        return words switch
        {
            _ when thicknessM == 0 => throw new FormatException("has no thickness; it must be above 0"),
            "PVB" => Film(thicknessM, InterlayerKind.Pvb),
            "IONOPLAST" => Film(thicknessM, InterlayerKind.Ionoplast),
            "GAP" or "AIR" or "ARGON" or "AIR GAP" or "ARGON GAP" => thicknessM <= WidestCavityM
                ? new Cavity(thicknessM)
                : throw new FormatException("is wider than 1 m, which no sealed cavity is"),
            _ => ReadPly(thicknessM, words),
        };
    }

    private static Interlayer Film(double thicknessM, InterlayerKind kind) => thicknessM <= ThickestInterlayerM
        ? new(thicknessM, kind)
        : throw new FormatException("is thicker than 15 mm, which no interlayer is; one sheet is 0.38 mm, 0.76 mm or 1.52 mm");

    private static Ply ReadPly(double thicknessM, string words)
    {
        string treatment = Actual().Replace(words, "", 1).Trim();
        double? rcssPa = RcssOf(treatment);
        if (treatment != words)
        {
            return thicknessM is >= ThinnestPlyM and <= ThickestPlyM
                ? new(thicknessM, rcssPa)
                : throw new FormatException("is outside 0.1 mm to 100 mm, which no ply is");
        }

        return NominalThickness.Named(thicknessM) is { } nominal
            ? new(nominal.MinimumM, rcssPa)
            : throw new FormatException(
                "is no nominal thickness; those are "
                + string.Join(", ", NominalThickness.All.Select(one => one.Millimetres.ToString(CultureInfo.InvariantCulture)))
                + " mm, or 3/32 in to 1 in. Add \"actual\" for a true thickness, \"pvb\" or \"ionoplast\" for an interlayer, "
                + "or \"gap\" for a cavity");
    }

    private static double? RcssOf(string treatment) => treatment switch
    {
        "" => null,
        "AN" or "ANNEALED" => 0,
        "HS" or "HEAT-STRENGTHENED" or "HEAT STRENGTHENED" => Ply.HeatStrengthenedRcssPa,
        "FT" or "TEMPERED" or "FULLY TEMPERED" or "TOUGHENED" => Ply.FullyTemperedRcssPa,
        _ when Rcss().Match(treatment) is { Success: true } stress => StressOf(stress),
        _ => throw new FormatException(
            "has words that are not understood. A ply may say actual, and AN, HS, FT or an RCSS as in rcss 90 MPa; "
            + "an interlayer says pvb or ionoplast; a cavity says gap, air or argon"),
    };

    private static double StressOf(Match stress)
    {
        decimal unit = stress.Groups["unit"].Value switch
        {
            "PA" => 1,
            "KPA" => 1e3m,
            "PSI" => Psi,
            "KSI" => 1000 * Psi,
            _ => 1e6m,
        };
        double rcssPa = (double)(NumberOf(stress) * unit);
        return rcssPa is 0 or (>= LeastRcssPa and <= LargestRcssPa)
            ? rcssPa
            : throw new FormatException("has an RCSS outside 0.1 MPa to 1500 MPa, which no glass has; check its unit");
    }

    private static decimal MetresIn(string unit) => unit switch
    {
        "MM" => 0.001m,
        "CM" => 0.01m,
        "M" => 1,
        "MIL" or "MILS" => Inch / 1000,
        _ => Inch,
    };

    private static decimal NumberOf(Match match)
    {
        decimal Part(string name) => match.Groups[name] is { Success: true } group
            ? decimal.Parse(group.Value.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture)
            : 0;
        if (match.Groups["over"].Success)
        {
            return Part("under") == 0 ? 0 : Part("whole") + (Part("over") / Part("under"));
        }

        return Thousands().IsMatch(match.Groups["decimal"].Value)
            ? throw new FormatException("has a comma that may mark thousands or decimals; use a point, or no mark")
            : Part("decimal");
    }

    [GeneratedRegex(
        """
        ^(?: (?:(?<whole>[0-9]{1,3})[\s-]+)? (?<over>[0-9]{1,3})/(?<under>[0-9]{1,3})
           | (?<decimal>[0-9]{1,9}(?:[.,][0-9]{1,15})?|\.[0-9]{1,15}) )
        \s* (?: (?<unit>mm|cm|mils?|m|inch(?:es)?|in)\b\.? | (?<unit>["″”]) )
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant)]
    private static partial Regex Length();

    [GeneratedRegex(@"^RCSS ?=? ?(?<decimal>[0-9]{1,12}(?:[.,][0-9]{1,15})?) ?(?<unit>MPA|KPA|PA|PSI|KSI|N/MM[2²])$")]
    private static partial Regex Rcss();

    [GeneratedRegex(@"^ACTUAL\b|\bACTUAL$")]
    private static partial Regex Actual();

    [GeneratedRegex(@"^[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
