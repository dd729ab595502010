using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GlassGrid.Mechanics.Dense;

/// <summary>
/// A row-major matrix on a cache-line boundary, padded with zeros to whole vectors both ways, so that kernels need no
/// remainder loops.
/// </summary>
internal sealed class Matrix
{
    public const int Width = 8;

    private readonly double[] _storage;
    private readonly int _start;

    public unsafe Matrix(int rows, int columns)
    {
        (Rows, Columns, Stride) = (rows, columns, Padded(columns));
        _storage = GC.AllocateArray<double>((Padded(rows) * Stride) + Width, pinned: true);
        _start = (int)(-(long)Unsafe.AsPointer(ref _storage[0]) & 63) / sizeof(double);
    }

    public int Rows { get; }

    public int Columns { get; }

    public int Stride { get; }

    /// <summary>The rows one after another, each with its padding.</summary>
    public Span<double> Values => _storage.AsSpan(_start, Rows * Stride);

    public Span<Lanes> Vectors => MemoryMarshal.Cast<double, Lanes>(Values);

    public ref double this[int row, int column] => ref _storage[_start + (row * Stride) + column];

    public static int Padded(int count) => (count + Width - 1) & -Width;

    public Span<double> Row(int row) => _storage.AsSpan(_start + (row * Stride), Stride);

    public Span<Lanes> RowVectors(int row) => MemoryMarshal.Cast<double, Lanes>(Row(row));

    /// <summary>The part of the matrix from a given element on.</summary>
    public Block From(int row, int column) => new(ref this[row, column], Stride, 1);

    public static implicit operator Block(Matrix matrix) => matrix.From(0, 0);
}

/// <summary>A window on a matrix, which may be transposed.</summary>
internal readonly ref struct Block(ref double first, nint rowStep, nint columnStep)
{
    public readonly ref double First = ref first;

    public nint RowStep { get; } = rowStep;

    public nint ColumnStep { get; } = columnStep;

    public Block Transposed => new(ref First, ColumnStep, RowStep);
}
