using System.Buffers.Binary;
using GlassGrid.Studies.Results;

namespace GlassGrid.Studies.Tables;

/// <summary>
/// Makes one Parquet file of blocks, without looking into their pages. Neighbouring blocks share a row group, since readers
/// are slow on small ones; but a row group has one dictionary a column, so a block with other texts begins another.
/// </summary>
internal sealed class ParquetJoiner
{
    /// <summary>A row group takes no more blocks once it has this many rows.</summary>
    public const int RowGroupSize = 1 << 14;

    private readonly Table _table;
    private readonly Stream _file;
    private readonly ParquetFooter _footer;
    private readonly List<RowBlock> _group = [];
    private int _rowsInGroup;

    public ParquetJoiner(Table table, Stream file)
    {
        _table = table;
        _file = file;
        _footer = new(table);
        file.Write(Magic);
    }

    private static ReadOnlySpan<byte> Magic => "PAR1"u8;

    public void Add(RowBlock block)
    {
        if (_rowsInGroup >= RowGroupSize || !FitsGroup(block))
        {
            WriteGroup();
        }

        _group.Add(block);
        _rowsInGroup += block.Count;
    }

    public void Finish(IReadOnlyList<KeyValuePair<string, string>> metadata)
    {
        WriteGroup();
        ReadOnlySpan<byte> footer = _footer.Finish(metadata, $"GlassGrid version {StudyRun.ProgramVersion}");
        Span<byte> length = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32LittleEndian(length, footer.Length);
        _file.Write(footer);
        _file.Write(length);
        _file.Write(Magic);
    }

    private bool FitsGroup(RowBlock block) =>
        _group.Count == 0 || block.Chunks.Zip(_group[0].Chunks).All(pair => pair.First.SharesDictionaryWith(pair.Second));

    private void WriteGroup()
    {
        if (_group.Count > 0)
        {
            _footer.AddGroup(_rowsInGroup, [.. Enumerable.Range(0, _table.Columns.Count).Select(WriteColumn)]);
            _group.Clear();
            _rowsInGroup = 0;
        }
    }

    private WrittenChunk WriteColumn(int index)
    {
        Column column = _table.Columns[index];
        Page dictionary = _group[0].Chunks[index].Dictionary;
        long start = _file.Position;
        _file.Write(dictionary.Bytes.Span);

        long dataStart = _file.Position;
        long uncompressedSize = dictionary.UncompressedSize;
        long nulls = 0;
        ColumnChunk? lowest = null;
        ColumnChunk? highest = null;
        foreach (RowBlock block in _group)
        {
            ColumnChunk chunk = block.Chunks[index];
            _file.Write(chunk.Data.Bytes.Span);
            uncompressedSize += chunk.Data.UncompressedSize;
            nulls += chunk.Nulls;
            if (chunk.Nulls == block.Count)
            {
                continue;
            }

            if (lowest is null || column.Compare(chunk.Least.Span, lowest.Least.Span) < 0)
            {
                lowest = chunk;
            }

            if (highest is null || column.Compare(chunk.Greatest.Span, highest.Greatest.Span) > 0)
            {
                highest = chunk;
            }
        }

        return new(start, dataStart, _file.Position - start, uncompressedSize, nulls, lowest?.Least, highest?.Greatest);
    }
}
