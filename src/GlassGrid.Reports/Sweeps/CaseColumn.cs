using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;

namespace GlassGrid.Reports.Sweeps;

/// <summary>A column of a table of lites or beams as the report shows it: a number with its quantity, or text.</summary>
internal sealed class CaseColumn<TRow>
{
    public CaseColumn(string title, Measure measure, Func<TRow, double?> number)
    {
        Title = title;
        Measure = measure;
        Number = number;
    }

    public CaseColumn(string title, Func<TRow, string?> text)
    {
        Title = title;
        Text = text;
    }

    public string Title { get; }

    /// <summary>The title as it stands within a sentence.</summary>
    public string Noun => Title.Any(char.IsLower) ? Title.ToLowerInvariant() : Title;

    public Measure Measure { get; } = Measure.Number;

    /// <summary>In SI. Null for a column of text.</summary>
    public Func<TRow, double?>? Number { get; }

    /// <summary>Null for a column of numbers.</summary>
    public Func<TRow, string?>? Text { get; }

    /// <summary>Whether the column is a result in a row, and not an input.</summary>
    public Func<TRow, bool> IsComputedIn { get; init; } = _ => false;

    /// <summary>Whether a row's value goes without saying, where all rows share it.</summary>
    public Func<TRow, bool> IsUsualIn { get; init; } = _ => false;

    public bool IsNominalThickness { get; init; }

    public bool IsProbability { get; init; }

    /// <summary>For a column that a sentence does not give as its noun and value: what it says in their place.</summary>
    public Func<TRow, UnitSystem, string>? Phrase { get; init; }

    /// <summary>The number or the text, to tell cases apart by.</summary>
    public object? ValueOf(TRow row) => Text?.Invoke(row) ?? (object?)Number?.Invoke(row);

    /// <summary>The value with its units, or without them for under a heading that names them. Null if there is none.</summary>
    public string? Show(TRow row, UnitSystem units, bool symbols = true) =>
        Number?.Invoke(row) is { } value ? Show(value, IsComputedIn(row), units, symbols) : Text?.Invoke(row);

    public string Show(double value, bool computed, UnitSystem units, bool symbols)
    {
        if (IsNominalThickness)
        {
            return GlassWording.Nominal(value, units);
        }

        // Rounding must not turn a likely breakage into a certain one.
        if (IsProbability && computed && value >= 0.9995)
        {
            return "over\u00A00.999";
        }

        return Measure.Each(units, unit =>
        {
            string number = computed ? Digits.Result(unit.From(value)) : Digits.Given(unit.From(value));
            return symbols ? unit.After(number) : number;
        });
    }

    /// <summary>The number with its units, or the text in quotes.</summary>
    public string? InSentence(TRow row, UnitSystem units) => Text?.Invoke(row) is { } text ? Names.Quote(text) : Show(row, units);

    public TableColumn<TRow> InTable(UnitSystem units, string? title = null)
    {
        string symbols = IsNominalThickness ? "" : Measure.Symbols(units);
        return new(new(title ?? Title, Numeric: Number is not null, symbols), row => Show(row, units, symbols: false));
    }
}

internal static class CaseColumns
{
    /// <summary>"1600 × 1000 mm, duration 3 s", in the primary unit.</summary>
    public static string Describe<TRow>(this IEnumerable<CaseColumn<TRow>> columns, TRow row, UnitSystem units)
    {
        var phrases = columns.Where(column => column.Show(row, units.Primary()) is not null)
            .Select(column => column.Phrase?.Invoke(row, units) ?? $"{column.Noun} {column.InSentence(row, units.Primary())}");
        return string.Join(", ", phrases.Distinct());
    }
}
