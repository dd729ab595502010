using System.Globalization;
using System.Text.RegularExpressions;
using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input.UserTables;

/// <summary>
/// Finds a number that its decimal comma has split where the width of the row does not show it, because the last cell has moved
/// into a column that was left empty. Such a row is unlike the others as it stands, and like them once the halves are joined.
/// </summary>
internal sealed partial class SplitNumbers(TableHeader header, List<SourceRow> sample)
{
    /// <summary>A value is usual if it lies within this factor of the least or the greatest of its column.</summary>
    private const double Leeway = 1.5;

    private readonly Dictionary<int, Peers?> _peersByLastCell = [];
    private readonly int? _splitInEveryRow = SplitInEveryRow(header, sample);

    /// <summary>The place of the cell that holds the whole part; null if the row is sound.</summary>
    public int? Find(SourceRow row)
    {
        var last = row.Filled - 1;
        if (last < 1 || !row[last].LooksNumeric)
        {
            return null;
        }

        if (_splitInEveryRow is { } everywhere)
        {
            return IsPair(row, everywhere) ? everywhere : null;
        }

        if (!_peersByLastCell.TryGetValue(last, out var peers))
        {
            peers = PeersOf(last);
            _peersByLastCell.Add(last, peers);
        }

        return peers is null ? null : FindBeside(peers, row, last);
    }

    private static bool IsPair(SourceRow row, int index) =>
        IsDigits(row[index].Span.TrimStart('-')) && IsDigits(row[index + 1].Span);

    private static bool IsDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');

    private static double? Value(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? Math.Abs(value) : null;

    /// <summary>Where all rows are split there are no others to compare with, and no number in the file has a point.</summary>
    private static int? SplitInEveryRow(TableHeader header, List<SourceRow> rows)
    {
        var last = header.Row.Filled - 1;
        if (rows.Count == 0 || !rows.TrueForAll(row => row[last].LooksNumeric)
            || rows.Exists(row => header.Quantities.Any(i => row[i].Span.Contains('.'))))
        {
            return null;
        }

        // Either numbers fill a column that is meant for words, or each row ends in an empty cell that the header lacks.
        var isForWords = IsForWords(header, last);
        var isPushedOut = rows.TrueForAll(row => row.Cells.Length > header.Row.Cells.Length)
            && (header.Quantities.Length > 2 || !header.Quantities.Contains(last));
        if (!isForWords && !isPushedOut)
        {
            return null;
        }

        foreach (var index in header.Quantities.Where(index => index < last))
        {
            var hasShortWholes = rows.TrueForAll(row => row[index].Span.Length <= 2 && row[index + 1].Span.Length <= 3);
            var areRound = rows.TrueForAll(row => row[index + 1].Span is [_, .., '0']);
            if (rows.TrueForAll(row => IsPair(row, index)) && hasShortWholes && !areRound)
            {
                return index;
            }
        }

        return null;
    }

    private static bool IsForWords(TableHeader header, int index) =>
        header.Titles[index] is null && RemarksTitle().IsMatch(header.Row[index].Span);

    [GeneratedRegex(@"^(not[aei]|comm?ent|remar|observa|bemerk|anmerk|kommentar|opmerk|uwag|descri)", RegexOptions.IgnoreCase)]
    private static partial Regex RemarksTitle();

    private int? FindBeside(Peers peers, SourceRow row, int last)
    {
        foreach (var index in header.Quantities)
        {
            if (index >= last || !IsPair(row, index) || !peers.Allow(index, $"{row[index].Span}.{row[index + 1].Span}"))
            {
                continue;
            }

            var after = header.Quantities.Where(i => i > index && i < last).ToList();
            var isUsualJoined = after.TrueForAll(i => peers.Allow(i, row[i + 1].Span));
            var isUsualApart = after.Append(index).All(i => peers.Allow(i, row[i].Span));
            var hasStrayNumber = peers.HaveWordsLast && peers.Ranges[index].HasDecimals;
            if (isUsualJoined && (!isUsualApart || hasStrayNumber))
            {
                return index;
            }
        }

        return null;
    }

    /// <summary>The rows that have no number in this column; null if there are none.</summary>
    private Peers? PeersOf(int last)
    {
        var rows = sample.FindAll(row => !row[last].LooksNumeric && header.Numbers(row) > 0);
        if (rows.Count == 0 || last >= header.Titles.Length)
        {
            return null;
        }

        var ranges = new Dictionary<int, ValueRange>();
        foreach (var index in header.Quantities)
        {
            var values = rows.Select(row => Value(row[index].Span)).OfType<double>().ToList();
            if (values.Count > 0)
            {
                ranges.Add(index, new ValueRange(values.Min(), values.Max(), rows.Exists(row => row[index].Span.Contains('.'))));
            }
        }

        var holdsWords = header.Titles[last] is null && rows.Exists(row => !row[last].HasNoValue);
        return new Peers(ranges, holdsWords || IsForWords(header, last));
    }

    private readonly record struct ValueRange(double Least, double Greatest, bool HasDecimals);

    private sealed record Peers(Dictionary<int, ValueRange> Ranges, bool HaveWordsLast)
    {
        public bool Allow(int index, ReadOnlySpan<char> text)
        {
            if (Value(text) is not { } value)
            {
                return true;
            }

            return Ranges.TryGetValue(index, out var range) && value >= range.Least / Leeway && value <= range.Greatest * Leeway;
        }
    }
}
