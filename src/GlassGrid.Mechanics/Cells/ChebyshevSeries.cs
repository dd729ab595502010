using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Cells;

/// <summary>
/// Σ cᵢⱼₖ Tᵢ(x) Tⱼ(y) Tₖ(z) on the cube from −1 to 1, with a vector's eight terms in z. It is filled with values at Chebyshev's
/// extreme points, which take in the corners, so that no straight kink can cross the cube unseen. Immutable once fitted.
/// </summary>
internal sealed class ChebyshevSeries(int termsInX, int termsInY)
{
    private const int TermsInZ = Matrix.Width;

    private readonly double[] _terms = new double[termsInX * termsInY * TermsInZ];
    private readonly int _termsInX = termsInX;
    private readonly int _termsInY = termsInY;

    public int NodeCount => _terms.Length;

    /// <summary>The sum of the sizes of the highest terms in each direction; not a number if a value was not finite.</summary>
    public double Tail { get; private set; }

    public ref double this[int node] => ref _terms[node];

    /// <summary>The values of two series of one size at a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double First, double Second) Both(ChebyshevSeries first, ChebyshevSeries second, double x, double y, double z)
    {
        Span<double> inX = Polynomials(x, stackalloc double[TermsInZ]);
        Span<double> inY = Polynomials(y, stackalloc double[TermsInZ]);
        Lanes ofFirst = default, ofSecond = default;
        for (int i = 0, at = 0; i < first._termsInX; i++)
        {
            for (int j = 0; j < first._termsInY; j++, at += TermsInZ)
            {
                ofFirst = Vector512.Create(first._terms, at).Times(inX[i] * inY[j], ofFirst);
                ofSecond = Vector512.Create(second._terms, at).Times(inX[i] * inY[j], ofSecond);
            }
        }

        Lanes inZ = Vector512.Create<double>(Polynomials(z, inX));
        return ((ofFirst * inZ).Total(), (ofSecond * inZ).Total());
    }

    /// <summary>Nodes are counted with z fastest.</summary>
    public (double X, double Y, double Z) NodeAt(int node) => (
        Extreme(node / TermsInZ / _termsInY, _termsInX), Extreme(node / TermsInZ % _termsInY, _termsInY),
        Extreme(node % TermsInZ, TermsInZ));

    /// <summary>Turns the values at the nodes into the terms.</summary>
    public void Fit()
    {
        Transform(TermsInZ, stride: 1);
        Transform(_termsInY, stride: TermsInZ);
        Transform(_termsInX, stride: TermsInZ * _termsInY);
        Tail = TailAlong(TermsInZ, 1) + TailAlong(_termsInY, TermsInZ) + TailAlong(_termsInX, TermsInZ * _termsInY);
    }

    private static double Extreme(int index, int count) => count == 1 ? 0 : double.CosPi(index / (count - 1.0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<double> Polynomials(double x, Span<double> values)
    {
        values[0] = 1;
        values[1] = x;
        for (int k = 2; k < values.Length; k++)
        {
            values[k] = (2 * x * values[k - 1]) - values[k - 2];
        }

        return values;
    }

    /// <summary>The discrete cosine transform of the first kind, along one direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Transform(int count, int stride)
    {
        Span<double> cosines = stackalloc double[count * count];
        for (int at = 0; count > 1 && at < cosines.Length; at++)
        {
            (int term, int node) = Math.DivRem(at, count);
            double halved = (term % (count - 1) == 0 ? 0.5 : 1) * (node % (count - 1) == 0 ? 0.5 : 1);
            cosines[at] = halved * 2 / (count - 1) * Extreme(term * node, count);
        }

        Span<double> line = stackalloc double[count];
        for (int start = 0; count > 1 && start < _terms.Length; start++)
        {
            if (start / stride % count != 0)
            {
                continue;
            }

            line.Clear();
            for (int at = 0; at < cosines.Length; at++)
            {
                line[at / count] += cosines[at] * _terms[start + (at % count * stride)];
            }

            for (int term = 0; term < count; term++)
            {
                _terms[start + (term * stride)] = line[term];
            }
        }
    }

    private double TailAlong(int count, int stride)
    {
        double sum = 0;
        for (int at = 0; count > 1 && at < _terms.Length; at++)
        {
            sum += at / stride % count == count - 1 ? Math.Abs(_terms[at]) : 0;
        }

        return sum;
    }
}
