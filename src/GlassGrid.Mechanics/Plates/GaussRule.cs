using System.Runtime.CompilerServices;

namespace GlassGrid.Mechanics.Plates;

/// <summary>Gauss-Legendre points in rising order, with weights that add up to 1.</summary>
internal sealed record GaussRule(double[] Points, double[] Weights)
{
    /// <summary>The rule on [−1, 1], exact to degree 2 · count − 1.</summary>
    public static GaussRule Of(int count)
    {
        double[] points = new double[count], weights = new double[count];
        for (int i = 0; i < count; i++)
        {
            // Newton's method on Pₙ from Tricomi's estimate. MathNet's rule stops at 1e-10, and loading its tables
            // costs more than solving a plate.
            double x = -Math.Cos(Math.PI * (i + 0.75) / (count + 0.5)), slope = 1;
            for (int iteration = 0; iteration < 5; iteration++)
            {
                double p = Legendre(count, x);
                slope = count * ((x * p) - Legendre(count - 1, x)) / ((x * x) - 1);
                x -= p / slope;
            }

            (points[i], weights[i]) = (x, 1 / ((1 - (x * x)) * slope * slope));
        }

        return new(points, weights);
    }

    /// <summary>The rule for even functions on [0, 1], exact to degree 4 · count − 1.</summary>
    public static GaussRule Even(int count)
    {
        GaussRule whole = Of(2 * count);
        return new(whole.Points[count..], Array.ConvertAll(whole.Weights[count..], weight => 2 * weight));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Legendre(int degree, double x)
    {
        double previous = 0, current = 1;
        for (int k = 0; k < degree; k++)
        {
            (previous, current) = (current, ((((2 * k) + 1) * x * current) - (k * previous)) / (k + 1));
        }

        return current;
    }
}
