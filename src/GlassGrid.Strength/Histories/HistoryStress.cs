using System.Runtime.CompilerServices;
using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Histories;

/// <summary>
/// The net stress under a load history. Damage builds up at each point on its own, and the constant stress that does as much
/// is [Σ tᵢ max(σ₁ − r, 0)ⁿ]^(1/n), with the damage-weighted mean of N. Suction swaps the faces. It is work space, and serves
/// one thread.
/// </summary>
internal sealed class HistoryStress : NetStress
{
    private const int Size = PlateField.BothFaces;

    private readonly PlateField _peak = new();
    private readonly List<SteadyStress> _pool = [];
    private readonly List<(SteadyStress Stress, double Time, bool IsReversed)> _dwells = [];
    private readonly LaneBuffer _net = new(Size);
    private readonly LaneBuffer _ratio = new(Size);
    private readonly LaneBuffer _damage = new(Size);
    private FlawKind _flaws;
    private double _rcss;
    private double _exponent;

    /// <summary>About the largest net stress, so that no power of it overflows.</summary>
    private double _scale;

    /// <summary>Starts a history that has no dwells yet.</summary>
    /// <param name="peak">The plate under the history's largest load. Its basis holds those of all smaller loads.</param>
    /// <param name="flaws">Where the flaws lie.</param>
    /// <param name="rcss">r.</param>
    /// <param name="fatigueExponent">n.</param>
    public void Begin(PlateSolution peak, FlawKind flaws, double rcss, double fatigueExponent)
    {
        double peakStress = peak.PeakStress;
        _scale = Math.Max(peakStress - rcss, 1e-3 * peakStress) + 1e-200;
        _flaws = flaws;
        _rcss = rcss;
        _exponent = fatigueExponent;
        _dwells.Clear();
        _peak.Show(peak);
        FindRegions(peak, _peak, flaws);
    }

    /// <summary>Adds a stress that is held for a share of the history's length.</summary>
    public void Add(PlyStress ply, double time)
    {
        if (_dwells.Count == _pool.Count)
        {
            _pool.Add(new());
        }

        SteadyStress stress = _pool[_dwells.Count];
        stress.Show(ply.Solution, _flaws, _rcss);
        _dwells.Add((stress, time, ply.IsReversed));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Sample(Interval x, Interval y, Span<Lanes> net, Span<Lanes> ratio)
    {
        Span<Lanes> damage = _damage.Vectors;
        Span<Lanes> dwellNet = _net.Vectors;
        Span<Lanes> dwellRatio = _ratio.Vectors;
        damage.Clear();
        ratio[..Size].Clear();
        net[..Size].Fill(Vector512.Create(SteadyStress.Flawless));
        foreach ((SteadyStress stress, double time, bool isReversed) in _dwells)
        {
            stress.Sample(x, y, dwellNet, dwellRatio);
            int swapFaces = isReversed ? PlateField.Rows : 0;
            for (int k = 0; k < Size; k++)
            {
                int at = k ^ swapFaces;
                Lanes done = Power.Exp(Power.Log(dwellNet[k] * (1 / _scale)) * _exponent) * time;
                damage[at] += done;
                ratio[at] = done.Times(dwellRatio[k], ratio[at]);
                net[at] = Vector512.MaxNative(net[at], dwellNet[k]);
            }
        }

        // An undamaged point keeps how far it stayed below the RCSS, which tells the integral where a peak may hide.
        for (int k = 0; k < Size; k++)
        {
            Lanes damaged = Vector512.GreaterThan(damage[k], Lanes.Zero);
            Lanes equivalent = Power.Exp(Power.Log(damage[k]) / _exponent) * _scale;
            net[k] = Vector512.ConditionalSelect(damaged, equivalent, Vector512.MinNative(net[k], Lanes.Zero));
            ratio[k] = (ratio[k] / damage[k]) & damaged;
        }
    }
}
