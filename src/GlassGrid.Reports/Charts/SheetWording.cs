using GlassGrid.Reports.Text;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Charts;

/// <summary>What a chart's legend, caption and file name say of its sheet.</summary>
internal static class SheetWording
{
    public static string Glass(SheetRow sheet, UnitSystem units) =>
        sheet.NominalThicknessM is { } nominal ? GlassWording.Nominal(nominal, units) : Thickness(sheet, units);

    public static List<string> Facts(SheetRow sheet, UnitSystem units)
    {
        List<string> facts =
        [
            $"{(sheet.NominalThicknessM is null ? "True" : "Minimum")} thickness {Thickness(sheet, units)}",
            .. KeyWording.Facts(Takers.Chart, sheet.Supports, sheet.Carried, units),
            $"Probability {Digits.Given(sheet.Probability)}, duration {Measure.Time.Given(sheet.DurationS, units)}",
            $"Parameter set {Names.Quote(sheet.Parameters)}",
        ];
        if (GlassWording.HasFreeEdge(sheet.Supports))
        {
            facts.Add(Edges(sheet));
        }

        facts.Add(sheet.RcssPa is > 0 and double rcss ? $"RCSS {Measure.Stress.Given(rcss, units)}" : "No RCSS");
        return facts;
    }

    public static string Caption(SheetRow sheet, UnitSystem units) =>
        $"Load resistance of {Glass(sheet, units)} glass. {string.Join(". ", Facts(sheet, units).Skip(1))}.";

    /// <summary>
    /// How far the confidence bounds reach from the contours' loads where they are widest. Null without bounds.
    /// </summary>
    public static string? BoundsReach(IEnumerable<Contour> contours, string boundsName)
    {
        var points = contours.SelectMany(contour => contour.Points).ToList();
        double? below = points.Max(point => 1 - (point.LoadLowPa / point.LoadPa));
        double? above = points.Max(point => (point.LoadHighPa / point.LoadPa) - 1);
        if (below is null || above is null)
        {
            return null;
        }

        return $"{boundsName} reach {PercentRoundedUp(below.Value)} below and {PercentRoundedUp(above.Value)} above the loads";
    }

    /// <summary>
    /// For each sheet of one chart analysis: its name, the thickness, and whatever else differs among the sheets.
    /// </summary>
    public static Func<SheetRow, IEnumerable<string>> FileNameParts(IReadOnlyList<SheetRow> sheets)
    {
        Func<SheetRow, string>[] parts =
        [
            sheet => sheet.Parameters,
            sheet => sheet.EdgeParameters ?? "surface",
            sheet => sheet.Supports,
            .. LiteKeys.CarriedBy(Takers.Chart).Select(FileNamePart),
            sheet => $"rcss{Digits.Given((sheet.RcssPa ?? 0) / 1e6)}mpa",
            sheet => $"{Digits.Given(sheet.DurationS)}s",
            sheet => $"p{Digits.Given(sheet.Probability)}",
        ];
        var varying = Array.FindAll(parts, part => sheets.Any(sheet => part(sheet) != part(sheets[0])));
        static string Millimetres(SheetRow sheet) => $"{Digits.Given((sheet.NominalThicknessM ?? sheet.ThicknessM) * 1e3)}mm";
        return sheet => [sheet.Chart, Millimetres(sheet), .. varying.Select(part => part(sheet))];
    }

    private static Func<SheetRow, string> FileNamePart(Key key) => sheet => KeyWording.InFileName(key, sheet.Carried);

    private static string PercentRoundedUp(double share) =>
        Measure.Percent.Si.After(Digits.Given(Math.Ceiling(Math.Round(100 * share, 6))));

    private static string Edges(SheetRow sheet) =>
        sheet.EdgeParameters is { } set ? $"Edge parameter set {Names.Quote(set)}" : "Surface flaws only, no edge flaws";

    private static string Thickness(SheetRow sheet, UnitSystem units) =>
        Measure.Length.Each(units, unit => unit.After(Digits.Given(unit.From(sheet.ThicknessM), 3)));
}
