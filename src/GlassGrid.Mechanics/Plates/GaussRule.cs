using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Plates;

/// <summary>Gauss-Legendre points in rising order, with weights that add up to 1.</summary>
internal sealed record GaussRule(double[] Points, double[] Weights)
{
    /// <summary>The rule on [−1, 1], exact to degree 2 · count − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static GaussRule Of(int count)
    {
        double[] points = new double[count];
        double[] weights = new double[count];
        Span<double> estimates = stackalloc double[Matrix.Width];
        for (int first = 0; first < (count + 1) / 2; first += Matrix.Width)
        {
            // Newton's method on Pₙ from Tricomi's estimate. MathNet's rule stops at 1e-10, and loading its tables
            // costs more than solving a plate.
            int last = Math.Min(first + Matrix.Width, (count + 1) / 2) - 1;
            for (int lane = 0; lane < Matrix.Width; lane++)
            {
                estimates[lane] = -double.CosPi((Math.Min(first + lane, last) + 0.75) / (count + 0.5));
            }

            Lanes x = Vector512.Create<double>(estimates) * (1 - ((count - 1.0) / (8.0 * count * count * count)));
            Lanes slope = Lanes.One;
            for (int iteration = 0; iteration < 4; iteration++)
            {
                Lanes p = Legendre(count, x, out Lanes below);
                slope = ((x * p) - below) * count / ((x * x) - Lanes.One);
                x -= p / slope;
            }

            for (int i = first; i <= last; i++)
            {
                double point = x[i - first];
                points[^(i + 1)] = -point;
                points[i] = point;
                weights[i] = 1 / ((1 - (point * point)) * slope[i - first] * slope[i - first]);
                weights[^(i + 1)] = weights[i];
            }
        }

        return new(points, weights);
    }

    /// <summary>The rule for even functions on [0, 1], exact to degree 4 · count − 1.</summary>
    public static GaussRule Even(int count)
    {
        GaussRule whole = Of(2 * count);
        return new(whole.Points[count..], Array.ConvertAll(whole.Weights[count..], weight => 2 * weight));
    }

    public static double Legendre(int degree, double x) => Legendre(degree, Vector512.Create(x), out _)[0];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Lanes Legendre(int degree, Lanes x, out Lanes below)
    {
        Lanes previous = Lanes.Zero;
        Lanes current = Lanes.One;
        for (int k = 0; k < degree; k++)
        {
            double ratio = k / (k + 1.0);
            Lanes next = (x * (1 + ratio)).Times(current, previous * -ratio);
            previous = current;
            current = next;
        }

        below = previous;
        return current;
    }
}
