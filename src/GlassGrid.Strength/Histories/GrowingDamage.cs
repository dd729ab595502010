using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Strength.Histories;

/// <summary>
/// The net stress at the end of a history, or a moment later. Summing a history's damage costs far more than integrating it, so
/// each panel's sum is kept for every m and for that moment. It is work space, and serves one thread.
/// </summary>
internal sealed class GrowingDamage : NetStress
{
    private const int Size = PlateField.BothFaces;

    private readonly SteadyStress _present = new();
    private readonly Dictionary<(Interval X, Interval Y), int> _places = [];
    private readonly LaneBuffer _presentNet = new(Size);
    private readonly LaneBuffer _presentRatio = new(Size);
    private LaneBuffer _kept = new(32 * Size);
    private HistoryStress? _past;
    private double _exponent;
    private int _swapFaces;

    /// <summary>How long the last load goes on, in the units of the history's dwells.</summary>
    public double Moment { get; set; }

    public override ReadOnlySpan<FlawedRegion> Regions => _past!.Regions;

    public void Show(HistoryStress past, PlyStress present, double rcss, double fatigueExponent)
    {
        _past = past;
        _present.Show(present.Solution, FlawKind.Surface, rcss);
        _swapFaces = present.IsReversed ? PlateField.Rows : 0;
        _exponent = fatigueExponent;
        _places.Clear();
        Moment = 0;
    }

    public override void Sample(Interval x, Interval y, Span<Lanes> net, Span<Lanes> ratio)
    {
        Span<Lanes> kept = Past(x, y);
        kept[..Size].CopyTo(net);
        kept[Size..].CopyTo(ratio);
        if (Moment > 0)
        {
            _present.Sample(x, y, _presentNet.Vectors, _presentRatio.Vectors);
            AddMoment(net, ratio);
        }
    }

    private Span<Lanes> Past(Interval x, Interval y)
    {
        bool isKept = _places.TryGetValue((x, y), out int place);
        if (!isKept)
        {
            place = _places.Count;
            _places[(x, y)] = place;
            _kept = _kept.Length > place * 2 * Size ? _kept : _kept.Doubled();
        }

        Span<Lanes> kept = _kept.Vectors.Slice(place * 2 * Size, 2 * Size);
        if (!isKept)
        {
            _past!.Sample(x, y, kept[..Size], kept[Size..]);
        }

        return kept;
    }

    /// <summary>The damage netⁿ grows by the share w = moment · (present / net)ⁿ, and N moves that share of the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddMoment(Span<Lanes> net, Span<Lanes> ratio)
    {
        Lanes lnMoment = Vector512.Create(Math.Log(Moment));
        Lanes largestLnShare = Vector512.Create(50.0);
        for (int k = 0; k < Size; k++)
        {
            Lanes present = _presentNet.Vectors[k ^ _swapFaces];
            Lanes grows = Vector512.GreaterThan(net[k], Lanes.Zero) & Vector512.GreaterThan(present, Lanes.Zero);
            Lanes lnShare = (Power.Log(present) - Power.Log(net[k])).Times(_exponent, lnMoment);
            Lanes share = Power.Exp(Vector512.MinNative(lnShare, largestLnShare)) & grows;
            net[k] *= Power.Exp(Power.Log(Lanes.One + share) / _exponent);
            ratio[k] = share.Times(_presentRatio.Vectors[k ^ _swapFaces], ratio[k]) / (Lanes.One + share);
        }
    }
}
