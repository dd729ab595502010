using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Fields;

/// <summary>
/// The deflection and stresses of one solved plate, nondimensional, sampled on panels of 8 × 8 points: a vector for each ξ,
/// a lane for each η. It is refilled for plate after plate without allocating, and serves one thread.
/// </summary>
internal sealed class PlateField
{
    public const int Rows = 8;

    /// <summary>A panel's stresses take this many vectors: the face away from the pressure, then the loaded face.</summary>
    public const int BothFaces = 2 * Rows;

    private readonly LaneBuffer _components = new(6 * Rows);
    private LaneBuffer _coefficients, _alongY;
    private Stations? _summedOver;
    private double _xx, _yy, _poisson;

    public PlateField() => Element = new(new(AxisEnds.BothHeld, 0), new(AxisEnds.BothHeld, 0));

    public Element Element { get; private set; }

    public Interval[] PartsX { get; private set; } = [];

    public Interval[] PartsY { get; private set; } = [];

    /// <summary>Starts on another plate, and returns the place for its coefficients.</summary>
    public Span<Lanes> Refill(Element element, double aspectRatio, double poisson)
    {
        int length = element.SolutionLength / Matrix.Width;
        if (!ReferenceEquals(element, Element))
        {
            (Element, PartsX, PartsY) = (element, Interval.Partition(element.X), Interval.Partition(element.Y));

            // A product reads up to three rows past the last.
            _coefficients = _coefficients.AtLeast(length + element.Y.Terms);
            _alongY = _alongY.AtLeast(6 * element.X.Terms);
        }

        (_xx, _yy, _poisson, _summedOver) = (4 / aspectRatio, 4 * aspectRatio, poisson, null);
        return _coefficients.Vectors[..length];
    }

    /// <summary>The principal stresses σ₁ ≥ σ₂ on both faces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Stresses(Stations x, Stations y, Span<Lanes> major, Span<Lanes> minor)
    {
        AxisBasis bx = Element.X, by = Element.Y;
        int terms = bx.Terms, airy = bx.AiryTerms, firstAiry = bx.FirstAiry;
        Span<Lanes> sums = _alongY.Vectors, c = _components.Vectors;
        if (!ReferenceEquals(y, _summedOver))
        {
            ReadOnlySpan<double> all = _coefficients.Values;
            PanelSums.AlongY(all, y, 0, by.Terms, terms, sums);
            PanelSums.AlongY(all[Element.AiryOffset..], y, by.FirstAiry, by.AiryTerms, airy, sums[(3 * terms)..]);
            _summedOver = y.IsFixed ? y : null;
        }

        for (int order = 0; order < 3; order++)
        {
            Span<Lanes> functions = x.Derivative(2 - order);
            PanelSums.AlongX(functions, sums.Slice(order * terms, terms), c[(order * Rows)..]);
            PanelSums.AlongX(functions[firstAiry..], sums.Slice((3 * terms) + (order * airy), airy), c[((3 + order) * Rows)..]);
        }

        // Mohr's circle. The membrane gives σx = F,yy, σy = F,xx and τ = −F,xy;
        // bending adds ∓(w,xx + ν w,yy) / 2(1 − ν²) and so on.
        double meanFactor = -0.25 / (1 - _poisson), shearFactor = -0.25 / (1 + _poisson);
        for (int p = 0; p < Rows; p++)
        {
            Lanes wxx = c[p] * _xx, wyy = c[(2 * Rows) + p] * _yy;
            Lanes fxx = c[(3 * Rows) + p] * (_xx / 2), fyy = c[(5 * Rows) + p] * (_yy / 2);
            Lanes mean = fxx + fyy, half = fyy - fxx, shear = c[(4 * Rows) + p] * -4;
            Lanes bentMean = (wxx + wyy) * meanFactor, bentHalf = (wxx - wyy) * shearFactor;
            Lanes bentShear = c[Rows + p] * (8 * shearFactor);
            Principal(mean + bentMean, half + bentHalf, shear + bentShear, out major[p], out minor[p]);
            Principal(mean - bentMean, half - bentHalf, shear - bentShear, out major[Rows + p], out minor[Rows + p]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Deflections(Stations x, Stations y, Span<Lanes> deflection)
    {
        (int rows, int columns, _summedOver) = (Element.X.Terms, Element.Y.Terms, null);
        Block functions = new(ref Unsafe.As<Lanes, double>(ref y.Derivative(0)[..columns][0]), Matrix.Width, 1);
        Block sums = new(ref _alongY.Values[0], Matrix.Width, 1), coefficients = new(ref _coefficients.Values[0], columns, 1);
        Product.Set(sums, coefficients, functions, rows, Matrix.Width, columns);
        PanelSums.AlongX(x.Derivative(0), _alongY.Vectors[..rows], deflection);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Principal(Lanes mean, Lanes half, Lanes shear, out Lanes major, out Lanes minor)
    {
        Lanes radius = Vector512.Sqrt(half.Times(half, shear * shear));
        (major, minor) = (mean + radius, mean - radius);
    }
}
