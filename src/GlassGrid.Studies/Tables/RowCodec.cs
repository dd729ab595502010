using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tables;

/// <summary>
/// The rows of one unit of work as a compact, exact blob: each table's name, row count and named columns, then a checksum.
/// Rows come back grouped by table, in their order within each.
/// </summary>
internal static class RowCodec
{
    /// <summary>Constant columns take no room, so without a limit a tiny blob could ask for any amount of memory.</summary>
    private const int MaxRows = 1 << 24;

    public static byte[] Encode(IReadOnlyList<Row> rows)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(rows.Count, MaxRows);
        using var stream = new MemoryStream();
        using var blob = new BinaryWriter(stream, Encoding.UTF8);
        foreach (var (type, members) in ByType(rows))
        {
            var table = Table.Of(type);
            blob.Write(table.Name);
            blob.Write(members.Count);
            blob.Write(Signature(table));
            foreach (var column in table.Columns)
            {
                column.Encode(CollectionsMarshal.AsSpan(members), blob);
            }
        }

        blob.Write(Checksum(stream.GetBuffer().AsSpan(0, (int)stream.Length)));
        return stream.ToArray();
    }

    /// <exception cref="InvalidDataException">The blob is damaged, or was written with other columns.</exception>
    public static List<Row> Decode(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < sizeof(uint) || BinaryPrimitives.ReadUInt32LittleEndian(bytes[^4..]) != Checksum(bytes[..^4]))
        {
            throw new InvalidDataException("The stored rows do not match their checksum.");
        }

        using var stream = new MemoryStream(bytes[..^4].ToArray());
        using var blob = new BinaryReader(stream, Encoding.UTF8);
        var rows = new List<Row>();
        try
        {
            while (stream.Position < stream.Length)
            {
                rows.AddRange(DecodeTable(blob, MaxRows - rows.Count));
            }
        }
        catch (Exception error) when (error is IOException or FormatException)
        {
            throw new InvalidDataException("The stored rows are malformed.", error);
        }

        return rows;
    }

    /// <summary>CRC-32C.</summary>
    internal static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            crc = BitOperations.Crc32C(crc, word);
        }

        foreach (byte rest in bytes[(bytes.Length & ~7)..])
        {
            crc = BitOperations.Crc32C(crc, rest);
        }

        return ~crc;
    }

    private static Row[] DecodeTable(BinaryReader blob, int rowLimit)
    {
        var table = Table.Named(blob.ReadString());
        int count = blob.ReadCount(rowLimit);
        if (blob.ReadString() != Signature(table))
        {
            throw new InvalidDataException($"The stored rows of {table.Name} have other columns than this version writes.");
        }

        var rows = table.NewRows(count);
        foreach (var column in table.Columns)
        {
            column.Decode(rows, blob);
        }

        return rows;
    }

    private static string Signature(Table table) =>
        string.Join(',', table.Columns.Select(column => $"{column.Name}:{column.Kind}"));

    private static OrderedDictionary<Type, List<Row>> ByType(IReadOnlyList<Row> rows)
    {
        var groups = new OrderedDictionary<Type, List<Row>>();
        Type? currentType = null;
        List<Row> members = [];
        foreach (var row in rows)
        {
            if (row.GetType() != currentType)
            {
                currentType = row.GetType();
                members = groups.GetValueOrDefault(currentType) ?? [];
                groups[currentType] = members;
            }

            members.Add(row);
        }

        return groups;
    }
}
