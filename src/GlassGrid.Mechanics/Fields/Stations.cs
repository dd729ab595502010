using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Fields;

/// <summary>The shape functions of one side at eight points, which are either fixed for good or moved about.</summary>
internal class Stations(AxisBasis basis)
{
    private readonly Lanes[] _functions = new Lanes[3 * basis.Count];

    public Stations(AxisBasis basis, Lanes points)
        : this(basis)
    {
        MoveTo(points);
        IsFixed = true;
    }

    public AxisBasis Basis => basis;

    public Lanes Points { get; private set; }

    public bool IsFixed { get; }

    public void MoveTo(Lanes points)
    {
        Points = points;
        basis.Evaluate(points, Derivative(0), Derivative(1), Derivative(2));
    }

    public Span<Lanes> Derivative(int order) => _functions.AsSpan(order * basis.Count, basis.Count);
}
