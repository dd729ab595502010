using System.Buffers;

namespace GlassGrid.Studies.Tables;

/// <summary>Work space from the shared pool, to be written before it is read.</summary>
internal readonly ref struct Borrowed<T>(int length)
{
    private readonly T[] _array = ArrayPool<T>.Shared.Rent(length);

    public Span<T> Span => _array.AsSpan(0, length);

    public void Dispose() => ArrayPool<T>.Shared.Return(_array);
}
