using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Mechanics.Plates;
using GlassGrid.Strength.Histories;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Fitting;

/// <summary>
/// The damage D = ∫ max(σ₁ − r, 0)ⁿ dt at the middle of each cell of both faces of one ply, with N̄, the damage-weighted mean of
/// the ratio N of the net principal stresses. Damage is on a scale that all plies of the plate share. Serves one thread.
/// </summary>
internal sealed class DamageMap
{
    /// <summary>The share of the way from N̄ to N over which the slope of cᵐ is taken.</summary>
    private const double Step = 1e-4;

    private readonly Glazing _glazing;
    private readonly int _ply;
    private readonly OriginGrid _grid;
    private readonly double _rcssPa;
    private readonly double _exponent;

    /// <summary>About the largest net stress, so that no power of it overflows.</summary>
    private readonly double _scalePa;
    private readonly Stations[] _alongLong;
    private readonly Stations[] _alongShort;
    private readonly PlateField _field = new();

    // Panel by panel as PlateField gives them, with the short side's panels slowest.
    private readonly Lanes[] _damage;
    private readonly Lanes[] _weightedRatio;
    private readonly Lanes[] _rate;
    private readonly Lanes[] _ratio;

    /// <summary>Starts without damage. No load that is added may be larger than that of the peak.</summary>
    public DamageMap(Response peak, int ply, OriginGrid grid, double rcssPa, double fatigueExponent)
    {
        _glazing = peak.Glazing;
        _ply = ply;
        _grid = grid;
        _rcssPa = rcssPa;
        _exponent = fatigueExponent;
        double peakPa = peak.PeakStressPa;
        _scalePa = Math.Max(peakPa - rcssPa, 1e-3 * peakPa) + 1e-200;
        Element element = peak.Ply(ply).Solution.Element;
        _alongLong = Middles(element.X, grid.LongCuts);
        _alongShort = Middles(element.Y, grid.ShortCuts);
        int length = _alongLong.Length * _alongShort.Length * PlateField.BothFaces;
        _damage = new Lanes[length];
        _weightedRatio = new Lanes[length];
        _rate = new Lanes[length];
        _ratio = new Lanes[length];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Dwell dwell)
    {
        Sample(dwell.Load);
        for (int i = 0; i < _damage.Length; i++)
        {
            Lanes done = _rate[i] * dwell.TimeS;
            _damage[i] += done;
            _weightedRatio[i] += done * _ratio[i];
        }
    }

    /// <summary>
    /// How fast the risk per area grows in each cell under a further load, both faces together, on that scale. The risk
    /// is cᵐ(N̄) D^(m/n), and dN̄/dt = (N − N̄) Ḋ / D, so it grows as D^(m/n − 1) Ḋ [(m/n) cᵐ(N̄) + (N − N̄) dcᵐ/dN].
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] RiskGrowth(double loadPa, double m)
    {
        Sample(loadPa);
        BiaxialFactor factor = BiaxialFactor.Of(m);
        double power = m / _exponent;
        double[] growth = new double[_grid.Cells];
        Span<Lanes> ratios = stackalloc Lanes[4];
        Span<Lanes> factors = stackalloc Lanes[4];
        for (int i = 0; i < _damage.Length; i++)
        {
            Lanes damaged = Vector512.GreaterThan(_damage[i], Lanes.Zero);
            Lanes mean = (_weightedRatio[i] / _damage[i]) & damaged;
            ratios.Fill(mean);
            ratios[1] += (_ratio[i] - mean) * Step;
            factors.Fill(Lanes.One);
            factor.Apply(ratios, factors);
            Lanes bracket = (factors[0] * power) + ((factors[1] - factors[0]) / Step);
            Lanes rate = (Power.Exp(Power.Log(_damage[i]) * power) * (_rate[i] / _damage[i]) * bracket) & damaged;
            int first = FirstCellOf(i);
            for (int lane = 0; lane < Matrix.Width; lane++)
            {
                growth[first + lane] += Math.Max(rate[lane], 0);
            }
        }

        return growth;
    }

    /// <summary>A side's coordinate runs from −1 to 1.</summary>
    private static Stations[] Middles(AxisBasis basis, double[] cuts) =>
    [
        .. cuts.Zip(cuts.Skip(1), (from, to) => from + to - 1).Chunk(Matrix.Width)
            .Select(points => new Stations(basis, Vector512.Create(points))),
    ];

    /// <summary>The cell of a vector's first lane. The other lanes follow it along the short side.</summary>
    private int FirstCellOf(int vector)
    {
        (int panel, int row) = Math.DivRem(vector, PlateField.BothFaces);
        (int shortPanel, int longPanel) = Math.DivRem(panel, _alongLong.Length);
        int alongLong = (longPanel * PlateField.Rows) + (row % PlateField.Rows);
        return (alongLong * _grid.ShortCells) + (shortPanel * Matrix.Width);
    }

    /// <summary>Writes Ḋ and N under a load. Suction swaps the faces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sample(double loadPa)
    {
        PlyStress ply = _glazing.RespondInRange(loadPa).Ply(_ply);
        _field.Show(ply.Solution);
        int swapFaces = ply.IsReversed ? PlateField.Rows : 0;
        Lanes rcss = Vector512.Create(_rcssPa / ply.UnitPa);
        Lanes tiny = Vector512.Create(1e-200);
        Span<Lanes> major = stackalloc Lanes[PlateField.BothFaces];
        Span<Lanes> minor = stackalloc Lanes[PlateField.BothFaces];
        int first = 0;
        foreach (Stations y in _alongShort)
        {
            foreach (Stations x in _alongLong)
            {
                _field.Stresses(x, y, major, minor);
                for (int k = 0; k < PlateField.BothFaces; k++)
                {
                    Lanes net = major[k] - rcss;
                    int at = first + (k ^ swapFaces);
                    _rate[at] = Power.Exp(Power.Log(net * (ply.UnitPa / _scalePa)) * _exponent);
                    _ratio[at] = Vector512.MaxNative((minor[k] - rcss) / Vector512.MaxNative(net, tiny), -Lanes.One);
                }

                first += PlateField.BothFaces;
            }
        }
    }
}
