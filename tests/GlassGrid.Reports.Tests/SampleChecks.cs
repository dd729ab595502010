using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Tests;

/// <summary>Rows of a check whose results follow from their utilisation.</summary>
internal static class SampleChecks
{
    /// <summary>48 × 60 in of 6 mm glass under 2 kPa, whose probability of breakage is 0.008 times its utilisation.</summary>
    public static CheckRow Window(string mark, double utilisation) => new()
    {
        Mark = mark,
        Parameters = "e1300",
        Supports = "four-edges",
        WidthM = 1.2192,
        HeightM = 1.524,
        LongM = 1.524,
        ShortM = 1.2192,
        ThicknessM = 0.00556,
        RcssPa = 0,
        DurationS = 3,
        PressurePa = 2000,
        AllowedProbability = 0.008,
        PressureResistancePa = 2000 / utilisation,
        SuctionResistancePa = 2000 / utilisation,
        Utilisation = utilisation,
        Probability = 0.008 * utilisation,
        DeflectionM = 0.0127,
        Verdict = utilisation > 1 ? CheckRow.Fail : CheckRow.Pass,
        Governs = CheckRow.ByPressure,
        Carried = CarriedValues.None.With(GlazingKeys.Glazing, "6 mm"),
    };

    public static CheckRow Unjudged(string mark) => Window(mark, 1) with
    {
        Status = Remarks.AspectRatioBeyond,
        PressureResistancePa = null,
        SuctionResistancePa = null,
        Utilisation = null,
        Probability = null,
        DeflectionM = null,
        Verdict = null,
        Governs = null,
    };

    /// <summary>Rows with one mark are the cases of one opening.</summary>
    public static void AddCheck(this SampleResults results, string name, params IEnumerable<CheckRow> rows) => results.Add(
        "check",
        name,
        rows.GroupBy(
            row => row.Mark).SelectMany((cases, i) => cases.Select(row => new Row[] { row with { Case = 1, Opening = i + 1 } })));
}
