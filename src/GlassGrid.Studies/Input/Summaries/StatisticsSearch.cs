using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Summaries;

/// <summary>Compares the rows of a table with the statistics of the rows above them and below them.</summary>
internal sealed class StatisticsSearch
{
    /// <summary>A row that agrees by less chance than this is suspect, and is not taken as data for the next row.</summary>
    public const double SuspectChance = 0.02;

    /// <summary>In a longer table, only the rows that stand out or are near an end or a gap are tried.</summary>
    private const int LongestTriedThroughout = 200;
    private const int RowsNearEdge = 8;

    /// <summary>A minimum, a maximum and a median.</summary>
    private const int MostUnnoticed = 3;

    /// <summary>The most rows tried times the rows of the table. Past it, those nearest the table's ends are tried.</summary>
    private const int MostComparisons = 400_000;

    /// <summary>The most specimens that a column of counts is expanded to.</summary>
    private const int MostCounted = 2000;

    private readonly List<SourceRow> _rows;
    private readonly int _countColumn;
    private readonly bool _areSpecimens;
    private readonly bool[] _standsOut;
    private readonly bool[] _isFlagged;
    private readonly ShownNumber?[][] _numbers;
    private readonly StatisticMatch?[] _matches;

    private StatisticsSearch(TableHeader header, List<SourceRow> rows, bool[] standsOut)
    {
        _rows = rows;
        _standsOut = standsOut;
        _areSpecimens = header.HeadsSpecimens;
        _countColumn = Array.FindIndex(header.Quantities, i => header.Titles[i]!.Spec.Name == "count");
        _matches = new StatisticMatch?[rows.Count];
        var decimalMark = rows.Exists(row => header.Quantities.Any(i => ShownNumber.NeedsComma(row[i]))) ? ',' : '.';
        _numbers = [.. rows.Select(row => Array.ConvertAll(header.Quantities, i => ShownNumber.Read(row[i], decimalMark)))];
        var flags = Array.FindAll(header.Known, i => header.Titles[i]!.Spec.Kind == CellKind.YesNo);
        _isFlagged = [.. rows.Select(row => flags.Any(i => row[i].Span is ['y' or 'Y' or 't' or 'T' or 'x' or '1', ..]))];
    }

    /// <summary>The best match of each row, or null. Rows that stand out are tried, and are no part of any statistic.</summary>
    public static StatisticMatch?[] Run(TableHeader header, List<SourceRow> rows, bool[] standsOut)
    {
        var search = new StatisticsSearch(header, rows, standsOut);
        var tried = search.RowsToTry();
        foreach (var row in tried)
        {
            search.Try(row, direction: -1);
        }

        foreach (var row in Enumerable.Reverse(tried))
        {
            search.Try(row, direction: 1);
        }

        return search._matches;
    }

    private List<int> RowsToTry()
    {
        var count = _rows.Count;
        return [.. Enumerable.Range(0, count)
            .Where(row => count <= LongestTriedThroughout || _standsOut[row] || FromEnd(row) < RowsNearEdge || IsNearGap(row))
            .OrderBy(FromEnd).Take(MostComparisons / Math.Max(count, 1)).Order()];

        int FromEnd(int row) => Math.Min(row, count - 1 - row);

        bool IsNearGap(int row) => Enumerable.Range(row - RowsNearEdge, RowsNearEdge + 1).Any(i => i > 0 && _rows[i].FollowsGap);
    }

    private void Try(int row, int direction)
    {
        foreach (var others in Groups(row, direction))
        {
            Consider(row, others);

            // Excluded specimens and survivors are often no part of the mean.
            if (others.Exists(other => _isFlagged[other]))
            {
                Consider(row, others.FindAll(other => !_isFlagged[other]));
            }

            var specimens = _countColumn >= 0 ? others.Sum(CountOf) : others.Count;
            if (specimens > others.Count && specimens <= MostCounted)
            {
                Consider(row, [.. others.SelectMany(other => Enumerable.Repeat(other, (int)CountOf(other)))]);
            }
        }
    }

    /// <summary>How many specimens the row stands for.</summary>
    private double CountOf(int row) => Math.Max(1, _numbers[row][_countColumn]?.Value ?? 1);

    private void Consider(int row, List<int> others)
    {
        if (others.Count < StatisticMatch.FewestRows || StatisticMatch.Find(_numbers, row, others) is not { } match)
        {
            return;
        }

        if (_matches[row] is not { } known || match.IsBetterThan(known))
        {
            _matches[row] = match;
        }
    }

    /// <summary>What the row may sum up on one side: the nearest run of data, all the data, all beyond the next gap.</summary>
    private IEnumerable<List<int>> Groups(int row, int direction)
    {
        List<int> data = [];
        int? nearestRun = null;
        int? beforeGap = null;
        for (var i = row + direction; i >= 0 && i < _rows.Count; i += direction)
        {
            var crossesGap = _rows[Math.Max(i, i - direction)].FollowsGap;
            var isData = !_standsOut[i] && !IsHeldOut(i, isAdjoining: data.Count == 0);
            if (crossesGap)
            {
                beforeGap ??= data.Count;
            }

            if ((crossesGap || !isData) && data.Count > 0)
            {
                nearestRun ??= data.Count;
            }

            if (isData)
            {
                data.Add(i);
            }
        }

        yield return data;
        if (nearestRun < data.Count)
        {
            yield return data[..nearestRun.Value];
        }

        // The rows next to it may be statistics too, of a kind that ties with the data and so went unnoticed.
        var isAtEnd = (direction < 0 ? _rows.Count - 1 - row : row) < MostUnnoticed;
        var mayHideOthers = _areSpecimens && isAtEnd && !_standsOut[row];
        for (var skipped = 1; mayHideOthers && skipped <= MostUnnoticed && 2 * skipped < data.Count; skipped++)
        {
            yield return data[skipped..];
        }

        if (beforeGap is > 0 and <= RowsNearEdge)
        {
            yield return data[beforeGap.Value..];
        }
    }

    private bool IsHeldOut(int row, bool isAdjoining) =>
        _matches[row] is { IsWhole: true, Chance: < SuspectChance } match && (isAdjoining || match.IsFiner);
}
