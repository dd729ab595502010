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

    private readonly Stream _file;
    private readonly ParquetFooter _footer;
    private readonly ColumnJoiner[] _columns;
    private int _rowsInGroup;

    public ParquetJoiner(Table table, Stream file)
    {
        _file = file;
        _footer = new(table);
        _columns = [.. table.Columns.Select(column => new ColumnJoiner(column))];
        file.Write(Magic);
    }

    private static ReadOnlySpan<byte> Magic => "PAR1"u8;

    /// <summary>The block's bytes may be used for something else afterwards.</summary>
    public void Add(RowBlock block)
    {
        if (_rowsInGroup >= RowGroupSize || !FitsGroup(block))
        {
            WriteGroup();
        }

        for (int i = 0; i < _columns.Length; i++)
        {
            _columns[i].Add(block.Chunks[i], block.Count);
        }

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

    private bool FitsGroup(RowBlock block)
    {
        for (int i = 0; i < _columns.Length; i++)
        {
            if (!_columns[i].Takes(block.Chunks[i]))
            {
                return false;
            }
        }

        return true;
    }

    private void WriteGroup()
    {
        if (_rowsInGroup > 0)
        {
            _footer.AddGroup(_rowsInGroup, Array.ConvertAll(_columns, column => column.MoveTo(_file)));
            _rowsInGroup = 0;
        }
    }
}
