using System.Runtime.CompilerServices;

namespace GlassGrid.Mechanics.Plates;

/// <summary>Gauss-Legendre points in rising order, with weights that add up to 1.</summary>
internal sealed record GaussRule(double[] Points, double[] Weights)
{
    /// <summary>The rule on [−1, 1], exact to degree 2 · count − 1.</summary>
    public static GaussRule Of(int count)
    {
        double[] points = new double[count];
        double[] weights = new double[count];
        for (int i = 0; i < (count + 1) / 2; i++)
        {
            // Newton's method on Pₙ from Tricomi's estimate. MathNet's rule stops at 1e-10, and loading its tables
            // costs more than solving a plate.
            double x = -Math.Cos(Math.PI * (i + 0.75) / (count + 0.5));
            double slope = 1;
            for (int iteration = 0; iteration < 5; iteration++)
            {
                double p = Legendre(count, x, out double below);
                slope = count * ((x * p) - below) / ((x * x) - 1);
                x -= p / slope;
            }

            points[^(i + 1)] = -x;
            points[i] = x;
            weights[i] = 1 / ((1 - (x * x)) * slope * slope);
            weights[^(i + 1)] = weights[i];
        }

        return new(points, weights);
    }

    /// <summary>The rule for even functions on [0, 1], exact to degree 4 · count − 1.</summary>
    public static GaussRule Even(int count)
    {
        GaussRule whole = Of(2 * count);
        return new(whole.Points[count..], Array.ConvertAll(whole.Weights[count..], weight => 2 * weight));
    }

    public static double Legendre(int degree, double x) => Legendre(degree, x, out _);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Legendre(int degree, double x, out double below)
    {
        double previous = 0;
        double current = 1;
        for (int k = 0; k < degree; k++)
        {
            double ratio = k / (k + 1.0);
            double next = ((1 + ratio) * x * current) - (ratio * previous);
            previous = current;
            current = next;
        }

        below = previous;
        return current;
    }
}
