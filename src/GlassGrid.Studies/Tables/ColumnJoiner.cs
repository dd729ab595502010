using System.Buffers;

namespace GlassGrid.Studies.Tables;

/// <summary>One column of the row group that is being joined. It copies what it keeps of a chunk.</summary>
internal sealed class ColumnJoiner(Column column)
{
    /// <summary>The dictionary's page, then the data pages.</summary>
    private readonly ArrayBufferWriter<byte> _pages = new();
    private int _dictionarySize;
    private long _uncompressedSize;
    private long _nulls;
    private ReadOnlyMemory<byte>? _least;
    private ReadOnlyMemory<byte>? _greatest;

    private bool IsEmpty => _pages.WrittenCount == 0;

    public bool Takes(ColumnChunk chunk) =>
        IsEmpty || chunk.Dictionary.Bytes.Span.SequenceEqual(_pages.WrittenSpan[.._dictionarySize]);

    public void Add(ColumnChunk chunk, int rows)
    {
        if (IsEmpty)
        {
            _pages.Write(chunk.Dictionary.Bytes.Span);
            _dictionarySize = _pages.WrittenCount;
            _uncompressedSize = chunk.Dictionary.UncompressedSize;
        }

        _pages.Write(chunk.Data.Bytes.Span);
        _uncompressedSize += chunk.Data.UncompressedSize;
        _nulls += chunk.Nulls;
        if (chunk.Nulls == rows)
        {
            return;
        }

        if (_least is not { } least || column.Compare(chunk.Least.Span, least.Span) < 0)
        {
            _least = chunk.Least.ToArray();
        }

        if (_greatest is not { } greatest || column.Compare(chunk.Greatest.Span, greatest.Span) > 0)
        {
            _greatest = chunk.Greatest.ToArray();
        }
    }

    /// <summary>Writes what was added, and is empty again.</summary>
    public WrittenChunk MoveTo(Stream file)
    {
        long start = file.Position;
        file.Write(_pages.WrittenSpan);
        var written = new WrittenChunk(
            start, start + _dictionarySize, _pages.WrittenCount, _uncompressedSize, _nulls, _least, _greatest);
        _pages.ResetWrittenCount();
        _nulls = 0;
        _least = null;
        _greatest = null;
        return written;
    }
}
