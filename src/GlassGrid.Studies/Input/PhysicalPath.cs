namespace GlassGrid.Studies.Input;

/// <summary>
/// Follows <c>..</c> as the operating system does. .NET strikes out the name before it, which leads elsewhere if that name
/// is a symbolic link. Windows itself does the same, so there nothing changes.
/// </summary>
internal static class PhysicalPath
{
    private const int MostLinks = 40;

    /// <summary>A path at which .NET finds what a shell finds at the given one: that same path, wherever it serves.</summary>
    public static string Of(string path)
    {
        var parts = path.Split('/');
        var last = Array.LastIndexOf(parts, "..");
        if (last < 0 || OperatingSystem.IsWindows() || path.Contains('\0'))
        {
            return path;
        }

        var climb = string.Join('/', parts[..(last + 1)]);
        var folder = Resolve(climb);
        if (folder is null || folder == Resolve(Path.GetFullPath(climb)))
        {
            return path;
        }

        return Path.Join([folder, .. parts[(last + 1)..]]);
    }

    /// <summary>The full path with every symbolic link followed, so that one file has one name.</summary>
    public static string Canonical(string path)
    {
        var full = Path.GetFullPath(path);
        return Resolve(full) ?? full;
    }

    /// <summary>The absolute path without links; null if they form a loop.</summary>
    private static string? Resolve(string path)
    {
        var ahead = new Stack<string>();
        var reached = Enter(path, Path.IsPathRooted(path) ? "" : Directory.GetCurrentDirectory(), ahead);
        var links = 0;
        while (links <= MostLinks && ahead.TryPop(out var name))
        {
            var next = Path.TrimEndingDirectorySeparator(Path.GetFullPath(Path.Join(reached, name)));
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                reached = next;
                continue;
            }

            links++;
            reached = Enter(target, reached, ahead);
        }

        return links > MostLinks ? null : reached;
    }

    /// <summary>Puts the path's names before those ahead, and gives the folder that they start from.</summary>
    private static string Enter(string path, string folder, Stack<string> ahead)
    {
        var root = Path.GetPathRoot(path) ?? "";
        var names = path[root.Length..].Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar]);
        foreach (var name in Enumerable.Reverse(names))
        {
            ahead.Push(name);
        }

        return root.Length > 0 ? root : folder;
    }
}
