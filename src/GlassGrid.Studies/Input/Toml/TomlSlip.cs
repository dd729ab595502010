using System.Text;
using GlassGrid.Studies.Input.Numbers;

namespace GlassGrid.Studies.Input.Toml;

/// <summary>Explains a line that is not TOML in terms of the slips that people make.</summary>
internal static class TomlSlip
{
    /// <summary>The likely cause and its fix, or null if the line shows none of the usual slips.</summary>
    public static string? Explain(ReadOnlySpan<char> line, bool startsStatement)
    {
        var (outside, length, stringFault) = Strip(line);
        line = line[..length].Trim();
        if (outside.Any("“”„‘’«»".Contains))
        {
            return "curly quotes are not quotes in a study file; use straight ones, as in \"6 mm\"";
        }

        if (outside.Any(IsInvisible))
        {
            return "the line holds an invisible character, such as a non-breaking space; type it again";
        }

        if (!startsStatement)
        {
            return stringFault ?? ExplainItems(outside);
        }

        if (line is ['[', ..])
        {
            return $"{Problem.Quote(line)} is not a section header; write one such as [sweep.facade] on its own line, "
                + "with quotes round a name that has spaces or accents";
        }

        var keyLength = TomlStatement.KeyLength(line);
        if (keyLength == 0)
        {
            return $"expected key = value, a [section] or a # comment, but found {Problem.Quote(line)}";
        }

        return ExplainEntry(line[..keyLength].Trim(), line[keyLength], line[(keyLength + 1)..].Trim(), stringFault, outside);
    }

    private static string? ExplainEntry(
        ReadOnlySpan<char> key, char sign, ReadOnlySpan<char> value, string? stringFault, string outside)
    {
        if (sign == ':')
        {
            return $"write = after {Problem.Quote(key)}, not a colon";
        }

        if (!key.ContainsAny('"', '\'') && key.ToString().Split('.').Any(part => !IsBareKey(part.Trim())))
        {
            return $"{Problem.Quote(key)} is not a key; join its words with _, or put it in quotes";
        }

        return value switch
        {
            [] => $"{Problem.Quote(key)} has no value after its =",
            ['[' or '{', ..] => stringFault ?? ExplainItems(outside[(outside.IndexOf('=') + 1)..]),
            ['"' or '\'', ..] => stringFault ?? (outside.Contains(',')
                ? "several values go in square brackets, as in [\"6 mm\", \"8 mm\"]"
                : $"there is more after the closing quote of {Problem.Quote(key)}; put the whole value in the quotes"),
            _ => ExplainBare(value.ToString()),
        };
    }

    private static bool IsInvisible(char letter) =>
        letter is not (' ' or '\t') && (char.IsWhiteSpace(letter) || char.IsControl(letter) || letter == '\u200B');

    private static bool IsBareKey(string key) =>
        key.Length > 0 && key.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-');

    private static string? ExplainItems(string outside)
    {
        foreach (var item in outside.Split([',', '[', ']', '{', '}'], StringSplitOptions.TrimEntries))
        {
            var value = item[(item.IndexOf('=') + 1)..].Trim();
            if (value.Count(letter => letter == '"') > 1 || item.Count(letter => letter == '=') > 1)
            {
                return "a comma is missing between two values";
            }

            var isNumber = WrittenNumber.TryRead(value, '.', out var number, out var rest)
                && rest.IsEmpty && number.Denominator == 1;
            if (value is not ("" or "\"" or "true" or "false") && (!isNumber || value[0] == '.' || value[^1] == '.'))
            {
                return value.Contains('"') ? null : ExplainBare(value);
            }
        }

        return null;
    }

    private static string ExplainBare(string value)
    {
        if (value.ToLowerInvariant() is "true" or "false" or "yes" or "no")
        {
            return $"write true or false in lower case, not {value}";
        }

        var withPoint = WrittenNumber.TryRead(value, '.', out var number, out var unit);
        if (value.Contains(',') && (withPoint || WrittenNumber.TryRead(value, ',', out _, out unit)))
        {
            return $"{Problem.Quote(value)} has a comma; write a decimal point and no thousands separator"
                + (unit.IsEmpty ? ", as in 0.008" : ", in quotes, as in \"1.5 m\"");
        }

        if (withPoint && unit.IsEmpty && number.Denominator == 1)
        {
            return $"{Problem.Quote(value)} is not a TOML number; write digits on both sides of a point, as in 0.5 or 3e-38";
        }

        if (value.Contains(','))
        {
            return "several values go in square brackets, as in [0.001, 0.008] or [\"6 mm\", \"8 mm\"]";
        }

        if (value.Contains('"'))
        {
            return "a quote has no partner; write the value as in \"1/4 in\"";
        }

        return $"{(withPoint ? "a quantity" : "text")} goes in quotes; write {Problem.Quote(value.Replace('\\', '/'))}";
    }

    private static StrippedLine Strip(ReadOnlySpan<char> line)
    {
        var outside = new StringBuilder();
        string? fault = null;
        var at = 0;
        while (at < line.Length && line[at] != '#')
        {
            if (line[at] is '"' or '\'')
            {
                var length = TomlStatement.StringLength(line[at..]);
                var quoted = length > 0 ? line.Slice(at, length) : line[at..];
                fault ??= FaultOfString(quoted);
                outside.Append('"');
                at += quoted.Length;
            }
            else
            {
                outside.Append(line[at]);
                at++;
            }
        }

        return new StrippedLine(outside.ToString(), at, fault);
    }

    private static string? FaultOfString(ReadOnlySpan<char> quoted)
    {
        var quote = quoted[0];
        if (quote == '"' && quoted.Contains('\\'))
        {
            return "a backslash in double quotes is an escape; write a path with /, or in single quotes: 'C:\\data\\a.csv'";
        }

        if (quoted.Length > 1 && quoted[^1] == quote)
        {
            return null;
        }

        return quoted.ContainsAny('”', '“', '’')
            ? "the closing quote is curly; use straight quotes at both ends"
            : "a quote is opened and not closed on this line";
    }

    /// <param name="Outside">What is outside strings and comments, with one quote for each string.</param>
    /// <param name="Length">The line's length without its comment.</param>
    /// <param name="StringFault">The first fault of a string, if any.</param>
    private readonly record struct StrippedLine(string Outside, int Length, string? StringFault);
}
