using System.Buffers;
using System.Buffers.Binary;
using System.Text;

namespace GlassGrid.Studies.Tables;

/// <summary>
/// As much of Thrift's compact protocol as Parquet's page headers and footer need. Parquet.Net keeps its own writer internal.
/// Fields are numbered as in parquet.thrift, and must come in rising order.
/// </summary>
internal sealed class ThriftWriter
{
    private readonly ArrayBufferWriter<byte> _bytes = new();
    private readonly Stack<int> _outerFields = [];
    private int _lastField;

    public enum Kind
    {
        Int32 = 5,
        Int64 = 6,
        Binary = 8,
        List = 9,
        Struct = 12,
    }

    public ReadOnlySpan<byte> Written => _bytes.WrittenSpan;

    public void Int32(int field, int value)
    {
        Field(field, Kind.Int32);
        Item(value);
    }

    public void Int64(int field, long value)
    {
        Field(field, Kind.Int64);
        Item(value);
    }

    public void Binary(int field, ReadOnlySpan<byte> value)
    {
        Field(field, Kind.Binary);
        Item(value);
    }

    public void Text(int field, string value) => Binary(field, Encoding.UTF8.GetBytes(value));

    /// <summary>Announces the items that follow. A list has no end mark.</summary>
    public void List(int field, Kind items, int count)
    {
        const int LongList = 15;
        Field(field, Kind.List);
        _bytes.WriteByte((Math.Min(count, LongList) << 4) | (int)items);
        if (count >= LongList)
        {
            _bytes.WriteVarint((ulong)count);
        }
    }

    public void Item(long value) => _bytes.WriteVarint((ulong)((value << 1) ^ (value >> 63)));

    public void Item(ReadOnlySpan<byte> value)
    {
        _bytes.WriteVarint((ulong)value.Length);
        _bytes.Write(value);
    }

    /// <summary>Adds the structs that another writer holds, as items of a list.</summary>
    public void Items(ThriftWriter structs) => _bytes.Write(structs.Written);

    /// <summary>Begins a struct that is the whole message, or an item of a list.</summary>
    public void Begin()
    {
        _outerFields.Push(_lastField);
        _lastField = 0;
    }

    public void Begin(int field)
    {
        Field(field, Kind.Struct);
        Begin();
    }

    public void End()
    {
        _bytes.WriteByte(0);
        _lastField = _outerFields.Pop();
    }

    /// <summary>No step between two of Parquet's fields exceeds 15, so the short form serves.</summary>
    private void Field(int field, Kind kind)
    {
        _bytes.WriteByte(((field - _lastField) << 4) | (int)kind);
        _lastField = field;
    }
}

internal static class ByteWriting
{
    public static void WriteByte(this ArrayBufferWriter<byte> bytes, int value)
    {
        bytes.GetSpan(1)[0] = (byte)value;
        bytes.Advance(1);
    }

    /// <summary>Seven bits a byte, the lowest first.</summary>
    public static void WriteVarint(this ArrayBufferWriter<byte> bytes, ulong value)
    {
        for (; value >= 0x80; value >>= 7)
        {
            bytes.WriteByte((int)(value & 0x7F) | 0x80);
        }

        bytes.WriteByte((int)value);
    }

    /// <summary>The length in four bytes, then the value.</summary>
    public static void WriteWithLength(this ArrayBufferWriter<byte> bytes, ReadOnlySpan<byte> value)
    {
        BinaryPrimitives.WriteInt32LittleEndian(bytes.GetSpan(sizeof(int)), value.Length);
        bytes.Advance(sizeof(int));
        bytes.Write(value);
    }
}
