using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// Newton's method for one element. A tangent costs tens of residuals, so it is kept from step to step and from solve to
/// solve, improved by BFGS updates, and formed anew only when progress slows. Serves one thread.
/// </summary>
internal sealed class NewtonSolver
{
    private const int Updates = 20;
    private const int MostIterations = 120;

    private readonly Cholesky _tangent;
    private readonly Matrix _residual;
    private readonly Matrix _step;

    // For each BFGS update: the step taken, how the residual changed with it, and the product of the two.
    private readonly Matrix _moves;
    private readonly Matrix _changes;
    private readonly double[] _curvatures = new double[Updates];
    private readonly double[] _shares = new double[Updates];
    private bool _hasTangent;

    public NewtonSolver(Element element)
    {
        Equations = new(element);
        _tangent = new(element.DeflectionCount);
        Deflection = Equations.NewVector();
        _residual = Equations.NewVector();
        _step = Equations.NewVector();
        _moves = new(Updates, element.DeflectionCount);
        _changes = new(Updates, element.DeflectionCount);
    }

    public VonKarman Equations { get; }

    /// <summary>The starting guess before a solve, and the solution after it.</summary>
    public Matrix Deflection { get; }

    /// <summary>Residuals evaluated since <see cref="Reset"/>.</summary>
    public int Residuals { get; private set; }

    /// <summary>Tangents formed since <see cref="Reset"/>.</summary>
    public int Tangents { get; private set; }

    /// <summary>Forgets earlier solves, so that what follows does not depend on them.</summary>
    public void Reset()
    {
        _hasTangent = false;
        Residuals = 0;
        Tangents = 0;
        Deflection.Values.Clear();
    }

    /// <summary>
    /// Iterates until the error in energy norm, relative to the solution, is below the tolerance. False if the guess was
    /// too far off, or the plate is not stable there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TrySolve(double load, double tolerance)
    {
        Span<Lanes> w = Deflection.Vectors;
        Span<Lanes> residual = _residual.Vectors;
        Span<Lanes> step = _step.Vectors;
        double previous = double.PositiveInfinity;
        int updates = 0;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            Residuals++;
            Equations.Residual(Deflection, load, _residual);
            if (iteration > 0)
            {
                _changes.RowVectors(updates).AddScaled(-1, residual);
                _curvatures[updates] = _changes.RowVectors(updates).Dot(_moves.RowVectors(updates));
                _hasTangent = _curvatures[updates] > 0;
                updates++;
            }

            double error = _hasTangent ? FindStep(updates) : double.NaN;
            if (!(error < previous) || updates == Updates)
            {
                if (!IsStable())
                {
                    return false;
                }

                updates = 0;
                error = FindStep(updates);
            }

            if (error <= tolerance * tolerance * load * w.Dot(Equations.UnitLoad))
            {
                return true;
            }

            previous = updates < 2 ? 4 * error : error;
            w.AddScaled(-1, step);
            step.CopyTo(_moves.RowVectors(updates));
            residual.CopyTo(_changes.RowVectors(updates));
        }

        return false;
    }

    /// <summary>
    /// Starts from a coarser element's solution, and takes the stiffening of its tangent. The terms that it lacks are short
    /// waves, which bending alone holds. So a tangent of this element, which costs most of a solve, is seldom needed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Refine(NewtonSolver coarse)
    {
        Element from = coarse.Equations.Element;
        int columns = from.Y.Terms;
        int stride = Equations.Element.Y.Terms;
        Matrix stiffening = coarse._tangent.Upper;
        coarse.Tangents++;
        coarse._hasTangent = false;
        coarse.Equations.WriteStiffening(stiffening);
        _tangent.Clear();
        Deflection.Values.Clear();
        for (int row = 0; row < from.DeflectionCount; row++)
        {
            int place = (row / columns * stride) + (row % columns);
            Deflection[0, place] = coarse.Deflection[0, row];
            for (int i = row / columns; i < from.X.Terms; i++)
            {
                stiffening.Row(row).Slice(i * columns, columns).CopyTo(_tangent.Upper.Row(place)[(i * stride)..]);
            }
        }

        Equations.AddBending(_tangent.Upper);
        _hasTangent = _tangent.TryFactor(new(Equations.BendingBand, Corner: ((from.X.Terms - 1) * stride) + columns));
    }

    /// <summary>Writes the whole solution, laid out as <see cref="Element"/> says.</summary>
    public void CopySolutionTo(Span<double> solution)
    {
        Deflection.Values.CopyTo(solution);
        MemoryMarshal.Cast<Lanes, double>(Equations.Airy).CopyTo(solution[Equations.Element.AiryOffset..]);
        Equations.Slip?.WriteRotations(Deflection, solution[Equations.Element.SlipOffset..]);
    }

    /// <summary>
    /// Whether the tangent at the last solution is positive definite, so that the plate does not buckle from it.
    /// </summary>
    public bool IsStable()
    {
        Tangents++;
        Equations.Tangent(_tangent.Upper);
        _hasTangent = _tangent.TryFactor();
        return _hasTangent;
    }

    /// <summary>
    /// The two-loop BFGS recursion round the factored tangent. Returns step · residual, twice the energy to gain.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double FindStep(int updates)
    {
        Span<Lanes> step = _step.Vectors;
        _residual.Vectors.CopyTo(step);
        for (int k = updates - 1; k >= 0; k--)
        {
            _shares[k] = step.Dot(_moves.RowVectors(k)) / _curvatures[k];
            step.AddScaled(-_shares[k], _changes.RowVectors(k));
        }

        _tangent.Solve(step);
        for (int k = 0; k < updates; k++)
        {
            step.AddScaled(_shares[k] - (step.Dot(_changes.RowVectors(k)) / _curvatures[k]), _moves.RowVectors(k));
        }

        return step.Dot(_residual.Vectors);
    }
}
