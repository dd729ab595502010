namespace GlassGrid.Studies.Input;

/// <summary>Splits CSV and TSV into rows, as a spreadsheet does: a quote counts only at the start of a cell.</summary>
/// <remarks>
/// Sep (0.18.0) pairs quotes wherever they stand, so two inch marks such as <c>1/4" lite</c> silently join all the rows
/// between them into one.
/// </remarks>
internal sealed class DelimitedText(string text, char separator)
{
    private readonly List<SourceCell> cells = [];
    private int position;
    private int line = 1;

    /// <summary>The rows that are not blank, from text whose lines end in LF.</summary>
    public IEnumerable<SourceRow> Rows()
    {
        while (position < text.Length)
        {
            var row = ReadRow();
            if (row.Fault is not null || row.Filled > 0)
            {
                yield return row;
            }
        }
    }

    private SourceRow ReadRow()
    {
        var (start, firstLine) = (position, line);
        cells.Clear();
        do
        {
            while (position < text.Length && text[position] == ' ')
            {
                position++;
            }

            if (position == text.Length || text[position] != '"')
            {
                var end = Next(separator, position);
                cells.Add(new SourceCell(text.AsMemory(position, end - position).Trim()));
                position = end;
            }
            else if (!TryReadQuoted())
            {
                (position, line) = (Next('\n', start) + 1, firstLine + 1);
                var fault = $"cell {cells.Count + 1} opens a quote that is not closed at its end; close it, or remove it";
                return new SourceRow(firstLine, [], fault);
            }
        }
        while (position++ < text.Length && text[position - 1] != '\n');

        line++;
        return new SourceRow(firstLine, [.. cells]);
    }

    private int Next(char mark, int from) =>
        text.AsSpan(from).IndexOfAny(mark, '\n') is >= 0 and var found ? from + found : text.Length;

    private bool TryReadQuoted()
    {
        var close = text.IndexOf('"', position + 1);
        while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
        {
            close = text.IndexOf('"', close + 2);
        }

        if (close < 0)
        {
            return false;
        }

        var end = Next(separator, close);
        var content = text.AsMemory(position + 1, close - position - 1);
        if (!text.AsSpan(close + 1, end - close - 1).IsWhiteSpace() || SwallowsRows(content.Span))
        {
            return false;
        }

        line += content.Span.Count('\n');
        content = content.Span.Contains('"') ? content.ToString().Replace("\"\"", "\"").AsMemory() : content;
        cells.Add(new SourceCell(content.Trim()));
        position = end;
        return true;
    }

    // An open quote may meet a later inch mark or ditto mark. Its last line then has the same cells before it as this row.
    private bool SwallowsRows(ReadOnlySpan<char> content)
    {
        var lastLine = content[(content.LastIndexOf('\n') + 1)..];
        return lastLine.Length < content.Length && lastLine.Count(separator) >= Math.Max(cells.Count, 1)
            && lastLine[(lastLine.IndexOf(separator) + 1)..] is [>= '0' and <= '9', ..];
    }
}
