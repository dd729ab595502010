namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// Follows the plate from no load to a given one. The early steps run on elements of low degree, where they cost next to
/// nothing, so the full element sees only a good guess.
/// </summary>
internal static class Continuation
{
    /// <summary>The error left in a solution, in energy norm. It lies far below the element's own.</summary>
    public const double Tolerance = 1e-7;

    private const double PathTolerance = 3e-3;
    private const double FirstLoad = 10;
    private const double LongestStep = 2.5;
    private const int KeptSolvers = 8;

    [ThreadStatic]
    private static List<NewtonSolver>? _recent;

    /// <summary>Returns a solver that holds the solution. It is the calling thread's until its next call.</summary>
    public static NewtonSolver Solve(Element element, double aspectRatio, double poisson, double load) =>
        Follow(element, aspectRatio, poisson, load, startCoarse: true)
        ?? Follow(element, aspectRatio, poisson, load, startCoarse: false)
        ?? throw new ArithmeticException($"The plate has no stable solution up to q̂ = {load:G5}.");

    /// <summary>
    /// Null if the steps dwindle away, as they do where a coarse element has strayed too far from the full one.
    /// </summary>
    private static NewtonSolver? Follow(Element element, double aspectRatio, double poisson, double load, bool startCoarse)
    {
        NewtonSolver? solver = null;
        Span<double> last = stackalloc double[element.DeflectionCount], rate = stackalloc double[element.DeflectionCount];
        double reached = 0, step = LongestStep;
        while (reached < load)
        {
            double next = Math.Min(load, reached == 0 ? FirstLoad * step / LongestStep : reached * Math.Exp(step / 2));
            Element wanted = next == load || !startCoarse ? element : Coarse(element, next);
            if (solver?.Equations.Element != wanted)
            {
                solver = Prepare(wanted, aspectRatio, poisson);
            }

            // The guess continues the last secant against √q, which lies between the linear plate's q and a membrane's ∛q.
            double stride = Math.Sqrt(next) - Math.Sqrt(reached);
            Span<double> w = solver.Deflection.Values;
            for (int i = 0, n = 0; i < wanted.X.Terms; i++)
            {
                for (int j = 0, k = i * element.Y.Terms; j < wanted.Y.Terms; j++, k++, n++)
                {
                    w[n] = last[k] + (rate[k] * stride);
                }
            }

            if (!solver.TrySolve(next, next == load ? Tolerance : PathTolerance))
            {
                if ((step /= 2) < (startCoarse ? 0.1 : 1e-3))
                {
                    return null;
                }

                continue;
            }

            for (int i = 0, n = 0; i < wanted.X.Terms; i++)
            {
                for (int j = 0, k = i * element.Y.Terms; j < wanted.Y.Terms; j++, k++, n++)
                {
                    (rate[k], last[k]) = ((w[n] - last[k]) / stride, w[n]);
                }
            }

            (reached, step) = (next, Math.Min(LongestStep, step * 1.3));
        }

        return solver;
    }

    /// <summary>An element that keeps to the right branch at this load. Few sizes occur, so their solvers stay at hand.</summary>
    private static Element Coarse(Element full, double load)
    {
        bool held = full is { X.Ends: AxisEnds.BothHeld, Y.Ends: AxisEnds.BothHeld };
        int terms = load < (held ? 300 : 20) ? 4 : load < (held ? 3000 : 150) ? 8 : 12;
        return new(Cut(full.X), Cut(full.Y));

        AxisBasis Cut(AxisBasis axis) => axis with { Terms = Math.Min(axis.Terms, axis.IsMirrored ? terms : 2 * terms) };
    }

    private static NewtonSolver Prepare(Element element, double aspectRatio, double poisson)
    {
        _recent ??= [];
        int at = _recent.Count - 1;
        while (at >= 0 && _recent[at].Equations.Element != element)
        {
            at--;
        }

        NewtonSolver solver = at >= 0 ? _recent[at] : new(element);
        if (at >= 0 || _recent.Count == KeptSolvers)
        {
            _recent.RemoveAt(Math.Max(at, 0));
        }

        _recent.Add(solver);
        solver.Reset();
        solver.Equations.SetPlate(aspectRatio, poisson);
        return solver;
    }
}
