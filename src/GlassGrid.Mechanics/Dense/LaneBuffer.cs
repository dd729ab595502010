using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GlassGrid.Mechanics.Dense;

/// <summary>
/// Vectors that start as zero and lie each on one cache line. Those of a plain array straddle two, which halves the rate of
/// loads and stores.
/// </summary>
internal readonly struct LaneBuffer
{
    /// <summary>
    /// Pinning an array costs more than filling a small one, so small buffers are cut from a shared slab of this size.
    /// </summary>
    private const int SlabLength = 2048;

    private const int CacheLineBytes = 64;

    [ThreadStatic]
    private static LaneBuffer _slab;

    private readonly double[] _storage;
    private readonly int _start;

    public LaneBuffer(int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        if (length > SlabLength / 4)
        {
            this = Pinned(length);
            return;
        }

        LaneBuffer slab = _slab.Length > length ? _slab : Pinned(SlabLength);
        this = new(slab._storage, slab._start, length);
        _slab = new(slab._storage, slab._start + (length * Matrix.Width), slab.Length - length);
    }

    private LaneBuffer(double[] storage, int start, int length)
    {
        _storage = storage;
        _start = start;
        Length = length;
    }

    public int Length { get; }

    public Span<Lanes> Vectors
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<double, Lanes>(ref First), Length);
    }

    public Span<double> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref First, Length * Matrix.Width);
    }

    private ref double First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_storage), _start);
    }

    /// <summary>This buffer if it is long enough, or else a new one.</summary>
    public LaneBuffer AtLeast(int length) => Length >= length ? this : new(length);

    /// <summary>A copy of twice the length.</summary>
    public LaneBuffer Doubled()
    {
        var larger = new LaneBuffer(2 * Length);
        Vectors.CopyTo(larger.Vectors);
        return larger;
    }

    private static unsafe LaneBuffer Pinned(int length)
    {
        double[] storage = GC.AllocateArray<double>((length + 1) * Matrix.Width, pinned: true);
        long address = (long)Unsafe.AsPointer(ref storage[0]);
        int bytesToNextLine = (int)(-address & (CacheLineBytes - 1));
        return new(storage, bytesToNextLine / sizeof(double), length);
    }
}
