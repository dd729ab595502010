using System.Security.Cryptography;
using System.Text;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Results;

/// <summary>
/// Finished units of work, one file each, named by key. A file appears whole or not at all, and starts with a hash of its key
/// and rows, so one that is damaged counts as not done. Any number of processes may share the folder.
/// </summary>
internal sealed class UnitStore(string folder)
{
    private const string Unfinished = ".partial";

    /// <summary>A key is a SHA-256 hash in hexadecimal.</summary>
    private const int KeyLength = 2 * SHA256.HashSizeInBytes;

    public bool IsEmpty => !Directory.Exists(folder) || !Directory.EnumerateFiles(folder).Any();

    public bool Has(string key) => Load(key) is not null;

    /// <summary>Whether there is a file for the unit, whole or not. Far quicker than <see cref="Has"/>.</summary>
    public bool Lists(string key) => File.Exists(Path.Combine(folder, key));

    /// <summary>Copies a unit from another store. False if that one lacks it.</summary>
    public bool Adopt(string key, UnitStore other)
    {
        if (other.Load(key) is not { } bytes)
        {
            return false;
        }

        Save(key, bytes.AsSpan(SHA256.HashSizeInBytes));
        return true;
    }

    /// <summary>Null if the unit is not stored, or is damaged.</summary>
    public List<Row>? Read(string key)
    {
        try
        {
            return Load(key) is { } bytes ? RowCodec.Decode(bytes.AsSpan(SHA256.HashSizeInBytes)) : null;
        }
        catch (InvalidDataException)
        {
            File.Delete(Path.Combine(folder, key));
            return null;
        }
    }

    public void Write(string key, IReadOnlyList<Row> rows) => Save(key, RowCodec.Encode(rows));

    /// <summary>Removes what killed runs left half written, or with <paramref name="all"/> every unit too.</summary>
    public void Sweep(bool all)
    {
        if (!Directory.Exists(folder))
        {
            return;
        }

        foreach (string path in Directory.GetFiles(folder))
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
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.ASCII.GetBytes(key));
        hash.AppendData(rows);
        return hash.GetHashAndReset();
    }

    private void Save(string key, ReadOnlySpan<byte> encoded)
    {
        Directory.CreateDirectory(folder);
        string partial = Path.Combine(folder, $"{key}.{Guid.NewGuid():N}{Unfinished}");
        try
        {
            using (var file = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0))
            {
                file.Write(Seal(key, encoded));
                file.Write(encoded);
            }

            File.Move(partial, Path.Combine(folder, key), overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    private byte[]? Load(string key)
    {
        const int Head = SHA256.HashSizeInBytes;
        string path = Path.Combine(folder, key);
        byte[] bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
        bool isWhole = bytes.Length > Head && bytes.AsSpan(0, Head).SequenceEqual(Seal(key, bytes.AsSpan(Head)));
        return isWhole ? bytes : null;
    }
}
