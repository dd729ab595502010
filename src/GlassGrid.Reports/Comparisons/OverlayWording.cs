using GlassGrid.Reports.MakeUps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Comparisons;

/// <summary>The words that the overlays of distributions and of contours share.</summary>
internal static class OverlayWording
{
    /// <summary>
    /// One list of points for each set, the reference's first. Empty if the reference has none, or stands alone.
    /// </summary>
    public static List<List<TRow>> BySet<TRow>(IEnumerable<TRow> rows)
        where TRow : OverlayRow
    {
        var sets = rows.GroupBy(row => (row.IsReference, row.Parameters)).Select(set => set.ToList()).ToList();
        return sets.Count > 1 && sets[0][0].IsReference ? sets : [];
    }

    /// <summary>"e1300, RCSS 69 MPa", or "e1300 (reference)".</summary>
    public static string Name(OverlayRow row, UnitSystem units)
    {
        bool pliesTell = MakeUpWording.Parse(row.Glazing)?.LeastRcssPa == row.RcssPa;
        string rcss = row.RcssPa > 0 && !pliesTell ? $", RCSS {Measure.Stress.Given(row.RcssPa, units.Primary())}" : "";
        string role = row.IsReference ? " (reference)" : "";
        return Names.Quote(row.Parameters) + rcss + role;
    }

    public static IEnumerable<string> Facts(OverlayRow row, UnitSystem units) =>
    [
        .. KeyWording.Facts(Takers.Sweep, row.Supports, row.Carried, units),
        .. GlazingFacts.Direction(row.Direction, row.Glazing),
    ];

    public static string Glass(OverlayRow row, UnitSystem units)
    {
        string thickness = row.NominalThicknessM is { } nominal
            ? GlassWording.Nominal(nominal, units)
            : Measure.Length.Result(row.ThicknessM, units);
        return row.Glazing ?? $"{thickness} glass";
    }
}
