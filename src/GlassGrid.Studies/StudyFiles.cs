using System.Reflection;
using System.Security.Cryptography;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;

namespace GlassGrid.Studies;

/// <summary>A file of a study. The path is as the study writes it; messages use the one that the user can open.</summary>
internal sealed record InputFile(string Path, string Shown, byte[] Bytes)
{
    public FileDigest Digest => field ??= new(Path, Bytes.Length, Convert.ToHexStringLower(SHA256.HashData(Bytes)));
}

/// <summary>The only way in which a study reads files. It reads each once, and remembers what it read.</summary>
/// <param name="locate">Gives the file for a path as the study writes it, or null if there is none.</param>
/// <param name="showsPlaces">Whether messages name a file by its place, which is no use to a user on another machine.</param>
internal sealed class StudyFiles(Func<string, string?> locate, bool showsPlaces = true)
{
    /// <summary>A path that starts with this names one of the historical samples, which the program carries within it.</summary>
    public const string Published = "published:";

    private readonly OrderedDictionary<string, InputFile> _read = [];
    private long _total;

    /// <summary>In the order of reading, so the study file comes first.</summary>
    public IReadOnlyList<InputFile> All => _read.Values;

    /// <summary>Paths are absolute, or relative to the folder. Either slash separates their parts.</summary>
    public static StudyFiles In(string folder) => new(path =>
    {
        string asWritten = PhysicalPath.Of(Path.Combine(folder, path));
        return File.Exists(asWritten) ? asWritten : PhysicalPath.Of(Path.Combine(folder, path.Replace('\\', '/')));
    });

    /// <summary>Gives null, and a cause that follows the file's name, if the file cannot be had.</summary>
    public InputFile? Read(string path, long limit, out string cause)
    {
        cause = "";
        if (_read.TryGetValue(path, out InputFile? known))
        {
            return known;
        }

        if (path.StartsWith(Published, StringComparison.Ordinal))
        {
            return ReadPublished(path, out cause) is { } bytes ? _read[path] = new(path, path, bytes) : null;
        }

        try
        {
            string? place = locate(path);
            if (!File.Exists(place))
            {
                cause = Directory.Exists(place) ? "is a folder, not a file"
                    : place is null || place == path || !showsPlaces ? "does not exist"
                    : $"does not exist (looked for {place})";
                return null;
            }

            byte[]? bytes = ReadUpTo(place, limit);
            if (bytes is null || (_total += bytes.Length) > Limits.AllFileBytes)
            {
                cause = bytes is null
                    ? $"is larger than the limit of {limit >> 20} MiB"
                    : $"takes the study's files past the limit of {Limits.AllFileBytes >> 20} MiB in all";
                return null;
            }

            return _read[path] = new(path, showsPlaces ? place : path, bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            cause = $"cannot be read: {error.Message}";
            return null;
        }
    }

    private static byte[]? ReadPublished(string path, out string cause)
    {
        Assembly program = typeof(StudyFiles).Assembly;
        using Stream? resource = program.GetManifestResourceStream(path);
        cause = resource is null
            ? $"is not a published sample; the nearest is \"{NearestName.Find(path, program.GetManifestResourceNames())}\""
            : "";
        byte[]? bytes = resource is null ? null : new byte[resource.Length];
        resource?.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>A pipe or device has no length to check beforehand, so the limit also holds while reading.</summary>
    private static byte[]? ReadUpTo(string path, long limit)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        long length = file.CanSeek ? file.Length : 0;
        if (length > limit)
        {
            return null;
        }

        using var bytes = new MemoryStream((int)length);
        byte[] chunk = new byte[1 << 16];
        for (int count; bytes.Length <= limit && (count = file.Read(chunk)) > 0;)
        {
            bytes.Write(chunk, 0, count);
        }

        return bytes.Length > limit ? null : bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }
}
