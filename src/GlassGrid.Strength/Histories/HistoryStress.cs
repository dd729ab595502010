using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Histories;

/// <summary>
/// The net stress under a load history. Damage builds up at each point on its own, and the constant stress that does as much
/// is [Σ tᵢ max(σ₁ − r, 0)ⁿ]^(1/n), with the damage-weighted mean of N. Suction swaps the faces. Serves one thread.
/// </summary>
/// <param name="peak">The plate under the history's largest load. Its basis holds those of all smaller loads.</param>
/// <param name="exponent">The static fatigue exponent n.</param>
internal sealed class HistoryStress(PlateField peak, double exponent) : NetStress(peak)
{
    private const int Size = PlateField.BothFaces;

    private readonly List<(PlateField Plate, SteadyStress Stress)> _plates = [];
    private readonly LaneBuffer _net = new(Size), _ratio = new(Size), _damage = new(Size);
    private Dwell[] _dwells = [];
    private double _scale;

    /// <summary>Takes the plate at each dwell.</summary>
    /// <param name="dwells">Loads as shares of the peak, and times as shares of the history's length.</param>
    /// <param name="scale">About the largest net stress, so that no power of it overflows.</param>
    /// <param name="load">Puts the plate at a share of the peak load into a field.</param>
    public void Prepare(Dwell[] dwells, double scale, Action<double, PlateField> load)
    {
        (_dwells, _scale) = (dwells, scale);
        for (int i = 0; i < dwells.Length; i++)
        {
            if (i == _plates.Count)
            {
                var plate = new PlateField();
                _plates.Add((plate, new(plate)));
            }

            load(Math.Abs(dwells[i].Load), _plates[i].Plate);
            (_plates[i].Stress.Rcss, _plates[i].Stress.Flaws) = (Rcss, Flaws);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Sample(Interval x, Interval y, Span<Lanes> net, Span<Lanes> ratio)
    {
        Span<Lanes> damage = _damage.Vectors, dwellNet = _net.Vectors, dwellRatio = _ratio.Vectors;
        damage.Clear();
        ratio[..Size].Clear();
        net[..Size].Fill(Vector512.Create(SteadyStress.Flawless));
        for (int i = 0; i < _dwells.Length; i++)
        {
            _plates[i].Stress.Sample(x, y, dwellNet, dwellRatio);
            for (int k = 0, swap = _dwells[i].Load < 0 ? PlateField.Rows : 0; k < Size; k++)
            {
                Lanes done = Power.Exp(Power.Log(dwellNet[k] * (1 / _scale)) * exponent) * _dwells[i].TimeS;
                damage[k ^ swap] += done;
                ratio[k ^ swap] = done.Times(dwellRatio[k], ratio[k ^ swap]);
                net[k ^ swap] = Vector512.MaxNative(net[k ^ swap], dwellNet[k]);
            }
        }

        // An undamaged point keeps how far it stayed below the RCSS, which tells the integral where a peak may hide.
        for (int k = 0; k < Size; k++)
        {
            Lanes damaged = Vector512.GreaterThan(damage[k], Lanes.Zero);
            Lanes equivalent = Power.Exp(Power.Log(damage[k]) / exponent) * _scale;
            net[k] = Vector512.ConditionalSelect(damaged, equivalent, Vector512.MinNative(net[k], Lanes.Zero));
            ratio[k] = (ratio[k] / damage[k]) & damaged;
        }
    }
}
