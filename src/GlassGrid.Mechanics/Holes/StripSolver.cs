using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using static GlassGrid.Mechanics.Holes.MindlinElement;

namespace GlassGrid.Mechanics.Holes;

/// <summary>
/// Solves the strip under a unit moment per width at its far end. Only the rim of the hole is wanted, so each layer in turn,
/// from the end inwards, is condensed onto its inner ring of nodes, and nothing is solved back. Used once.
/// </summary>
internal sealed class StripSolver
{
    /// <summary>The place of an unknown that symmetry fixes.</summary>
    private const int Fixed = -1;

    private readonly StripMesh _mesh;
    private readonly MindlinElement _element;

    /// <summary>The unknowns on one ring of nodes.</summary>
    private readonly int _ring;

    /// <summary>The unknowns on all the rings of a layer but its innermost.</summary>
    private readonly int _outer;

    /// <summary>The stiffness among the outer unknowns.</summary>
    private readonly Cholesky _within;

    /// <summary>The stiffness between the outer unknowns and the innermost ring. A last column holds the loads.</summary>
    private readonly Matrix _coupling;

    /// <summary>The stiffness within the innermost ring. A last column holds the loads.</summary>
    private readonly Matrix _inner;

    public StripSolver(StripMesh mesh, double thickness, double poisson)
    {
        _mesh = mesh;
        _element = new MindlinElement(thickness, poisson);
        _ring = PerNode * ((mesh.Sectors * Degree) + 1);
        _outer = Degree * _ring;
        _within = new Cholesky(_outer);
        _coupling = new Matrix(_outer, _ring + 1);
        _inner = new Matrix(_ring + 1, _ring + 1);
    }

    /// <summary>w, βx and βy at each node of the rim, anticlockwise from the strip's axis.</summary>
    public double[] Solve()
    {
        LoadFarEnd();
        for (int layer = _mesh.Layers - 1; layer >= 0; layer--)
        {
            Condense(layer);
        }

        var rim = new Cholesky(_ring);
        var solution = new Matrix(1, _ring);
        for (int i = 0; i < _ring; i++)
        {
            _inner.Row(i)[.._ring].CopyTo(rim.Upper.Row(i));
            solution[0, i] = _inner[i, _ring];
        }

        // A spring on one deflection holds the strip. No force acts on it, so it strains nothing.
        rim.Upper[0, 0] = (2 * Math.Abs(rim.Upper[0, 0])) + 1;
        Factor(rim);
        rim.Solve(solution.Vectors);
        return solution.Values[.._ring].ToArray();
    }

    /// <summary>
    /// An unknown that symmetry fixes, or that lies outside a layer, has an empty row, which a 1 makes harmless.
    /// </summary>
    private static void Factor(Cholesky system)
    {
        for (int i = 0; i < system.Upper.Rows; i++)
        {
            if (system.Upper[i, i] == 0)
            {
                system.Upper[i, i] = 1;
            }
        }

        if (!system.TryFactor())
        {
            throw new ArithmeticException("The strip's stiffness is not positive definite.");
        }
    }

    private void LoadFarEnd()
    {
        for (int sector = 0; sector < _mesh.SectorsIn(_mesh.Layers - 1); sector++)
        {
            foreach ((double t, double weight) in Rule.Points.Zip(Rule.Weights))
            {
                for (int j = 0; j < Side; j++)
                {
                    _inner[(PerNode * ((sector * Degree) + j)) + 1, _ring] +=
                        2 * weight * Shape(j, t) * _mesh.At(_mesh.Layers - 1, sector, 1, t).Yt;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Condense(int layer)
    {
        // What is left of the layers beyond acts on this one's outermost ring, which comes first.
        _within.Upper.Values.Clear();
        _coupling.Values.Clear();
        for (int i = 0; i < _ring; i++)
        {
            _inner.Row(i)[.._ring].CopyTo(_within.Upper.Row(i));
            _coupling[i, _ring] = _inner[i, _ring];
        }

        _inner.Values.Clear();
        for (int sector = 0; sector < _mesh.SectorsIn(layer); sector++)
        {
            _element.Form(_mesh, layer, sector);
            Assemble(sector);
        }

        Factor(_within);
        _within.SolveLower(_coupling);
        Product.Add(_inner, -1, _coupling.From(0, 0).Transposed, _coupling, _ring, _ring + 1, _outer);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble(int sector)
    {
        // Symmetry fixes βy on the strip's axis and βx across its middle.
        Span<int> places = stackalloc int[Size];
        for (int k = 0; k < Size; k++)
        {
            int onRing = (PerNode * sector * Degree) + (k % (PerNode * Side));
            int ringsFromOutside = Degree - (k / (PerNode * Side));
            bool isFixed = onRing == 2 || onRing == _ring - 2;
            places[k] = isFixed ? Fixed : (ringsFromOutside * _ring) + onRing;
        }

        for (int k = 0; k < Size; k++)
        {
            int row = places[k];
            if (row == Fixed)
            {
                continue;
            }

            ReadOnlySpan<double> stiffness = _element.Stiffness.Row(k);
            Span<double> toInnerRing = row < _outer ? _coupling.Row(row) : _inner.Row(row - _outer);
            for (int l = 0; l < Size; l++)
            {
                int column = places[l];
                if (column >= _outer)
                {
                    toInnerRing[column - _outer] += stiffness[l];
                }
                else if (column >= row)
                {
                    _within.Upper[row, column] += stiffness[l];
                }
            }
        }
    }
}
