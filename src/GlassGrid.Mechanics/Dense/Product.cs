using System.Runtime.CompilerServices;

namespace GlassGrid.Mechanics.Dense;

/// <summary>
/// Matrix products on register tiles of four rows. Only the left factor may be transposed. Each element is one chain of
/// fused multiply-adds, so every tile shape gives the same bits.
/// </summary>
internal static class Product
{
    private const int TileRows = 4;

    /// <summary>In place of a sign: the product replaces C.</summary>
    private const double Overwrite = 0;

    /// <summary>C = A B, where A is rows × depth. The last rows go first, so C may be B itself if A is lower triangular.</summary>
    public static void Set(Block c, Block a, Block b, int rows, int columns, int depth) =>
        Tiles(c, a, b, rows, columns, depth, Overwrite);

    /// <summary>C += sign · A B.</summary>
    public static void Add(Block c, double sign, Block a, Block b, int rows, int columns, int depth) =>
        Tiles(c, a, b, rows, columns, depth, sign);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Tiles(Block c, Block a, Block b, int rows, int columns, int depth, double sign)
    {
        int padded = Matrix.Padded(columns);
        if (!Vector128.IsHardwareAccelerated)
        {
            Plain(c, a, b, rows, padded, depth, sign);
            return;
        }

        int column = 0;
        for (; Vector512.IsHardwareAccelerated && column + Matrix.Width < padded; column += 2 * Matrix.Width)
        {
            TwoWide(c.RightOf(column), a, b.RightOf(column), rows, depth, sign);
        }

        for (; column < padded; column += Matrix.Width)
        {
            OneWide(c.RightOf(column), a, b.RightOf(column), rows, depth, sign);
        }
    }

    // With no vector instructions at all, the runtime's imitation of them is some twenty times slower than this.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Plain(Block c, Block a, Block b, int rows, int columns, int depth, double sign)
    {
        for (int row = rows - 1; row >= 0; row--)
        {
            for (int column = 0; column < columns; column += 4)
            {
                double c0 = 0, c1 = 0, c2 = 0, c3 = 0;
                for (nint k = 0, i = row * a.RowStep, j = column; k < depth; k++, i += a.ColumnStep, j += b.RowStep)
                {
                    double left = Unsafe.Add(ref a.First, i);
                    c0 += left * Unsafe.Add(ref b.First, j);
                    c1 += left * Unsafe.Add(ref b.First, j + 1);
                    c2 += left * Unsafe.Add(ref b.First, j + 2);
                    c3 += left * Unsafe.Add(ref b.First, j + 3);
                }

                ref double target = ref Unsafe.Add(ref c.First, (row * c.RowStep) + column);
                foreach (double sum in (ReadOnlySpan<double>)[c0, c1, c2, c3])
                {
                    target = sign == Overwrite ? sum : target + (sign * sum);
                    target = ref Unsafe.Add(ref target, 1);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TwoWide(Block c, Block a, Block b, int rows, int depth, double sign)
    {
        nint cRow = c.RowStep, aRow = a.RowStep, aStep = a.ColumnStep, bRow = b.RowStep;
        for (nint row = LastTile(rows); row >= 0; row -= TileRows)
        {
            Lanes c00 = default, c01 = default, c10 = default, c11 = default;
            Lanes c20 = default, c21 = default, c30 = default, c31 = default;
            for (nint k = 0, i = row * aRow, j = 0; k < depth; k++, i += aStep, j += bRow)
            {
                Lanes b0 = Vector512.LoadUnsafe(ref b.First, (nuint)j);
                Lanes b1 = Vector512.LoadUnsafe(ref b.First, (nuint)j + Matrix.Width);
                ref double column = ref Unsafe.Add(ref a.First, i);
                Step(column, b0, b1, ref c00, ref c01);
                Step(Unsafe.Add(ref column, aRow), b0, b1, ref c10, ref c11);
                Step(Unsafe.Add(ref column, 2 * aRow), b0, b1, ref c20, ref c21);
                Step(Unsafe.Add(ref column, 3 * aRow), b0, b1, ref c30, ref c31);
            }

            ref double target = ref Unsafe.Add(ref c.First, row * cRow);
            Store(ref target, c00, c01, sign);
            Store(ref Unsafe.Add(ref target, cRow), c10, c11, sign);
            Store(ref Unsafe.Add(ref target, 2 * cRow), c20, c21, sign);
            Store(ref Unsafe.Add(ref target, 3 * cRow), c30, c31, sign);
        }
    }

    // One vector across: the last of a row, and all of it where two would not fit in the processor's registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void OneWide(Block c, Block a, Block b, int rows, int depth, double sign)
    {
        nint cRow = c.RowStep, aRow = a.RowStep, aStep = a.ColumnStep, bRow = b.RowStep;
        for (nint row = LastTile(rows); row >= 0; row -= TileRows)
        {
            Lanes c0 = default, c1 = default, c2 = default, c3 = default;
            for (nint k = 0, i = row * aRow, j = 0; k < depth; k++, i += aStep, j += bRow)
            {
                Lanes right = Vector512.LoadUnsafe(ref b.First, (nuint)j);
                ref double column = ref Unsafe.Add(ref a.First, i);
                c0 = right.Times(column, c0);
                c1 = right.Times(Unsafe.Add(ref column, aRow), c1);
                c2 = right.Times(Unsafe.Add(ref column, 2 * aRow), c2);
                c3 = right.Times(Unsafe.Add(ref column, 3 * aRow), c3);
            }

            ref double target = ref Unsafe.Add(ref c.First, row * cRow);
            Store(ref target, c0, sign);
            Store(ref Unsafe.Add(ref target, cRow), c1, sign);
            Store(ref Unsafe.Add(ref target, 2 * cRow), c2, sign);
            Store(ref Unsafe.Add(ref target, 3 * cRow), c3, sign);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LastTile(int rows) => (rows - 1) & -TileRows;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step(double a, Lanes b0, Lanes b1, ref Lanes c0, ref Lanes c1)
    {
        Lanes factor = Vector512.Create(a);
        c0 = b0.Times(factor, c0);
        c1 = b1.Times(factor, c1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(ref double c, Lanes first, Lanes second, double sign)
    {
        Store(ref c, first, sign);
        Store(ref Unsafe.Add(ref c, Matrix.Width), second, sign);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(ref double c, Lanes sum, double sign)
    {
        Lanes result = sign == Overwrite ? sum : sum.Times(sign, Vector512.LoadUnsafe(ref c));
        result.StoreUnsafe(ref c);
    }
}
