using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Strength.Risk;

/// <summary>
/// The logarithm and exponential that raise a stress to the power m, good to about 1e-12. The runtime's own take a scalar
/// path whenever a lane is zero or underflows, which in a risk integral is most of the time.
/// </summary>
internal static class Power
{
    private const double Ln2 = 0.6931471805599453;

    /// <summary>Adding this to a double leaves its nearest integer in the low bits.</summary>
    private const double Rounder = 6755399441055744;

    /// <summary>ln x, and about −690 for x ≤ 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log(Lanes x)
    {
        // x = 2ᵉ f with √½ ≤ f < √2, and ln f = 2 artanh s, where s = (f − 1) / (f + 1).
        Vector512<long> bits = Vector512.MaxNative(x, Vector512.Create(1e-300)).AsInt64();
        Vector512<long> e = (bits - Vector512.Create(0x3FE6A09E667F3BCD)) >> 52;
        Lanes f = (bits - (e << 52)).AsDouble();
        Lanes s = (f - Lanes.One) / (f + Lanes.One);
        Lanes z = s * s;
        Lanes sum = z.Times(2.0 / 13, Vector512.Create(2.0 / 11)).Times(z, Vector512.Create(2.0 / 9));
        sum = sum.Times(z, Vector512.Create(2.0 / 7)).Times(z, Vector512.Create(2.0 / 5));
        sum = sum.Times(z, Vector512.Create(2.0 / 3)).Times(z, Vector512.Create(2.0));
        Lanes exponent = (e + Vector512.Create(Rounder).AsInt64()).AsDouble() - Vector512.Create(Rounder);
        return exponent.Times(Ln2, sum * s);
    }

    /// <summary>eˣ for x up to 700, and 0 below −600, so that no product of it turns subnormal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Exp(Lanes x)
    {
        // x = n ln 2 + r with |r| ≤ ½ ln 2, and eʳ by Taylor's series.
        Lanes shifted = x.Times(1 / Ln2, Vector512.Create(Rounder));
        Lanes r = (shifted - Vector512.Create(Rounder)).Times(-Ln2, x);
        Lanes sum = r.Times(1.0 / 3628800, Vector512.Create(1.0 / 362880)).Times(r, Vector512.Create(1.0 / 40320));
        sum = sum.Times(r, Vector512.Create(1.0 / 5040)).Times(r, Vector512.Create(1.0 / 720));
        sum = sum.Times(r, Vector512.Create(1.0 / 120)).Times(r, Vector512.Create(1.0 / 24));
        sum = sum.Times(r, Vector512.Create(1.0 / 6)).Times(r, Vector512.Create(0.5)).Times(r, Lanes.One).Times(r, Lanes.One);
        return (sum.AsInt64() + (shifted.AsInt64() << 52)).AsDouble() & Vector512.GreaterThan(x, Vector512.Create(-600.0));
    }
}
