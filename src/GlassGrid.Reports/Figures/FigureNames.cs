using System.Globalization;
using System.Text;

namespace GlassGrid.Reports.Figures;

/// <summary>Gives each figure a readable file name, without extension, that is safe and distinct on any file system.</summary>
internal sealed class FigureNames
{
    private const int PartBytes = 48;
    private const int NameBytes = 160;
    private readonly HashSet<string> _taken = [];

    /// <param name="kind">A fixed word such as "chart". It comes first, so that no name is a device's, like CON.</param>
    /// <param name="parts">Any text.</param>
    public string Take(string kind, params IEnumerable<string> parts)
    {
        string stem = Slug(string.Join('-', parts.Select(part => Slug(part, PartBytes)).Prepend(kind)), NameBytes);
        string name = stem;
        for (int copy = 2; _taken.Contains(Outline(name)); copy++)
        {
            name = string.Create(CultureInfo.InvariantCulture, $"{stem}-{copy}");
        }

        _taken.Add(Outline(name));
        return name;
    }

    /// <summary>Letters and digits of any script, and decimal points, with one hyphen for each run of anything else.</summary>
    private static string Slug(string text, int maxBytes)
    {
        var slug = new StringBuilder();
        Rune[] runes = [.. text.EnumerateRunes()];
        int bytes = 0;
        for (int i = 0; i < runes.Length; i++)
        {
            bytes += runes[i].Utf8SequenceLength;
            if (bytes > maxBytes)
            {
                break;
            }

            bool point = runes[i].Value == '.' && i > 0 && i + 1 < runes.Length
                && Rune.IsDigit(runes[i - 1]) && Rune.IsDigit(runes[i + 1]);
            bool mark =
                Rune.GetUnicodeCategory(runes[i]) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
            if (point || mark || Rune.IsLetterOrDigit(runes[i]))
            {
                slug.Append(Rune.ToLowerInvariant(runes[i]).ToString());
            }
            else if (slug.Length > 0 && slug[^1] != '-')
            {
                slug.Append('-');
            }
        }

        return slug.ToString().TrimEnd('-', '.');
    }

    /// <summary>
    /// File systems fold case and compose accents, each in its own way, so words that are not plain ASCII all count as the same.
    /// The few letters that fold to ASCII are folded first.
    /// </summary>
    private static string Outline(string name) => string.Join('-', name.Split('-')
        .Select(word => Ascii.IsValid(word) ? word : string.Concat(word.Select(Folded)))
        .Select(word => Ascii.IsValid(word) ? word : "?"));

    private static string Folded(char letter) => letter switch
    {
        'ß' or 'ẞ' => "ss",
        'ſ' => "s",
        'ı' or 'İ' => "i",
        '\u212A' => "k",
        >= 'ﬀ' and <= 'ﬆ' => "ff fi fl ffi ffl st st".Split(' ')[letter - 'ﬀ'],
        _ => letter.ToString(),
    };
}
