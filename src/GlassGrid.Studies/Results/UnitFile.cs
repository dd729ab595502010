using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Results;

/// <summary>
/// Packs a unit's Parquet column chunks and its tally into one run of bytes. Of the placed blocks it keeps only the few chunks
/// that placing changed.
/// </summary>
internal static class UnitFile
{
    /// <summary>Rises with any change to this packing, or to how pages are encoded or units tallied.</summary>
    private const int Layout = 1;

    public static byte[] Pack(StoredUnit unit)
    {
        using var stream = new MemoryStream();
        using var file = new BinaryWriter(stream);
        file.Write(Layout);
        WriteList(file, unit.Blocks, block =>
        {
            file.Write(block.Table.Name);
            file.Write(block.Table.Signature);
            file.Write(block.Count);
            WriteList(file, block.Chunks, chunk => WriteChunk(file, chunk));
        });
        file.Write(unit.Placed is not null);
        if (unit.Placed is { } placed)
        {
            file.Write(placed.Place);
            foreach ((RowBlock before, RowBlock after) in unit.Blocks.Zip(placed.Blocks))
            {
                WriteChanges(file, before, after);
            }

            WriteTally(file, placed.Tally);
        }

        return stream.ToArray();
    }

    /// <summary>Null if a build with another layout, or other tables or columns, packed it. The chunks share the bytes.</summary>
    public static StoredUnit? Unpack(ArraySegment<byte> bytes)
    {
        using var file = new Reader(bytes);
        if (file.ReadInt32() != Layout)
        {
            return null;
        }

        var blocks = new RowBlock[file.ReadInt32()];
        for (int i = 0; i < blocks.Length; i++)
        {
            if (Table.Find(file.ReadString()) is not { } table || file.ReadString() != table.Signature)
            {
                return null;
            }

            blocks[i] = new(table, file.ReadInt32(), file.ReadList(file.ReadChunk));
        }

        PlacedUnit? placed = file.ReadBoolean()
            ? new(file.ReadString(), Array.ConvertAll(blocks, file.ReadChanges), file.ReadTally())
            : null;
        return new(blocks, placed);
    }

    private static void WriteList<T>(BinaryWriter file, IReadOnlyList<T> items, Action<T> write)
    {
        file.Write(items.Count);
        foreach (T item in items)
        {
            write(item);
        }
    }

    private static void WriteBytes(BinaryWriter file, ReadOnlyMemory<byte> bytes)
    {
        file.Write7BitEncodedInt(bytes.Length);
        file.Write(bytes.Span);
    }

    private static void WritePage(BinaryWriter file, Page page)
    {
        WriteBytes(file, page.Bytes);
        file.Write7BitEncodedInt(page.UncompressedSize);
    }

    private static void WriteChunk(BinaryWriter file, ColumnChunk chunk)
    {
        WritePage(file, chunk.Dictionary);
        WritePage(file, chunk.Data);
        file.Write7BitEncodedInt(chunk.Nulls);
        WriteBytes(file, chunk.Least);
        WriteBytes(file, chunk.Greatest);
    }

    private static void WriteChanges(BinaryWriter file, RowBlock before, RowBlock after)
    {
        foreach ((ColumnChunk stored, ColumnChunk placed) in before.Chunks.Zip(after.Chunks))
        {
            bool changed = !placed.HasValuesOf(stored);
            file.Write(changed);
            if (changed)
            {
                WriteChunk(file, placed);
            }
        }
    }

    private static void WriteTally(BinaryWriter file, UnitTally unit)
    {
        void Write(Tally tally)
        {
            file.Write(tally.Text);
            file.Write(tally.Cases);
            file.Write(tally.FirstCase);
        }

        file.Write(unit.Cases);
        WriteList(file, unit.Failures, Write);
        WriteList(file, unit.Notes, Write);
        file.Write(unit.Extent is not null);
        if (unit.Extent is { } extent)
        {
            WriteList(file, extent.Least, file.Write);
            WriteList(file, extent.Greatest, file.Write);
        }
    }

    private sealed class Reader(
        ArraySegment<byte> bytes) : BinaryReader(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count))
    {
        public T[] ReadList<T>(Func<T> read)
        {
            var items = new T[ReadInt32()];
            for (int i = 0; i < items.Length; i++)
            {
                items[i] = read();
            }

            return items;
        }

        public ColumnChunk ReadChunk() => new(ReadPage(), ReadPage(), Read7BitEncodedInt(), ReadSlice(), ReadSlice());

        public RowBlock ReadChanges(RowBlock stored) =>
            stored with { Chunks = [.. stored.Chunks.Select(chunk => ReadBoolean() ? ReadChunk() : chunk)] };

        public UnitTally ReadTally() => new(ReadInt64(), ReadList(ReadCount), ReadList(ReadCount), ReadExtent());

        private Tally ReadCount() => new(ReadString(), ReadInt64(), ReadInt64());

        private CaseExtent? ReadExtent() => ReadBoolean() ? new(ReadList(ReadDouble), ReadList(ReadDouble)) : null;

        private Page ReadPage() => new(ReadSlice(), Read7BitEncodedInt());

        private ReadOnlyMemory<byte> ReadSlice()
        {
            int length = Read7BitEncodedInt();
            ReadOnlyMemory<byte> slice = bytes.AsMemory((int)BaseStream.Position, length);
            BaseStream.Position += length;
            return slice;
        }
    }
}
