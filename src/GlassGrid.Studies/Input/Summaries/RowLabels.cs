using System.Text.RegularExpressions;
using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Summaries;

/// <summary>What the name of a row says of it.</summary>
internal enum RowLabel
{
    /// <summary>The table's rows have no names, or names that follow no pattern.</summary>
    Uninformative,

    /// <summary>It is named as the others are, as in 21 or W-21.</summary>
    InSeries,

    /// <summary>It has no name where the others have, or one unlike theirs.</summary>
    OutOfSeries,
}

/// <summary>Tells the rows that are named as a table's data are from those that stand out.</summary>
internal sealed partial class RowLabels
{
    private const int FewestInSeries = 2;

    private readonly TableHeader _header;
    private readonly int? _column;
    private readonly HashSet<string> _series = [];
    private readonly Dictionary<string, int> _uses;
    private readonly bool _mostAreNamed;
    private readonly bool _areUnique;

    public RowLabels(TableHeader header, List<SourceRow> rows)
    {
        _header = header;
        _column = NameColumn(header, rows);
        var names = rows.Select(Name).Where(name => name.Length > 0).ToList();
        _uses = names.CountBy(name => name).ToDictionary();
        _mostAreNamed = names.Count >= StatisticMatch.FewestRows && 2 * names.Count > rows.Count;
        _areUnique = _uses.Count > 0.8 * names.Count;
        var patterns = names.Where(IsCode).CountBy(Pattern).Where(pattern => pattern.Value >= FewestInSeries).ToList();

        // A few rows such as Q1, Q2 and Q3 under many specimens are no series.
        var commonest = patterns.Select(pattern => pattern.Value).DefaultIfEmpty().Max();
        patterns.RemoveAll(pattern => 3 * pattern.Value <= commonest);
        if (3 * patterns.Sum(pattern => pattern.Value) >= rows.Count)
        {
            _series = [.. patterns.Select(pattern => pattern.Key)];
        }
    }

    /// <summary>The row's name, or else the words that stand in place of its first number.</summary>
    public string Name(SourceRow row)
    {
        if (_column is { } column && !row[column].HasNoValue)
        {
            return row[column].Span.ToString();
        }

        var first = row[0];
        return _header.Quantities is [0, ..] && first is { Span: [var letter, ..], HasNoValue: false } && char.IsLetter(letter)
            ? first.Span.ToString()
            : "";
    }

    public RowLabel Of(SourceRow row)
    {
        var name = Name(row);
        if (name.Length == 0)
        {
            return _mostAreNamed ? RowLabel.OutOfSeries : RowLabel.Uninformative;
        }

        if (_column is not { } column || row[column].HasNoValue)
        {
            // Timestamps may all start with a word.
            return _column is null && _mostAreNamed ? RowLabel.Uninformative : RowLabel.OutOfSeries;
        }

        if (_series.Count == 0)
        {
            return RowLabel.Uninformative;
        }

        // A formula that is filled across the table also gives the count or the greatest of the specimens' numbers.
        if (_areUnique && _uses.GetValueOrDefault(name) > 1)
        {
            return RowLabel.Uninformative;
        }

        return _series.Contains(Pattern(name)) || _series.Contains(Pattern(RetestMark().Replace(name, "")))
            ? RowLabel.InSeries
            : RowLabel.OutOfSeries;
    }

    /// <summary>Whether its name is such as R7, which may well be a specimen's in any series.</summary>
    public bool HasSerialNumber(SourceRow row) => SerialNumber().IsMatch(Name(row));

    /// <summary>Whether the row's name, or without one its first text, is a common word for a statistic.</summary>
    public bool NamesStatistic(SourceRow row)
    {
        var name = Name(row);
        var text = name.Length > 0 ? name.AsMemory() : row.Cells.FirstOrDefault(cell => !cell.HasNoValue).Text;
        return StatisticWord().IsMatch(text.Span);
    }

    /// <summary>The column of specimens, or else the first one before the quantities that is not read, and is filled.</summary>
    private static int? NameColumn(TableHeader header, List<SourceRow> rows)
    {
        var specimens = Array.FindIndex(header.Titles, title => title?.Spec.Name == "specimen");
        if (specimens >= 0)
        {
            return specimens;
        }

        var firstQuantity = header.Quantities.FirstOrDefault();
        for (var column = 0; column < firstQuantity; column++)
        {
            if (header.Titles[column] is null && rows.Exists(row => !row[column].HasNoValue))
            {
                return column;
            }
        }

        return null;
    }

    private static bool IsCode(string name) => name.Length == 1 || name.Any(char.IsAsciiDigit);

    /// <summary>The name with each number as 0 and each code of one or two letters as A.</summary>
    private static string Pattern(string name) =>
        IsCode(name) ? ShortCode().Replace(Digits().Replace(name, "0"), "A").ToUpperInvariant() : name;

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex("(?<![A-Za-z])[A-Za-z]{1,2}(?![A-Za-z])")]
    private static partial Regex ShortCode();

    /// <summary>The end of a name such as 7b or W-7*.</summary>
    [GeneratedRegex("(?<=[0-9])[-_ ]?[A-Za-z*']$")]
    private static partial Regex RetestMark();

    [GeneratedRegex(@"^\p{L}{0,2}[-_ ]?[0-9]+$")]
    private static partial Regex SerialNumber();

    [GeneratedRegex(
        @"^(totals?|totale|sum|summe|somme|suma|gesamt|mean|average|avg|mittel(wert)?|durchschnitt|moyenne|m[eé]dia|promedio"
        + @"|gemiddelde?|m[eé]dian[ae]?|s\.?d|st(an)?d(ard)?[. ]*(dev(iation)?|abw(eichung)?)?|st\.? ?dev|[eé]cart[- ]type"
        + @"|c\.?o\.?v|variance|min(imum)?|max(imum)?|count|anzahl)\.?( values?)? ?(\(.*\))?:?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex StatisticWord();
}
