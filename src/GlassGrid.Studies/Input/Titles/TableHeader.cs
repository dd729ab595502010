using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Titles;

/// <summary>The row that names a table's columns, with the known column, if any, of each of its cells.</summary>
/// <param name="Row">As it was written, or the rows of a stacked header as one, on the line of the first.</param>
/// <param name="Titles">One for each cell.</param>
internal sealed record TableHeader(SourceRow Row, ColumnTitle?[] Titles)
{
    /// <summary>How many rows that are not blank are searched for the header.</summary>
    public const int SearchedRows = 200;

    /// <summary>A group's name, a column's name and its unit may each have a row.</summary>
    private const int MostStackedRows = 3;

    /// <summary>How much the row looks like a header.</summary>
    public int Score { get; } = Titles.Sum(title => title?.Weight ?? 0);

    /// <summary>The places of the known columns.</summary>
    public int[] Known { get; } = [.. Enumerable.Range(0, Titles.Length).Where(i => Titles[i] is not null)];

    /// <summary>The places of the known columns that hold quantities.</summary>
    public int[] Quantities { get; } =
        [.. Enumerable.Range(0, Titles.Length).Where(i => Titles[i]?.Spec.Kind == CellKind.Quantity)];

    /// <summary>The place of the first title.</summary>
    public int FirstTitled { get; } = Math.Max(0, Array.FindIndex(Row.Cells, cell => !cell.Text.IsEmpty));

    /// <summary>Whether its rows are specimens, whose values were measured and not chosen.</summary>
    public bool HeadsSpecimens => Titles.Any(title => title?.Spec is { GivesLoads: true, PassesZero: false });

    public int LastLine => Written[^1].Line;

    /// <summary>The rows of the file that it is made of.</summary>
    private SourceRow[] Written { get; init; } = [Row];

    /// <summary>The likeliest header above the first row of data; null if there is none.</summary>
    public static TableHeader? Find(IEnumerable<SourceRow> rows, TableRequest request)
    {
        TableHeader? best = null;
        List<TableHeader> endingAbove = [];
        foreach (var row in rows.Take(SearchedRows))
        {
            var single = new TableHeader(row, request.TitlesOf(row));
            if (single.Score == 0 && best?.Numbers(row) > 0)
            {
                break;
            }

            List<TableHeader> endingHere = [single];
            endingHere.AddRange(endingAbove.Where(upper => upper.MayStandOn(row)).Select(upper => upper.On(row, request)));
            foreach (var candidate in endingHere)
            {
                if (candidate.Beats(best))
                {
                    best = candidate;
                }
            }

            endingAbove = endingHere;
        }

        return best;
    }

    /// <summary>Whether the row has a number in each of this header's quantity columns.</summary>
    public bool Fits(SourceRow row) =>
        row.Cells.Length >= Row.Filled && Quantities.Length > 1 && Numbers(row) == Quantities.Length;

    /// <summary>Whether the row is this header again, or a row of it, as where two files were joined.</summary>
    public bool IsRepeatedBy(SourceRow row)
    {
        foreach (var written in Written)
        {
            if (AreAlike(row, written))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>How many of the quantity columns have a number in the row.</summary>
    public int Numbers(SourceRow row) => Quantities.Count(i => row[i].LooksNumeric);

    private bool IsComment => Row[0].Span is ['#', ..] && Written.Length == 1;

    private static bool AreAlike(SourceRow first, SourceRow second)
    {
        for (var i = 0; i < Math.Max(first.Cells.Length, second.Cells.Length); i++)
        {
            if (!first[i].Span.Equals(second[i].Span, StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return true;
    }

    private bool Beats(TableHeader? earlier)
    {
        if (earlier is null)
        {
            return Score > 0;
        }

        // A comment may well list the columns, so it gives way to any later row that names as many.
        return Score > earlier.Score || (Score == earlier.Score && (earlier.IsComment || Qualifies(earlier)));
    }

    /// <summary>Whether it adds a row above the other that changes a meaning, as Nominal does over Thickness.</summary>
    private bool Qualifies(TableHeader lower) =>
        LastLine == lower.LastLine && lower.Known.Any(i => i < Titles.Length && Titles[i]?.Spec != lower.Titles[i]!.Spec);

    private bool MayStandOn(SourceRow lower) =>
        Written.Length < MostStackedRows && !lower.FollowsGap && lower.Fault is null && Row.Fault is null
        && !Row.Cells.Concat(lower.Cells).Any(cell => cell.LooksNumeric);

    private TableHeader On(SourceRow lower, TableRequest request)
    {
        var row = StackedTitles.Join(Row, lower, request);
        return new TableHeader(row, request.TitlesOf(row)) { Written = [.. Written, lower] };
    }
}
