using System.Text;
using System.Text.RegularExpressions;

namespace GlassGrid.Studies.Input.UserTables;

/// <summary>The characters of a line from <paramref name="Start"/> up to, and without, <paramref name="End"/>.</summary>
internal readonly record struct Stretch(int Start, int End)
{
    public bool Overlaps(Stretch other) => Start < other.End && other.Start < End;
}

/// <summary>A line of text whose columns are lined up with spaces.</summary>
internal sealed partial class AlignedLine
{
    private const int TabStop = 8;

    private readonly string _text;

    public AlignedLine(int number, string written)
    {
        Number = number;
        _text = ExpandTabs(written).TrimEnd();

        // A # that starts the line is blanked, so that what follows it keeps its place.
        var rest = _text.TrimStart().TrimStart('#');
        var mark = _text[..^rest.Length];
        if (mark.Contains('#') && rest is [' ', ..])
        {
            Hash = $"{mark.TrimStart()} ";
            _text = rest.PadLeft(_text.Length);
        }

        Words = Find(WordPattern());
        Phrases = Find(PhrasePattern());
    }

    public int Number { get; }

    /// <summary>The # and space that start the line, or nothing.</summary>
    public string Hash { get; } = "";

    /// <summary>What any space parts. Text in quotes is one word, and so is a word with the brackets that follow it.</summary>
    public Stretch[] Words { get; }

    /// <summary>What two spaces or more part.</summary>
    public Stretch[] Phrases { get; }

    public SourceCell Cell(Stretch stretch)
    {
        var text = _text.AsMemory(stretch.Start, stretch.End - stretch.Start);
        return new SourceCell(text.Span is ['"', .., '"'] ? text[1..^1].Trim() : text);
    }

    public SourceRow Row(Stretch[] cells)
    {
        var row = Array.ConvertAll(cells, Cell);
        if (Hash.Length > 0 && row.Length > 0)
        {
            row[0] = new SourceCell($"{Hash}{row[0].Span}".AsMemory());
        }

        return new SourceRow(Number, row);
    }

    [GeneratedRegex("""("[^"]*"|[^ ]+)( \([^ ()]*\)| \[[^ \[\]]*\]| （[^ （）]*）)?""")]
    private static partial Regex WordPattern();

    [GeneratedRegex("[^ ]+( [^ ]+)*")]
    private static partial Regex PhrasePattern();

    private static string ExpandTabs(string line)
    {
        var pieces = line.Split('\t');
        var expanded = new StringBuilder(pieces[0]);
        foreach (var piece in pieces.Skip(1))
        {
            expanded.Append(' ', Math.Max(2, TabStop - (expanded.Length % TabStop))).Append(piece);
        }

        return expanded.ToString();
    }

    private Stretch[] Find(Regex pattern)
    {
        var found = new List<Stretch>();
        foreach (var match in pattern.EnumerateMatches(_text))
        {
            found.Add(new Stretch(match.Index, match.Index + match.Length));
        }

        return [.. found];
    }
}
