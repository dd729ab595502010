namespace GlassGrid.Reports.Text;

/// <summary>A study's names within a sentence. They are quoted, since "weathered" or "new" would read as words.</summary>
internal static class Names
{
    private const int MaxListed = 8;

    public static string Quote(string name) => $"“{name}”";

    /// <summary>“a”, “b” and “c”. Of many, the first few and a count of the rest.</summary>
    public static string List(IEnumerable<string> names)
    {
        List<string> quoted = [.. names.Select(Quote)];
        if (quoted.Count > MaxListed)
        {
            quoted = [.. quoted.Take(MaxListed - 1), $"{Digits.Count(quoted.Count - MaxListed + 1)} more"];
        }

        return Series(quoted);
    }

    /// <summary>"a, b and c".</summary>
    public static string Series(IEnumerable<string> items)
    {
        List<string> all = [.. items];
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }
}
