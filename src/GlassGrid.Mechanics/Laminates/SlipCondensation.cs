using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Laminates;

/// <summary>
/// The bending stiffness that a laminate's interlayers add to its plies' own. Each mode of slip is the rotation ψ of a
/// Reissner-Mindlin plate. With the coupling g, and for a rigidity of 1, twice its energy is
/// <code>
///   A(ψ) + (1 − ν²) g ∫ |∇w − ψ|²        A(ψ) = ∫ ψx,x² + ψy,y² + 2ν ψx,x ψy,y + ½ (1 − ν)(ψx,y + ψy,x)²
/// </code>
/// The shear γ = ∇w − ψ is linear in w: (A + gM) γ = A ∇w. That leaves w the stiffness A − A (A + gM)⁻¹ A, which keeps its
/// digits for any g. The functions of ψ include the slopes of all of w's, so a rigid interlayer does not lock. An edge's spring
/// acts on both parts of ψ as it does on the plies' own slope, so a fixed edge holds all slip. Serves one thread.
/// </summary>
internal sealed class SlipCondensation
{
    private readonly Element _element;
    private readonly SlipBasis _x;
    private readonly SlipBasis _y;

    /// <summary>By the function of ξ, which makes the matrices banded.</summary>
    private readonly SlipUnknown[] _unknowns;

    /// <summary>The unknown of each function in α and in β, by <see cref="SlipLayout.PlaceOf"/>; −1 if there is none.</summary>
    private readonly int[] _unknownAt;

    /// <summary>For each column of <see cref="_forces"/>, the first row that is not zero. It never falls.</summary>
    private readonly int[] _firstRows;

    private readonly Cholesky[] _factors;
    private readonly Matrix _forces;
    private readonly Matrix _reduced;
    private readonly Matrix _shear;

    public SlipCondensation(Element element)
    {
        _element = element;
        _x = SlipBasis.Of(element.X);
        _y = SlipBasis.Of(element.Y);
        _unknowns = [.. Enumerable.Range(SlipBasis.Constant, _x.Terms + 1).SelectMany(UnknownsOf)];
        _unknownAt = new int[Layout.Length];
        Array.Fill(_unknownAt, -1);
        for (int k = 0; k < _unknowns.Length; k++)
        {
            _unknownAt[Layout.PlaceOf(_unknowns[k])] = k;
        }

        int[] firstOfFunction =
            [.. Enumerable.Range(0, _x.Terms).Select(i => Array.FindIndex(_unknowns, unknown => unknown.I >= i - _x.Reach))];
        _firstRows = [.. Enumerable.Range(0, element.DeflectionCount).Select(column => firstOfFunction[column / _y.Terms])];
        int band = (_x.Reach * ((2 * _y.Terms) + 1)) + _y.Terms + _y.Reach + 2;
        _factors = [.. Enumerable.Range(0, element.SlipModes).Select(_ => new Cholesky(_unknowns.Length, band))];
        _forces = new(_unknowns.Length, element.DeflectionCount);
        _reduced = new(_unknowns.Length, element.DeflectionCount);
        _shear = new(1, _unknowns.Length);
        Stiffness = new(element.DeflectionCount, element.DeflectionCount);
    }

    /// <summary>Of all modes together. Both triangles are filled.</summary>
    public Matrix Stiffness { get; }

    private SlipLayout Layout => SlipLayout.Of(_element);

    /// <param name="family">A laminate's.</param>
    /// <param name="shape">Its aspect ratio and coupling.</param>
    /// <param name="plyRigidity">That of the loose plies.</param>
    public void SetPlate(PlateFamily family, PlateShape shape, double plyRigidity)
    {
        var form = new SlipForm(_x, _y, family, shape.AspectRatio);
        ReadOnlySpan<SlipMode> modes = family.Stack!.Modes;
        Stiffness.Values.Clear();
        double rigidity = 0;
        for (int mode = 0; mode < modes.Length; mode++)
        {
            Assemble(form, modes[mode].RelativeCoupling * shape.Coupling, _factors[mode].Upper);
            if (!_factors[mode].TryFactor())
            {
                throw new ArithmeticException("The slip's matrix is not positive definite.");
            }

            Relax(_factors[mode], plyRigidity * modes[mode].Stiffening);
            rigidity += plyRigidity * modes[mode].Stiffening;
        }

        AddBondedStiffness(rigidity);
    }

    /// <summary>Writes each mode's rotation under a deflection, as <see cref="SlipLayout"/> says.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteRotations(Matrix w, Span<double> rotations)
    {
        SlipLayout layout = Layout;
        rotations[..(_factors.Length * layout.Length)].Clear();
        for (int mode = 0; mode < _factors.Length; mode++)
        {
            for (int k = 0; k < _unknowns.Length; k++)
            {
                _shear[0, k] = _forces.RowVectors(k).Dot(w.Vectors);
            }

            _factors[mode].Solve(_shear.Vectors);
            for (int k = 0; k < _unknowns.Length; k++)
            {
                int column = ColumnOf(_unknowns[k]);
                rotations[(mode * layout.Length) + layout.PlaceOf(_unknowns[k])] = (column < 0 ? 0 : w[0, column]) - _shear[0, k];
            }
        }
    }

    private IEnumerable<SlipUnknown> UnknownsOf(int i)
    {
        for (int j = _y.FirstAcross; i >= _x.FirstAlong && j < _y.Terms; j++)
        {
            yield return new(IsAlpha: true, i, j);
        }

        for (int j = _y.FirstAlong; i >= _x.FirstAcross && j < _y.Terms; j++)
        {
            yield return new(IsAlpha: false, i, j);
        }
    }

    /// <summary>The deflection's coefficient that an unknown equals if nothing slips; −1 if it is then zero.</summary>
    private int ColumnOf(SlipUnknown unknown) => Math.Min(unknown.I, unknown.J) < 0 ? -1 : (unknown.I * _y.Terms) + unknown.J;

    /// <summary>Writes A + gM, and into <see cref="_forces"/> the A that acts on ∇w.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble(SlipForm form, double coupling, Matrix upper)
    {
        SlipLayout layout = Layout;
        upper.Values.Clear();
        _forces.Values.Clear();
        for (int row = 0; row < _unknowns.Length; row++)
        {
            SlipUnknown test = _unknowns[row];
            for (int i = Math.Max(SlipBasis.Constant, test.I - _x.Reach); i < Math.Min(_x.Terms, test.I + _x.Reach + 1); i++)
            {
                for (int j = Math.Max(SlipBasis.Constant, test.J - _y.Reach); j < Math.Min(_y.Terms, test.J + _y.Reach + 1); j++)
                {
                    if (i != SlipBasis.Constant)
                    {
                        Add(row, test, new(IsAlpha: true, i, j));
                    }

                    if (j != SlipBasis.Constant)
                    {
                        Add(row, test, new(IsAlpha: false, i, j));
                    }
                }
            }
        }

        void Add(int row, SlipUnknown test, SlipUnknown trial)
        {
            int other = _unknownAt[layout.PlaceOf(trial)];
            if (other < 0)
            {
                return;
            }

            double bending = form.Bending(test, trial);
            if (other >= row)
            {
                upper[row, other] = bending + (coupling * form.Shear(test, trial));
            }

            if (ColumnOf(trial) is >= 0 and var column)
            {
                _forces[row, column] += bending;
            }
        }
    }

    /// <summary>Takes A (A + gM)⁻¹ A off the upper triangle, for a mode of this rigidity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Relax(Cholesky factor, double rigidity)
    {
        const int Tile = 2 * Matrix.Width;
        _forces.Values.CopyTo(_reduced.Values);
        factor.SolveLower(_reduced, _firstRows);
        int order = Stiffness.Rows;
        for (int column = 0; column < order; column += Tile)
        {
            int top = _firstRows[column];
            int end = Math.Min(order, column + Tile);
            Product.Add(
                Stiffness.From(0, column), -rigidity, _reduced.From(top, 0).Transposed, _reduced.From(top, column),
                end, end - column, _reduced.Rows - top);
        }
    }

    /// <summary>Adds the A of modes that do not slip, and fills the lower triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBondedStiffness(double rigidity)
    {
        for (int k = 0; k < _unknowns.Length; k++)
        {
            if (ColumnOf(_unknowns[k]) is >= 0 and var row)
            {
                Stiffness.RowVectors(row).AddScaled(rigidity, _forces.RowVectors(k));
            }
        }

        for (int row = 1; row < Stiffness.Rows; row++)
        {
            Span<double> lower = Stiffness.Row(row)[..row];
            for (int column = 0; column < lower.Length; column++)
            {
                lower[column] = Stiffness[column, row];
            }
        }
    }
}
