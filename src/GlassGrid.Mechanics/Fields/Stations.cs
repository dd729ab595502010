using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Fields;

/// <summary>The shape functions of one side at eight points, which are either fixed for good or moved about.</summary>
internal class Stations(AxisBasis basis)
{
    private readonly int _count = basis.Count;
    private readonly LaneBuffer _functions = new(3 * basis.Count);

    public Stations(AxisBasis basis, Lanes points)
        : this(basis)
    {
        MoveTo(points);
        IsFixed = true;
    }

    public AxisBasis Basis => basis;

    public bool IsFixed { get; }

    public void MoveTo(Lanes points) => basis.Evaluate(points, Derivative(0), Derivative(1), Derivative(2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Lanes> Derivative(int order) => _functions.Vectors.Slice(order * _count, _count);
}
