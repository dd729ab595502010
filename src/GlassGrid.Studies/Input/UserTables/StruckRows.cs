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

    /// <summary>How many of a row's values, of those that would be read, have a line through them.</summary>
    private enum StruckValues
    {
        None,
        Some,
        All,
    }

    public bool IsStruck(SourceRow row) => IsHashedOut(row) || StruckValuesOf(row) == StruckValues.All;

    /// <summary>Whether the row is to be read.</summary>
    public bool Accept(SourceRow row)
    {
        var struckValues = StruckValuesOf(row);
        if (IsHashedOut(row) || struckValues == StruckValues.All)
        {
            _struck.Add(row.Line);
            return false;
        }

        if (row.IsHidden)
        {
            _hidden.Add(row.Line);
            return false;
        }

        if (_hash == HashMeaning.Unclear && HasHash(Start(header, row)))
        {
            var name = Problem.Quote(Start(header, row).Span);
            report(row.Line, $"{name} may be a name, or a row that is struck out, as many rows "
                + "start with # and others do not; remove the #, or write ## to leave the row out");
            return false;
        }

        if (struckValues == StruckValues.Some)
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

    private bool IsHashedOut(SourceRow row)
    {
        var start = Start(header, row);
        return HasHash(start) && (_hash == HashMeaning.StrikesOut || start.Span is ['#', '#', ..]);
    }

    private StruckValues StruckValuesOf(SourceRow row)
    {
        var values = 0;
        var struck = 0;
        foreach (var index in header.Known)
        {
            var cell = row[index];
            if (cell.Text.IsEmpty)
            {
                continue;
            }

            values++;
            if ((cell.Marks & CellMarks.StruckThrough) != 0)
            {
                struck++;
            }
        }

        if (struck == 0)
        {
            return StruckValues.None;
        }

        return struck == values ? StruckValues.All : StruckValues.Some;
    }
}
