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

    private readonly double[] _inverseDiagonal = new double[order];

    /// <summary>Holds the upper triangle of A before <see cref="TryFactor"/>, and U without its diagonal after.</summary>
    public Matrix Upper { get; } = new(order, order);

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
        Span<double> values = MemoryMarshal.Cast<Lanes, double>(x);
        for (int i = 0; i < order; i++)
        {
            x[(i / Width)..EndOfBand(i)].AddScaled(-values[i] * _inverseDiagonal[i], Upper.RowVectors(i)[(i / Width)..]);
        }

        // The block in hand stays in a register: a vector load just after a scalar store to it would stall.
        for (int block = x.Length - 1; block >= 0; block--)
        {
            Lanes solved = default;
            for (int i = Math.Min(order, (block + 1) * Width) - 1; i >= block * Width; i--)
            {
                Span<Lanes> row = Upper.RowVectors(i);
                double rest = (values[i] * _inverseDiagonal[i]) - row[(block + 1)..EndOfBand(i)].Dot(x[(block + 1)..]);
                double value = (rest - (row[block] * solved).Total()) * _inverseDiagonal[i];
                solved |= Vector512.Create(value) & Vector512.Equals(Lanes.Indices, Vector512.Create<double>(i % Width));
            }

            x[block] = solved;
        }
    }

    /// <summary>How many vectors hold all that is not zero, in the block of rows round this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EndOfBand(int row) => Matrix.Padded(Math.Min(order, (row | (Width - 1)) + 1 + band)) / Width;
}
