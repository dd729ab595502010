using System.Runtime.CompilerServices;

namespace GlassGrid.Mechanics.Dense;

/// <summary>Arithmetic on vectors and on rows of them.</summary>
internal static class LaneMath
{
    /// <summary>
    /// value · factor + addend, rounded once if the processor can do that. Imitating it on one that cannot would make the solver
    /// a hundred times slower.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Times(this Lanes value, double factor, Lanes addend) => value.Times(Vector512.Create(factor), addend);

    /// <inheritdoc cref="Times(Lanes, double, Lanes)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Times(this Lanes value, Lanes factor, Lanes addend) => Vector128.IsHardwareAccelerated
        ? Vector512.MultiplyAddEstimate(value, factor, addend)
        : PlainTimes(value, factor, addend);

    /// <summary>The sum of the lanes, in an order that does not depend on the processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Total(this Lanes value)
    {
        Vector256<double> half = value.GetLower() + value.GetUpper();
        Vector128<double> quarter = half.GetLower() + half.GetUpper();
        return quarter[0] + quarter[1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Largest(this Lanes value)
    {
        Vector256<double> half = Vector256.MaxNative(value.GetLower(), value.GetUpper());
        Vector128<double> quarter = Vector128.MaxNative(half.GetLower(), half.GetUpper());
        return double.MaxNative(quarter[0], quarter[1]);
    }

    /// <summary>target += factor · source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(this Span<Lanes> target, double factor, ReadOnlySpan<Lanes> source)
    {
        source = source[..target.Length];
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = source[i].Times(factor, target[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scale(this Span<Lanes> target, double factor)
    {
        foreach (ref Lanes value in target)
        {
            value *= factor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(this Span<Lanes> left, ReadOnlySpan<Lanes> right)
    {
        right = right[..left.Length];
        Lanes even = default, odd = default;
        int i = 1;
        for (; i < left.Length; i += 2)
        {
            even = left[i - 1].Times(right[i - 1], even);
            odd = left[i].Times(right[i], odd);
        }

        // An odd length leaves one vector over.
        if (i == left.Length)
        {
            even = left[i - 1].Times(right[i - 1], even);
        }

        return (even + odd).Total();
    }

    // With no vector instructions at all, the runtime's imitation of them is several times slower than this.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Lanes PlainTimes(in Lanes value, in Lanes factor, Lanes addend)
    {
        ref double left = ref Unsafe.As<Lanes, double>(ref Unsafe.AsRef(in value));
        ref double sum = ref Unsafe.As<Lanes, double>(ref addend);
        ref double right = ref Unsafe.As<Lanes, double>(ref Unsafe.AsRef(in factor));
        for (int i = 0; i < Matrix.Width; i++)
        {
            Unsafe.Add(ref sum, i) += Unsafe.Add(ref left, i) * Unsafe.Add(ref right, i);
        }

        return addend;
    }
}
