using GlassGrid.Studies.Input;

namespace GlassGrid.Page.Results.Folders;

/// <summary>
/// The only way in which results are opened. Paths are relative to the root, with slashes, and the empty one is the root itself.
/// </summary>
internal sealed class ResultFiles(ResultsRoot root)
{
    public string Name => Path.GetFileName(root.Folder);

    public static string Join(string parent, string name) => parent.Length == 0 ? name : $"{parent}/{name}";

    /// <summary>Null if there is no such file inside.</summary>
    public FileInfo? FileAt(string path) => root.Resolve(path) is { } full && File.Exists(full) ? new(full) : null;

    /// <summary>Null if there is no such folder inside.</summary>
    public DirectoryInfo? FolderAt(string path) => root.Resolve(path) is { } full && Directory.Exists(full) ? new(full) : null;

    /// <summary>Opens a file so that a run can still replace it. Null if there is no such file inside.</summary>
    public Stream? Open(string path)
    {
        try
        {
            // A named pipe has no length either, and opening one would wait for its writer.
            return FileAt(path) switch
            {
                null => null,
                { Length: 0 } => new MemoryStream(),
                var file => OpenIfInside(file),
            };
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new FolderException(FolderFault.Damaged, $"{Problem.Quote(path)} cannot be read; check its permissions");
        }
    }

    /// <summary>A link may have been put in the way since the path was checked. Linux tells which file was opened.</summary>
    private FileStream? OpenIfInside(FileInfo file)
    {
        FileStream stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        string? opened = OperatingSystem.IsLinux()
            ? new FileInfo($"/proc/self/fd/{stream.SafeFileHandle.DangerousGetHandle()}").LinkTarget
            : null;
        if (opened is null || root.Resolve(Path.GetRelativePath(root.Folder, opened)) is not null)
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }
}
