using System.Text;

namespace GlassGrid.Studies.Input.Titles;

/// <summary>
/// The words that people use for a column. Each list is written with spaces between its entries and _ within one, and
/// <c>peak|max+load|pressure</c> stands for all four pairs.
/// </summary>
internal sealed class ColumnWords(string synonyms, string vague = "")
{
    private readonly HashSet<string> _synonyms = Expand(synonyms);
    private readonly HashSet<string> _vague = Expand(vague);

    public static ColumnWords None { get; } = new("");

    /// <summary>Beginnings of words that suggest the column wherever they stand in a title.</summary>
    public string Hints { get; init; } = "";

    /// <summary>Titles that suggest the column, but could as well be something else.</summary>
    public string DoubtfulTitles { get; init; } = "";

    /// <summary>What the column gives, as in "a count". Only a column that changes results when it is missed has it.</summary>
    public string? Subject { get; init; }

    /// <summary>The column whose yes is this one's no.</summary>
    public string? Opposite { get; init; }

    /// <summary>What a cell may say in place of yes.</summary>
    public string Yes { get; init; } = "";

    /// <summary>What a cell may say in place of no.</summary>
    public string No { get; init; } = "";

    /// <summary>The letters and digits of a text, in lower case.</summary>
    public static string Letters(ReadOnlySpan<char> text)
    {
        var letters = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (char.IsLetterOrDigit(letter))
            {
                letters.Append(char.ToLowerInvariant(letter));
            }
        }

        return letters.ToString();
    }

    /// <summary>Whether the letters of a title name the column, if only vaguely.</summary>
    public bool Names(string letters) => _synonyms.Contains(letters) || _vague.Contains(letters);

    /// <summary>Whether the letters name the column only where the unit agrees, as "t" and "time" do.</summary>
    public bool IsVague(string letters) => _vague.Contains(letters);

    public bool AreSuggestedBy(string title)
    {
        var words = string.Concat(title.Select((letter, at) => SpellOut(title, at)));
        var spaced = $"_{string.Join('_', words.Split('_', StringSplitOptions.RemoveEmptyEntries))}_";
        return Entries(DoubtfulTitles).Any(doubtful => Letters(doubtful) == Letters(title))
            || Entries(Hints).Any(hint => spaced.Contains($"_{hint}", StringComparison.Ordinal));
    }

    /// <summary>The answer that a cell gives in the column's own words; null if it is none of them.</summary>
    public bool? Answer(string cell)
    {
        var letters = Letters(cell);
        if (Entries(Yes).Any(word => Letters(word) == letters))
        {
            return true;
        }

        return Entries(No).Any(word => Letters(word) == letters) ? false : null;
    }

    /// <summary>A character in lower case, with _ for a mark and before a capital that starts a word.</summary>
    private static string SpellOut(string title, int at)
    {
        if (!char.IsLetter(title[at]))
        {
            return "_";
        }

        var startsWord = at > 0 && char.IsLower(title[at - 1]) && char.IsUpper(title[at]);
        return $"{(startsWord ? "_" : "")}{char.ToLowerInvariant(title[at])}";
    }

    private static string[] Entries(string list) => list.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static HashSet<string> Expand(string list)
    {
        HashSet<string> all = [];
        foreach (var entry in Entries(list))
        {
            string[] phrases = [""];
            foreach (var part in entry.Replace("_", "", StringComparison.Ordinal).Split('+'))
            {
                phrases = [.. phrases.SelectMany(phrase => part.Split('|').Select(word => phrase + word))];
            }

            all.UnionWith(phrases);
        }

        return all;
    }
}
