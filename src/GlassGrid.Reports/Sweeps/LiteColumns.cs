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
    private static readonly Column Thickness = Unknowns.Thickness(row => row.Glazing is null ? row.ThicknessM : null);
    private static readonly Column Load = Unknowns.Load(Measure.Pressure, row => row.LoadPa);
    private static readonly Column Probability = Unknowns.Probability(row => row.Probability);

    public static Column Set { get; } = new("Parameter set", row => row.Parameters);

    public static Column Rcss { get; } = new("RCSS", Measure.Stress, row => row.RcssPa);

    public static Column History { get; } = new("Load history", row => row.History);

    public static Column Long { get; } = new("Long side", Measure.Length, row => row.LongM) { Phrase = Size };

    public static Column Short { get; } = new("Short side", Measure.Length, row => row.ShortM) { Phrase = Size };

    /// <summary>The inputs that a make-up may settle, or have no use for.</summary>
    public static IReadOnlyList<Column> MayFollowGlazing { get; } =
        [Rcss, .. LiteKeys.CarriedBy(Takers.Sweep).Intersect(GlazingKeys.All).Except([GlazingKeys.Glazing]).Select(Carrying)];

    public static CaseKind<LiteRow> Kind { get; } = new()
    {
        Columns =
        [
            Set,
            new("Edge parameter set", row => row.EdgeParameters),
            new("Supports", row => row.Supports),
            .. LiteKeys.CarriedBy(Takers.Sweep).Except(GlazingKeys.All).Select(Carrying),
            GlazingColumns.Glazing,
            Long,
            Short,
            Unknowns.NominalThickness(row => row.Glazing is null ? row.NominalThicknessM : null),
            Thickness,
            .. MayFollowGlazing,
            History,
            new("Duration", Measure.Time, row => row.DurationS) { Phrase = Lasting },
            new("Temperature", Measure.Temperature, row => row.TemperatureK),
            new("Humidity", Measure.Percent, row => row.Humidity),
            GlazingColumns.Direction,
            Load,
            Probability,
            new("Solved for", row => row.Solved),
            GlazingColumns.Method,
            .. GlazingColumns.BesideResults,
            .. GlazingColumns.Results,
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
        Subject = (row, units) =>
            row.Glazing is { } glazing ? $"{Names.Quote(glazing)} at {Size(row, units)}" : $"a lite of {Size(row, units)}",
    };

    public static bool IsSide(Column column) => column == Long || column == Short;

    /// <summary>The input column of a key that rows carry.</summary>
    public static Column Carrying(Key key)
    {
        // The defaults of a make-up's keys do not go without saying.
        bool IsUsual(LiteRow row) => !GlazingKeys.All.Contains(key) && KeyWording.IsUsual(key, row.Carried);
        return key is QuantityKey quantity
            ? new(key.Title, KeyWording.MeasureOf(quantity), row => row.Carried[quantity])
            {
                IsUsualIn = IsUsual,
                IsComputedIn = row => KeyWording.IsDerived(key, row.Carried),
            }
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

    /// <summary>"duration 30 days", where seconds would be hard to read.</summary>
    private static string Lasting(LiteRow row, UnitSystem units)
    {
        const double Hour = 3600, Day = 86_400;
        double seconds = row.DurationS!.Value;
        string span = seconds switch
        {
            > Day when seconds % Day == 0 => $"{Digits.Given(seconds / Day)}\u00A0days",
            >= Hour when seconds % Hour == 0 => $"{Digits.Given(seconds / Hour)}\u00A0h",
            _ => Measure.Time.Given(seconds, units),
        };
        return $"duration {span}";
    }

    private static string Size(LiteRow row, UnitSystem units) => GlassWording.Size(row.LongM, row.ShortM, units);

    private static Column Result(string title, Measure measure, Func<LiteRow, double?> number) =>
        new(title, measure, number) { IsComputedIn = _ => true };
}
