using GlassGrid.Studies.Results;

namespace GlassGrid.Page.Results.Folders;

/// <summary>A folder of results in a list. One that cannot be shown has only its path and the reason.</summary>
internal sealed record FolderEntry(string Path)
{
    public string? Title { get; init; }

    public DateTimeOffset? Finished { get; init; }

    public long Cases { get; init; }

    public long Failed { get; init; }

    public IReadOnlyList<string> Kinds { get; init; } = [];

    public string? Fault { get; init; }

    public static FolderEntry Of(PublishedFolder folder) => new(folder.Path)
    {
        Title = folder.Manifest.Title,
        Finished = folder.Manifest.Finished,
        Cases = folder.Manifest.Analyses.Sum(analysis => analysis.Cases),
        Failed = folder.Manifest.Analyses.Sum(analysis => analysis.Failed),
        Kinds = [.. folder.Manifest.Analyses.Select(analysis => analysis.Kind).Distinct()],
    };
}

/// <summary>The folders of results at and below the root, the newest first.</summary>
/// <param name="Root">The root's own name.</param>
/// <param name="Folders">The newest of those that were found.</param>
/// <param name="Found">How many were found.</param>
internal sealed record FolderList(string Root, IReadOnlyList<FolderEntry> Folders, int Found)
{
    /// <summary>How many levels below the root are searched.</summary>
    public const int Deepest = 6;

    private const int MostShown = 200;

    /// <summary>Hidden folders hold no results, and a link leads outside or to a folder that is found anyway.</summary>
    private static readonly EnumerationOptions PlainFolders = new()
    {
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint,
    };

    /// <param name="files">Where to look.</param>
    /// <param name="piece">What a folder's path must hold, in any letter case.</param>
    /// <param name="cancellation">Ends the search.</param>
    public static FolderList Of(ResultFiles files, string piece, CancellationToken cancellation)
    {
        DirectoryInfo top = files.FolderAt("")
            ?? throw new FolderException(FolderFault.NotFound, "the folder that --results names is no longer there");
        var found = Walk(top, "", 0, cancellation)
            .Where(
                each => each.Path.Contains(piece, StringComparison.OrdinalIgnoreCase) && PublishedFolder.IsAt(files, each.Path))
            .OrderByDescending(each => each.Changed)
            .ToList();
        IEnumerable<FolderEntry> entries = found.Take(MostShown)
            .Select(each => Describe(files, each.Path))
            .OrderByDescending(entry => entry.Finished);
        return new(files.Name, [.. entries], found.Count);
    }

    private static FolderEntry Describe(ResultFiles files, string path)
    {
        try
        {
            return FolderEntry.Of(PublishedFolder.At(files, path));
        }
        catch (FolderException error)
        {
            return new(path) { Fault = error.Message };
        }
    }

    private static IEnumerable<(string Path, DateTime Changed)> Walk(
        DirectoryInfo folder, string path, int depth, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        DirectoryInfo[] children = depth < Deepest ? ChildrenOf(folder) : [];
        return children
            .Where(child => child.Name != ResultsFolder.OwnFolder)
            .SelectMany(child => Walk(child, ResultFiles.Join(path, child.Name), depth + 1, cancellation))
            .Prepend((path, folder.LastWriteTimeUtc));
    }

    private static DirectoryInfo[] ChildrenOf(DirectoryInfo folder)
    {
        try
        {
            return folder.GetDirectories("*", PlainFolders);
        }
        catch (DirectoryNotFoundException)
        {
            // It was pruned while the list was being made.
            return [];
        }
    }
}
