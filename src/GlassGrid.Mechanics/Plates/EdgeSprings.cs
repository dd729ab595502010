using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// The springs that resist the turning of held edges, with the energy ½ κ ∮ (∂w/∂n)² ds. Only the first shape function of a side
/// has a slope at a held end, and that slope is 1, so the springs join only the first row and the first column of coefficients.
/// Serves one thread.
/// </summary>
internal sealed class EdgeSprings(Element element)
{
    private readonly int _rows = element.X.Terms;
    private readonly int _columns = element.Y.Terms;
    private double[,]? _massX;
    private double[,]? _massY;

    // The stiffness of all short edges together, and of all long ones, against the slope in ξ or η.
    private double _shortEdges;
    private double _longEdges;

    public bool AreSlack => _shortEdges == 0 && _longEdges == 0;

    /// <summary>The stiffness of the short edges and of the long ones, for a plate of unit area and rigidity.</summary>
    public static (double ShortEdges, double LongEdges) PerRigidity(Edges edges, double aspectRatio)
    {
        double a = Math.Sqrt(aspectRatio);
        double b = 1 / a;
        double stiffness = edges.SpringStiffness(a, b);
        return (
            stiffness * edges.Layout.AlongLong.HeldCount * b * 4 / (a * a),
            stiffness * edges.Layout.AlongShort.HeldCount * a * 4 / (b * b));
    }

    public void SetPlate(Edges edges, double aspectRatio, double rigidity)
    {
        (double shortEdges, double longEdges) = PerRigidity(edges, aspectRatio);
        _shortEdges = rigidity * shortEdges;
        _longEdges = rigidity * longEdges;
    }

    /// <summary>residual += K w.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddForces(ReadOnlySpan<double> w, Span<double> residual)
    {
        if (_shortEdges > 0)
        {
            AddForces(_shortEdges, _massY ??= Mass(element.Y), _columns, 1, w, residual);
        }

        if (_longEdges > 0)
        {
            AddForces(_longEdges, _massX ??= Mass(element.X), _rows, _columns, w, residual);
        }
    }

    /// <summary>Adds K to the upper triangle of a tangent.</summary>
    public void AddStiffness(Matrix tangent)
    {
        if (_shortEdges > 0)
        {
            AddStiffness(_shortEdges, _massY ??= Mass(element.Y), _columns, 1, tangent);
        }

        if (_longEdges > 0)
        {
            AddStiffness(_longEdges, _massX ??= Mass(element.X), _rows, _columns, tangent);
        }
    }

    /// <summary>The coefficients along an edge are so many, and lie a step apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddForces(
        double stiffness, double[,] mass, int count, int step, ReadOnlySpan<double> w, Span<double> residual)
    {
        for (int i = 0; i < count; i++)
        {
            double sum = 0;
            for (int j = 0; j < count; j++)
            {
                sum += mass[i, j] * w[j * step];
            }

            residual[i * step] += stiffness * sum;
        }
    }

    private static void AddStiffness(double stiffness, double[,] mass, int count, int step, Matrix tangent)
    {
        for (int i = 0; i < count; i++)
        {
            for (int j = i; j < count; j++)
            {
                tangent[i * step, j * step] += stiffness * mass[i, j];
            }
        }
    }

    /// <summary>The mean along a side of the product of each two of its functions.</summary>
    private static double[,] Mass(AxisBasis basis)
    {
        var side = AxisQuadrature.Of(basis);
        Matrix values = side.Deflection[0];
        double[,] mass = new double[basis.Terms, basis.Terms];
        for (int i = 0; i < basis.Terms; i++)
        {
            for (int j = 0; j < basis.Terms; j++)
            {
                for (int p = 0; p < side.Points; p++)
                {
                    mass[i, j] += side.Weights[0, p] * values[i, p] * values[j, p];
                }
            }
        }

        return mass;
    }
}
