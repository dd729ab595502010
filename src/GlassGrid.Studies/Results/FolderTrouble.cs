namespace GlassGrid.Studies.Results;

/// <summary>Words for why a folder that the user named cannot take results.</summary>
internal static class FolderTrouble
{
    /// <summary>Where a file stands in place of a folder, the system only says that it could not find a path.</summary>
    public static string Explain(string folder, Exception error)
    {
        string cause = FileOnTheWayTo(folder) is { } file ? $"{file} is a file, not a folder" : error.Message;
        return $"{folder}: cannot write results here: {cause}";
    }

    private static string? FileOnTheWayTo(string? path) =>
        path is null || File.Exists(path) ? path : FileOnTheWayTo(Path.GetDirectoryName(path));
}
