namespace GlassGrid.Studies.Results;

/// <summary>
/// An empty folder in which one attempt builds its results out of sight. Disposing of it removes what is left there.
/// </summary>
internal sealed class Staging(string parent) : IDisposable
{
    private readonly Dictionary<string, FileDigest> _noted = [];

    public string Root { get; } = Directory.CreateDirectory(Path.Combine(parent, Guid.NewGuid().ToString("N"))).FullName;

    public static void Remove(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is gone already, or the next run removes it. The error that ended the attempt matters more.
        }
    }

    /// <summary>Keeps the digest, by its full path, of a file here that will not change again.</summary>
    public void Note(FileDigest file)
    {
        string path = Relative(file.Path);
        _noted[path] = file with { Path = path };
    }

    /// <summary>Of every file here, in the order of their relative paths. It reads those that were not noted.</summary>
    public FileDigest[] Digests() =>
    [
        .. Directory.GetFiles(Root, "*", SearchOption.AllDirectories)
            .Select(Relative)
            .Order(StringComparer.Ordinal)
            .Select(path => _noted.GetValueOrDefault(path) ?? ResultsFolder.Digest(Root, path)),
    ];

    public void Dispose() => Remove(Root);

    private string Relative(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');
}
