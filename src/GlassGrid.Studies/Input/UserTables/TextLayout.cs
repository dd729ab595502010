using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input.UserTables;

/// <summary>How a text file parts its cells: the way under which it has the best header.</summary>
/// <param name="Header">The header that it has that way.</param>
/// <param name="Rows">All its rows, which can be read once.</param>
/// <param name="Separator">A space where the columns are lined up with spaces.</param>
internal sealed record TextLayout(TableHeader Header, IEnumerable<SourceRow> Rows, char Separator)
{
    // In a tie the comma comes last: a file of one column has no separator, and its commas are part of its numbers.
    private const string Separators = ";\t|,";

    /// <summary>Null if no way gives a header.</summary>
    public static TextLayout? Find(string text, TableRequest request)
    {
        var start = text.AsSpan().TrimStart('"');
        if (start.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && start[4..] is [not ('\n' or '"'), ..])
        {
            return Delimited(text, start[4], request);
        }

        var delimited = Separators.Select(separator => Delimited(text, separator, request)).OfType<TextLayout>()
            .MaxBy(layout => (layout.Header.Score, layout.Header.Titles.Length));
        if (delimited?.Header.Known.Length > 1)
        {
            return delimited;
        }

        var aligned = Aligned(text, request);
        return aligned?.Header.Score > (delimited?.Header.Score ?? 0) ? aligned : delimited;
    }

    private static TextLayout? Delimited(string text, char separator, TableRequest request) =>
        TableHeader.Find(new DelimitedText(text, separator).Rows(), request) is { } header
            ? new TextLayout(header, new DelimitedText(text, separator).Rows(), separator)
            : null;

    private static TextLayout? Aligned(string text, TableRequest request) =>
        AlignedText.Find(text, request) is { } aligned && TableHeader.Find(aligned.Rows(), request) is { } header
            ? new TextLayout(header, aligned.Rows(), ' ')
            : null;
}
