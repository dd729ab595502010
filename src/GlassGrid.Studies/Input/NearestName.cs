namespace GlassGrid.Studies.Input;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class NearestName
{
    private const int LongestName = 100;

    /// <summary>The nearest of the known names, the first of them in a tie; null only if none is known.</summary>
    public static string? Find(string name, IEnumerable<string> known) =>
        known.MinBy(candidate => Distance(name, candidate));

    /// <summary>Whether the two differ by no more than a slip of the fingers.</summary>
    public static bool IsTypo(string name, string meant) => Edits(name, meant) <= (meant.Length < 7 ? 1 : 2);

    private static bool IsPartOf(string part, string whole) =>
        part.Length >= 3 && whole.Contains(part, StringComparison.OrdinalIgnoreCase);

    // A typo always beats a shared part, which in turn beats an unrelated name that happens to be short.
    private static double Distance(string name, string candidate)
    {
        var typoWeight = IsTypo(name, candidate) ? 0.01 : 1.0;
        var partWeight = IsPartOf(name, candidate) || IsPartOf(candidate, name) ? 0.3 : 1.0;
        var length = Math.Max(1, Math.Max(name.Length, candidate.Length));
        return partWeight * (Edits(name, candidate) * typoWeight / length);
    }

    /// <summary>Insertions, deletions, changes and swaps of neighbours between two names, in any letter case.</summary>
    private static int Edits(string first, string second)
    {
        var a = first[..Math.Min(first.Length, LongestName)].ToLowerInvariant();
        var b = second[..Math.Min(second.Length, LongestName)].ToLowerInvariant();
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                var changed = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                var best = Math.Min(changed, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
                var swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                edits[i, j] = swapped ? Math.Min(best, edits[i - 2, j - 2] + 1) : best;
            }
        }

        return edits[a.Length, b.Length];
    }
}
