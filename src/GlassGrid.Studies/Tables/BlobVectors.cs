using System.Runtime.InteropServices;

namespace GlassGrid.Studies.Tables;

/// <summary>Runs of plain values in a blob, bit for bit. A run whose values are all the same is stored as one value.</summary>
internal static class BlobVectors
{
    public static void WriteVector<T>(this BinaryWriter blob, ReadOnlySpan<T> values)
        where T : unmanaged
    {
        bool constant =
            values.Length > 0 && MemoryMarshal.AsBytes(values[1..]).SequenceEqual(MemoryMarshal.AsBytes(values[..^1]));
        blob.Write(constant);
        blob.Write(MemoryMarshal.AsBytes(constant ? values[..1] : values));
    }

    public static T[] ReadVector<T>(this BinaryReader blob, int count)
        where T : unmanaged
    {
        var values = GC.AllocateUninitializedArray<T>(count);
        bool constant = blob.ReadBoolean() && count > 0;
        blob.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan(0, constant ? 1 : count)));
        if (constant)
        {
            Array.Fill(values, values[0]);
        }

        return values;
    }

    public static int ReadCount(this BinaryReader blob, int limit)
    {
        int count = blob.ReadInt32();
        return count >= 0 && count <= limit
            ? count
            : throw new InvalidDataException($"A count of {count} is not from 0 to {limit}.");
    }
}
