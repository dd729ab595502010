using CsCheck;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Model.Tests.Mechanics;

public class DenseTests
{
    [Fact]
    public void A_product_equals_the_plain_triple_loop() =>
        Gen.Select(Gen.Int[1, 30], Gen.Int[1, 30], Gen.Int[1, 30], Gen.Bool).ForEach(
            (rows, columns, depth, transposed) =>
            {
                Matrix a = transposed ? Filled(depth, rows) : Filled(rows, depth),
                    b = Filled(depth, columns), c = Filled(rows, columns);
                Matrix before = Filled(rows, columns);
                Product.Add(c, -1, transposed ? a.From(0, 0).Transposed : a, b, rows, columns, depth);
                for (int i = 0; i < rows; i++)
                {
                    for (int j = 0; j < columns; j++)
                    {
                        double sum = Enumerable.Range(0, depth).Sum(k => (transposed ? a[k, i] : a[i, k]) * b[k, j]);
                        Near.Absolute(before[i, j] - sum, c[i, j], 1e-14);
                    }
                }
            });

    [Fact]
    public void A_lower_triangle_multiplies_in_place() =>
        Gen.Select(Gen.Int[1, 20], Gen.Int[1, 40]).ForEach(
            (order, columns) =>
            {
                Matrix lower = Filled(order, order), b = Filled(order, columns), before = Filled(order, columns);
                for (int i = 0; i < order; i++)
                {
                    lower.Row(i)[(i + 1)..].Clear();
                }

                Product.Set(b, lower, b, order, columns, order);
                for (int i = 0; i < order; i++)
                {
                    for (int j = 0; j < columns; j++)
                    {
                        Near.Absolute(Enumerable.Range(0, order).Sum(k => lower[i, k] * before[k, j]), b[i, j], 1e-14);
                    }
                }
            });

    [Fact]
    public void Cholesky_solves_a_band_with_a_full_corner() =>
        Gen.Select(Gen.Int[1, 70], Gen.Int[0, 30], Gen.Int[0, 70]).ForEach(
            (order, band, corner) =>
            {
                Matrix random = Filled(order, order), x = Filled(1, order), b = new(1, order);
                var cholesky = new Cholesky(order);
                for (int i = 0; i < order; i++)
                {
                    for (int j = 0; j < order; j++)
                    {
                        (int near, int far) = (Math.Min(i, j), Math.Max(i, j));
                        double offDiagonal = far - near <= band || far < corner ? random[near, far] : 0;
                        cholesky.Upper[i, j] = i == j ? order : offDiagonal;
                        b[0, i] += cholesky.Upper[i, j] * x[0, j];
                    }
                }

                Assert.True(cholesky.TryFactor(new(band, corner)));
                cholesky.Solve(b.Vectors);
                Assert.All(Enumerable.Range(0, order), i => Near.Absolute(x[0, i], b[0, i], 1e-14));
            });

    [Theory]
    [InlineData(1, 1)]
    [InlineData(8, 8)]
    [InlineData(13, 13)]
    [InlineData(70, 70)]
    [InlineData(70, 11)]
    public void Cholesky_solves_a_positive_definite_system(int order, int band)
    {
        Matrix root = Filled(order, order), x = Filled(1, order), b = new(1, order);
        var cholesky = new Cholesky(order, band);
        for (int i = 0; i < order; i++)
        {
            for (int j = 0; j < order; j++)
            {
                cholesky.Upper[i, j] = (i == j ? 1 : 0) + Enumerable.Range(0, order)
                    .Where(k => 2 * Math.Max(Math.Abs(k - i), Math.Abs(k - j)) <= band)
                    .Sum(k => root[k, i] * root[k, j]);
                b[0, i] += cholesky.Upper[i, j] * x[0, j];
            }
        }

        Assert.True(cholesky.TryFactor());
        cholesky.Solve(b.Vectors);
        Assert.All(Enumerable.Range(0, order), i => Near.Absolute(x[0, i], b[0, i], 1e-14));
    }

    [Fact]
    public void Cholesky_refuses_an_indefinite_matrix()
    {
        var cholesky = new Cholesky(2);
        (cholesky.Upper[0, 0], cholesky.Upper[0, 1], cholesky.Upper[1, 1]) = (1, 2, 1);
        Assert.False(cholesky.TryFactor());
    }

    private static Matrix Filled(int rows, int columns)
    {
        var random = new Random((rows * 100) + columns);
        var matrix = new Matrix(rows, columns);
        for (int i = 0; i < rows * columns; i++)
        {
            matrix[i / columns, i % columns] = random.NextDouble() - 0.5;
        }

        return matrix;
    }
}
