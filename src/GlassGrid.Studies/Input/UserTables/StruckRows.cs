using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input.UserTables;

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
        var start = Start(header, row);
        var isHashed = HasHash(start) && (_hash == HashMeaning.StrikesOut || start.Span is ['#', '#', ..]);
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

        var start = Start(header, row);
        if (_hash == HashMeaning.Unclear && HasHash(start))
        {
            report(row.Line, $"{Problem.Quote(start.Span)} may be a name, or a row that is struck out, as many rows "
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

    /// <summary>The row's first cell, past an empty margin.</summary>
    private static SourceCell Start(TableHeader header, SourceRow row) => row[0].Text.IsEmpty ? row[header.FirstTitled] : row[0];

    private static bool HasHash(SourceCell first) =>
        first is { Span: ['#', ..], Format: CellFormat.Text, HasNoValue: false }
        && first.Span is not ("#DIV/0!" or "#VALUE!" or "#REF!" or "#NAME?" or "#NUM!" or "#NULL!");

    private static HashMeaning MeaningOfHash(TableHeader header, List<SourceRow> rows)
    {
        if (header.Titles[header.FirstTitled] is { Spec.Kind: not CellKind.Text })
        {
            return HashMeaning.StrikesOut;
        }

        // Where most names hold a number, a label such as Mean has no say.
        var names = rows.Select(row => Start(header, row)).Where(name => name.Span is not ['#', '#', ..]).ToList();
        var numbered = names.FindAll(name => name.Span.ContainsAnyInRange('0', '9'));
        var voters = 2 * numbered.Count > names.Count ? numbered : names;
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
