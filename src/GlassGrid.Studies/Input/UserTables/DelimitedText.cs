namespace GlassGrid.Studies.Input.UserTables;

/// <summary>Splits CSV and TSV into rows, as a spreadsheet does: a quote counts only at the start of a cell.</summary>
/// <remarks>
/// Sep (0.18.0) pairs quotes wherever they stand, so two inch marks such as <c>1/4" lite</c> silently join all the rows
/// between them into one.
/// </remarks>
internal sealed class DelimitedText(string text, char separator)
{
    private readonly List<SourceCell> _cells = [];
    private int _position;
    private int _line = 1;

    /// <summary>The rows that are not blank, from text whose lines end in LF.</summary>
    public IEnumerable<SourceRow> Rows()
    {
        var followsGap = false;
        while (_position < text.Length)
        {
            var row = ReadRow();
            var isBlank = row.Fault is null && row.Filled == 0;
            if (!isBlank)
            {
                yield return followsGap ? row with { FollowsGap = true } : row;
            }

            followsGap = isBlank;
        }
    }

    private SourceRow ReadRow()
    {
        var start = _position;
        var firstLine = _line;
        _cells.Clear();
        bool endsRow;
        do
        {
            while (_position < text.Length && text[_position] == ' ')
            {
                _position++;
            }

            if (_position == text.Length || text[_position] != '"')
            {
                var end = Next(separator, _position);
                _cells.Add(new SourceCell(text.AsMemory(_position, end - _position).Trim()));
                _position = end;
            }
            else if (!TryReadQuoted())
            {
                _position = Next('\n', start) + 1;
                _line = firstLine + 1;
                var fault = $"cell {_cells.Count + 1} opens a quote that is not closed at its end; close it, or remove it";
                return new SourceRow(firstLine, [], fault);
            }

            endsRow = _position == text.Length || text[_position] == '\n';
            _position++;
        }
        while (!endsRow);

        _line++;
        return new SourceRow(firstLine, [.. _cells]);
    }

    /// <summary>The place of the next such mark or line end; the text's length if there is neither.</summary>
    private int Next(char mark, int from)
    {
        var distance = text.AsSpan(from).IndexOfAny(mark, '\n');
        return distance < 0 ? text.Length : from + distance;
    }

    private bool TryReadQuoted()
    {
        var close = text.IndexOf('"', _position + 1);
        while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
        {
            close = text.IndexOf('"', close + 2);
        }

        if (close < 0)
        {
            return false;
        }

        var end = Next(separator, close);
        var content = text.AsMemory(_position + 1, close - _position - 1);
        if (!text.AsSpan(close + 1, end - close - 1).IsWhiteSpace() || SwallowsRows(content.Span))
        {
            return false;
        }

        _line += content.Span.Count('\n');
        if (content.Span.Contains('"'))
        {
            content = content.ToString().Replace("\"\"", "\"").AsMemory();
        }

        _cells.Add(new SourceCell(content.Trim()));
        _position = end;
        return true;
    }

    // An open quote may meet a later inch mark or ditto mark. Its last line then has the same cells before it as this row.
    private bool SwallowsRows(ReadOnlySpan<char> content)
    {
        var lastLine = content[(content.LastIndexOf('\n') + 1)..];
        return lastLine.Length < content.Length && lastLine.Count(separator) >= Math.Max(_cells.Count, 1)
            && lastLine[(lastLine.IndexOf(separator) + 1)..] is [>= '0' and <= '9', ..];
    }
}
