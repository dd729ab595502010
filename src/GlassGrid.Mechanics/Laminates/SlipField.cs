using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Laminates;

/// <summary>
/// Work space that samples how far slip stretches one ply. Its middle moves by −(α,x, β,y), where α and β are the modes'
/// potentials, each times its part of the ply's offset. Serves one thread.
/// </summary>
internal sealed class SlipField
{
    /// <summary>Where a panel's α,ξξ, (α + β),ξη and β,ηη start among the derivatives.</summary>
    public const int Xx = 0, Xy = Rows, Yy = 2 * Rows;

    private const int Rows = PlateField.Rows;

    private readonly LaneBuffer _derivatives = new(3 * Rows);
    private LaneBuffer _potentials;
    private LaneBuffer _sums;
    private SlipLayout _layout;
    private int _rows;
    private int _columns;
    private Stations? _summedOver;
    private Lanes _constantInX;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Show(Element element, ReadOnlySpan<Lanes> solution, PlySection ply, double scale)
    {
        _layout = SlipLayout.Of(element);
        _rows = element.X.Terms;
        _columns = element.Y.Terms;
        _summedOver = null;
        int length = _layout.Length / Matrix.Width;
        int block = _layout.Beta / Matrix.Width;

        // α + β follows the layout. A product reads and writes up to three rows past the last.
        _potentials = _potentials.AtLeast(length + block + _columns);
        _sums = _sums.AtLeast((3 * _rows) + 3);
        Span<Lanes> potentials = _potentials.Vectors[..length];
        potentials.Clear();
        ReadOnlySpan<Lanes> modes = solution[(element.SlipOffset / Matrix.Width)..];
        for (int mode = 0; mode < ply.Offsets.Length; mode++)
        {
            potentials.AddScaled(ply.Offsets[mode] * scale, modes[(mode * length)..]);
        }

        Span<Lanes> both = _potentials.Vectors.Slice(length, block);
        potentials[..block].CopyTo(both);
        both.AddScaled(1, potentials[block..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<Lanes> Derivatives(Stations x, Stations y)
    {
        if (!ReferenceEquals(y, _summedOver))
        {
            SumAlongY(y);
            _summedOver = y.IsFixed ? y : null;
        }

        Span<Lanes> derivatives = _derivatives.Vectors;
        for (int orderInY = 0; orderInY < 3; orderInY++)
        {
            PanelSums.AlongX(
                x.Derivative(2 - orderInY), _sums.Vectors.Slice(orderInY * _rows, _rows), derivatives[(orderInY * Rows)..]);
        }

        foreach (ref Lanes row in derivatives.Slice(Yy, Rows))
        {
            row += _constantInX;
        }

        return derivatives;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumAlongY(Stations y)
    {
        Span<double> potentials = _potentials.Values;
        ReadOnlySpan<int> starts = [SlipLayout.Alpha, _layout.Length, _layout.Beta];
        for (int order = 0; order < 3; order++)
        {
            Block coefficients = new(ref potentials[starts[order]], _columns, 1);
            Block functions = new(ref Unsafe.As<Lanes, double>(ref y.Derivative(order)[.._columns][0]), Matrix.Width, 1);
            Block sums = new(ref _sums.Values[order * _rows * Matrix.Width], Matrix.Width, 1);
            Product.Set(sums, coefficients, functions, _rows, Matrix.Width, _columns);
        }

        Span<Lanes> values = _sums.Vectors[.._rows];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] += Vector512.Create(potentials[_layout.AlphaConstant + i]);
        }

        Span<Lanes> curvatures = y.Derivative(2)[.._columns];
        Lanes constantInX = default;
        for (int j = 0; j < curvatures.Length; j++)
        {
            constantInX = curvatures[j].Times(potentials[_layout.BetaConstant + j], constantInX);
        }

        _constantInX = constantInX;
    }
}
