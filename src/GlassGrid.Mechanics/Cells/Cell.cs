using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Cells;

/// <summary>
/// The plate solved at the Chebyshev points of one patch, from which the solution anywhere on the patch is interpolated.
/// The coordinates are ln a/b and ln q̂. The lowest patch reaches down to no load: there w / q̂ and F / q̂², which are
/// analytic in q̂², are interpolated in that. Immutable.
/// </summary>
internal sealed class Cell
{
    public const int Nodes = 8;

    private readonly ChebyshevNodes _ratios, _loads;
    private readonly Matrix _solutions;

    private Cell(CellKey key)
    {
        (Key, Element) = (key, key.Element);
        _ratios = new(Math.Log(key.AspectRatioSpan.From), Math.Log(key.AspectRatioSpan.To), Nodes);
        _loads = new(Coordinate(key.LoadSpan.From), Coordinate(key.LoadSpan.To), Nodes);
        _solutions = new(Nodes * Nodes, Element.SolutionLength);
    }

    public CellKey Key { get; }

    public Element Element { get; }

    /// <summary>How many residuals solving this cell took, for the metrics; 0 for a copy.</summary>
    public int Iterations { get; private set; }

    /// <summary>The solutions, as <see cref="Restore"/> takes them.</summary>
    public ReadOnlySpan<double> Solutions => _solutions.Values;

    /// <summary>How many vectors <see cref="Slice"/> writes.</summary>
    public int SliceLength => Nodes * _solutions.Stride / Matrix.Width;

    private bool IsLowest => Key.Row == 0;

    public static Cell Restore(CellKey key, ReadOnlySpan<double> solutions)
    {
        var cell = new Cell(key);
        ArgumentOutOfRangeException.ThrowIfNotEqual(solutions.Length, cell.Solutions.Length);
        solutions.CopyTo(cell._solutions.Values);
        return cell;
    }

    /// <summary>Solves the nodes up one column and down the next, so that each starts from its neighbours' tangent.</summary>
    public static Cell Solve(CellKey key)
    {
        var cell = new Cell(key);
        NewtonSolver? solver = null;
        for (int column = 0; column < Nodes; column++)
        {
            double aspectRatio = Math.Exp(cell._ratios.Points[column]);
            solver?.Equations.SetPlate(aspectRatio, key.Poisson);
            for (int step = 0; step < Nodes; step++)
            {
                int row = column % 2 == 0 ? step : Nodes - 1 - step;
                double load = cell.Load(row);
                if (solver is not null)
                {
                    cell.Guess(column, row, solver.Deflection.Vectors);
                }

                if (solver?.TrySolve(load, Continuation.Tolerance) != true)
                {
                    cell.Iterations += solver?.Residuals ?? 0;
                    solver = Continuation.Solve(cell.Element, aspectRatio, key.Poisson, load);
                }

                solver.CopySolutionTo(cell._solutions.Row((column * Nodes) + row));
                cell.ScaleByLoad(cell._solutions.RowVectors((column * Nodes) + row), 1 / load);
            }
        }

        cell.Iterations += solver!.Residuals;
        return cell;
    }

    /// <summary>Writes the solutions at the nodes' loads for one aspect ratio.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Slice(double aspectRatio, Span<Lanes> slice) =>
        Blend(_ratios, Math.Log(aspectRatio), _solutions.Vectors, slice[..SliceLength]);

    /// <summary>Writes the solution at one load of a slice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Interpolate(ReadOnlySpan<Lanes> slice, double load, Span<Lanes> solution)
    {
        Blend(_loads, Coordinate(load), slice, solution);
        ScaleByLoad(solution, load);
    }

    /// <summary>Interpolates between the nodes' values, which lie one after another and are each as long as the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Blend(ChebyshevNodes nodes, double x, ReadOnlySpan<Lanes> values, Span<Lanes> result)
    {
        Span<double> weights = stackalloc double[Nodes];
        nodes.Weights(x, weights);
        int length = result.Length;
        for (int first = 0; first < Nodes; first += 4)
        {
            ReadOnlySpan<Lanes> a = values.Slice(first * length, length), b = values.Slice((first + 1) * length, length);
            ReadOnlySpan<Lanes> c = values.Slice((first + 2) * length, length), d = values.Slice((first + 3) * length, length);
            Lanes wa = Vector512.Create(weights[first]), wb = Vector512.Create(weights[first + 1]);
            Lanes wc = Vector512.Create(weights[first + 2]), wd = Vector512.Create(weights[first + 3]);
            for (int i = 0; i < result.Length; i++)
            {
                result[i] = d[i].Times(wd, c[i].Times(wc, b[i].Times(wb, a[i].Times(wa, first == 0 ? default : result[i]))));
            }
        }
    }

    /// <summary>
    /// The weight of node <paramref name="node"/> in the polynomial through the nodes from first to last, at another.
    /// </summary>
    private static double Lagrange(ReadOnlySpan<double> points, int first, int last, int node, int at)
    {
        double weight = 1;
        for (int other = first; other <= last; other++)
        {
            weight *= other == node ? 1 : (points[at] - points[other]) / (points[node] - points[other]);
        }

        return weight;
    }

    private double Coordinate(double load) => IsLowest ? load * load : Math.Log(load);

    private double Load(int row) => IsLowest ? Math.Sqrt(_loads.Points[row]) : Math.Exp(_loads.Points[row]);

    private void ScaleByLoad(Span<Lanes> solution, double factor)
    {
        if (IsLowest)
        {
            solution.Scale(factor);
            solution[(Element.AiryOffset / Matrix.Width)..].Scale(factor);
        }
    }

    /// <summary>Extrapolates from the columns before, or in the first column from the loads below.</summary>
    private void Guess(int column, int row, Span<Lanes> deflection)
    {
        const int Order = 4;
        deflection.Clear();
        int at = column == 0 ? row : column, first = Math.Max(0, at - Order);
        for (int node = first; node < at; node++)
        {
            double weight = Lagrange(column == 0 ? _loads.Points : _ratios.Points, first, at - 1, node, at);
            deflection.AddScaled(
                IsLowest ? weight * Load(row) : weight, _solutions.RowVectors(column == 0 ? node : (node * Nodes) + row));
        }
    }
}
