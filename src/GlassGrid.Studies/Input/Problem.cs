using System.Globalization;

namespace GlassGrid.Studies.Input;

/// <summary>One mistake in a user's file. Lines count from 1; a mistake of the whole file has none.</summary>
internal sealed record Problem(string File, int? Line, string Cause)
{
    private const int LongestQuote = 60;

    /// <summary>The line <c>file:line: cause</c>, which is safe to print on a terminal.</summary>
    public override string ToString() =>
        Harmless(Line is { } line ? string.Create(CultureInfo.InvariantCulture, $"{File}:{line}: {Cause}") : $"{File}: {Cause}");

    /// <summary>A user's text in quotes, cut to a length that suits a message.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        text.Length <= LongestQuote ? $"\"{text}\"" : $"\"{text[..LongestQuote]}...\"";

    /// <summary>The text without the characters that break a line, drive a terminal or turn the direction of writing.</summary>
    public static string Harmless(string text)
    {
        var letters = text.ToCharArray();
        for (var i = 0; i < letters.Length; i++)
        {
            letters[i] = letters[i] switch
            {
                '\t' or '\n' or '\r' => ' ',
                (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => '\uFFFD',
                var letter when char.IsControl(letter) => '\uFFFD',
                var letter => letter,
            };
        }

        return new string(letters);
    }
}
