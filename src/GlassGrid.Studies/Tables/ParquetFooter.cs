using Parquet.Meta;
using static GlassGrid.Studies.Tables.ThriftWriter;

namespace GlassGrid.Studies.Tables;

/// <summary>
/// Where a column of a row group lies in its file, and its statistics. The bounds are null if all its rows are.
/// </summary>
internal sealed record WrittenChunk(
    long Start, long DataStart, long Size, long UncompressedSize,
    long Nulls, ReadOnlyMemory<byte>? Least, ReadOnlyMemory<byte>? Greatest)
{
    public bool HasDictionary => DataStart > Start;
}

/// <summary>The FileMetaData of parquet.thrift for one table. The constants are its fields' numbers.</summary>
internal sealed class ParquetFooter(Table table)
{
    private readonly ThriftWriter _groups = new();
    private int _groupCount;
    private long _rows;

    public void AddGroup(int rows, WrittenChunk[] chunks)
    {
        const int Columns = 1, TotalByteSize = 2, NumRows = 3;
        _groups.Begin();
        _groups.List(Columns, Kind.Struct, chunks.Length);
        for (int i = 0; i < chunks.Length; i++)
        {
            WriteChunk(_groups, table.Columns[i], rows, chunks[i]);
        }

        _groups.Int64(TotalByteSize, chunks.Sum(chunk => chunk.UncompressedSize));
        _groups.Int64(NumRows, rows);
        _groups.End();
        _groupCount++;
        _rows += rows;
    }

    public ReadOnlySpan<byte> Finish(IReadOnlyList<KeyValuePair<string, string>> metadata, string writer)
    {
        const int Version = 1, Schema = 2, NumRows = 3, RowGroups = 4, KeyValues = 5, CreatedBy = 6, ColumnOrders = 7;
        const int Key = 1, Value = 2, OrderOfType = 1;
        var thrift = new ThriftWriter();
        thrift.Begin();
        thrift.Int32(Version, 1);
        thrift.List(Schema, Kind.Struct, 1 + table.Columns.Count);
        WriteSchema(thrift);
        thrift.Int64(NumRows, _rows);
        thrift.List(RowGroups, Kind.Struct, _groupCount);
        thrift.Items(_groups);
        thrift.List(KeyValues, Kind.Struct, metadata.Count);
        foreach ((string key, string value) in metadata)
        {
            thrift.Begin();
            thrift.Text(Key, key);
            thrift.Text(Value, value);
            thrift.End();
        }

        thrift.Text(CreatedBy, writer);

        // Readers trust a column's bounds only if its order is stated.
        thrift.List(ColumnOrders, Kind.Struct, table.Columns.Count);
        for (int i = 0; i < table.Columns.Count; i++)
        {
            thrift.Begin();
            thrift.Begin(OrderOfType);
            thrift.End();
            thrift.End();
        }

        thrift.End();
        return thrift.Written;
    }

    private static void WriteChunk(ThriftWriter thrift, Column column, int rows, WrittenChunk chunk)
    {
        const int FileOffset = 2, MetaData = 3;
        const int Type = 1, Encodings = 2, Path = 3, Codec = 4, NumValues = 5, UncompressedSize = 6, CompressedSize = 7;
        const int DataPageOffset = 9, DictionaryPageOffset = 11, Statistics = 12;
        const int NullCount = 3, MaxValue = 5, MinValue = 6;
        thrift.Begin();
        thrift.Int64(FileOffset, chunk.Start);
        thrift.Begin(MetaData);
        thrift.Int32(Type, (int)column.StoredAs);
        thrift.List(Encodings, Kind.Int32, chunk.HasDictionary ? 3 : 2);
        thrift.Item((int)Encoding.PLAIN);
        thrift.Item((int)Encoding.RLE);
        if (chunk.HasDictionary)
        {
            thrift.Item((int)Encoding.RLE_DICTIONARY);
        }

        thrift.List(Path, Kind.Binary, 1);
        thrift.Item(System.Text.Encoding.UTF8.GetBytes(column.Name));
        thrift.Int32(Codec, (int)CompressionCodec.SNAPPY);
        thrift.Int64(NumValues, rows);
        thrift.Int64(UncompressedSize, chunk.UncompressedSize);
        thrift.Int64(CompressedSize, chunk.Size);
        thrift.Int64(DataPageOffset, chunk.DataStart);
        if (chunk.HasDictionary)
        {
            thrift.Int64(DictionaryPageOffset, chunk.Start);
        }

        thrift.Begin(Statistics);
        thrift.Int64(NullCount, chunk.Nulls);
        if (chunk is { Least: { } least, Greatest: { } greatest })
        {
            thrift.Binary(MaxValue, greatest.Span);
            thrift.Binary(MinValue, least.Span);
        }

        thrift.End();
        thrift.End();
        thrift.End();
    }

    private void WriteSchema(ThriftWriter thrift)
    {
        const int Type = 1, Repetition = 3, Name = 4, NumChildren = 5, Converted = 6, Logical = 10, LogicalString = 1;
        thrift.Begin();
        thrift.Text(Name, "root");
        thrift.Int32(NumChildren, table.Columns.Count);
        thrift.End();
        foreach (Column column in table.Columns)
        {
            thrift.Begin();
            thrift.Int32(Type, (int)column.StoredAs);
            thrift.Int32(Repetition, (int)(column.IsNullable ? FieldRepetitionType.OPTIONAL : FieldRepetitionType.REQUIRED));
            thrift.Text(Name, column.Name);
            if (column is TextColumn)
            {
                thrift.Int32(Converted, (int)ConvertedType.UTF8);
                thrift.Begin(Logical);
                thrift.Begin(LogicalString);
                thrift.End();
                thrift.End();
            }

            thrift.End();
        }
    }
}
