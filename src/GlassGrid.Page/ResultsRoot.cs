using GlassGrid.Studies.Input;

namespace GlassGrid.Page;

/// <summary>The folder given as <c>--results</c>. Every path that comes from a request goes through it.</summary>
internal sealed class ResultsRoot(string folder)
{
    /// <summary>Absolute, and without links.</summary>
    public string Folder { get; } = Path.TrimEndingDirectorySeparator(PhysicalPath.Canonical(PhysicalPath.Of(folder)));

    /// <summary>The full path with every link followed, whether it exists or not. Null if that is outside the folder.</summary>
    public string? Resolve(string relative)
    {
        if (relative.Contains('\0') || Path.IsPathRooted(relative) || relative.Split('/', '\\').Contains(".."))
        {
            return null;
        }

        string reached;
        try
        {
            reached = PhysicalPath.Canonical(Path.Join(Folder, relative));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }

        string within = Path.EndsInDirectorySeparator(Folder) ? Folder : Folder + Path.DirectorySeparatorChar;
        return reached == Folder || reached.StartsWith(within, StringComparison.Ordinal) ? reached : null;
    }
}
