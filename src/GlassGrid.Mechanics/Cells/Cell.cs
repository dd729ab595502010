using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Cells;

/// <summary>
/// The plate solved at the Chebyshev points of one patch, from which the solution anywhere on the patch is interpolated.
/// The coordinates are ln a/b and ln q̂. The lowest patch reaches down to no load: there w / q̂ and F / q̂², which are
/// analytic in q̂², are interpolated in that. Immutable.
/// </summary>
internal sealed class Cell : SolutionSource
{
    public const int Nodes = 8;

    /// <summary>How many nodes a first guess is extrapolated from.</summary>
    private const int GuessOrder = 4;

    [ThreadStatic]
    private static Slice? _slice;

    private readonly ChebyshevNodes _ratios;
    private readonly ChebyshevNodes _loads;
    private readonly Matrix _solutions;

    private Cell(CellKey key)
        : base(key.Element)
    {
        Key = key;
        _ratios = new(Math.Log(key.AspectRatioSpan.From), Math.Log(key.AspectRatioSpan.To), Nodes);
        _loads = new(Coordinate(key.LoadSpan.From), Coordinate(key.LoadSpan.To), Nodes);
        _solutions = new(Nodes * Nodes, Element.SolutionLength);
    }

    public CellKey Key { get; }

    /// <summary>How many residuals solving this cell took, for the metrics; 0 for a copy.</summary>
    public int Iterations { get; private set; }

    /// <summary>The solutions, as <see cref="Restore"/> takes them.</summary>
    public ReadOnlySpan<double> Solutions => _solutions.Values;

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
            solver?.Equations.SetPlate(key.Family, cell.AspectRatio(column));
            for (int step = 0; step < Nodes; step++)
            {
                int row = column % 2 == 0 ? step : Nodes - 1 - step;
                solver = cell.SolveNode(column, row, solver);
            }
        }

        cell.Iterations += solver!.Residuals;
        return cell;
    }

    /// <summary>
    /// Interpolates the solution at a point of the patch, or just beyond it: first in aspect ratio, then in load.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Write(double aspectRatio, double load, Span<Lanes> target)
    {
        _slice ??= new();
        Blend(_loads, Coordinate(load), _slice.Through(this, aspectRatio), target);
        ScaleByLoad(target, load);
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
                Lanes sum = first == 0 ? default : result[i];
                result[i] = d[i].Times(wd, c[i].Times(wc, b[i].Times(wb, a[i].Times(wa, sum))));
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

    /// <summary>
    /// Goes on from the solver of the last node, or if that fails from no load. Returns the one that succeeded.
    /// </summary>
    private NewtonSolver SolveNode(int column, int row, NewtonSolver? solver)
    {
        double load = Load(row);
        if (solver is not null)
        {
            Guess(column, row, solver.Deflection.Vectors);
        }

        if (solver is null || !solver.TrySolve(load, Continuation.Tolerance))
        {
            Iterations += solver?.Residuals ?? 0;
            solver = Continuation.Solve(Key.Family, Element, AspectRatio(column), load);
        }

        int node = (column * Nodes) + row;
        solver.CopySolutionTo(_solutions.Row(node));
        ScaleByLoad(_solutions.RowVectors(node), 1 / load);
        return solver;
    }

    private double Coordinate(double load) => IsLowest ? load * load : Math.Log(load);

    private double AspectRatio(int column) => Math.Exp(_ratios.Points[column]);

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
        ReadOnlySpan<double> points = column == 0 ? _loads.Points : _ratios.Points;
        int at = column == 0 ? row : column;
        int first = Math.Max(0, at - GuessOrder);
        double scale = IsLowest ? Load(row) : 1;
        deflection.Clear();
        for (int node = first; node < at; node++)
        {
            Span<Lanes> known = _solutions.RowVectors(column == 0 ? node : (node * Nodes) + row);
            deflection.AddScaled(Lagrange(points, first, at - 1, node, at) * scale, known);
        }
    }

    /// <summary>
    /// A cell's solutions at its nodes' loads, for one aspect ratio. Making it is eight ninths of an interpolation, and a search
    /// or a history keeps to one aspect ratio, so each thread keeps its last.
    /// </summary>
    private sealed class Slice
    {
        private LaneBuffer _solutions;
        private Cell? _cell;
        private double _aspectRatio;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Span<Lanes> Through(Cell cell, double aspectRatio)
        {
            int length = cell._solutions.Vectors.Length / Nodes;
            if (cell != _cell || aspectRatio != _aspectRatio)
            {
                _solutions = _solutions.AtLeast(length);
                Blend(cell._ratios, Math.Log(aspectRatio), cell._solutions.Vectors, _solutions.Vectors[..length]);
                _cell = cell;
                _aspectRatio = aspectRatio;
            }

            return _solutions.Vectors;
        }
    }
}
