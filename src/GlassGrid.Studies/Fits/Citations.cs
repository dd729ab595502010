namespace GlassGrid.Studies.Fits;

/// <summary>The publications that the built-in samples, sets and methods come from, by keys such as "Beason 1980".</summary>
internal static class Citations
{
    public static IReadOnlyDictionary<string, string> ByKey { get; } = BuiltInTable.Read("citations.csv").ToDictionary(
        row => row["key"], row => $"{Authors(row["authors"])} ({row["year"]}). {row["title"]}. {row["published"]}.");

    /// <summary>"Beason, W. L. and Morgan, J. R.", so that a list sorts by surname.</summary>
    private static string Authors(string listed)
    {
        string[] names = [.. listed.Split("; ").Select(SurnameFirst)];
        return names.Length == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }

    private static string SurnameFirst(string name)
    {
        int afterInitials = name.LastIndexOf(". ", StringComparison.Ordinal) + 1;
        return afterInitials == 0 ? name : $"{name[(afterInitials + 1)..]}, {name[..afterInitials]}";
    }
}
