using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Titles;

/// <summary>Reads two rows of a header as one: a name over its unit, or a group's name over those of its columns.</summary>
internal static class StackedTitles
{
    public static SourceRow Join(SourceRow upper, SourceRow lower, TableRequest request)
    {
        var width = Math.Max(upper.Cells.Length, lower.Cells.Length);
        var both = Blanks(width);
        var asWords = Blanks(width);
        var lowerWithUnit = Blanks(width);
        var group = "";
        for (var i = 0; i < width; i++)
        {
            // A merged cell holds its text at the left, and so does the CSV file that a spreadsheet makes of it.
            if (!upper[i].Text.IsEmpty || lower[i].Text.IsEmpty)
            {
                group = FullWidth.Narrow(upper[i].Span.ToString());
            }

            // One stray cell far to the right gives a sheet thousands of empty columns.
            if (group.Length == 0 && lower[i].Text.IsEmpty)
            {
                continue;
            }

            var (name, unit) = SplitUnit(group);
            var lowerTitle = FullWidth.Narrow(lower[i].Span.ToString());
            var below = lower[i].HasNoValue || lowerTitle == group ? "" : lowerTitle;
            var ownUnit = SplitUnit(below).Unit;
            var isUnit = ColumnTitle.FindUnit(below) is not null;
            lowerWithUnit[i] = ownUnit.Length > 0 && !isUnit ? below : Words(below, unit);
            asWords[i] = Words(name, lowerWithUnit[i]);
            both[i] = isUnit ? NameOverUnit(group, ownUnit) : asWords[i];
        }

        var titlesOfBoth = request.TitlesOf(RowOf(both));
        var titlesAsWords = asWords.SequenceEqual(both) ? titlesOfBoth : request.TitlesOf(RowOf(asWords));
        var titlesOfLower = request.TitlesOf(RowOf(lowerWithUnit));
        var titlesOfUpper = request.TitlesOf(upper);
        return RowOf([.. Enumerable.Range(0, width).Select(Choose)]);

        string Choose(int i)
        {
            // A letter such as y may be a unit or a name.
            if (titlesOfBoth[i] is not { Fault: null } && titlesAsWords[i] is { Fault: null })
            {
                return asWords[i];
            }

            if (titlesOfBoth[i] is not null)
            {
                return both[i];
            }

            if (titlesOfLower[i] is not null || upper[i].Text.IsEmpty)
            {
                return titlesOfLower[i] is null ? lower[i].Span.ToString() : lowerWithUnit[i];
            }

            // Under a column without a unit stands a remark at most, such as yes/no or pcs.
            var isRemark = titlesOfUpper[i]?.Spec is { Dimension: Dimension.Number };
            return isRemark ? upper[i].Span.ToString() : both[i];
        }

        SourceRow RowOf(string[] titles) => new(upper.Line, [.. titles.Select(CellOf)]);

        SourceCell CellOf(string title, int i) => new(title.AsMemory()) { Marks = upper[i].Marks | lower[i].Marks };
    }

    private static string[] Blanks(int count) => [.. Enumerable.Repeat("", count)];

    /// <summary>A unit that repeats the name's own is written once.</summary>
    private static string NameOverUnit(string title, string unit)
    {
        var (name, own) = SplitUnit(title);
        var isRepeat = own.Length > 0 && ColumnTitle.FindUnit(own) == ColumnTitle.FindUnit(unit);
        return Words(isRepeat ? name : title, unit);
    }

    /// <summary>The title's words, and the unit in brackets that ends it. Either may be empty.</summary>
    private static (string Name, string Unit) SplitUnit(string title)
    {
        if (title.Length > 0 && ColumnTitle.FindUnit(title) is not null)
        {
            return ("", title[0] is '(' or '[' ? title : $"({title})");
        }

        var open = title.AsSpan().LastIndexOfAny('(', '[');
        return open > 0 && title[^1] is ')' or ']' ? (title[..open].TrimEnd(), title[open..]) : (title, "");
    }

    private static string Words(string first, string second) => $"{first} {second}".Trim();
}
