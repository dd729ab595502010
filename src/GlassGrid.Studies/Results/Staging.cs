namespace GlassGrid.Studies.Results;

/// <summary>
/// An empty folder in which one attempt builds its results out of sight. Disposing of it removes what is left there.
/// </summary>
internal sealed class Staging(string parent) : IDisposable
{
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

    public void Dispose() => Remove(Root);
}
