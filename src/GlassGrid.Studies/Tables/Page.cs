using System.Buffers;
using System.Numerics;
using Parquet.Meta;
using Snappier;
using Encoding = Parquet.Meta.Encoding;

namespace GlassGrid.Studies.Tables;

/// <summary>A finished Parquet page: its header, then its compressed body. It says nothing of its place in a file.</summary>
/// <param name="Bytes">Empty where there is no page.</param>
/// <param name="UncompressedSize">With the header, as Parquet counts it.</param>
internal readonly record struct Page(ReadOnlyMemory<byte> Bytes, int UncompressedSize)
{
    /// <summary>A page of values as they are.</summary>
    /// <param name="rows">How many, nulls included.</param>
    /// <param name="presence">A 1 or 0 for each row; empty for a column that cannot hold nulls.</param>
    /// <param name="values">Those that are not null.</param>
    public static Page OfValues(int rows, ReadOnlySpan<int> presence, ReadOnlySpan<byte> values) =>
        OfData(rows, presence, values, Encoding.PLAIN);

    /// <summary>A page of the places in a dictionary of the values that are not null.</summary>
    public static Page OfPlaces(ReadOnlySpan<int> presence, ReadOnlySpan<int> places, int entries)
    {
        int bits = BitOperations.Log2((uint)(entries - 1)) + 1;
        var values = new ArrayBufferWriter<byte>();
        values.WriteByte(bits);
        WriteRuns(places, bits, values);
        return OfData(presence.Length, presence, values.WrittenSpan, Encoding.RLE_DICTIONARY);
    }

    public static Page OfDictionary(IReadOnlyList<byte[]> entries)
    {
        var body = new ArrayBufferWriter<byte>();
        foreach (byte[] entry in entries)
        {
            body.WriteWithLength(entry);
        }

        return Of(PageType.DICTIONARY_PAGE, body.WrittenSpan, header =>
        {
            header.Begin(7);
            header.Int32(1, entries.Count);
            header.Int32(2, (int)Encoding.PLAIN);
            header.End();
        });
    }

    private static Page OfData(int rows, ReadOnlySpan<int> presence, ReadOnlySpan<byte> values, Encoding encoding)
    {
        var body = new ArrayBufferWriter<byte>(values.Length + 64);
        if (!presence.IsEmpty)
        {
            var levels = new ArrayBufferWriter<byte>();
            WriteRuns(presence, bits: 1, levels);
            body.WriteWithLength(levels.WrittenSpan);
        }

        body.Write(values);
        return Of(PageType.DATA_PAGE, body.WrittenSpan, header =>
        {
            header.Begin(5);
            header.Int32(1, rows);
            header.Int32(2, (int)encoding);
            header.Int32(3, (int)Encoding.RLE);
            header.Int32(4, (int)Encoding.RLE);
            header.End();
        });
    }

    private static Page Of(PageType type, ReadOnlySpan<byte> body, Action<ThriftWriter> describe)
    {
        byte[] compressed = Snappy.CompressToArray(body);
        var header = new ThriftWriter();
        header.Begin();
        header.Int32(1, (int)type);
        header.Int32(2, body.Length);
        header.Int32(3, compressed.Length);
        describe(header);
        header.End();
        byte[] bytes = [.. header.Written, .. compressed];
        return new(bytes, header.Written.Length + body.Length);
    }

    /// <summary>Parquet's run-length encoding: twice the length of each run, then its value in whole bytes.</summary>
    private static void WriteRuns(ReadOnlySpan<int> values, int bits, ArrayBufferWriter<byte> bytes)
    {
        while (!values.IsEmpty)
        {
            int change = values.IndexOfAnyExcept(values[0]);
            int length = change < 0 ? values.Length : change;
            bytes.WriteVarint((ulong)length << 1);
            for (int shift = 0; shift < bits; shift += 8)
            {
                bytes.WriteByte(values[0] >> shift);
            }

            values = values[length..];
        }
    }
}
