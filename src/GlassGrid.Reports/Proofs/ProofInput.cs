using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Proofs;

/// <summary>Something that a proof test is given: a number in SI, or text. Null in a row that is not given it.</summary>
internal sealed record ProofInput(string Title, Measure? Measure, Func<ProofRow, object?> Value)
{
    public static ProofInput Factor { get; } = new("Factor", Measure.Number, row => row.Solved == "factor" ? null : row.Factor);

    public static ProofInput Breaks { get; } = new("Breaks", Measure.Number, row => (double)row.Breaks) { Counts = "break" };

    public static IReadOnlyList<ProofInput> All { get; } =
    [
        new("Parameter set", null, row => row.Parameters),
        new("Supports", null, row => row.Supports),
        .. LiteKeys.CarriedBy(Takers.Proof).Select(Carrying),
        new("Long side", Measure.Length, row => row.LongM),
        new("Short side", Measure.Length, row => row.ShortM),
        new("Thickness", Measure.Length, row => row.Carried[GlazingKeys.Glazing] is null ? row.ThicknessM : null),
        new("RCSS", Measure.Stress, row => row.RcssPa > 0 ? row.RcssPa : null),
        new("Design load", Measure.Pressure, row => row.DesignLoadPa),
        new("Design probability", Measure.Number, row => row.DesignProbability),
        new("Coefficient of variation", Measure.Number, row => row.Cov),
        new("Confidence", Measure.Percent, row => row.Confidence),
        Factor,
        new("Specimens", Measure.Number, row => (double?)(row.Solved == "factor" ? row.SampleSize : row.Tested))
        {
            Counts = "specimen",
        },
        Breaks,
    ];

    /// <summary>Whether a row's value goes without saying, where all rows share it.</summary>
    public Func<ProofRow, bool> IsUsualIn { get; private init; } = _ => false;

    /// <summary>The thing, in the singular, where the input is a count.</summary>
    private string? Counts { get; init; }

    /// <summary>"factor 1.6" or "2 breaks".</summary>
    public string Phrase(ProofRow row, UnitSystem units)
    {
        if (Counts is not null && Value(row) is double count)
        {
            return Digits.Count((long)count, Counts);
        }

        string noun = Title.Any(char.IsLower) ? Title.ToLowerInvariant() : Title;
        return $"{noun} {InSentence(row, units)}";
    }

    public string? Show(ProofRow row, UnitSystem units) =>
        Value(row) is double si ? Measure!.Given(si, units) : (string?)Value(row);

    public TableColumn<ProofRow> Column(UnitSystem units) =>
        new(new(Title, Numeric: Measure is not null, Measure?.Symbols(units) ?? ""), row => InCell(row, units));

    private static ProofInput Carrying(Key key)
    {
        Measure? measure = key is QuantityKey quantity ? KeyWording.MeasureOf(quantity) : null;
        return new(key.Title, measure, row => row.Carried.ValueOf(key))
        {
            IsUsualIn = row => KeyWording.IsUsual(key, row.Carried),
        };
    }

    private string? InCell(ProofRow row, UnitSystem units) =>
        Value(row) is double si ? Measure!.Each(units, unit => Digits.Given(unit.From(si))) : (string?)Value(row);

    private string InSentence(ProofRow row, UnitSystem units) =>
        Value(row) is string name ? Names.Quote(name) : Show(row, units) ?? "none";
}
