using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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

    /// <summary>The inverses of U's diagonal blocks, by rows and by columns.</summary>
    private readonly LaneBuffer _inverseRows = new(Matrix.Padded(order)), _inverseColumns = new(Matrix.Padded(order));

    private Envelope _envelope;

    /// <summary>Holds the upper triangle of A before it is factored, and U but for its diagonal blocks after.</summary>
    public Matrix Upper { get; } = new(order, order);

    /// <summary>Sets A to zero. Nothing is ever written outside the band.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear()
    {
        for (int row = 0; row < order; row++)
        {
            Upper.RowVectors(row)[(row / Width)..EndOf(new(band), row)].Clear();
        }
    }

    /// <summary>False if the matrix is not positive definite.</summary>
    public bool TryFactor() => TryFactor(new(band));

    /// <summary>The same for a matrix that is known to be zero outside an envelope within the band.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFactor(Envelope envelope)
    {
        _envelope = envelope;
        for (int first = 0; first < order; first += Width)
        {
            int count = Math.Min(Width, order - first);
            int columns = (EndOf(envelope, first) * Width) - first;
            int top = envelope.FirstRowOf(first);
            Block above = Upper.From(top, first);
            Product.Add(Upper.From(first, first), -1, above.Transposed, above, count, columns, first - top);
            if (!TryInvertBlock(first, count))
            {
                return false;
            }

            if (columns > Width)
            {
                DivideByBlock(first, Upper.From(first, first + Width), columns - Width);
            }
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

            int top = _envelope.FirstRowOf(first);
            Product.Add(b.From(first, 0), -1, Upper.From(top, first).Transposed, b.From(top, 0), count, columns, first - top);
            DivideByBlock(first, b.From(first, 0), columns);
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
            for (int later = block + 1, end = EndOf(_envelope, block * Width); later < end; later++)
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
            int end = EndOf(_envelope, block * Width);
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

    /// <summary>
    /// Factors one block of the diagonal, and keeps the factor's inverse, so that a substitution need not wait for each unknown
    /// in turn. The row operations that turn the block into U turn the identity into U⁻ᵀ.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryInvertBlock(int first, int count)
    {
        Span<Lanes> block = stackalloc Lanes[Width];
        Span<double> elements = MemoryMarshal.Cast<Lanes, double>(block);
        Span<Lanes> inverse = _inverseColumns.Vectors.Slice(first, Width);
        for (int i = 0; i < count; i++)
        {
            block[i] = Upper.RowVectors(first + i)[first / Width];
            inverse[i] = Vector512.Equals(Lanes.Indices, Vector512.Create<double>(i)) & Lanes.One;
        }

        for (int i = 0; i < count; i++)
        {
            double pivot = elements[(i * Width) + i];
            if (!(pivot > 0))
            {
                return false;
            }

            double perPivot = -1 / pivot;
            Lanes row = block[i], inverseRow = inverse[i];
            for (int k = i + 1; k < count; k++)
            {
                Lanes multiple = Vector512.Create(elements[(i * Width) + k] * perPivot);
                block[k] = row.Times(multiple, block[k]);
                inverse[k] = inverseRow.Times(multiple, inverse[k]);
            }

            inverse[i] = inverseRow * Math.Sqrt(-perPivot);
        }

        Span<double> byColumns = MemoryMarshal.Cast<Lanes, double>(inverse);
        Span<double> byRows = _inverseRows.Values.Slice(first * Width, Width * Width);
        for (int i = 0; i < Width; i++)
        {
            for (int k = i; k < Width; k++)
            {
                byRows[(i * Width) + k] = byColumns[(k * Width) + i];
            }
        }

        return true;
    }

    /// <summary>Multiplies a block of rows by U⁻ᵀ of that block of the diagonal, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DivideByBlock(int first, Block rows, int columns)
    {
        int count = Math.Min(Width, order - first);
        Product.Set(rows, new(ref _inverseColumns.Values[first * Width], Width, 1), rows, count, columns, count);
    }

    /// <summary>How many vectors hold all that is not zero, in the block of rows round this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EndOf(Envelope envelope, int row) => Matrix.Padded(Math.Min(order, envelope.EndOf(row | (Width - 1)))) / Width;
}
