using GlassGrid.Reports.Text;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using Column = GlassGrid.Reports.Sweeps.CaseColumn<GlassGrid.Studies.Rows.LiteRow>;

namespace GlassGrid.Reports.Sweeps;

/// <summary>The columns of a table of lites.</summary>
internal static class LiteColumns
{
    private static readonly TextKey[] CarriedSets = [.. LiteKeys.NamingSets.Where(key => !key.IsTyped)];
    private static readonly UnknownColumns<LiteRow> Unknowns = new(UnknownNames.SolvedFor);
    private static readonly Column Thickness = Unknowns.Thickness(row => row.ThicknessM);
    private static readonly Column Load = Unknowns.Load(Measure.Pressure, row => row.LoadPa);
    private static readonly Column Probability = Unknowns.Probability(row => row.Probability);

    public static Column Set { get; } = new("Parameter set", row => row.Parameters);

    public static Column Rcss { get; } = new("RCSS", Measure.Stress, row => row.RcssPa);

    public static Column History { get; } = new("Load history", row => row.History);

    public static Column Long { get; } = new("Long side", Measure.Length, row => row.LongM) { Phrase = Size };

    public static Column Short { get; } = new("Short side", Measure.Length, row => row.ShortM) { Phrase = Size };

    public static CaseKind<LiteRow> Kind { get; } = new()
    {
        Columns =
        [
            Set,
            new("Edge parameter set", row => row.EdgeParameters),
            new("Supports", row => row.Supports),
            .. LiteKeys.CarriedBy(Takers.Sweep).Select(Carrying),
            Long,
            Short,
            Unknowns.NominalThickness(row => row.NominalThicknessM),
            Thickness,
            Rcss,
            History,
            new("Duration", Measure.Time, row => row.DurationS),
            new("Temperature", Measure.Temperature, row => row.TemperatureK),
            new("Humidity", Measure.Percent, row => row.Humidity),
            Load,
            Probability,
            new("Solved for", row => row.Solved),
            Result("Edge share of risk", Measure.Percent, row => row.EdgeShare),
            Result("Surface share of risk", Measure.Percent, row => row.SurfaceShare),
            Result("Deflection", Measure.Length, row => row.DeflectionM),
            Result("Nominal lite's probability", Measure.Number, row => row.NominalProbability),
            Result("Nominal lite's deflection", Measure.Length, row => row.NominalDeflectionM),
            Result("Peak stress", Measure.Stress, row => row.PeakStressPa),
            Result("J", Measure.Number, row => row.J),
        ],
        Load = Load,
        Thickness = Thickness,
        Probability = Probability,
        NumberOf = row => row.Case,
        SolvedOf = UnknownNames.SolvedFor,
        SetsOf = SetsOf,
        BoundsOf = row => (
            row.LoadLowPa ?? row.ProbabilityLow ?? row.ThicknessLowM,
            row.LoadHighPa ?? row.ProbabilityHigh ?? row.ThicknessHighM),
        Subject = (row, units) => $"a lite of {Size(row, units)}",
    };

    /// <summary>The input column of a key that rows carry.</summary>
    public static Column Carrying(Key key)
    {
        bool IsUsual(LiteRow row) => KeyWording.IsUsual(key, row.Carried);
        return key is QuantityKey quantity
            ? new(key.Title, KeyWording.MeasureOf(quantity), row => row.Carried[quantity]) { IsUsualIn = IsUsual }
            : new(key.Title, row => row.Carried[(TextKey)key]) { IsUsualIn = IsUsual };
    }

    private static string[] SetsOf(LiteRow row)
    {
        string[] sets = row.EdgeParameters is { } edges ? [row.Parameters, edges] : [row.Parameters];
        foreach (TextKey key in CarriedSets)
        {
            if (row.Carried[key] is { } set)
            {
                sets = [.. sets, set];
            }
        }

        return sets;
    }

    private static string Size(LiteRow row, UnitSystem units) => GlassWording.Size(row.LongM, row.ShortM, units);

    private static Column Result(string title, Measure measure, Func<LiteRow, double?> number) =>
        new(title, measure, number) { IsComputedIn = _ => true };
}
