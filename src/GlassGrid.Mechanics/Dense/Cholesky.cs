using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GlassGrid.Mechanics.Dense;

/// <summary>
/// A = UᵀU for a symmetric matrix, in place and by blocks of rows, so that nearly all the work is in <see cref="Product"/>.
/// MathNet's managed factorisation is ten or more times slower at these sizes, and allocates.
/// </summary>
internal sealed class Cholesky(int order)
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
            Product.Add(
                Upper.From(first, first), -1, Upper.From(0, first).Transposed, Upper.From(0, first), count, order - first, first);
            for (int i = first; i < first + count; i++)
            {
                Span<Lanes> row = Upper.RowVectors(i)[skip..];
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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveLower(Matrix b)
    {
        for (int first = 0; first < order; first += Width)
        {
            int count = Math.Min(Width, order - first);
            Product.Add(b.From(first, 0), -1, Upper.From(0, first).Transposed, b, count, b.Columns, first);
            for (int i = first; i < first + count; i++)
            {
                Span<Lanes> row = b.RowVectors(i);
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
            x[(i / Width)..].AddScaled(-values[i] * _inverseDiagonal[i], Upper.RowVectors(i)[(i / Width)..]);
        }

        // The block in hand stays in a register: a vector load just after a scalar store to it would stall.
        for (int block = x.Length - 1; block >= 0; block--)
        {
            Lanes solved = default;
            for (int i = Math.Min(order, (block + 1) * Width) - 1; i >= block * Width; i--)
            {
                Span<Lanes> row = Upper.RowVectors(i);
                double rest = (values[i] * _inverseDiagonal[i]) - row[(block + 1)..].Dot(x[(block + 1)..]);
                double value = (rest - (row[block] * solved).Total()) * _inverseDiagonal[i];
                solved |= Vector512.Create(value) & Vector512.Equals(Lanes.Indices, Vector512.Create<double>(i % Width));
            }

            x[block] = solved;
        }
    }
}
