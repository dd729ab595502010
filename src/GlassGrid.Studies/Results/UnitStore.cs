using System.Buffers;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Results;

/// <summary>
/// Finished units of work, one file each, named by key, in a subfolder named by the key's first two digits. A file appears whole
/// or not at all, and starts with a checksum of its key and content. One that is damaged, or has other columns than this build's,
/// counts as not done. Any number of processes may share the folder.
/// </summary>
internal sealed class UnitStore(string folder)
{
    private const string Unfinished = ".partial";

    /// <summary>A key is a SHA-256 hash in hexadecimal.</summary>
    private const int KeyLength = 2 * SHA256.HashSizeInBytes;

    private const int SubfolderLength = 2;
    private const int SealLength = 16;

    public bool IsEmpty => !Directory.Exists(folder) || !Directory.EnumerateDirectories(folder).Any();

    public string PathOf(string key) => Path.Combine(folder, key[..SubfolderLength], key);

    public bool Has(string key) => Open(key) is not null;

    /// <summary>Whether there is a file for the unit, whole or not. Far quicker than <see cref="Has"/>.</summary>
    public bool Lists(string key) => File.Exists(PathOf(key));

    /// <summary>Copies a unit from another store. False if that one lacks it.</summary>
    public bool Adopt(string key, UnitStore other)
    {
        if (other.Load(key, new()) is not { } packed || UnitFile.Unpack(packed) is null)
        {
            return false;
        }

        Save(key, packed);
        return true;
    }

    /// <summary>Null if the unit is not done.</summary>
    public StoredUnit? Open(string key) => Open(key, new());

    /// <summary>Reads the unit into a space that serves for many. It is valid only until that space is used again.</summary>
    public StoredUnit? Open(string key, ArrayBufferWriter<byte> space) =>
        Load(key, space) is { } packed ? UnitFile.Unpack(packed) : null;

    /// <summary>The rows, grouped by table. Null if the unit is not done.</summary>
    public List<Row>? Read(string key) => Open(key)?.Decode();

    public void Write(string key, StoredUnit unit) => Save(key, UnitFile.Pack(unit));

    /// <summary>Removes what killed runs left half written, or with <paramref name="all"/> every unit too.</summary>
    public void Sweep(bool all)
    {
        if (!Directory.Exists(folder))
        {
            return;
        }

        // The first release kept its units in the folder itself.
        SweepFiles(folder, all);
        foreach (string subfolder in Directory.GetDirectories(folder).Where(IsSubfolder))
        {
            SweepFiles(subfolder, all);
            if (all && !Directory.EnumerateFileSystemEntries(subfolder).Any())
            {
                Directory.Delete(subfolder);
            }
        }
    }

    private static bool IsSubfolder(string path) =>
        Path.GetFileName(path) is { Length: SubfolderLength } name
        && name.All(char.IsAsciiHexDigitLower)
        && new DirectoryInfo(path).LinkTarget is null;

    private static void SweepFiles(string directory, bool all)
    {
        foreach (string path in Directory.GetFiles(directory))
        {
            string name = Path.GetFileName(path);
            bool startsWithKey = name.Length >= KeyLength && name[..KeyLength].All(char.IsAsciiHexDigitLower);
            bool isUnfinished = startsWithKey && name.EndsWith(Unfinished, StringComparison.Ordinal);
            bool isFinished = startsWithKey && name.Length == KeyLength;
            if (isUnfinished || (all && isFinished))
            {
                File.Delete(path);
            }
        }
    }

    private static byte[] Seal(string key, ReadOnlySpan<byte> rows)
    {
        var hash = new XxHash128();
        hash.Append(Encoding.ASCII.GetBytes(key));
        hash.Append(rows);
        return hash.GetHashAndReset();
    }

    private static ArraySegment<byte> ReadToEnd(string path, ArrayBufferWriter<byte> space)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 0);
        space.ResetWrittenCount();

        // With one byte to spare, the read that finds the end needs no more room.
        int expected = file.CanSeek ? checked((int)file.Length + 1) : 0;
        for (int read = file.Read(space.GetSpan(expected)); read > 0; read = file.Read(space.GetSpan()))
        {
            space.Advance(read);
        }

        MemoryMarshal.TryGetArray(space.WrittenMemory, out ArraySegment<byte> bytes);
        return bytes;
    }

    private void Save(string key, ReadOnlySpan<byte> encoded)
    {
        string path = PathOf(key);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        string partial = $"{path}.{Guid.NewGuid():N}{Unfinished}";
        try
        {
            using (var file = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0))
            {
                file.Write(Seal(key, encoded));
                file.Write(encoded);
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    private ArraySegment<byte>? Load(string key, ArrayBufferWriter<byte> space)
    {
        string path = PathOf(key);
        if (!File.Exists(path))
        {
            return null;
        }

        ArraySegment<byte> bytes = ReadToEnd(path, space);
        bool isWhole = bytes.Count > SealLength && bytes[..SealLength].AsSpan().SequenceEqual(Seal(key, bytes[SealLength..]));
        return isWhole ? bytes[SealLength..] : default(ArraySegment<byte>?);
    }
}
