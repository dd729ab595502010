using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// What stretching adds to a plate's tangent: the form of F in the test and trial functions, and Bᵀ H⁻¹ B. Its tables are most of
/// a solver's memory, so a solver makes it only when it needs one. Serves one thread.
/// </summary>
internal sealed class Stiffening(Element element, AxisQuadrature x, AxisQuadrature y)
{
    private const PlateUnknown W = PlateUnknown.Deflection;

    private readonly FormAssembler _tension = new(x, y, W, W, [new(2, 0, 0, 2), new(0, 2, 2, 0), new(1, 1, 1, 1)]);
    private readonly FormAssembler _couplingForm =
        new(x, y, PlateUnknown.Airy, W, [new(0, 0, 2, 0), new(0, 0, 0, 2), new(0, 0, 1, 1)]);
    private readonly Matrix _coupling = new(element.AiryCount, element.DeflectionCount);

    /// <summary>Writes the upper triangle, from F and the deflection's second derivatives at the Gauss points, and H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(Matrix tangent, Matrix f, (Matrix Xx, Matrix Yy, Matrix Xy) w, Cholesky membrane)
    {
        _tension.Set(0, -16, f);
        _tension.Set(1, -16, f);
        _tension.Set(2, 32, f);
        _tension.Assemble(tangent);

        _couplingForm.Set(0, 16, w.Yy);
        _couplingForm.Set(1, 16, w.Xx);
        _couplingForm.Set(2, -32, w.Xy);
        _couplingForm.Assemble(_coupling);
        membrane.SolveLower(_coupling);
        int order = element.DeflectionCount;
        for (int row = 0; row < order; row += Matrix.Width)
        {
            Block part = _coupling.From(0, row);
            Product.Add(
                tangent.From(
                    row, row), 1, part.Transposed, part, Math.Min(Matrix.Width, order - row), order - row, _coupling.Rows);
        }
    }
}
