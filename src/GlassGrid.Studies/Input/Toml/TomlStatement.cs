namespace GlassGrid.Studies.Input.Toml;

/// <summary>The extent of one header, or of one key with its value, which may run over several lines.</summary>
/// <remarks>
/// Tomlyn (2.11.1) cannot find these bounds in a file that has a mistake. Given the whole file, it reports one open quote on
/// every later line and drops the keys there, blames an open bracket on the line after it, and makes a key <c>4</c> of
/// <c>a = 1/4 in</c>. It throws, with no tree at all, on very deep nesting and on a backslash that ends the file.
/// </remarks>
/// <param name="Length">Its characters, with the line end.</param>
/// <param name="Depth">How deep its brackets nest.</param>
/// <param name="Unclosed">The bracket or triple quote that is still open at the end of the file, if any.</param>
internal readonly record struct TomlStatement(int Length, int Depth, string? Unclosed)
{
    /// <summary>Measures the statement that starts the text.</summary>
    public static TomlStatement Measure(ReadOnlySpan<char> text)
    {
        var depth = 0;
        var deepest = 0;
        var outermost = ' ';
        for (var i = 0; i < text.Length; i++)
        {
            switch (text[i])
            {
                case '\n' when depth <= 0:
                    return new TomlStatement(i + 1, deepest, null);
                case '[' or '{':
                    if (depth == 0)
                    {
                        outermost = text[i];
                    }

                    depth = Math.Max(depth, 0) + 1;
                    deepest = Math.Max(deepest, depth);
                    break;
                case ']' or '}':
                    depth--;
                    break;
                case '#':
                    i += FirstLine(text[i..]).Length - 1;
                    break;
                case '"' or '\'':
                    var length = StringLength(text[i..]);
                    if (length < 0)
                    {
                        return new TomlStatement(text.Length, deepest, new string(text[i], 3));
                    }

                    i += length - 1;
                    break;
            }
        }

        return new TomlStatement(text.Length, deepest, depth > 0 ? outermost.ToString() : null);
    }

    /// <summary>The text with blanks in place of its comments, in which Tomlyn refuses U+FFFD and control characters.</summary>
    public static string WithoutComments(ReadOnlySpan<char> text)
    {
        var letters = text.ToArray();
        for (var i = 0; i < text.Length; i++)
        {
            if (letters[i] == '#')
            {
                letters.AsSpan(i, FirstLine(text[i..]).Length).Fill(' ');
            }
            else if (letters[i] is '"' or '\'')
            {
                i += Math.Max(StringLength(text[i..]) - 1, 0);
            }
        }

        return new string(letters);
    }

    /// <summary>The text up to its first line end.</summary>
    public static ReadOnlySpan<char> FirstLine(ReadOnlySpan<char> text) =>
        text.IndexOf('\n') is >= 0 and var end ? text[..end] : text;

    /// <summary>Where the first later line starts that looks like a key or a header; the text's length if none does.</summary>
    public static int NextStart(ReadOnlySpan<char> text)
    {
        var start = FirstLine(text).Length + 1;
        while (start < text.Length)
        {
            var line = FirstLine(text[start..]);
            var isHeader = line.TrimStart() is ['[', .. var name] && name.TrimStart('[') is [var first, ..]
                && char.IsLetter(first);
            if (isHeader || KeyLength(line) > 0)
            {
                return start;
            }

            start += line.Length + 1;
        }

        return text.Length;
    }

    /// <summary>The length of the key before a line's equals sign (or the colon typed for it); 0 if it has none.</summary>
    public static int KeyLength(ReadOnlySpan<char> line)
    {
        for (var i = 0; i < line.Length && line[i] is not ('[' or '{' or '#' or ',' or '\n'); i++)
        {
            if (line[i] is '=' or ':')
            {
                return i;
            }

            if (line[i] is '"' or '\'')
            {
                i += Math.Max(StringLength(line[i..]) - 1, 0);
            }
        }

        return 0;
    }

    /// <summary>The length of the string at the start, to the line end if it is open; -1 for open triple quotes.</summary>
    public static int StringLength(ReadOnlySpan<char> text)
    {
        var quote = text[0];
        var triple = text.Length >= 3 && text[1] == quote && text[2] == quote;
        for (var i = triple ? 3 : 1; i < text.Length; i++)
        {
            if (text[i] == '\n' && !triple)
            {
                return i;
            }

            if (text[i] == '\\' && quote == '"' && text[i..] is [_, not '\n', ..])
            {
                i++;
            }
            else if (text[i] == quote && !triple)
            {
                return i + 1;
            }
            else if (triple && text[i..].StartsWith(text[..3]))
            {
                // Up to two quotes before the closing three belong to the string.
                var run = text[i..Math.Min(i + 5, text.Length)];
                return i + run.Length - run.TrimStart(quote).Length;
            }
        }

        return triple ? -1 : text.Length;
    }
}
