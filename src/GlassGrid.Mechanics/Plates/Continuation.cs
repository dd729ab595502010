namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// Follows the plate from no load to a given one. The steps run on elements of low degree, where they cost next to nothing, so
/// the full element sees only a good guess.
/// </summary>
internal static class Continuation
{
    /// <summary>The error left in a solution, in energy norm. It lies far below the element's own.</summary>
    public const double Tolerance = 1e-7;

    private const double PathTolerance = 3e-3;
    private const double FirstLoad = 10;
    private const double LongestStep = 2.5;
    private const int KeptSolvers = 8;

    /// <summary>In terms. The slip's matrices of a larger one take too much memory to keep.</summary>
    private const int LargestKeptLaminate = 200;

    [ThreadStatic]
    private static List<NewtonSolver>? _recent;

    /// <summary>Returns a solver that holds the solution. It is the calling thread's until its next call.</summary>
    public static NewtonSolver Solve(PlateFamily family, Element element, PlateShape shape, double load) =>
        Follow(family, element, shape, load, startCoarse: true)
        ?? Follow(family, element, shape, load, startCoarse: false)
        ?? throw new ArithmeticException($"The plate has no stable solution up to q̂ = {load:G5}.");

    /// <summary>
    /// Null if the steps dwindle away, as they do where a coarse element has strayed too far from the full one.
    /// </summary>
    private static NewtonSolver? Follow(PlateFamily family, Element element, PlateShape shape, double load, bool startCoarse)
    {
        NewtonSolver? solver = null;
        var path = new LoadPath(element);
        double step = LongestStep;
        double shortestStep = startCoarse ? 0.1 : 1e-3;
        while (path.Load < load)
        {
            double next = Math.Min(load, path.Load == 0 ? FirstLoad * step / LongestStep : path.Load * Math.Exp(step / 2));
            Element wanted = startCoarse ? Coarse(element, next, load) : element;
            if (solver?.Equations.Element != wanted)
            {
                solver = Prepare(wanted);
                solver.Equations.SetPlate(family, shape);
            }

            path.Extrapolate(next, wanted, solver.Deflection.Values);
            if (solver.TrySolve(next, next == load && wanted == element ? Tolerance : PathTolerance))
            {
                path.Advance(next, wanted, solver.Deflection.Values);
                step = Math.Min(LongestStep, step * 1.3);
                continue;
            }

            step /= 2;
            if (step < shortestStep)
            {
                return null;
            }
        }

        if (solver!.Equations.Element == element)
        {
            return solver;
        }

        NewtonSolver fine = Prepare(element);
        fine.Equations.SetPlate(family, shape);
        fine.Refine(solver);
        return fine.TrySolve(load, Tolerance) ? fine : null;
    }

    /// <summary>An element that keeps to the right branch at this load. Few sizes occur, so their solvers stay at hand.</summary>
    private static Element Coarse(Element full, double load, double lastLoad)
    {
        bool isHeldAllRound = full is { X.Ends: AxisEnds.BothHeld, Y.Ends: AxisEnds.BothHeld };
        int terms = (isHeldAllRound, load) switch
        {
            (true, _) when lastLoad is >= 300 and < 1500 => 5,
            (true, < 300) or (false, < 20) => 4,
            (true, < 3000) or (false, < 150) => 8,
            _ => 12,
        };
        return full with { X = Cut(full.X), Y = Cut(full.Y) };

        AxisBasis Cut(AxisBasis axis) => axis with { Terms = Math.Min(axis.Terms, axis.IsMirrored ? terms : 2 * terms) };
    }

    /// <summary>
    /// A solver as good as new. The thread keeps its latest few, since building one costs more than a small solve.
    /// </summary>
    private static NewtonSolver Prepare(Element element)
    {
        if (element.SlipModes > 0 && element.DeflectionCount > LargestKeptLaminate)
        {
            return new(element);
        }

        _recent ??= [];
        NewtonSolver solver = _recent.FindLast(kept => kept.Equations.Element == element) ?? new(element);
        _recent.Remove(solver);
        if (_recent.Count == KeptSolvers)
        {
            _recent.RemoveAt(0);
        }

        _recent.Add(solver);
        solver.Reset();
        return solver;
    }

    /// <summary>
    /// The last deflection reached, and its last secant against √q, which lies between the linear plate's q and a membrane's ∛q.
    /// Both are held in the terms of the full element, of which a coarse one has the first few.
    /// </summary>
    private sealed class LoadPath(Element full)
    {
        private readonly double[] _deflection = new double[full.DeflectionCount];
        private readonly double[] _rate = new double[full.DeflectionCount];

        public double Load { get; private set; }

        public void Extrapolate(double load, Element element, Span<double> deflection)
        {
            double stride = Math.Sqrt(load) - Math.Sqrt(Load);
            for (int i = 0; i < element.X.Terms; i++)
            {
                for (int j = 0; j < element.Y.Terms; j++)
                {
                    int kept = (i * full.Y.Terms) + j;
                    deflection[(i * element.Y.Terms) + j] = _deflection[kept] + (_rate[kept] * stride);
                }
            }
        }

        public void Advance(double load, Element element, ReadOnlySpan<double> deflection)
        {
            double stride = Math.Sqrt(load) - Math.Sqrt(Load);
            for (int i = 0; i < element.X.Terms; i++)
            {
                for (int j = 0; j < element.Y.Terms; j++)
                {
                    int kept = (i * full.Y.Terms) + j;
                    double reached = deflection[(i * element.Y.Terms) + j];
                    _rate[kept] = (reached - _deflection[kept]) / stride;
                    _deflection[kept] = reached;
                }
            }

            Load = load;
        }
    }
}
