using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// The residual of <see cref="VonKarman"/> as its equations read, summed point by point with no vectors and no factorisation of
/// sums. It is thousands of times slower, and is here to be read: a test holds the two together.
/// </summary>
internal sealed class PlainVonKarman(PlateFamily family, Element element, double aspectRatio)
{
    private readonly AxisQuadrature _x = AxisQuadrature.Of(element.X);
    private readonly AxisQuadrature _y = AxisQuadrature.Of(element.Y);

    /// <summary>The sides of a plate of unit area.</summary>
    private readonly double _a = Math.Sqrt(aspectRatio), _b = 1 / Math.Sqrt(aspectRatio);

    /// <summary>
    /// D ∇⁴w = q + [F, w], against each shape function ψ:
    /// R = ∫ D (∇²w ∇²ψ − (1 − ν) [w, ψ]) − F [w, ψ] − q ψ.
    /// </summary>
    public double[] Residual(double[] deflection, double load)
    {
        double[] airy = AiryFunction(deflection);
        double[] residual = new double[element.DeflectionCount];
        foreach (Point point in Points())
        {
            Function w = Sum(deflection, point.Deflection);
            Function f = Sum(airy, point.Airy);
            foreach ((int i, Function psi) in point.Deflection.Index())
            {
                double bending = (w.Laplacian * psi.Laplacian) - ((1 - family.Poisson) * Bracket(w, psi));
                residual[i] += point.Weight * ((family.Rigidity * bending) - (f.Value * Bracket(w, psi)) - (load * psi.Value));
            }
        }

        return residual;
    }

    /// <summary>[u, v] = u,xx v,yy + u,yy v,xx − 2 u,xy v,xy.</summary>
    private static double Bracket(Function u, Function v) => (u.Xx * v.Yy) + (u.Yy * v.Xx) - (2 * u.Xy * v.Xy);

    private static Function Sum(double[] coefficients, Function[] functions)
    {
        double Total(Func<Function, double> part) => functions.Select((function, i) => coefficients[i] * part(function)).Sum();
        return new(Total(u => u.Value), Total(u => u.Xx), Total(u => u.Yy), Total(u => u.Xy));
    }

    /// <summary>∇⁴F = −½ [w, w], against each shape function φ: ∫ ∇²F ∇²φ = −½ ∫ [w, w] φ.</summary>
    private double[] AiryFunction(double[] deflection)
    {
        var membrane = new Cholesky(element.AiryCount);
        var right = new Matrix(1, element.AiryCount);
        foreach (Point point in Points())
        {
            Function w = Sum(deflection, point.Deflection);
            for (int i = 0; i < element.AiryCount; i++)
            {
                right[0, i] -= point.Weight * Bracket(w, w) / 2 * point.Airy[i].Value;
                for (int j = i; j < element.AiryCount; j++)
                {
                    membrane.Upper[i, j] += point.Weight * point.Airy[i].Laplacian * point.Airy[j].Laplacian;
                }
            }
        }

        membrane.TryFactor();
        membrane.Solve(right.Vectors);
        return right.Values[..element.AiryCount].ToArray();
    }

    private IEnumerable<Point> Points() =>
        from p in Enumerable.Range(0, _x.Points)
        from q in Enumerable.Range(0, _y.Points)
        select new Point(
            _x.Weights[0, p] * _y.Weights[0, q], Products(_x.Deflection, p, _y.Deflection, q), Products(_x.Airy, p, _y.Airy, q));

    /// <summary>Each function of ξ = 2x / a times each of η = 2y / b.</summary>
    private Function[] Products(Matrix[] alongX, int p, Matrix[] alongY, int q) =>
    [
        .. from i in Enumerable.Range(0, alongX[0].Rows)
           from j in Enumerable.Range(0, alongY[0].Rows)
           select new Function(
               alongX[0][i, p] * alongY[0][j, q],
               alongX[2][i, p] * alongY[0][j, q] * 4 / (_a * _a),
               alongX[0][i, p] * alongY[2][j, q] * 4 / (_b * _b),
               alongX[1][i, p] * alongY[1][j, q] * 4 / (_a * _b)),
    ];

    /// <summary>A function's value and second derivatives at a point.</summary>
    private readonly record struct Function(double Value, double Xx, double Yy, double Xy)
    {
        public double Laplacian => Xx + Yy;
    }

    /// <summary>A Gauss point, with the shape functions of the deflection and of the Airy function there.</summary>
    private sealed record Point(double Weight, Function[] Deflection, Function[] Airy);
}
