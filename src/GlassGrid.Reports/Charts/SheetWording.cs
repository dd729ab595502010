using GlassGrid.Reports.MakeUps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Charts;

/// <summary>What a chart's legend, caption and file name say of its sheet.</summary>
internal static class SheetWording
{
    /// <summary>The make-up, or "6 mm glass".</summary>
    public static string Title(SheetRow sheet, UnitSystem units) => sheet.Glazing ?? $"{Glass(sheet, units)} glass";

    /// <summary>Of a sheet without a make-up.</summary>
    public static string Glass(SheetRow sheet, UnitSystem units) =>
        sheet.NominalThicknessM is { } nominal ? GlassWording.Nominal(nominal, units) : Thickness(sheet, units);

    /// <summary>The lines under a legend's title.</summary>
    public static List<string> Facts(SheetRow sheet, UnitSystem units)
    {
        string thickness = $"{(sheet.NominalThicknessM is null ? "True" : "Minimum")} thickness {Thickness(sheet, units)}";
        return sheet.Glazing is null ? [thickness, .. Terms(sheet, units)] : Terms(sheet, units);
    }

    private static List<string> Terms(SheetRow sheet, UnitSystem units)
    {
        List<string> facts =
        [
            .. KeyWording.Facts(Takers.Chart, sheet.Supports, sheet.Carried, units),
            $"Probability {Digits.Given(sheet.Probability)}, duration {Measure.Time.Given(sheet.DurationS, units)}",
            $"Parameter set {Names.Quote(sheet.Parameters)}",
        ];
        if (GlassWording.HasFreeEdge(sheet.Supports))
        {
            facts.Add(Edges(sheet));
        }

        facts.Add(sheet switch
        {
            { RcssPa: > 0 and double rcss } => $"RCSS {Measure.Stress.Given(rcss, units)}",
            { RcssPa: null, Glazing: not null } => "Each ply with its own RCSS",
            _ => "No RCSS",
        });
        facts.AddRange(GlazingFacts.Direction(sheet.Direction, sheet.Glazing));
        return facts;
    }

    public static string Caption(SheetRow sheet, UnitSystem units) =>
        $"Load resistance of {Title(sheet, units)}. {string.Join(". ", Terms(sheet, units))}.";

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
    /// For each sheet of one chart analysis: its name, its glass, and whatever else differs among the sheets of one make-up.
    /// </summary>
    public static Func<SheetRow, IEnumerable<string>> FileNameParts(IReadOnlyList<SheetRow> sheets)
    {
        Func<SheetRow, string>[] parts =
        [
            sheet => sheet.Parameters,
            sheet => sheet.EdgeParameters ?? "surface",
            sheet => sheet.Supports,
            .. LiteKeys.CarriedBy(Takers.Chart).Select(FileNamePart),
            sheet => sheet.Direction ?? "",
            sheet => $"rcss{Digits.Given((sheet.RcssPa ?? 0) / 1e6)}mpa",
            sheet => $"{Digits.Given(sheet.DurationS)}s",
            sheet => $"p{Digits.Given(sheet.Probability)}",
        ];
        var byGlazing = sheets.ToLookup(sheet => sheet.Glazing);
        var varying = Array.FindAll(parts, part => byGlazing.Any(alike => alike.DistinctBy(part).Count() > 1));
        static string Glass(SheetRow sheet) => sheet.Glazing is { } glazing
            ? MakeUpWording.Brief(glazing)
            : $"{Digits.Given((sheet.NominalThicknessM ?? sheet.ThicknessM) * 1e3)}mm";
        return sheet => [sheet.Chart, Glass(sheet), .. varying.Select(part => part(sheet))];
    }

    private static Func<SheetRow, string> FileNamePart(Key key) =>
        sheet => KeyWording.IsDerived(key, sheet.Carried) ? "" : KeyWording.InFileName(key, sheet.Carried);

    private static string PercentRoundedUp(double share) =>
        Measure.Percent.Si.After(Digits.Given(Math.Ceiling(Math.Round(100 * share, 6))));

    private static string Edges(SheetRow sheet) =>
        sheet.EdgeParameters is { } set ? $"Edge parameter set {Names.Quote(set)}" : "Surface flaws only, no edge flaws";

    private static string Thickness(SheetRow sheet, UnitSystem units) =>
        Measure.Length.Each(units, unit => unit.After(Digits.Given(unit.From(sheet.ThicknessM), 3)));
}
