namespace GlassGrid.Studies.Input;

/// <summary>
/// Deals with the rows that a user has put aside. One that is struck out is left out, with a warning. One that is hidden is a
/// problem: a filter may be a choice of specimens, or only the last thing that somebody looked at.
/// </summary>
internal sealed class StruckRows(TableHeader header, List<SourceRow> sample, Action<int, string> report)
{
    private readonly HashMeaning _hash = MeaningOfHash(header, sample);
    private readonly LineList _struck = new();
    private readonly LineList _hidden = new();

    /// <summary>What a # at the start of a row means, as #7 is also a common name for a specimen.</summary>
    private enum HashMeaning
    {
        StrikesOut,
        StartsName,
        Unclear,
    }

    public bool IsStruck(SourceRow row)
    {
        var isHashed = HasHash(row) && (_hash == HashMeaning.StrikesOut || row[0].Span is ['#', '#', ..]);
        return isHashed || (IsStruckThrough(row, out var isWhole) && isWhole);
    }

    /// <summary>Whether the row is to be read.</summary>
    public bool Accept(SourceRow row)
    {
        if (IsStruck(row))
        {
            _struck.Add(row.Line);
            return false;
        }

        if (row.IsHidden)
        {
            _hidden.Add(row.Line);
            return false;
        }

        if (_hash == HashMeaning.Unclear && HasHash(row))
        {
            report(row.Line, $"{Problem.Quote(row[0].Span)} may be a name, or a row that is struck out, as many rows "
                + "start with # and others do not; remove the #, or write ## to leave the row out");
            return false;
        }

        if (IsStruckThrough(row, out _))
        {
            report(row.Line, "some cells are struck through; clear them, or strike through the whole row to leave it out");
            return false;
        }

        return true;
    }

    public void Finish(Action<string> warn)
    {
        if (_struck.Count > 0)
        {
            warn($"left out {_struck}, which {(_struck.Count == 1 ? "is" : "are")} struck out");
        }

        if (_hidden.Count > 0)
        {
            report(_hidden.First, $"the sheet has hidden or filtered rows, on {_hidden}; "
                + "show the rows that count, and delete or strike through those that do not");
        }
    }

    private static bool HasHash(SourceRow row) =>
        row[0] is { Span: ['#', ..], Format: CellFormat.Text, HasNoValue: false } first
        && first.Span is not ("#DIV/0!" or "#VALUE!" or "#REF!" or "#NAME?" or "#NUM!" or "#NULL!");

    private static HashMeaning MeaningOfHash(TableHeader header, List<SourceRow> rows)
    {
        if (header.Titles[0] is { Spec.Kind: not CellKind.Text })
        {
            return HashMeaning.StrikesOut;
        }

        // Only rows with a number in their name are counted, so that a label such as Mean has no say.
        var numbered = rows.FindAll(row => row[0].Span.ContainsAnyInRange('0', '9') && row[0].Span is not ['#', '#', ..]);
        var voters = numbered.Count > 0 ? numbered : rows;
        var hashed = voters.Count(HasHash);
        if (hashed == voters.Count)
        {
            return HashMeaning.StartsName;
        }

        return hashed == 1 || 3 * hashed <= voters.Count ? HashMeaning.StrikesOut : HashMeaning.Unclear;
    }

    /// <summary>Whether any value that would be read is struck through, and whether all are.</summary>
    private bool IsStruckThrough(SourceRow row, out bool isWhole)
    {
        var any = false;
        isWhole = true;
        foreach (var index in header.Known)
        {
            if (!row[index].Text.IsEmpty)
            {
                var isStruck = row[index].Marks.HasFlag(CellMarks.StruckThrough);
                any |= isStruck;
                isWhole &= isStruck;
            }
        }

        return any;
    }
}
