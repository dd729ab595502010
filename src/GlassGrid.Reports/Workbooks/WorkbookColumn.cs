using GlassGrid.Reports.Checks;
using GlassGrid.Reports.Figures;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Workbooks;

/// <summary>A column of a check's worksheet. Its value is a string, a double or null, and its format a spreadsheet's.</summary>
internal sealed record WorkbookColumn(string Title, string Format, Func<CheckRow, object?> Value)
{
    public const string TextFormat = "@";

    private const string General = "General";
    private const string Share = "0.000";
    private const string Scientific = "0.00E+00";

    /// <summary>
    /// The verdict, then the inputs and results, then the schedule's own columns. Where a study has both systems of units, the US
    /// columns close the sheet. Columns that would be empty are left out.
    /// </summary>
    public static List<WorkbookColumn> Of(IReadOnlyList<CheckRow> rows, UnitSystem units)
    {
        bool IsFilled(WorkbookColumn column) => rows.Any(row => column.Value(row) is not null);
        List<WorkbookColumn> own = [.. Own(units.Primary()).Where(IsFilled)];
        IEnumerable<WorkbookColumn> carried = rows[0].Others
            .Select((cell, i) => Text(cell.Title, row => row.Others[i].Text))
            .Where(IsFilled);
        IEnumerable<WorkbookColumn> second = units == UnitSystem.Both
            ? Own(UnitSystem.Us).Where(IsFilled).ExceptBy(own.Select(column => column.Title), column => column.Title)
            : [];
        return [.. own, .. carried, .. second];
    }

    private static WorkbookColumn[] Own(UnitSystem units)
    {
        string side = units == UnitSystem.Us ? "0.00" : "0";
        string small = units == UnitSystem.Us ? "0.000" : "0.00";
        string load = units == UnitSystem.Us ? "0.0" : "0.00";
        string stress = units == UnitSystem.Us ? "0" : "0.0";
        WorkbookColumn Quantity(string title, Measure measure, string format, Func<CheckRow, double?> si)
        {
            ShownUnit unit = measure.In(units)[0];
            return new(UnitAxis.TitleOf(title, unit), format, row => si(row) is { } value ? unit.From(value) : null);
        }

        WorkbookColumn OfKey(Key key) => key is QuantityKey quantity
            ? Quantity(key.Title, KeyWording.MeasureOf(quantity), General, row => row.Carried[quantity])
            : Text(key.Title, row => row.Carried.ValueOf(key) as string);

        return
        [
            Text("Mark", row => row.Mark),
            Text("Verdict", row => row.Outcome.Word()),
            Text("Governs", row => row.Governs),
            Number("Utilisation", Share, row => row.Utilisation),
            Number("Quantity", "0", row => row.Quantity),
            Quantity("Width", Measure.Length, side, row => row.WidthM),
            Quantity("Height", Measure.Length, side, row => row.HeightM),
            Quantity("Long", Measure.Length, side, row => row.WidthM is null ? row.LongM : null),
            Quantity("Short", Measure.Length, side, row => row.WidthM is null ? row.ShortM : null),
            Text("Glazing", row => row.Glazing),
            Text("Glass type", row => row.GlassType),
            Text("Supports", row => row.Supports),
            Text("Parameters", row => row.Parameters),
            Quantity("Pressure", Measure.Pressure, load, row => row.PressurePa),
            Quantity("Suction", Measure.Pressure, load, row => row.SuctionPa),
            Quantity("Pressure resistance", Measure.Pressure, load, row => row.PressureResistancePa),
            Quantity("Suction resistance", Measure.Pressure, load, row => row.SuctionResistancePa),
            Quantity("Standard resistance", Measure.Pressure, load, row => row.StandardResistancePa),
            Number("Probability", Scientific, row => row.Probability),
            Number("Allowed probability", Scientific, row => row.AllowedProbability),
            Quantity("Deflection", Measure.Length, small, row => row.DeflectionM),
            Quantity("Deflection limit", Measure.Length, small, row => row.DeflectionLimitM),
            Text("Lightest", row => row.LightestOrNone),
            Text("Status", row => row.Status),
            Text("Note", row => row.Note),
            Number("Utilisation, low", Share, row => row.UtilisationLow),
            Number("Utilisation, high", Share, row => row.UtilisationHigh),
            Number("Probability, low", Scientific, row => row.ProbabilityLow),
            Number("Probability, high", Scientific, row => row.ProbabilityHigh),
            Quantity("Peak stress", Measure.Stress, stress, row => row.PeakStressPa),
            Quantity("Glass thickness", Measure.Length, small, row => row.ThicknessM),
            Quantity("RCSS", Measure.Stress, stress, row => row.RcssPa),
            Quantity("Duration", Measure.Time, General, row => row.DurationS),
            Quantity("Temperature", Measure.Temperature, "0.0", row => row.TemperatureK),
            Quantity("Humidity", Measure.Percent, "0", row => row.Humidity),
            Text("Edge parameters", row => row.EdgeParameters),
            Text("History", row => row.History),
            .. LiteKeys.CarriedBy(Takers.Sweep).Where(key => key != GlazingKeys.Glazing).Select(OfKey),
            Number("Case", "0", row => row.Case),
        ];
    }

    private static WorkbookColumn Text(string title, Func<CheckRow, string?> text) => new(title, TextFormat, text);

    private static WorkbookColumn Number(string title, string format, Func<CheckRow, double?> number) =>
        new(title, format, row => number(row));
}
