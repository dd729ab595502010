using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Laminates;

namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// Von Kármán's equations on one element, for a plate of unit area, thickness and modulus:
/// <code>
///   D ∇⁴w = q + [F, w]      ∇⁴F = −½ [w, w]      [u, v] = u,xx v,yy + u,yy v,xx − 2 u,xy v,xy      D = 1 / 12(1 − ν²)
/// </code>
/// No membrane force crosses an edge, so the Airy function F is clamped all round, and follows from w by a linear solve:
/// H F = −∫ φ (w,xx w,yy − w,xy²). What is left is the minimum of an energy in w alone, whose gradient is
/// <code>
///   R = ∫ ψ,xx (D w,xx + (Dν − F) w,yy) + ψ,yy (D w,yy + (Dν − F) w,xx) + 2 ψ,xy (D(1 − ν) + F) w,xy − q ψ
/// </code>
/// and whose tangent is the same form in ψ and ψ, plus Bᵀ H⁻¹ B with B = ∫ φ [w, ψ]. The conditions of a free edge are
/// natural ones, and <see cref="EdgeSprings"/> restrain a held one. <see cref="PlainVonKarman"/> is the plain form, without
/// springs. In a laminate D is that of the loose plies, and <see cref="SlipCondensation"/> adds the rest. Serves one thread.
/// </summary>
internal sealed class VonKarman
{
    private readonly AxisQuadrature _x;
    private readonly AxisQuadrature _y;
    private readonly EdgeSprings _springs;
    private readonly Cholesky _membrane;
    private readonly Matrix _airy;
    private readonly Matrix _unitLoad;

    /// <summary>Fields at the Gauss points: w's derivatives in ξ and η, and F.</summary>
    private readonly Matrix _wxx, _wyy, _wxy, _f;

    /// <summary>Fields at the Gauss points, for the integrands of the moment.</summary>
    private readonly Matrix _first, _second, _third;

    /// <summary>Sums that are done over one side and not yet over the other, and over both.</summary>
    private readonly Matrix _half, _halfTested, _tested;

    private Stiffening? _stiffening;

    // With ξ and η from −1 to 1: w,xx = _xx w,ξξ, w,yy = _yy w,ηη and w,xy = 4 w,ξη.
    private double _xx;
    private double _yy;
    private double _rigidity;
    private double _poisson;

    public VonKarman(Element element)
    {
        Element = element;
        _x = AxisQuadrature.Of(element.X);
        _y = AxisQuadrature.Of(element.Y);
        _springs = new(element);
        Slip = element.SlipModes > 0 ? new(element) : null;
        _membrane = new(element.AiryCount, SteadyForm.BandOf(_x.AiryProducts, _y.AiryProducts));
        _wxx = Field();
        _wyy = Field();
        _wxy = Field();
        _f = Field();
        _first = Field();
        _second = Field();
        _third = Field();
        _half = new(element.X.Terms, _y.Points);
        _halfTested = new(_x.Points, element.Y.Terms);
        _tested = new(element.X.Terms, element.Y.Terms);
        _airy = new(1, element.AiryCount);
        _unitLoad = new(1, element.DeflectionCount);
        _first.Values.Fill(1);
        Integrate(_first, _x.DeflectionTests[0], _y.DeflectionTests[0]);
        TakeIntegrals(element.X.Terms, element.Y.Terms, _unitLoad.Values);

        Matrix Field() => new(_x.Points, _y.Points);
    }

    public Element Element { get; }

    /// <summary>Null for a single ply.</summary>
    public SlipCondensation? Slip { get; }

    /// <summary>The Airy function of the deflection last given to <see cref="Residual"/>.</summary>
    public Span<Lanes> Airy => _airy.Vectors;

    /// <summary>∫ ψ for each shape function.</summary>
    public Span<Lanes> UnitLoad => _unitLoad.Vectors;

    /// <summary>How far from the diagonal <see cref="AddBending"/> reaches.</summary>
    public int BendingBand => Slip is null && _springs.AreSlack
        ? SteadyForm.BandOf(_x.DeflectionProducts, _y.DeflectionProducts)
        : Element.DeflectionCount;

    public void SetPlate(PlateFamily family, PlateShape shape)
    {
        if (_xx != 4 / shape.AspectRatio || _yy != 4 * shape.AspectRatio)
        {
            _xx = 4 / shape.AspectRatio;
            _yy = 4 * shape.AspectRatio;
            FactorMembrane();
        }

        _poisson = family.Poisson;
        _rigidity = family.Rigidity / (family.Stack?.ReferenceRigidity(shape.Coupling) ?? 1);
        _springs.SetPlate(family.Edges, shape.AspectRatio, _rigidity);
        Slip?.SetPlate(family, shape, _rigidity);
    }

    /// <summary>A vector of deflection coefficients.</summary>
    public Matrix NewVector() => new(1, Element.DeflectionCount);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Residual(Matrix w, double load, Matrix residual)
    {
        Interpolate(w, _x.Deflection[2], _y.Deflection[0], _wxx);
        Interpolate(w, _x.Deflection[0], _y.Deflection[2], _wyy);
        Interpolate(w, _x.Deflection[1], _y.Deflection[1], _wxy);
        SolveMembrane();

        Span<Lanes> wxx = _wxx.Vectors, wyy = _wyy.Vectors, wxy = _wxy.Vectors, f = _f.Vectors;
        Span<Lanes> first = _first.Vectors, second = _second.Vectors, third = _third.Vectors;
        Lanes crossed = Vector512.Create(16 * _rigidity * _poisson);
        Lanes twisted = Vector512.Create(32 * _rigidity * (1 - _poisson));
        for (int i = 0; i < first.Length; i++)
        {
            Lanes cross = f[i].Times(-16, crossed);
            first[i] = wxx[i].Times(_rigidity * _xx * _xx, cross * wyy[i]);
            second[i] = wyy[i].Times(_rigidity * _yy * _yy, cross * wxx[i]);
            third[i] = f[i].Times(32, twisted) * wxy[i];
        }

        Integrate(_first, _x.DeflectionTests[2], _y.DeflectionTests[0]);
        Integrate(_second, _x.DeflectionTests[0], _y.DeflectionTests[2]);
        Integrate(_third, _x.DeflectionTests[1], _y.DeflectionTests[1]);
        TakeIntegrals(Element.X.Terms, Element.Y.Terms, residual.Values);
        residual.Vectors.AddScaled(-load, UnitLoad);
        _springs.AddForces(w.Values, residual.Values);
        Slip?.Stiffness.AddRows(w.Values, residual.Vectors);
    }

    /// <summary>Writes the upper triangle of the tangent at the deflection last given to <see cref="Residual"/>.</summary>
    public void Tangent(Matrix tangent)
    {
        WriteStiffening(tangent);
        AddBending(tangent);
    }

    /// <summary>Writes the part of that tangent which stretching gives.</summary>
    public void WriteStiffening(Matrix tangent)
    {
        _stiffening ??= new(Element, _x, _y);
        _stiffening.Write(tangent, _f, (_wxx, _wyy, _wxy), _membrane);
    }

    /// <summary>Adds the linear plate's part.</summary>
    public void AddBending(Matrix tangent)
    {
        var bending = new SteadyForm(
            _rigidity * _xx * _xx, _rigidity * _yy * _yy, 16 * _rigidity * _poisson, 32 * _rigidity * (1 - _poisson));
        bending.AddTo(tangent, _x.DeflectionProducts, _y.DeflectionProducts);
        _springs.AddStiffness(tangent);
        if (Slip is not null)
        {
            tangent.Vectors.AddScaled(1, Slip.Stiffness.Vectors);
        }
    }

    private void FactorMembrane()
    {
        _membrane.Clear();
        new SteadyForm(_xx * _xx, _yy * _yy, 0, 32).AddTo(_membrane.Upper, _x.AiryProducts, _y.AiryProducts);
        if (!_membrane.TryFactor())
        {
            throw new ArithmeticException("The membrane matrix is not positive definite.");
        }
    }

    /// <summary>H F = −∫ φ (w,xx w,yy − w,xy²), and then F at the Gauss points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveMembrane()
    {
        Span<Lanes> wxx = _wxx.Vectors, wyy = _wyy.Vectors, wxy = _wxy.Vectors;
        Span<Lanes> source = _first.Vectors;
        for (int i = 0; i < source.Length; i++)
        {
            source[i] = wxy[i].Times(wxy[i], -wxx[i] * wyy[i]) * 16;
        }

        Integrate(_first, _x.AiryTests, _y.AiryTests);
        TakeIntegrals(Element.X.AiryTerms, Element.Y.AiryTerms, _airy.Values);
        _membrane.Solve(Airy);
        Interpolate(_airy, _x.Airy[0], _y.Airy[0], _f);
    }

    /// <summary>field = Xᵀ C Y, where C is a vector of coefficients read by rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Interpolate(Matrix coefficients, Matrix x, Matrix y, Matrix field)
    {
        Product.Set(_half, new(ref coefficients[0, 0], y.Rows, 1), y, x.Rows, y.Columns, y.Rows);
        Product.Set(field, x.From(0, 0).Transposed, _half, x.Columns, y.Columns, x.Rows);
    }

    /// <summary>Adds the integral of a field against each pair of test functions to those not yet taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Integrate(Matrix field, Matrix x, Matrix y)
    {
        Product.Set(_halfTested, field, y, field.Rows, y.Columns, y.Rows);
        Product.Add(_tested, 1, x.From(0, 0).Transposed, _halfTested, x.Columns, y.Columns, x.Rows);
    }

    /// <summary>Moves the integrals to a vector, row after row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeIntegrals(int rows, int columns, Span<double> target)
    {
        for (int i = 0; i < rows; i++)
        {
            _tested.Row(i)[..columns].CopyTo(target[(i * columns)..]);
        }

        target[(rows * columns)..].Clear();
        _tested.Values.Clear();
    }
}
