using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Cells;

/// <summary>Solves a cell's nodes in a winding order, so that each starts from a neighbour's tangent. Serves one cell.</summary>
internal sealed class CellSolver(PlateFamily family, Element element, CellGrid grid, Matrix solutions)
{
    /// <summary>How many nodes a first guess is extrapolated from.</summary>
    private const int GuessOrder = 4;

    /// <summary>A laminate's cell has few nodes on each axis, and its interpolation is ten times coarser than this.</summary>
    private const double LaminateTolerance = 2e-5;

    /// <summary>Near no load the element may be exact, and more digits cost one more step.</summary>
    private const double LinearTolerance = 1e-9;

    /// <summary>
    /// By how much the extrapolation missed at the node before, under the same shape. It misses much the same at the next.
    /// </summary>
    private readonly Matrix _miss = new(1, element.DeflectionCount);
    private readonly Matrix _extrapolated = new(1, element.DeflectionCount);

    private NewtonSolver? _solver;
    private int _earlierResiduals;

    private double Tolerance => (family.Stack, grid.IsLowest) switch
    {
        (null, true) => LinearTolerance,
        (null, false) => Continuation.Tolerance,
        _ => LaminateTolerance,
    };

    /// <summary>Fills in the solutions, and returns how many residuals that took.</summary>
    public int SolveAll()
    {
        int rows = grid.Loads.Count;
        for (int shape = 0; shape < grid.ShapeCount; shape++)
        {
            (int column, int step) = Math.DivRem(shape, grid.CouplingCount);
            int layer = column % 2 == 0 ? step : grid.CouplingCount - 1 - step;
            _solver?.Equations.SetPlate(family, grid.ShapeAt(column, layer));
            _miss.Values.Clear();
            for (int row = 0; row < rows; row++)
            {
                SolveNode(column, layer, shape % 2 == 0 ? row : rows - 1 - row);
            }
        }

        return _earlierResiduals + _solver!.Residuals;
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

    /// <summary>Goes on from the last node, or if that fails from no load.</summary>
    private void SolveNode(int column, int layer, int row)
    {
        double load = grid.LoadAt(row);
        if (_solver is not null)
        {
            Guess(column, layer, row, _extrapolated.Vectors);
            _extrapolated.Values.CopyTo(_solver.Deflection.Values);
            _solver.Deflection.Vectors.AddScaled(1, _miss.Vectors);
        }

        if (_solver is null || !_solver.TrySolve(load, Tolerance))
        {
            _earlierResiduals += _solver?.Residuals ?? 0;
            _solver = Continuation.Solve(family, element, grid.ShapeAt(column, layer), load);
        }

        if (column > 0 || layer > 0)
        {
            _solver.Deflection.Values.CopyTo(_miss.Values);
            _miss.Vectors.AddScaled(-1, _extrapolated.Vectors);
        }

        int node = grid.NodeAt(column, layer, row);
        _solver.CopySolutionTo(solutions.Row(node));
        if (grid.IsLowest)
        {
            element.ScaleByLoad(solutions.RowVectors(node), 1 / load);
        }
    }

    /// <summary>Extrapolates from the columns before; in the first from the layers below, or else from the loads below.</summary>
    private void Guess(int column, int layer, int row, Span<Lanes> deflection)
    {
        (ChebyshevNodes axis, int at, int stride) = (column, layer) switch
        {
            ( > 0, _) => (grid.AspectRatios, column, grid.NodeAt(1, 0, 0)),
            (_, > 0) => (grid.Couplings!, layer, grid.NodeAt(0, 1, 0)),
            _ => (grid.Loads, row, 1),
        };
        int first = Math.Max(0, at - GuessOrder);
        double scale = grid.IsLowest ? grid.LoadAt(row) : 1;
        deflection.Clear();
        for (int node = first; node < at; node++)
        {
            Span<Lanes> known = solutions.RowVectors(grid.NodeAt(column, layer, row) - ((at - node) * stride));
            deflection.AddScaled(Lagrange(axis.Points, first, at - 1, node, at) * scale, known);
        }
    }
}
