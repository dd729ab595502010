using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input.UserTables;

/// <summary>Finds the rows of a text file whose cells do not line up with the header's.</summary>
internal sealed class RowWidths(TableHeader header, char separator, List<SourceRow> sample, Action<int, string> report)
{
    private readonly int _named = header.Row.Filled;
    private readonly SplitNumbers? _splits = separator == ',' ? new(header, sample) : null;
    private readonly List<(int Line, int Width)> _suspects = [];
    private int _narrowest = int.MaxValue;

    /// <summary>Whether the row may be read; if not, its problem is reported.</summary>
    public bool Accept(SourceRow row)
    {
        var width = row.Cells.Length;
        _narrowest = Math.Min(_narrowest, width);
        if (width < _named)
        {
            report(row.Line, $"the row is cut short, with {width} of the header's {_named} cells; write - for no value");
            return false;
        }

        var filled = row.Filled;
        if (filled > header.Row.Cells.Length || (filled > _named && row[filled - 1].LooksNumeric && MayBeSplit(row)))
        {
            ReportWide(row.Line, filled);
            return false;
        }

        if (_splits?.Find(row) is { } index)
        {
            var joined = $"{row[index].Span},{row[index + 1].Span}";
            report(row.Line, $"column {Problem.Quote(header.Row[index].Span)}: {Problem.Quote(joined)} "
                + "looks like one number, which its decimal comma has split in two cells; "
                + $"write {joined.Replace(',', '.')}, or {row[index].Span}.0 if they are two numbers");
            return false;
        }

        if (width > header.Row.Cells.Length && MayBeSplit(row))
        {
            _suspects.Add((row.Line, width));
        }

        return true;
    }

    /// <summary>A trailing comma on only some rows may be an empty cell that a split number pushed out.</summary>
    public void Finish()
    {
        foreach (var (line, width) in _suspects)
        {
            if (width > _narrowest)
            {
                ReportWide(line, width);
            }
        }
    }

    private bool MayBeSplit(SourceRow row)
    {
        for (var i = 1; separator == ',' && i < row.Cells.Length; i++)
        {
            if (row[i - 1].Span is [.., >= '0' and <= '9'] && !row[i - 1].Span.Contains('.') && row[i].LooksNumeric)
            {
                return true;
            }
        }

        return false;
    }

    private void ReportWide(int line, int width)
    {
        var advice = separator == ','
            ? "write numbers with a decimal point and no comma, and put text with a comma in quotes"
            : "remove the extra cell, or name its column";
        report(line, $"the row has {width} cells, but the header names {_named}; {advice}");
    }
}
