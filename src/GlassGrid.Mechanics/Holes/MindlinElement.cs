using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Holes;

/// <summary>
/// A Reissner-Mindlin quadrilateral of high degree, with the deflection w and the slopes βx and βy at each node. With the
/// bending stiffness E h³ / 12 as the unit, its energy is
/// <code>
///   ½ ∫ (κx² + κy² + 2ν κx κy) / (1 − ν²) + κxy² / 2(1 + ν) + 5 |∇w − β|² / (1 + ν) h²
/// </code>
/// The shear strain along each element coordinate is taken one degree lower in that coordinate, where ∇w can match it. This
/// mixed interpolation (MITC) is what keeps a thin plate from locking. Serves one thread.
/// </summary>
internal sealed class MindlinElement(double thickness, double poisson)
{
    public const int Degree = 5;

    /// <summary>The nodes along one side.</summary>
    public const int Side = Degree + 1;

    /// <summary>The unknowns at one node.</summary>
    public const int PerNode = 3;

    /// <summary>The unknowns of the element.</summary>
    public const int Size = PerNode * Side * Side;

    private const int Strains = 5;

    public static readonly GaussRule Rule = GaussRule.Of(Side + 1);

    private static readonly double[] Nodes = [.. Enumerable.Range(0, Side).Select(i => -double.CosPi((double)i / Degree))];
    private static readonly double[] Ties = GaussRule.Of(Degree).Points;

    private static readonly double[,] Values = Tabulate(Rule.Points, Side, Shape);
    private static readonly double[,] Slopes = Tabulate(Rule.Points, Side, Slope);
    private static readonly double[,] AtTies = Tabulate(Ties, Side, Shape);
    private static readonly double[,] FromTies = Tabulate(Rule.Points, Degree, (tie, x) => Lagrange(Ties, tie, x));

    private readonly Matrix _strains = new(Strains * Rule.Points.Length * Rule.Points.Length, Size);
    private readonly Frame[,] _tiedS = new Frame[Degree, Side];
    private readonly Frame[,] _tiedT = new Frame[Degree, Side];

    /// <summary>Unknown 3 (i · Side + j) + field, for node i along s and j along t.</summary>
    public Matrix Stiffness { get; } = new(Size, Size);

    public static double Shape(int node, double x) => Lagrange(Nodes, node, x);

    public static double Slope(int node, double x)
    {
        double sum = 0;
        for (int other = 0; other < Side; other++)
        {
            if (other != node)
            {
                sum += Lagrange(Nodes, node, x, without: other) / (Nodes[node] - Nodes[other]);
            }
        }

        return sum;
    }

    /// <summary>
    /// Forms the stiffness as BᵀB, where B's rows are the strains scaled so that their squares add up to the energy.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Form(StripMesh mesh, int layer, int sector)
    {
        for (int tie = 0; tie < Degree; tie++)
        {
            for (int node = 0; node < Side; node++)
            {
                _tiedS[tie, node] = mesh.At(layer, sector, Ties[tie], Nodes[node]);
                _tiedT[tie, node] = mesh.At(layer, sector, Nodes[node], Ties[tie]);
            }
        }

        // In an element over a thousand thicknesses across, shear strain is nil either way, and its full stiffness would only
        // drown the bending in rounding.
        Frame middle = mesh.At(layer, sector, 0, 0);
        double depth = Math.Max(
            thickness, 2e-3 * Math.Min(double.Hypot(middle.Xs, middle.Ys), double.Hypot(middle.Xt, middle.Yt)));
        int points = Rule.Points.Length;
        for (int p = 0; p < points; p++)
        {
            for (int q = 0; q < points; q++)
            {
                FillStrains(mesh.At(layer, sector, Rule.Points[p], Rule.Points[q]), depth, p, q, Strains * ((p * points) + q));
            }
        }

        Product.Set(Stiffness, _strains.From(0, 0).Transposed, _strains, Size, Size, _strains.Rows);
    }

    private static double Lagrange(double[] points, int node, double x, int without = -1)
    {
        double value = 1;
        for (int other = 0; other < points.Length; other++)
        {
            if (other != node && other != without)
            {
                value *= (x - points[other]) / (points[node] - points[other]);
            }
        }

        return value;
    }

    private static double[,] Tabulate(double[] points, int functions, Func<int, double, double> function)
    {
        double[,] table = new double[points.Length, functions];
        for (int point = 0; point < points.Length; point++)
        {
            for (int index = 0; index < functions; index++)
            {
                table[point, index] = function(index, points[point]);
            }
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillStrains(Frame frame, double depth, int p, int q, int row)
    {
        // Each factor holds the root of the point's area, and the 1 / J that turns derivatives in s and t into x and y.
        double scale = Math.Sqrt(4 * Rule.Weights[p] * Rule.Weights[q] / frame.Jacobian);
        double swell = scale / Math.Sqrt(2 * (1 - poisson));
        double twist = scale / Math.Sqrt(2 * (1 + poisson));
        double shear = scale * Math.Sqrt(5 / (1 + poisson)) / depth;
        Span<double> sum = _strains.Row(row);
        Span<double> difference = _strains.Row(row + 1);
        Span<double> cross = _strains.Row(row + 2);
        Span<double> shearX = _strains.Row(row + 3);
        Span<double> shearY = _strains.Row(row + 4);
        Span<double> alongS = stackalloc double[PerNode];
        Span<double> alongT = stackalloc double[PerNode];
        for (int i = 0; i < Side; i++)
        {
            for (int j = 0; j < Side; j++)
            {
                // The node's unknowns: w, then βx and βy.
                int w = PerNode * ((i * Side) + j);
                double ds = Slopes[p, i] * Values[q, j];
                double dt = Values[p, i] * Slopes[q, j];
                double dx = (frame.Yt * ds) - (frame.Ys * dt);
                double dy = (frame.Xs * dt) - (frame.Xt * ds);

                // κx + κy, κx − κy and κxy.
                sum[w + 1] = swell * dx;
                sum[w + 2] = swell * dy;
                difference[w + 1] = twist * dx;
                difference[w + 2] = -twist * dy;
                cross[w + 1] = twist * dy;
                cross[w + 2] = twist * dx;

                // ∇w − β along s and along t, with β taken at the ties.
                alongS.Clear();
                alongT.Clear();
                alongS[0] = ds;
                alongT[0] = dt;
                for (int tie = 0; tie < Degree; tie++)
                {
                    double inS = FromTies[p, tie] * AtTies[tie, i] * Values[q, j];
                    double inT = FromTies[q, tie] * AtTies[tie, j] * Values[p, i];
                    alongS[1] -= inS * _tiedS[tie, j].Xs;
                    alongS[2] -= inS * _tiedS[tie, j].Ys;
                    alongT[1] -= inT * _tiedT[tie, i].Xt;
                    alongT[2] -= inT * _tiedT[tie, i].Yt;
                }

                for (int field = 0; field < PerNode; field++)
                {
                    shearX[w + field] = shear * ((frame.Yt * alongS[field]) - (frame.Ys * alongT[field]));
                    shearY[w + field] = shear * ((frame.Xs * alongT[field]) - (frame.Xt * alongS[field]));
                }
            }
        }
    }
}
