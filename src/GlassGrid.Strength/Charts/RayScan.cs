using GlassGrid.Strength.Fitting;

namespace GlassGrid.Strength.Charts;

/// <summary>What lies on one ray of a chart.</summary>
/// <param name="LnSizes">Every ln b at which the excess changes sign, rising.</param>
/// <param name="NearestMiss">
/// How near to zero the excess comes without crossing it, at a crest, a trough or the ray's end. Where that is little, a
/// neighbouring ray may have crossings that this one lacks.
/// </param>
internal sealed record Crossings(double[] LnSizes, double NearestMiss)
{
    /// <summary>Whether the scan had to go as far as its upper limit.</summary>
    public bool ReachesEnd { get; init; }
}

/// <summary>
/// Finds every size of one aspect ratio at which a lite just resists a load. There may be several: as a lite grows from a beam
/// into a membrane, its risk can fall for a while.
/// </summary>
internal sealed class RayScan
{
    /// <summary>
    /// The most that the excess falls as a lite grows, with room to spare. Nothing crosses below a size whose excess is under
    /// minus this, nor above one whose excess is over it.
    /// </summary>
    public const double DeepestDip = 0.08;

    /// <summary>The excess grows with ln b at the rate 2 + 2/m in a linear plate, and more slowly in any other.</summary>
    private const double SteepestSlope = 4;

    /// <summary>A stretch that rises faster than this, as its neighbours do, has no fold in it.</summary>
    private const double FlatSlope = 0.5;

    private const double Stride = 0.06;
    private const double NarrowestFold = 5e-4;
    private const double NarrowestTripleCrossing = 8e-3;
    private const double Tolerance = 2e-7;

    private readonly Func<double, double> _excessAt;
    private readonly List<(double X, double Value)> _samples = [];

    private RayScan(Func<double, double> excessAt) => _excessAt = excessAt;

    /// <summary>Scans ln b between two limits, outwards from a guess. If even the least size fails, nothing crosses.</summary>
    /// <param name="excessAt">The excess at a ln b.</param>
    /// <param name="least">The lower limit.</param>
    /// <param name="largest">The upper limit.</param>
    /// <param name="guess">Where to start.</param>
    /// <param name="humps">A stretch in which the excess may fall by more than <see cref="DeepestDip"/>.</param>
    public static Crossings Of(
        Func<double, double> excessAt, double least, double largest, double guess, (double From, double To)? humps = null)
    {
        var scan = new RayScan(excessAt);
        scan.Survey(least, largest, Math.Min(Math.Max(guess, least), largest), humps);
        if (scan._samples[0].Value >= 0)
        {
            return new([], double.PositiveInfinity);
        }

        scan.Refine();
        return new([.. scan.Zeros()], scan.NearestMiss(largest)) { ReachesEnd = scan._samples[^1].X >= largest };
    }

    private void Survey(double least, double largest, double start, (double From, double To)? humps)
    {
        _samples.Add(Sample(start));
        while ((_samples[0].Value > -DeepestDip || _samples[0].X > humps?.From) && _samples[0].X > least)
        {
            double stride = Math.Max(Stride, Math.Abs(_samples[0].Value) / SteepestSlope);
            _samples.Insert(0, Sample(Math.Max(least, _samples[0].X - stride)));
        }

        while ((_samples[^1].Value < DeepestDip || _samples[^1].X < humps?.To) && _samples[^1].X < largest)
        {
            double stride = Math.Max(Stride, Math.Abs(_samples[^1].Value) / SteepestSlope);
            _samples.Add(Sample(Math.Min(largest, _samples[^1].X + stride)));
        }
    }

    /// <summary>Halves each gap between samples until it can hide no crossing.</summary>
    private void Refine()
    {
        int gap = 0;
        while (gap < _samples.Count - 1)
        {
            if (MayHideCrossings(gap))
            {
                _samples.Insert(gap + 1, Sample((_samples[gap].X + _samples[gap + 1].X) / 2));

                // The new sample changes what is known of the gap before.
                gap = Math.Max(0, gap - 1);
            }
            else
            {
                gap++;
            }
        }
    }

    private bool MayHideCrossings(int gap)
    {
        double before = Slope(Math.Max(0, gap - 1));
        double own = Slope(gap);
        double after = Slope(Math.Min(_samples.Count - 2, gap + 1));
        if (before > FlatSlope && own > FlatSlope && after > FlatSlope)
        {
            return false;
        }

        double width = _samples[gap + 1].X - _samples[gap].X;
        if (ChangesSign(gap))
        {
            return width > NarrowestTripleCrossing;
        }

        double steepest = Math.Max(Math.Abs(own), Math.Max(Math.Abs(before), Math.Abs(after)));
        double wayToZeroAndBack = Math.Abs(_samples[gap].Value) + Math.Abs(_samples[gap + 1].Value);
        return width > NarrowestFold && wayToZeroAndBack < 2 * steepest * width;
    }

    private IEnumerable<double> Zeros()
    {
        for (int gap = 0; gap < _samples.Count - 1; gap++)
        {
            if (ChangesSign(gap))
            {
                yield return Roots.Between(ExcessOrNone, _samples[gap], _samples[gap + 1], Tolerance);
            }
        }
    }

    private double NearestMiss(double largest)
    {
        double nearest = _samples[^1].X >= largest ? Math.Abs(_samples[^1].Value) : double.PositiveInfinity;
        for (int i = 1; i < _samples.Count - 1; i++)
        {
            if (Slope(i - 1) * Slope(i) < 0)
            {
                nearest = Math.Min(nearest, Math.Abs(_samples[i].Value));
            }
        }

        return nearest;
    }

    private double ExcessOrNone(double lnSize)
    {
        double excess = _excessAt(lnSize);
        return Math.Abs(excess) < Tolerance ? 0 : excess;
    }

    private (double X, double Value) Sample(double lnSize) => (lnSize, _excessAt(lnSize));

    private bool ChangesSign(int gap) => _samples[gap].Value < 0 != _samples[gap + 1].Value < 0;

    private double Slope(int gap) => (_samples[gap + 1].Value - _samples[gap].Value) / (_samples[gap + 1].X - _samples[gap].X);
}
