using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Strength.Risk;

/// <summary>
/// J = ln ∫ [c · max(σ₁ − r, 0)]ᵐ dA over the faces of a plate of unit area. With RCSS or a large m the integrand is a
/// narrow spike, so panels of 8 × 8 Gauss points are halved until none is rough and none may hide a peak between its
/// points. Stresses are scaled by the largest, so no m overflows. Reused without allocating, and serves one thread.
/// </summary>
/// <param name="roughness">
/// A panel is rough while its Legendre terms of degree 6 and 7 exceed this share of the whole integral. The rule is exact to
/// degree 15, so its error is far smaller: by default below 1e-4 in J.
/// </param>
internal sealed class RiskIntegral(double roughness = 0.004)
{
    private const int Rows = PlateField.Rows;
    private const int Size = PlateField.BothFaces;

    /// <summary>How far a stress may rise between and beyond a panel's points, as a share of its spread over them.</summary>
    private const double Overshoot = 0.1;

    private const double SmallestShare = 1.0 / 8192;

    private const int UsualPanels = 12;

    private static readonly double[] Weights = Interval.Rule.Weights;
    private static readonly double[] Sixth = NullRule(6);
    private static readonly double[] Seventh = NullRule(7);

    private readonly LaneBuffer _values = new(Rows);
    private Panel[] _panels = new Panel[UsualPanels];
    private LaneBuffer _logs = new(UsualPanels * Size);
    private LaneBuffer _ratios = new(UsualPanels * Size);
    private int _count;
    private double _logScale;
    private Faces _faces;

    /// <summary>The largest σ₁ − r at any point sampled.</summary>
    public double LargestNet { get; private set; }

    /// <summary>Returns J, which is −∞ if no point is in net tension.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Integrate(NetStress stress, BiaxialFactor factor, Faces faces = Faces.Both)
    {
        _faces = faces;
        _count = 0;
        LargestNet = double.NegativeInfinity;
        foreach (FlawedRegion region in stress.Regions)
        {
            foreach (Interval y in region.PartsY)
            {
                foreach (Interval x in region.PartsX)
                {
                    Append(stress, x, y, region.Share);
                }
            }
        }

        double total = WeighAll(factor, isFirst: true);
        while (Refine(stress, total))
        {
            total = WeighAll(factor, isFirst: false);
        }

        return Math.Log(total) + (factor.M * _logScale);
    }

    /// <summary>
    /// J of a nearby stress on the panels of the last integral, so that the difference is free of quadrature noise.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Repeat(NetStress stress, BiaxialFactor factor)
    {
        double total = 0;
        for (int i = 0; i < _count; i++)
        {
            if (_panels[i].Sum > 0)
            {
                Sample(stress, i, _panels[i].X, _panels[i].Y, _panels[i].RegionShare);
                Weigh(i, factor);
                total += _panels[i].Sum;
            }
        }

        return Math.Log(total) + (factor.M * _logScale);
    }

    /// <summary>The share of the last integral, if that was above zero, that lay on the face away from the pressure.</summary>
    public double FarShare()
    {
        double far = 0;
        double whole = 0;
        foreach (ref readonly Panel panel in _panels.AsSpan(0, _count))
        {
            far += panel.FarSum;
            whole += panel.Sum;
        }

        return Math.Min(far / whole, 1);
    }

    private static double[] NullRule(int degree)
    {
        double[] weights = new double[Interval.Rule.Points.Length];
        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = Interval.Rule.Weights[i] * GaussRule.Legendre(degree, Interval.Rule.Points[i]);
        }

        return weights;
    }

    /// <summary>Weighs the panels that are new, and returns the sum of all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double WeighAll(BiaxialFactor factor, bool isFirst)
    {
        // All panels share one scale. It is renewed only when a new peak would outgrow it by far.
        double top = Math.Log(Math.Max(LargestNet, 1e-300));
        bool rescale = isFirst || factor.M * (top - _logScale) > 20;
        if (rescale)
        {
            _logScale = top;
        }

        double total = 0;
        for (int i = 0; i < _count; i++)
        {
            if (rescale || double.IsNaN(_panels[i].Sum))
            {
                Weigh(i, factor);
            }

            total += _panels[i].Sum;
        }

        return total;
    }

    /// <summary>Halves each panel that is rough or may hide a peak. False if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Refine(NetStress stress, double total)
    {
        int count = _count;
        double largest = LargestNet;
        for (int i = 0; i < count; i++)
        {
            Panel panel = _panels[i];
            bool mayHidePeak = panel.Ceiling > Math.Max(0, 2 * largest);
            bool isRough = Math.Max(panel.RoughX, panel.RoughY) > roughness * total;
            if (!mayHidePeak && !isRough)
            {
                continue;
            }

            bool halveX = mayHidePeak ? panel.SteeperInX : panel.RoughX >= panel.RoughY;
            if (halveX && panel.X.Share > SmallestShare)
            {
                Sample(stress, i, panel.X.Lower, panel.Y, panel.RegionShare);
                Append(stress, panel.X.Upper, panel.Y, panel.RegionShare);
            }
            else if (!halveX && panel.Y.Share > SmallestShare)
            {
                Sample(stress, i, panel.X, panel.Y.Lower, panel.RegionShare);
                Append(stress, panel.X, panel.Y.Upper, panel.RegionShare);
            }
        }

        return _count > count;
    }

    private void Append(NetStress stress, Interval x, Interval y, double regionShare)
    {
        if (_count == _panels.Length)
        {
            Array.Resize(ref _panels, 2 * _count);
            _logs = _logs.Doubled();
            _ratios = _ratios.Doubled();
        }

        Sample(stress, _count, x, y, regionShare);
        _count++;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sample(NetStress stress, int index, Interval x, Interval y, double regionShare)
    {
        Span<Lanes> net = _logs.Vectors.Slice(index * Size, Size);
        stress.Sample(x, y, net, _ratios.Vectors.Slice(index * Size, Size));
        if (_faces != Faces.Both)
        {
            (_faces == Faces.Far ? net[Rows..] : net[..Rows]).Fill(Vector512.Create(SteadyStress.Flawless));
        }

        ref Panel panel = ref _panels[index];
        panel = new() { X = x, Y = y, RegionShare = regionShare, Sum = double.NaN, Ceiling = double.NegativeInfinity };
        panel.FarTop = TakeFace(net[..Rows], ref panel);
        panel.NearTop = TakeFace(net[Rows..], ref panel);
    }

    /// <summary>Notes what a face's net stresses may reach, turns them into their logarithms, and returns the largest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double TakeFace(Span<Lanes> net, ref Panel panel)
    {
        Lanes high = net[0];
        Lanes low = net[0];
        foreach (Lanes value in net)
        {
            high = Vector512.MaxNative(high, value);
            low = Vector512.MinNative(low, value);
        }

        double top = high.Largest();
        double spread = top + (-low).Largest();
        LargestNet = double.MaxNative(LargestNet, top);
        if (top + (Overshoot * spread) > panel.Ceiling)
        {
            panel.Ceiling = top + (Overshoot * spread);
            panel.SteeperInX = (high - low).Largest() > spread / 2;
        }

        for (int p = 0; top > 0 && p < Rows; p++)
        {
            net[p] = Power.Log(net[p]);
        }

        return top;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Weigh(int index, BiaxialFactor factor)
    {
        ref Panel panel = ref _panels[index];
        Span<Lanes> values = _values.Vectors;
        Lanes plain = default, far = default, sixth = default, seventh = default;
        Lanes shift = Vector512.Create(-factor.M * _logScale);
        for (int face = 0; face < 2; face++)
        {
            if (!((face == 0 ? panel.FarTop : panel.NearTop) > 0))
            {
                continue;
            }

            int first = (index * Size) + (face * Rows);
            Span<Lanes> logs = _logs.Vectors.Slice(first, Rows);
            Span<Lanes> ratios = _ratios.Vectors.Slice(first, Rows);
            for (int p = 0; p < Rows; p++)
            {
                values[p] = Power.Exp(logs[p].Times(factor.M, shift)) & Vector512.GreaterThan(logs[p], Vector512.Create(-690.0));
            }

            factor.Apply(ratios, values);
            factor.Apply(ratios[4..], values[4..]);
            for (int p = 0; p < Rows; p++)
            {
                plain = values[p].Times(Weights[p], plain);
                sixth = values[p].Times(Sixth[p], sixth);
                seventh = values[p].Times(Seventh[p], seventh);
            }

            far = face == 0 ? plain : far;
        }

        Lanes weights = Vector512.Create(Weights);
        double area = panel.RegionShare * panel.X.Share * panel.Y.Share;
        panel.Sum = area * (plain * weights).Total();
        panel.FarSum = area * (far * weights).Total();
        panel.RoughX = area * (Math.Abs((sixth * weights).Total()) + Math.Abs((seventh * weights).Total()));
        panel.RoughY =
            area * (Math.Abs((plain * Vector512.Create(Sixth)).Total()) + Math.Abs((plain * Vector512.Create(Seventh)).Total()));
    }

    private struct Panel
    {
        public Interval X, Y;

        /// <summary>The share of all the flaws that lie in the region which this panel is part of.</summary>
        public double RegionShare;

        /// <summary>The largest net stress sampled on the face away from the pressure, and on the loaded face.</summary>
        public double FarTop, NearTop;

        /// <summary>What the net stress may reach anywhere on the panel.</summary>
        public double Ceiling;

        public bool SteeperInX;

        /// <summary>The panel's part of the integral; NaN until it is weighed.</summary>
        public double Sum;

        /// <summary>The part of that on the face away from the pressure.</summary>
        public double FarSum;

        public double RoughX, RoughY;
    }
}
