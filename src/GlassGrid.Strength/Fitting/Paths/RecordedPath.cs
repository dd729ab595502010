using GlassGrid.Strength.Histories;

namespace GlassGrid.Strength.Fitting.Paths;

/// <summary>A recorded history, continued at its last rate. The clock is the time from its start, in seconds.</summary>
internal sealed record RecordedPath : LoadPath
{
    /// <summary>The last rate is taken over this share of the record, since a logger's last step is mostly noise.</summary>
    private const double LastShare = 0.05;

    private readonly LoadPoint[] _points;
    private readonly double[] _times;

    /// <summary>Never below 0: a load that was falling is held.</summary>
    private readonly double _lastRate;

    /// <summary>The loads are turned so that the last large one is a pressure.</summary>
    public RecordedPath(TestPiece piece, LoadHistory history, bool endsAtBreakage)
        : base(piece)
    {
        int last = endsAtBreakage ? LastLoaded(history) : history.Points.Count - 1;
        int sign = Math.Sign(history.Points.Last(point => Math.Abs(point.LoadPa) >= history.PeakPa / 2).LoadPa);
        double start = history.Points[0].TimeS;
        _points =
            [.. history.Points.Take(last + 1).Select(at => at with { TimeS = at.TimeS - start, LoadPa = sign * at.LoadPa })];
        _times = Array.ConvertAll(_points, point => point.TimeS);
        double rise = Math.Abs(_points[^1].LoadPa) - Math.Abs(PointAt((1 - LastShare) * EndS).LoadPa);
        _lastRate = EndS > 0 ? Math.Max(rise, 0) / (LastShare * EndS) : 0;
    }

    /// <summary>When the test ended.</summary>
    public double EndS => _times[^1];

    /// <summary>Whether a record goes on after its load has fallen away, as it does when the glass is gone.</summary>
    public static bool EndsUnloaded(LoadHistory history) => LastLoaded(history) < history.Points.Count - 1;

    public override double PeakLoad(double clock) => Until(clock).Max(point => Math.Abs(point.LoadPa));

    public override RiskProfile? ProfileAt(double clock, DamageLaw law)
    {
        if (!double.IsFinite(clock) || PeakLoad(clock) > Piece.LargestLoad)
        {
            return null;
        }

        if (!(clock > 0) || !(Piece.Stress(PeakLoad(clock), null) > law.RcssPa))
        {
            return RiskProfile.None;
        }

        var history = new LoadHistory(Until(clock));
        Dwell[] dwells = Array.ConvertAll(
            LoadSpectrum.Relative(history, Climate.Reference, law.FatigueExponent),
            dwell => new Dwell(dwell.Load * history.PeakPa, dwell.TimeS * clock));
        LoadPoint now = history.Points[^1];
        double lnPace = Math.Log(Pace(now, law));
        return RiskProfile.OfAll(moduli => Array.ConvertAll(
            Piece.IntegralsAfter(
                dwells, now.LoadPa, law, moduli), integral => integral with { LnGrowth = integral.LnGrowth + lnPace }));
    }

    /// <summary>
    /// The coordinate is the logarithm of the steady load beyond the onset that does as much damage in the record's time.
    /// </summary>
    public override PathScale Scale(double onsetLoad, DamageLaw law)
    {
        double n = law.FatigueExponent;
        double unit = Math.Max(PeakLoad(EndS) - onsetLoad, 1e-3 * onsetLoad);
        double Beyond(double load) => Math.Max(Math.Abs(load) - onsetLoad, 0) / unit;
        double Damage(LoadPoint from, LoadPoint to)
        {
            double Primitive(double load) => Math.Sign(load) * Math.Pow(Beyond(load), n + 1) * unit / (n + 1);
            double rise = to.LoadPa - from.LoadPa;
            double mean = Math.Abs(rise) > 1e-7 * unit
                ? (Primitive(to.LoadPa) - Primitive(from.LoadPa)) / rise
                : Math.Pow(Beyond(to.LoadPa), n);
            return mean * (to.TimeS - from.TimeS) * (Pace(from, law) + Pace(to, law)) / 2;
        }

        double[] before = new double[_points.Length];
        for (int i = 1; i < before.Length; i++)
        {
            before[i] = before[i - 1] + Damage(_points[i - 1], _points[i]);
        }

        double Coordinate(double time)
        {
            int last = LastAtOrBefore(time);
            return Math.Log(unit) + (Math.Log((before[last] + Damage(_points[last], PointAt(time))) / EndS) / n);
        }

        return new(Coordinate, target => FirstTime(time => Coordinate(time) >= target));
    }

    /// <summary>The last point, or if that is under half the peak, the last crest above half the peak.</summary>
    public static int LastLoaded(LoadHistory history)
    {
        double LoadAt(int index) => Math.Abs(history.Points[index].LoadPa);
        int last = history.Points.Count - 1;
        if (LoadAt(last) >= history.PeakPa / 2)
        {
            return last;
        }

        while (last > 1 && (LoadAt(last) < history.PeakPa / 2 || LoadAt(last - 1) > LoadAt(last)))
        {
            last--;
        }

        // A record that only falls has no crest to end on.
        bool isCrest = LoadAt(last) >= history.PeakPa / 2 && history.Points[last].TimeS > history.Points[0].TimeS;
        return isCrest ? last : history.Points.Count - 1;
    }

    private static double Pace(LoadPoint point, DamageLaw law) =>
        point.Climate is { } climate ? Climate.Pace(climate.TemperatureK, climate.Humidity, law.FatigueExponent) : 1;

    /// <summary>By doubling and then halving; infinite if it never holds.</summary>
    private double FirstTime(Func<double, bool> holds)
    {
        double early = 0;
        double late = EndS;
        while (late < 1e100 && !holds(late))
        {
            early = late;
            late *= 2;
        }

        for (int step = 0; step < 50; step++)
        {
            double middle = (early + late) / 2;
            if (holds(middle))
            {
                late = middle;
            }
            else
            {
                early = middle;
            }
        }

        return late < 1e100 ? late : double.PositiveInfinity;
    }

    private LoadPoint[] Until(double time) => [.. _points.AsSpan(0, LastAtOrBefore(time) + 1), PointAt(time)];

    private int LastAtOrBefore(double time)
    {
        int found = Array.BinarySearch(_times, time);
        int index = found >= 0 ? found : Math.Max(~found - 1, 0);
        while (index + 1 < _times.Length && _times[index + 1] <= time)
        {
            index++;
        }

        return index;
    }

    private LoadPoint PointAt(double time)
    {
        int last = LastAtOrBefore(time);
        LoadPoint before = _points[last];
        if (last == _points.Length - 1)
        {
            return before with { TimeS = time, LoadPa = before.LoadPa + (_lastRate * (time - before.TimeS)) };
        }

        LoadPoint after = _points[last + 1];
        double share = (time - before.TimeS) / (after.TimeS - before.TimeS);
        return new(time, double.Lerp(before.LoadPa, after.LoadPa, share), (share < 0.5 ? before : after).Climate);
    }
}
