using System.Runtime.CompilerServices;

namespace GlassGrid.Mechanics.Dense;

/// <summary>
/// A row-major matrix on a cache-line boundary, padded with zeros to whole vectors and tiles, so that kernels need no
/// remainder loops.
/// </summary>
internal sealed class Matrix
{
    public const int Width = 8;

    private readonly LaneBuffer _storage;

    public Matrix(int rows, int columns)
    {
        Rows = rows;
        Columns = columns;
        Stride = Padded(columns);

        // A product works on four rows at a time.
        int paddedRows = (rows + 3) & -4;
        _storage = new(paddedRows * Stride / Width);
    }

    public int Rows { get; }

    public int Columns { get; }

    public int Stride { get; }

    /// <summary>The rows one after another, each with its padding.</summary>
    public Span<double> Values => _storage.Values[..(Rows * Stride)];

    public Span<Lanes> Vectors => _storage.Vectors[..(Rows * (Stride >> 3))];

    public ref double this[int row, int column] => ref _storage.Values[(row * Stride) + column];

    public static int Padded(int count) => (count + Width - 1) & -Width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int row) => _storage.Values.Slice(row * Stride, Stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Lanes> RowVectors(int row) => _storage.Vectors.Slice(row * (Stride >> 3), Stride >> 3);

    /// <summary>sum += Σ weightᵢ · rowᵢ. The weights are padded with zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddRows(ReadOnlySpan<double> weights, Span<Lanes> sum)
    {
        for (int row = 0; row < Rows; row += 4)
        {
            Span<Lanes> a = RowVectors(row), b = RowVectors(row + 1), c = RowVectors(row + 2), d = RowVectors(row + 3);
            Lanes wa = Vector512.Create(weights[row]), wb = Vector512.Create(weights[row + 1]);
            Lanes wc = Vector512.Create(weights[row + 2]), wd = Vector512.Create(weights[row + 3]);
            for (int i = 0; i < sum.Length; i++)
            {
                sum[i] = d[i].Times(wd, c[i].Times(wc, b[i].Times(wb, a[i].Times(wa, sum[i]))));
            }
        }
    }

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

    public Block RightOf(int columns) => new(ref Unsafe.Add(ref First, columns * ColumnStep), RowStep, ColumnStep);
}
