using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sweeps;

/// <summary>A column of a table of lites as the report shows it: a number with its quantity, or text.</summary>
internal sealed class LiteColumn
{
    private LiteColumn(string title, Measure measure, Func<LiteRow, double?> number, string? solvedAs = null) =>
        (Title, Measure, Number, SolvedAs) = (title, measure, number, solvedAs);

    private LiteColumn(string title, Func<LiteRow, string?> text) => (Title, Text) = (title, text);

    public static LiteColumn Set { get; } = new("Parameter set", row => row.Parameters);

    public static LiteColumn Rcss { get; } = new("RCSS", Measure.Stress, row => row.RcssPa);

    public static LiteColumn Long { get; } = new("Long side", Measure.Length, row => row.LongM);

    public static LiteColumn Short { get; } = new("Short side", Measure.Length, row => row.ShortM);

    public static LiteColumn Thickness { get; } = new("Thickness", Measure.Length, row => row.ThicknessM, "thickness");

    public static LiteColumn Nominal { get; } =
        new("Nominal thickness", Measure.Length, row => row.NominalThicknessM, "thickness");

    public static LiteColumn Load { get; } = new("Load", Measure.Pressure, row => row.LoadPa, "load");

    public static LiteColumn Probability { get; } = new("Probability", Measure.Number, row => row.Probability, "probability");

    public static IReadOnlyList<LiteColumn> All { get; } =
    [
        Set,
        new("Supports", row => row.Supports),
        Long,
        Short,
        Nominal,
        Thickness,
        Rcss,
        new("Load history", row => row.History),
        new("Duration", Measure.Time, row => row.DurationS),
        new("Temperature", Measure.Temperature, row => row.TemperatureK),
        new("Humidity", Measure.Percent, row => row.Humidity),
        Load,
        Probability,
        new("Solved for", row => row.Solved),
        new("Deflection", Measure.Length, row => row.DeflectionM) { AlwaysComputed = true },
        new("Peak stress", Measure.Stress, row => row.PeakStressPa) { AlwaysComputed = true },
        new("J", Measure.Number, row => row.J) { AlwaysComputed = true },
    ];

    public string Title { get; }

    /// <summary>The title as it stands within a sentence.</summary>
    public string Noun => Title.Any(char.IsLower) ? Title.ToLowerInvariant() : Title;

    public Measure Measure { get; } = Measure.Number;

    /// <summary>In SI. Null for a column of text.</summary>
    public Func<LiteRow, double?>? Number { get; }

    /// <summary>Null for a column of numbers.</summary>
    public Func<LiteRow, string?>? Text { get; }

    /// <summary>The value of <see cref="LiteRow.Solved"/> that makes this column a result.</summary>
    public string? SolvedAs { get; }

    public bool IsSide => this == Long || this == Short;

    private bool AlwaysComputed { get; init; }

    /// <summary>The column that a row was solved for, and what to call it then.</summary>
    public static (LiteColumn Column, string Name) Answer(string solved) => solved switch
    {
        "load" => (Load, "Load resistance"),
        "thickness" => (Thickness, "Required thickness"),
        "probability" => (Probability, "Probability of breakage"),
        _ => throw new InvalidDataException($"A case was solved for '{solved}', which this version does not know."),
    };

    /// <summary>The confidence bounds of what the row was solved for.</summary>
    public static (double? Low, double? High) BoundsOf(LiteRow row) =>
        (row.LoadLowPa ?? row.ProbabilityLow ?? row.ThicknessLowM, row.LoadHighPa ?? row.ProbabilityHigh ?? row.ThicknessHighM);

    /// <summary>Null where the row has none.</summary>
    public static string? ShowBounds(LiteRow row, UnitSystem units, bool symbols = true) =>
        Bounds.Of(BoundsOf(row).Low, BoundsOf(row).High, Answer(row.Solved).Column.Measure, units, symbols);

    public bool IsComputedIn(LiteRow row) => AlwaysComputed || SolvedAs == row.Solved;

    /// <summary>The value with its units, or without them for under a heading that names them. Null if there is none.</summary>
    public string? Show(LiteRow row, UnitSystem units, bool symbols = true)
    {
        if (Number?.Invoke(row) is not { } value)
        {
            return Text?.Invoke(row);
        }

        if (this == Nominal)
        {
            return GlassWording.Nominal(value, units);
        }

        // Rounding must not turn a likely breakage into a certain one.
        if (this == Probability && IsComputedIn(row) && value >= 0.9995)
        {
            return "over\u00A00.999";
        }

        return Measure.Each(units, unit =>
        {
            string number = IsComputedIn(row) ? Digits.Result(unit.From(value)) : Digits.Given(unit.From(value));
            return symbols ? unit.After(number) : number;
        });
    }
}
