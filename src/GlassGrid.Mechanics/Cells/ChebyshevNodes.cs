using System.Runtime.CompilerServices;

namespace GlassGrid.Mechanics.Cells;

/// <summary>Chebyshev points of the first kind on an interval, in rising order, and interpolation through them.</summary>
internal sealed class ChebyshevNodes
{
    private readonly double[] _points;
    private readonly double[] _inverseProducts;

    public ChebyshevNodes(double from, double to, int count)
    {
        _points = new double[count];
        _inverseProducts = new double[count];
        for (int i = 0; i < count; i++)
        {
            double angle = Math.PI * (i + 0.5) / count;
            _points[i] = ((from + to) / 2) - ((to - from) / 2 * Math.Cos(angle));
            _inverseProducts[i] = (i % 2 == 0 ? 1 : -1) * Math.Sin(angle);
        }
    }

    public int Count => _points.Length;

    public ReadOnlySpan<double> Points => _points;

    /// <summary>What each node's value counts for at x, by the barycentric formula.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Weights(double x, Span<double> weights)
    {
        double total = 0;
        for (int i = 0; i < _points.Length; i++)
        {
            double distance = x - _points[i];
            weights[i] = _inverseProducts[i] / (distance == 0 ? 1e-100 : distance);
            total += weights[i];
        }

        for (int i = 0; i < _points.Length; i++)
        {
            weights[i] /= total;
        }
    }
}
