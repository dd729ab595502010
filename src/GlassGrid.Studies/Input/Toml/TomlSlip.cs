using GlassGrid.Studies.Input.Numbers;

namespace GlassGrid.Studies.Input.Toml;

/// <summary>Explains a line that is not TOML in terms of the slips that people make.</summary>
internal static class TomlSlip
{
    /// <summary>The likely cause and its fix, or null if the line shows none of the usual slips.</summary>
    public static string? Explain(ReadOnlySpan<char> line, bool startsStatement)
    {
        var bare = new List<char>();
        var stringFault = Strip(line, bare, out var length);
        var outside = new string([.. bare]);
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
        return keyLength == 0 ? $"expected key = value, a [section] or a # comment, but found {Problem.Quote(line)}"
            : ExplainEntry(line[..keyLength].Trim(), line[keyLength], line[(keyLength + 1)..].Trim(), stringFault, outside);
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

        return withPoint && unit.IsEmpty && number.Denominator == 1
            ? $"{Problem.Quote(value)} is not a TOML number; write digits on both sides of a point, as in 0.5 or 3e-38"
            : value.Contains(',') ? "several values go in square brackets, as in [0.001, 0.008] or [\"6 mm\", \"8 mm\"]"
            : value.Contains('"') ? "a quote has no partner; write the value as in \"1/4 in\""
            : $"{(withPoint ? "a quantity" : "text")} goes in quotes; write {Problem.Quote(value.Replace('\\', '/'))}";
    }

    /// <summary>Copies what is outside strings and comments, with one quote for each string; gives a string's fault.</summary>
    private static string? Strip(ReadOnlySpan<char> line, List<char> outside, out int length)
    {
        string? fault = null;
        for (length = 0; length < line.Length && line[length] != '#'; length++)
        {
            var letter = line[length];
            outside.Add(letter == '\'' ? '"' : letter);
            if (letter is '"' or '\'')
            {
                var text = line[length..];
                text = TomlStatement.StringLength(text) is > 0 and var end ? text[..end] : text;
                fault ??= letter == '"' && text.Contains('\\')
                    ? "a backslash in double quotes is an escape; write a path with /, or in single quotes: 'C:\\data\\a.csv'"
                    : text.Length > 1 && text[^1] == letter ? null
                    : text.ContainsAny('”', '“', '’') ? "the closing quote is curly; use straight quotes at both ends"
                    : "a quote is opened and not closed on this line";
                length += text.Length - 1;
            }
        }

        return fault;
    }
}
