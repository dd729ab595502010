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

        InputFile? file = path.StartsWith(Published, StringComparison.Ordinal)
            ? ReadPublished(path, out cause)
            : ReadFromDisk(path, limit, out cause);
        if (file is not null)
        {
            _read.Add(path, file);
        }

        return file;
    }

    private InputFile? ReadFromDisk(string path, long limit, out string cause)
    {
        try
        {
            string? place = locate(path);
            if (!File.Exists(place))
            {
                cause = WhyMissing(path, place);
                return null;
            }

            if (ReadUpTo(place, limit) is not { } bytes)
            {
                cause = $"is larger than the limit of {limit >> 20} MiB";
                return null;
            }

            _total += bytes.Length;
            if (_total > Limits.AllFileBytes)
            {
                cause = $"takes the study's files past the limit of {Limits.AllFileBytes >> 20} MiB in all";
                return null;
            }

            cause = "";
            return new InputFile(path, showsPlaces ? place : path, bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            cause = $"cannot be read: {error.Message}";
            return null;
        }
    }

    private string WhyMissing(string path, string? place)
    {
        if (Directory.Exists(place))
        {
            return "is a folder, not a file";
        }

        bool placeSaysMore = showsPlaces && place is not null && place != path;
        return placeSaysMore ? $"does not exist (looked for {place})" : "does not exist";
    }

    private static InputFile? ReadPublished(string path, out string cause)
    {
        Assembly program = typeof(StudyFiles).Assembly;
        using Stream? resource = program.GetManifestResourceStream(path);
        if (resource is null)
        {
            var known = program.GetManifestResourceNames().Where(name => name.StartsWith(Published, StringComparison.Ordinal));
            cause = $"is not a published sample; the nearest is \"{NearestName.Find(path, known)}\"";
            return null;
        }

        byte[] bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        cause = "";
        return new InputFile(path, path, bytes);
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
        while (bytes.Length <= limit)
        {
            int count = file.Read(chunk);
            if (count == 0)
            {
                return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
            }

            bytes.Write(chunk, 0, count);
        }

        return null;
    }
}
