using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Summaries;

/// <summary>Where each row of a table stands among its ends and its gaps.</summary>
internal sealed class RowBlocks(List<SourceRow> rows, RowLabel[] labels)
{
    /// <summary>More rows than this between gaps are a series of their own.</summary>
    private const int LongestBlock = 12;

    /// <summary>The rows just above and below, unless a gap lies between.</summary>
    public IEnumerable<int> Neighbours(int index)
    {
        if (index > 0 && !rows[index].FollowsGap)
        {
            yield return index - 1;
        }

        if (index + 1 < rows.Count && !rows[index + 1].FollowsGap)
        {
            yield return index + 1;
        }
    }

    /// <summary>Whether few rows lie beyond it, and none of them is named as the data are.</summary>
    public bool IsAtEnd(int index)
    {
        var beyond = index < rows.Count / 2 ? labels.AsSpan(0, index) : labels.AsSpan(index + 1);
        return beyond.Length < LongestBlock && beyond.ToArray().All(kind => kind == RowLabel.OutOfSeries);
    }

    /// <summary>Whether gaps set the row apart, with a few others at most that are not named as the data are.</summary>
    public bool IsInShortBlock(int index)
    {
        var first = index;
        while (first > 0 && !rows[first].FollowsGap && index - first <= LongestBlock)
        {
            first--;
        }

        var end = index + 1;
        while (end < rows.Count && !rows[end].FollowsGap && end - first <= LongestBlock)
        {
            end++;
        }

        // In a file with a blank line after every row, a gap sets nothing apart.
        var followsLoneRow = first > 1 && rows[first - 1].FollowsGap && labels[index] == RowLabel.Uninformative;
        var length = end - first;
        return length <= LongestBlock && 2 * length < rows.Count && !followsLoneRow
            && !labels.AsSpan(first..end).Contains(RowLabel.InSeries);
    }
}
