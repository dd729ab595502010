namespace GlassGrid.Studies.Input;

/// <summary>The row that names a table's columns, with the known column, if any, of each of its cells.</summary>
internal sealed record TableHeader(SourceRow Row, ColumnTitle?[] Titles)
{
    /// <summary>How many rows that are not blank are searched for the header.</summary>
    public const int SearchedRows = 200;

    /// <summary>How much the row looks like a header.</summary>
    public int Score { get; } = Titles.Sum(title => title?.Weight ?? 0);

    /// <summary>The likeliest header above the first row of data; null if there is none.</summary>
    public static TableHeader? Find(IEnumerable<SourceRow> rows, TableRequest request)
    {
        TableHeader? best = null;
        foreach (var row in rows.Take(SearchedRows))
        {
            var candidate = new TableHeader(row, request.TitlesOf(row));
            if (candidate.Score == 0 && best?.Numbers(row) > 0)
            {
                break;
            }

            // A comment may well list the columns, so it gives way to any later row that names as many.
            var toBeat = best is null ? 0 : best.Row[0].Span is ['#', ..] ? best.Score - 1 : best.Score;
            best = candidate.Score > toBeat ? candidate : best;
        }

        return best;
    }

    /// <summary>Whether the row has a number in each of this header's quantity columns.</summary>
    public bool Fits(SourceRow row) =>
        row.Cells.Length >= Row.Filled && Numbers(row) is > 1 and var numbers
        && numbers == Titles.Count(title => title?.Spec.Kind == CellKind.Quantity);

    /// <summary>Whether the row is this header again, as where two files were joined.</summary>
    public bool IsRepeatedBy(SourceRow row)
    {
        for (var i = 0; i < Math.Max(row.Cells.Length, Row.Cells.Length); i++)
        {
            if (!row[i].Span.Equals(Row[i].Span, StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return true;
    }

    private int Numbers(SourceRow row) =>
        Enumerable.Range(0, Titles.Length).Count(i => Titles[i]?.Spec.Kind == CellKind.Quantity && row[i].LooksNumeric);
}
