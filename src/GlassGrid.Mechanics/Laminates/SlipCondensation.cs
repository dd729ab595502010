using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

    /// <summary>Each unknown's place in the <see cref="SlipLayout"/>.</summary>
    private readonly int[] _places;

    /// <summary>The deflection's coefficient that each unknown equals if nothing slips; −1 if it is then zero.</summary>
    private readonly int[] _columns;

    /// <summary>The unknown of each function in α and in β, by <see cref="IndexOf"/>; −1 if there is none.</summary>
    private readonly int[] _unknownAt;

    /// <summary>For each column of <see cref="_forces"/>, the first row that is not zero. It never falls.</summary>
    private readonly int[] _firstRows;

    private readonly Cholesky[] _factors;
    private readonly Matrix _forces;
    private readonly Matrix _reduced;
    private readonly Matrix _shear;
    private readonly List<Entry> _entries = [];
    private (PlateFamily? Family, double AspectRatio) _assembledFor;

    public SlipCondensation(Element element)
    {
        _element = element;
        _x = new(element.X);
        _y = new(element.Y);
        _unknowns = [.. Enumerable.Range(SlipBasis.Constant, _x.Terms + 1).SelectMany(UnknownsOf)];
        _places = Array.ConvertAll(_unknowns, Layout.PlaceOf);
        _columns = Array.ConvertAll(_unknowns, one => Math.Min(one.I, one.J) < 0 ? -1 : (one.I * _y.Terms) + one.J);
        _unknownAt = new int[2 * (_x.Terms + 1) * (_y.Terms + 1)];
        Array.Fill(_unknownAt, -1);
        for (int k = 0; k < _unknowns.Length; k++)
        {
            _unknownAt[IndexOf(_unknowns[k])] = k;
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
        if (_assembledFor != (family, shape.AspectRatio))
        {
            Assemble(new(_x.Products, _y.Products, family, shape.AspectRatio));
            _assembledFor = (family, shape.AspectRatio);
        }

        ReadOnlySpan<SlipMode> modes = family.Stack!.Modes;
        Stiffness.Values.Clear();
        double rigidity = 0;
        for (int mode = 0; mode < modes.Length; mode++)
        {
            Factor(_factors[mode], modes[mode].RelativeCoupling * shape.Coupling);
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
                _shear[0, k] = _forces.RowVectors(k)[ReachOf(k)].Dot(w.Vectors[ReachOf(k)]);
            }

            _factors[mode].Solve(_shear.Vectors);
            for (int k = 0; k < _unknowns.Length; k++)
            {
                rotations[(mode * layout.Length) + _places[k]] = (_columns[k] < 0 ? 0 : w[0, _columns[k]]) - _shear[0, k];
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

    /// <summary>Lists the entries of A and M, and writes into <see cref="_forces"/> the A that acts on ∇w.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble(SlipForm form)
    {
        _entries.Clear();
        _forces.Values.Clear();
        for (int row = 0; row < _unknowns.Length; row++)
        {
            SlipUnknown test = _unknowns[row];
            for (int i = Math.Max(SlipBasis.Constant, test.I - _x.Reach); i < Math.Min(_x.Terms, test.I + _x.Reach + 1); i++)
            {
                for (int j = Math.Max(SlipBasis.Constant, test.J - _y.Reach); j < Math.Min(_y.Terms, test.J + _y.Reach + 1); j++)
                {
                    AddEntry(form, row, new(IsAlpha: true, i, j));
                    AddEntry(form, row, new(IsAlpha: false, i, j));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddEntry(SlipForm form, int row, SlipUnknown trial)
    {
        int other = _unknownAt[IndexOf(trial)];
        if (other < 0)
        {
            return;
        }

        double bending = form.Bending(_unknowns[row], trial);
        if (other >= row)
        {
            _entries.Add(new((row * _shear.Stride) + other, bending, form.Shear(_unknowns[row], trial)));
        }

        if (_columns[other] >= 0)
        {
            _forces[row, _columns[other]] += bending;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(SlipUnknown unknown) =>
        (2 * (((unknown.I + 1) * (_y.Terms + 1)) + unknown.J + 1)) + (unknown.IsAlpha ? 0 : 1);

    /// <summary>Factors A + gM.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Factor(Cholesky factor, double coupling)
    {
        factor.Clear();
        Span<double> upper = factor.Upper.Values;
        foreach (Entry entry in CollectionsMarshal.AsSpan(_entries))
        {
            upper[entry.Place] = entry.Bending + (coupling * entry.Shear);
        }

        if (!factor.TryFactor())
        {
            throw new ArithmeticException("The slip's matrix is not positive definite.");
        }
    }

    /// <summary>The vectors of a row of <see cref="_forces"/> that are not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Range ReachOf(int row)
    {
        int from = Math.Max(0, _unknowns[row].I - _x.Reach) * _y.Terms;
        int to = Math.Min(_x.Terms, _unknowns[row].I + _x.Reach + 1) * _y.Terms;
        return (from / Matrix.Width)..(Matrix.Padded(to) / Matrix.Width);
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
            if (_columns[k] >= 0)
            {
                Stiffness.RowVectors(_columns[k])[ReachOf(k)].AddScaled(rigidity, _forces.RowVectors(k)[ReachOf(k)]);
            }
        }

        Span<double> values = Stiffness.Values;
        int stride = Stiffness.Stride;
        for (int row = 1; row < Stiffness.Rows; row++)
        {
            for (int column = 0; column < row; column++)
            {
                values[(row * stride) + column] = values[(column * stride) + row];
            }
        }
    }

    /// <summary>One element of the upper triangles of A and M.</summary>
    private readonly record struct Entry(int Place, double Bending, double Shear);
}
