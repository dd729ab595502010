using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Strength.Risk;

/// <summary>
/// J = ln ∫ [c · max(σ₁ − r, 0)]ᵐ dA over both faces of a plate of unit area. With RCSS or a large m the integrand is a
/// narrow spike, so panels of 8 × 8 Gauss points are halved until none is rough and none may hide a peak between its
/// points. Stresses are scaled by the largest, so no m overflows. Reused without allocating, and serves one thread.
/// </summary>
internal sealed class RiskIntegral
{
    private const int Rows = PlateField.Rows, Size = PlateField.BothFaces;

    /// <summary>
    /// A panel is rough while its Legendre terms of degree 6 and 7 exceed this share of the whole integral. The rule is
    /// exact to degree 15, so its error is far smaller: below 1e-4 in J.
    /// </summary>
    private const double Roughness = 0.004;

    /// <summary>How far a stress may rise between and beyond a panel's points, as a share of its spread over them.</summary>
    private const double Overshoot = 0.1;

    private const double SmallestShare = 1.0 / 8192;

    private static readonly double[] Weights = Interval.Rule.Weights, Sixth = NullRule(6), Seventh = NullRule(7);

    private readonly LaneBuffer _values = new(Rows);
    private Panel[] _panels = new Panel[8];
    private LaneBuffer _logs = new(8 * Size), _ratios = new(8 * Size);
    private int _count;
    private double _logScale;

    /// <summary>The largest σ₁ − r at any point sampled.</summary>
    public double LargestNet { get; private set; }

    /// <summary>Returns J, which is −∞ if no point is in net tension.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Integrate(NetStress stress, BiaxialFactor factor)
    {
        (_count, LargestNet) = (0, double.NegativeInfinity);
        foreach (Interval y in stress.PartsY)
        {
            foreach (Interval x in stress.PartsX)
            {
                Sample(stress, _count++, x, y);
            }
        }

        for (bool first = true; ; first = false)
        {
            // All panels share one scale. It is renewed only when a new peak would outgrow it by far.
            double top = Math.Log(Math.Max(LargestNet, 1e-300)), total = 0;
            bool rescale = first || factor.M * (top - _logScale) > 20;
            _logScale = rescale ? top : _logScale;
            for (int i = 0; i < _count; i++)
            {
                if (rescale || double.IsNaN(_panels[i].Sum))
                {
                    Weigh(i, factor);
                }

                total += _panels[i].Sum;
            }

            if (!Refine(stress, total))
            {
                return Math.Log(total) + (factor.M * _logScale);
            }
        }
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
                Sample(stress, i, _panels[i].X, _panels[i].Y);
                Weigh(i, factor);
                total += _panels[i].Sum;
            }
        }

        return Math.Log(total) + (factor.M * _logScale);
    }

    private static double[] NullRule(int degree) =>
        [.. Interval.Rule.Points.Select((x, i) => Interval.Rule.Weights[i] * GaussRule.Legendre(degree, x))];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Refine(NetStress stress, double total)
    {
        int count = _count;
        double largest = LargestNet;
        for (int i = 0; i < count; i++)
        {
            Panel panel = _panels[i];
            bool hides = panel.Ceiling > Math.Max(0, 2 * largest);
            if (!hides && !(Math.Max(panel.RoughX, panel.RoughY) > Roughness * total))
            {
                continue;
            }

            bool acrossX = hides ? panel.SteeperInX : panel.RoughX >= panel.RoughY;
            if ((acrossX ? panel.X : panel.Y).Share > SmallestShare)
            {
                Sample(stress, i, acrossX ? panel.X.Lower : panel.X, acrossX ? panel.Y : panel.Y.Lower);
                Sample(stress, _count++, acrossX ? panel.X.Upper : panel.X, acrossX ? panel.Y : panel.Y.Upper);
            }
        }

        return _count > count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sample(NetStress stress, int index, Interval x, Interval y)
    {
        if (index == _panels.Length)
        {
            Array.Resize(ref _panels, 2 * index);
            (_logs, _ratios) = (_logs.Doubled(), _ratios.Doubled());
        }

        Span<Lanes> net = _logs.Vectors.Slice(index * Size, Size);
        stress.Sample(x, y, net, _ratios.Vectors.Slice(index * Size, Size));
        var panel = new Panel { X = x, Y = y, Sum = double.NaN, Ceiling = double.NegativeInfinity };
        for (int face = 0; face < 2; face++)
        {
            Span<Lanes> values = net.Slice(face * Rows, Rows);
            Lanes high = values[0], low = values[0];
            foreach (Lanes value in values)
            {
                (high, low) = (Vector512.MaxNative(high, value), Vector512.MinNative(low, value));
            }

            double top = high.Largest(), spread = top + (-low).Largest();
            LargestNet = double.MaxNative(LargestNet, top);
            if (top + (Overshoot * spread) > panel.Ceiling)
            {
                (panel.Ceiling, panel.SteeperInX) = (top + (Overshoot * spread), (high - low).Largest() > spread / 2);
            }

            (face == 0 ? ref panel.FarTop : ref panel.NearTop) = top;
            for (int p = 0; top > 0 && p < Rows; p++)
            {
                values[p] = Power.Log(values[p]);
            }
        }

        _panels[index] = panel;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Weigh(int index, BiaxialFactor factor)
    {
        ref Panel panel = ref _panels[index];
        Span<Lanes> values = _values.Vectors;
        Lanes plain = default, sixth = default, seventh = default, shift = Vector512.Create(-factor.M * _logScale);
        for (int face = 0; face < 2; face++)
        {
            if (!((face == 0 ? panel.FarTop : panel.NearTop) > 0))
            {
                continue;
            }

            int first = (index * Size) + (face * Rows);
            Span<Lanes> logs = _logs.Vectors.Slice(first, Rows), ratios = _ratios.Vectors.Slice(first, Rows);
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
        }

        Lanes weights = Vector512.Create(Weights);
        double area = panel.X.Share * panel.Y.Share;
        panel.Sum = area * (plain * weights).Total();
        panel.RoughX = area * (Math.Abs((sixth * weights).Total()) + Math.Abs((seventh * weights).Total()));
        panel.RoughY =
            area * (Math.Abs((plain * Vector512.Create(Sixth)).Total()) + Math.Abs((plain * Vector512.Create(Seventh)).Total()));
    }

    private struct Panel
    {
        public Interval X, Y;

        /// <summary>The largest net stress sampled on the face away from the pressure, and on the loaded face.</summary>
        public double FarTop, NearTop;

        /// <summary>What the net stress may reach anywhere on the panel.</summary>
        public double Ceiling;

        public bool SteeperInX;

        /// <summary>The panel's part of the integral; NaN until it is weighed.</summary>
        public double Sum;

        public double RoughX, RoughY;
    }
}
