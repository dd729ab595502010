using System.Runtime.CompilerServices;

namespace GlassGrid.Mechanics.Dense;

/// <summary>
/// A = UᵀU for a symmetric matrix, in place and by blocks of rows, so that nearly all the work is in <see cref="Product"/>.
/// MathNet's managed factorisation is ten or more times slower at these sizes, and allocates.
/// </summary>
/// <param name="order">The number of rows.</param>
/// <param name="band">No element of A further than this from the diagonal differs from zero.</param>
internal sealed class Cholesky(int order, int band = short.MaxValue)
{
    private const int Width = Matrix.Width;

    private readonly double[] _inverseDiagonal = new double[order];

    /// <summary>The inverses of U's diagonal blocks, by rows and by columns.</summary>
    private readonly LaneBuffer _inverseRows = new(Matrix.Padded(order)), _inverseColumns = new(Matrix.Padded(order));

    /// <summary>Holds the upper triangle of A before <see cref="TryFactor"/>, and U without its diagonal after.</summary>
    public Matrix Upper { get; } = new(order, order);

    /// <summary>Sets A to zero. Nothing is ever written outside the band.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear()
    {
        for (int row = 0; row < order; row++)
        {
            Upper.RowVectors(row)[(row / Width)..EndOfBand(row)].Clear();
        }
    }

    /// <summary>False if the matrix is not positive definite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFactor()
    {
        for (int first = 0; first < order; first += Width)
        {
            int count = Math.Min(Width, order - first);
            int skip = first / Width;
            int end = EndOfBand(first);
            int top = Math.Max(0, first - band);
            Block above = Upper.From(top, first);
            Product.Add(Upper.From(first, first), -1, above.Transposed, above, count, (end - skip) * Width, first - top);
            for (int i = first; i < first + count; i++)
            {
                Span<Lanes> row = Upper.RowVectors(i)[skip..end];
                for (int k = first; k < i; k++)
                {
                    row.AddScaled(-Upper[k, i], Upper.RowVectors(k)[skip..]);
                }

                double pivot = Upper[i, i];
                if (!(pivot > 0))
                {
                    return false;
                }

                _inverseDiagonal[i] = 1 / Math.Sqrt(pivot);
                row[0] &= Vector512.GreaterThan(Lanes.Indices, Vector512.Create<double>(i - first));
                row.Scale(_inverseDiagonal[i]);
            }

            InvertBlock(first, count);
        }

        return true;
    }

    /// <summary>B ← U⁻ᵀ B.</summary>
    /// <param name="b">B.</param>
    /// <param name="firstRows">If given, the first row of each column that is not zero. It never falls.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveLower(Matrix b, ReadOnlySpan<int> firstRows = default)
    {
        int columns = firstRows.IsEmpty ? b.Columns : 0;
        for (int first = 0; first < order; first += Width)
        {
            int count = Math.Min(Width, order - first);
            while (columns < b.Columns && firstRows[columns] < first + count)
            {
                columns++;
            }

            int top = Math.Max(0, first - band);
            Product.Add(b.From(first, 0), -1, Upper.From(top, first).Transposed, b.From(top, 0), count, columns, first - top);
            for (int i = first; i < first + count; i++)
            {
                Span<Lanes> row = b.RowVectors(i)[..(Matrix.Padded(columns) / Width)];
                for (int k = first; k < i; k++)
                {
                    row.AddScaled(-Upper[k, i], b.RowVectors(k));
                }

                row.Scale(_inverseDiagonal[i]);
            }
        }
    }

    /// <summary>x ← A⁻¹ x, for a vector padded with zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<Lanes> x)
    {
        x = x[..(Upper.Stride / Width)];
        SubstituteForwards(x);
        SubstituteBackwards(x);
    }

    /// <summary>Σ factorᵢ · vectorᵢ over one block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Combine(ref double factors, ref Lanes vectors, nint step)
    {
        Lanes even = vectors * factors;
        Lanes odd = Unsafe.Add(ref vectors, step) * Unsafe.Add(ref factors, 1);
        even = Unsafe.Add(ref vectors, 2 * step).Times(Unsafe.Add(ref factors, 2), even);
        odd = Unsafe.Add(ref vectors, 3 * step).Times(Unsafe.Add(ref factors, 3), odd);
        even = Unsafe.Add(ref vectors, 4 * step).Times(Unsafe.Add(ref factors, 4), even);
        odd = Unsafe.Add(ref vectors, 5 * step).Times(Unsafe.Add(ref factors, 5), odd);
        even = Unsafe.Add(ref vectors, 6 * step).Times(Unsafe.Add(ref factors, 6), even);
        odd = Unsafe.Add(ref vectors, 7 * step).Times(Unsafe.Add(ref factors, 7), odd);
        return even + odd;
    }

    /// <summary>x ← U⁻ᵀ x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubstituteForwards(Span<Lanes> x)
    {
        nint stride = x.Length;
        for (int block = 0; block < x.Length; block++)
        {
            ref double solved = ref Unsafe.As<Lanes, double>(ref x[block]);
            x[block] = Combine(ref solved, ref _inverseRows.Vectors[block * Width], 1);
            ref Lanes rows = ref Upper.RowVectors(block * Width)[0];
            for (int later = block + 1, end = EndOfBand(block * Width); later < end; later++)
            {
                x[later] -= Combine(ref solved, ref Unsafe.Add(ref rows, later), stride);
            }
        }
    }

    /// <summary>x ← U⁻¹ x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubstituteBackwards(Span<Lanes> x)
    {
        nint stride = x.Length;
        Span<double> rest = stackalloc double[Width];
        for (int block = x.Length - 1; block >= 0; block--)
        {
            ref Lanes rows = ref Upper.RowVectors(block * Width)[0];
            ref double known = ref Unsafe.As<Lanes, double>(ref x[block]);
            int end = EndOfBand(block * Width);
            for (int i = 0; i < Width; i += 4)
            {
                Lanes a = default, b = default, c = default, d = default;
                for (int later = block + 1; later < end; later++)
                {
                    ref Lanes first = ref Unsafe.Add(ref rows, (i * stride) + later);
                    a = first.Times(x[later], a);
                    b = Unsafe.Add(ref first, stride).Times(x[later], b);
                    c = Unsafe.Add(ref first, 2 * stride).Times(x[later], c);
                    d = Unsafe.Add(ref first, 3 * stride).Times(x[later], d);
                }

                rest[i] = Unsafe.Add(ref known, i) - a.Total();
                rest[i + 1] = Unsafe.Add(ref known, i + 1) - b.Total();
                rest[i + 2] = Unsafe.Add(ref known, i + 2) - c.Total();
                rest[i + 3] = Unsafe.Add(ref known, i + 3) - d.Total();
            }

            x[block] = Combine(ref rest[0], ref _inverseColumns.Vectors[block * Width], 1);
        }
    }

    /// <summary>Inverts one block of U's diagonal, so that a substitution need not wait for each unknown in turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void InvertBlock(int first, int count)
    {
        Span<Lanes> rows = _inverseRows.Vectors.Slice(first, Width);
        Span<double> columns = _inverseColumns.Values.Slice(first * Width, Width * Width);
        for (int i = count - 1; i >= 0; i--)
        {
            Span<double> upper = Upper.Row(first + i).Slice(first, Width);
            Lanes row = Vector512.Equals(Lanes.Indices, Vector512.Create<double>(i)) & Lanes.One;
            for (int k = i + 1; k < count; k++)
            {
                row = rows[k].Times(-upper[k], row);
            }

            rows[i] = row * _inverseDiagonal[first + i];
        }

        Span<double> values = _inverseRows.Values.Slice(first * Width, Width * Width);
        for (int i = 0; i < Width; i++)
        {
            for (int k = i; k < Width; k++)
            {
                columns[(k * Width) + i] = values[(i * Width) + k];
            }
        }
    }

    /// <summary>How many vectors hold all that is not zero, in the block of rows round this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EndOfBand(int row) => Matrix.Padded(Math.Min(order, (row | (Width - 1)) + 1 + band)) / Width;
}
