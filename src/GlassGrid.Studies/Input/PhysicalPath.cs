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
        return folder is null || folder == Resolve(Path.GetFullPath(climb)) ? path : Path.Join([folder, .. parts[(last + 1)..]]);
    }

    /// <summary>The absolute path without links; null if they form a loop.</summary>
    private static string? Resolve(string path)
    {
        var reached = Path.IsPathRooted(path) ? "/" : Directory.GetCurrentDirectory();
        var ahead = new Stack<string>(Enumerable.Reverse(path.Split('/')));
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
            reached = Path.IsPathRooted(target) ? "/" : reached;
            foreach (var part in Enumerable.Reverse(target.Split('/')))
            {
                ahead.Push(part);
            }
        }

        return links > MostLinks ? null : reached;
    }
}
