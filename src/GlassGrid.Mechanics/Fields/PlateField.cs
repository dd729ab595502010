using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Laminates;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Fields;

/// <summary>
/// Work space that samples a solution on panels of 8 × 8 points: a vector for each ξ, a lane for each η. Its owner shows it plate
/// after plate without allocating, and it serves one thread.
/// </summary>
internal sealed class PlateField
{
    public const int Rows = 8;

    /// <summary>A panel's stresses take this many vectors: the face away from the pressure, then the loaded face.</summary>
    public const int BothFaces = 2 * Rows;

    /// <summary>Where a panel's w,ξξ, w,ξη, w,ηη, F,ξξ, F,ξη and F,ηη start among the derivatives.</summary>
    private const int Wxx = 0, Wxy = Rows, Wyy = 2 * Rows, Fxx = 3 * Rows, Fxy = 4 * Rows, Fyy = 5 * Rows;

    private readonly LaneBuffer _derivatives = new(6 * Rows);
    private LaneBuffer _coefficients;
    private LaneBuffer _alongY;
    private PlateSolution? _shown;
    private Stations? _summedOver;
    private SlipField? _slip;

    // With ξ and η from −1 to 1: w,xx = _xx w,ξξ, w,yy = _yy w,ηη and w,xy = 4 w,ξη.
    private double _xx;
    private double _yy;
    private double _poisson;
    private double _thickness;

    public PlateField() => Element = new(new(AxisEnds.BothHeld, 0), new(AxisEnds.BothHeld, 0));

    public PlateField(PlateSolution plate)
        : this() => Show(plate);

    public Element Element { get; private set; }

    public Interval[] PartsX { get; private set; } = [];

    public Interval[] PartsY { get; private set; } = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Show(PlateSolution plate)
    {
        if (plate == _shown)
        {
            return;
        }

        int length = plate.Element.SolutionLength / Matrix.Width;
        if (!ReferenceEquals(plate.Element, Element))
        {
            Element = plate.Element;
            PartsX = Interval.Partition(Element.X);
            PartsY = Interval.Partition(Element.Y);

            // A product reads up to three rows past the last.
            _coefficients = _coefficients.AtLeast(length + Element.Y.Terms);
            _alongY = _alongY.AtLeast(6 * Element.X.Terms);
        }

        plate.WriteCoefficients(_coefficients.Vectors[..length]);
        _shown = plate;
        _summedOver = null;
        _xx = 4 / plate.AspectRatio;
        _yy = 4 * plate.AspectRatio;
        _poisson = plate.Family.Poisson;
        _thickness = 1;
        if (plate.Family.Stack is { } stack)
        {
            double perLooseThickness = 1 / Math.Sqrt(stack.ReferenceRigidity(plate.Shape.Coupling));
            _thickness = plate.Ply.Thickness * perLooseThickness;
            _slip ??= new();
            _slip.Show(Element, _coefficients.Vectors, plate.Ply, perLooseThickness);
        }
    }

    /// <summary>The principal stresses σ₁ ≥ σ₂ on both faces. <see cref="FirstTensor"/> is the plain form.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Stresses(Stations x, Stations y, Span<Lanes> major, Span<Lanes> minor)
    {
        Span<Lanes> d = SecondDerivatives(x, y);
        Span<Lanes> slip = Element.SlipModes > 0 ? _slip!.Derivatives(x, y) : [];

        // Mohr's circle has the centre (σx + σy) / 2, and its radius is the length of ((σx − σy) / 2, τ).
        double meanPerStrain = -0.5 / (1 - _poisson);
        double shearPerStrain = -0.5 / (1 + _poisson);
        double meanFactor = meanPerStrain * _thickness / 2;
        double shearFactor = shearPerStrain * _thickness / 2;
        for (int p = 0; p < Rows; p++)
        {
            Lanes halfFxx = d[Fxx + p] * (_xx / 2);
            Lanes halfFyy = d[Fyy + p] * (_yy / 2);
            Lanes mean = halfFxx + halfFyy;
            Lanes half = halfFyy - halfFxx;
            Lanes shear = d[Fxy + p] * -4;
            if (!slip.IsEmpty)
            {
                Lanes alongX = slip[SlipField.Xx + p] * _xx;
                Lanes alongY = slip[SlipField.Yy + p] * _yy;
                mean = (alongX + alongY).Times(meanPerStrain, mean);
                half = (alongX - alongY).Times(shearPerStrain, half);
                shear = slip[SlipField.Xy + p].Times(4 * shearPerStrain, shear);
            }

            Lanes wxx = d[Wxx + p] * _xx;
            Lanes wyy = d[Wyy + p] * _yy;
            Lanes bentMean = (wxx + wyy) * meanFactor;
            Lanes bentHalf = (wxx - wyy) * shearFactor;
            Lanes bentShear = d[Wxy + p] * (8 * shearFactor);

            Principal(mean + bentMean, half + bentHalf, shear + bentShear, out major[p], out minor[p]);
            Principal(mean - bentMean, half - bentHalf, shear - bentShear, out major[Rows + p], out minor[Rows + p]);
        }
    }

    /// <summary>The stress at a panel's first point: the membrane's, and that of the strain from bending and slip.</summary>
    public StressTensor FirstTensor(Stations x, Stations y, bool loadedFace)
    {
        Span<Lanes> d = SecondDerivatives(x, y);
        Span<Lanes> slip = Element.SlipModes > 0 ? _slip!.Derivatives(x, y) : new Lanes[3 * Rows];
        double z = (loadedFace ? -0.5 : 0.5) * _thickness;
        double strainX = -_xx * ((z * d[Wxx][0]) + slip[SlipField.Xx][0]);
        double strainY = -_yy * ((z * d[Wyy][0]) + slip[SlipField.Yy][0]);
        double shearStrain = -4 * ((2 * z * d[Wxy][0]) + slip[SlipField.Xy][0]);
        double modulus = 1 / (1 - (_poisson * _poisson));
        return new(
            Xx: (_yy * d[Fyy][0]) + (modulus * (strainX + (_poisson * strainY))),
            Yy: (_xx * d[Fxx][0]) + (modulus * (strainY + (_poisson * strainX))),
            Xy: (-4 * d[Fxy][0]) + (shearStrain / (2 * (1 + _poisson))));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Deflections(Stations x, Stations y, Span<Lanes> deflection)
    {
        int rows = Element.X.Terms;
        int columns = Element.Y.Terms;
        Block functions = new(ref Unsafe.As<Lanes, double>(ref y.Derivative(0)[..columns][0]), Matrix.Width, 1);
        Block coefficients = new(ref _coefficients.Values[0], columns, 1);
        Block sums = new(ref _alongY.Values[0], Matrix.Width, 1);
        Product.Set(sums, coefficients, functions, rows, Matrix.Width, columns);
        _summedOver = null;
        PanelSums.AlongX(x.Derivative(0), _alongY.Vectors[..rows], deflection);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Principal(Lanes mean, Lanes half, Lanes shear, out Lanes major, out Lanes minor)
    {
        Lanes radius = Vector512.Sqrt(half.Times(half, shear * shear));
        major = mean + radius;
        minor = mean - radius;
    }

    /// <summary>The sums over η are kept for the next panel, which mostly has the same points along the short side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Lanes> SecondDerivatives(Stations x, Stations y)
    {
        int terms = Element.X.Terms;
        int airyTerms = Element.X.AiryTerms;
        Span<Lanes> deflectionSums = _alongY.Vectors;
        Span<Lanes> airySums = deflectionSums[(3 * terms)..];
        if (!ReferenceEquals(y, _summedOver))
        {
            ReadOnlySpan<double> all = _coefficients.Values;
            PanelSums.AlongY(all, y, 0, Element.Y.Terms, terms, deflectionSums);
            PanelSums.AlongY(all[Element.AiryOffset..], y, Element.Y.FirstAiry, Element.Y.AiryTerms, airyTerms, airySums);
            _summedOver = y.IsFixed ? y : null;
        }

        Span<Lanes> derivatives = _derivatives.Vectors;
        for (int orderInY = 0; orderInY < 3; orderInY++)
        {
            Span<Lanes> functions = x.Derivative(2 - orderInY);
            Span<Lanes> airyFunctions = functions[Element.X.FirstAiry..];
            PanelSums.AlongX(functions, deflectionSums.Slice(orderInY * terms, terms), derivatives[(Wxx + (orderInY * Rows))..]);
            PanelSums.AlongX(
                airyFunctions, airySums.Slice(orderInY * airyTerms, airyTerms), derivatives[(Fxx + (orderInY * Rows))..]);
        }

        return derivatives;
    }
}
