using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Fields;

/// <summary>
/// The two steps that take a series Σᵢⱼ cᵢⱼ fᵢ(ξ) gⱼ(η) to a panel of 8 × 8 points. They are most of the work of a sweep, so each
/// keeps eight or nine sums in registers, which is what a core needs to stay busy. Each sum is one chain of fused
/// multiply-adds, as in <see cref="Product"/>.
/// </summary>
internal static class PanelSums
{
    private const int Width = Matrix.Width;

    /// <summary>
    /// sums[order · rows + i] = Σⱼ cᵢⱼ dᵒʳᵈᵉʳgⱼ for orders 0 to 2, over <paramref name="count"/> functions from the first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AlongY(ReadOnlySpan<double> coefficients, Stations y, int first, int count, int rows, Span<Lanes> sums)
    {
        ref double c = ref Unsafe.AsRef(in coefficients[..(rows * count)][0]);
        ref Lanes values = ref y.Derivative(0).Slice(first, count)[0], slopes = ref y.Derivative(1)[first];
        ref Lanes curvatures = ref y.Derivative(2)[first];
        ref Lanes target = ref sums[..(3 * rows)][0];
        for (nint i0 = 0, last = rows - 1; i0 <= last; i0 += 3)
        {
            // Past the last row, that row is summed again.
            nint i1 = Math.Min(i0 + 1, last), i2 = Math.Min(i0 + 2, last);
            ref double row0 = ref Unsafe.Add(ref c, i0 * count), row1 = ref Unsafe.Add(ref c, i1 * count);
            ref double row2 = ref Unsafe.Add(ref c, i2 * count);
            Lanes v0 = default, v1 = default, v2 = default, s0 = default, s1 = default, s2 = default;
            Lanes k0 = default, k1 = default, k2 = default;
            for (nint j = 0; j < count; j++)
            {
                Lanes value = Unsafe.Add(ref values, j), slope = Unsafe.Add(ref slopes, j);
                Lanes curvature = Unsafe.Add(ref curvatures, j);
                Step(Unsafe.Add(ref row0, j), value, slope, curvature, ref v0, ref s0, ref k0);
                Step(Unsafe.Add(ref row1, j), value, slope, curvature, ref v1, ref s1, ref k1);
                Step(Unsafe.Add(ref row2, j), value, slope, curvature, ref v2, ref s2, ref k2);
            }

            Store(ref Unsafe.Add(ref target, i0), rows, v0, s0, k0);
            Store(ref Unsafe.Add(ref target, i1), rows, v1, s1, k1);
            Store(ref Unsafe.Add(ref target, i2), rows, v2, s2, k2);
        }
    }

    /// <summary>panel[p] = Σᵢ fᵢ(ξₚ) · sums[i].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AlongX(Span<Lanes> functions, Span<Lanes> sums, Span<Lanes> panel)
    {
        ref double f = ref Unsafe.As<Lanes, double>(ref functions[..sums.Length][0]);
        ref Lanes target = ref panel[..Width][0];
        if (!Vector512.IsHardwareAccelerated)
        {
            // Eight sums would not fit in the registers.
            Block left = new(ref f, 1, Width), right = new(ref Unsafe.As<Lanes, double>(ref sums[0]), Width, 1);
            Product.Set(new(ref Unsafe.As<Lanes, double>(ref target), Width, 1), left, right, Width, Width, sums.Length);
            return;
        }

        Lanes p0 = default, p1 = default, p2 = default, p3 = default, p4 = default, p5 = default, p6 = default, p7 = default;
        foreach (Lanes sum in sums)
        {
            p0 = sum.Times(f, p0);
            p1 = sum.Times(Unsafe.Add(ref f, 1), p1);
            p2 = sum.Times(Unsafe.Add(ref f, 2), p2);
            p3 = sum.Times(Unsafe.Add(ref f, 3), p3);
            p4 = sum.Times(Unsafe.Add(ref f, 4), p4);
            p5 = sum.Times(Unsafe.Add(ref f, 5), p5);
            p6 = sum.Times(Unsafe.Add(ref f, 6), p6);
            p7 = sum.Times(Unsafe.Add(ref f, 7), p7);
            f = ref Unsafe.Add(ref f, Width);
        }

        Store(ref target, 1, p0, p1, p2);
        Store(ref Unsafe.Add(ref target, 3), 1, p3, p4, p5);
        Unsafe.Add(ref target, 6) = p6;
        Unsafe.Add(ref target, 7) = p7;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step(double coefficient, Lanes a, Lanes b, Lanes c, ref Lanes sumA, ref Lanes sumB, ref Lanes sumC)
    {
        Lanes factor = Vector512.Create(coefficient);
        sumA = a.Times(factor, sumA);
        sumB = b.Times(factor, sumB);
        sumC = c.Times(factor, sumC);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(ref Lanes target, nint step, Lanes first, Lanes second, Lanes third)
    {
        target = first;
        Unsafe.Add(ref target, step) = second;
        Unsafe.Add(ref target, 2 * step) = third;
    }
}
