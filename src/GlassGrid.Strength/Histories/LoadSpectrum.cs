using System.Runtime.CompilerServices;

namespace GlassGrid.Strength.Histories;

/// <summary>A constant load held for a time, which already counts the climate's pace. Suction is negative.</summary>
internal readonly record struct Dwell(double Load, double TimeS);

/// <summary>
/// Damage depends on how long each load acts, not on when. So a history of any length is reduced to a few hundred dwells:
/// its time is sorted into narrow bands of load, and each band is replaced by the two dwells that keep its first four
/// moments, which is Gauss's rule for that band. A constant load comes back exactly, and extra points along a straight part
/// change nothing.
/// </summary>
internal static class LoadSpectrum
{
    /// <summary>
    /// The bands' edges as shares of the peak, rising. They narrow towards the peak, where damage changes fastest.
    /// </summary>
    private static readonly double[] Edges = MakeEdges();

    /// <summary>Gauss's rule of three points, from 0 to 1.</summary>
    private static readonly double[] Nodes = [0.5 - Math.Sqrt(0.15), 0.5, 0.5 + Math.Sqrt(0.15)];
    private static readonly double[] Weights = [5.0 / 18, 8.0 / 18, 5.0 / 18];

    /// <summary>The dwells, pressure before suction and each by rising size.</summary>
    public static Dwell[] Of(LoadHistory history, Climate usual, double fatigueExponent) =>
        [.. OneSign(history, 1, usual, fatigueExponent), .. OneSign(history, -1, usual, fatigueExponent)];

    /// <summary>
    /// The dwells that matter to a whole plate, with loads as shares of the peak, and times as shares of the history's length at
    /// the usual pace. Stress grows at least as √q, which bounds what a dwell can add to a higher one's damage.
    /// </summary>
    public static Dwell[] Relative(LoadHistory history, Climate usual, double fatigueExponent)
    {
        double length = history.DurationS * Climate.Pace(usual.TemperatureK, usual.Humidity, fatigueExponent);
        List<Dwell> kept = [];
        foreach (int sign in (int[])[1, -1])
        {
            double most = 0;
            foreach ((double load, double time) in Enumerable.Reverse(OneSign(history, sign, usual, fatigueExponent)))
            {
                double damage = time * Math.Pow(Math.Abs(load) / history.PeakPa, fatigueExponent / 2);
                most = Math.Max(most, damage);
                if (damage > 1e-7 * most)
                {
                    kept.Add(new(load / history.PeakPa, time / length));
                }
            }
        }

        return [.. kept];
    }

    /// <summary>
    /// The same with every dwell, and one for the time without load. Those count where a climate stresses the glass.
    /// </summary>
    public static Dwell[] WithLulls(LoadHistory history, Climate usual, double fatigueExponent)
    {
        double length = history.DurationS * Climate.Pace(usual.TemperatureK, usual.Humidity, fatigueExponent);
        Dwell[] loaded = Of(history, usual, fatigueExponent);
        var steady = new LoadHistory(history.Points.Select(point => point with { LoadPa = 1 }));
        double calmS = OneSign(steady, 1, usual, fatigueExponent).Sum(dwell => dwell.TimeS) - loaded.Sum(dwell => dwell.TimeS);
        return
        [
            .. loaded.Append(new(0, Math.Max(calmS, 0)))
                .Select(dwell => new Dwell(dwell.Load / history.PeakPa, dwell.TimeS / length)),
        ];
    }

    private static double[] MakeEdges()
    {
        List<double> edges = [1];
        for (double depth = 0.0025; depth < 4.6; depth += Math.Min(depth, WidestAt(depth)))
        {
            edges.Add(Math.Exp(-depth));
        }

        edges.Add(0);
        edges.Reverse();
        return [.. edges];

        static double WidestAt(double depth) => depth switch
        {
            < 0.5 => 0.02,
            < 1.5 => 0.04,
            _ => 0.1,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Dwell> OneSign(LoadHistory history, int sign, Climate usual, double exponent)
    {
        IReadOnlyList<LoadPoint> points = history.Points;
        double peak = points.Max(point => sign * point.LoadPa);
        var bands = new Moments[Edges.Length - 1];
        for (int i = 1; peak > 0 && i < points.Count; i++)
        {
            LoadPoint from = points[i - 1];
            LoadPoint to = points[i];
            Climate first = from.Climate ?? usual;
            Climate last = to.Climate ?? usual;

            // The pace changes by a tenth for each kelvin, so a wide swing is taken in steps.
            double warming = Math.Abs(last.TemperatureK - first.TemperatureK);
            int steps = 1 + (int)((4 * warming) + (warming > 0 ? 20 * Math.Abs(last.Humidity - first.Humidity) : 0));
            for (int step = 0; to.TimeS > from.TimeS && step < steps; step++)
            {
                Add(bands, At((double)step / steps), At((step + 1.0) / steps), (to.TimeS - from.TimeS) / steps);
            }

            (double Share, double Pace, double Middle) At(double t) =>
                (sign * Between(from.LoadPa, to.LoadPa, t) / peak, PaceAt(t), PaceAt(t + (0.5 / steps)));

            double PaceAt(double t) =>
                Climate.Pace(
                    Between(first.TemperatureK, last.TemperatureK, t), Between(first.Humidity, last.Humidity, t), exponent);
        }

        List<Dwell> dwells = [];
        for (int band = 0; band < bands.Length; band++)
        {
            bands[band].AddDwells(sign * peak * Edges[band + 1], sign * peak * (Edges[band + 1] - Edges[band]), dwells);
        }

        return dwells;
    }

    private static double Between(double from, double to, double t) => t == 1 ? to : from + ((to - from) * t);

    /// <summary>Adds a straight stretch. Its pace is the parabola through the paces at its start, middle and end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(
        Moments[] bands, (double Share, double Pace, double Middle) from, (double Share, double Pace, double) to, double time)
    {
        double low = Math.Min(from.Share, to.Share);
        double high = Math.Max(from.Share, to.Share);
        double rise = to.Share - from.Share;
        double curve = 2 * (from.Pace + to.Pace - (2 * from.Middle));
        double slope = to.Pace - from.Pace - curve;
        int found = Array.BinarySearch(Edges, Math.Max(low, 0));
        for (int band = Math.Clamp(found >= 0 ? found : ~found - 1, 0, bands.Length - 1); high > 0 && band < bands.Length; band++)
        {
            double bottom = Edges[band];
            double top = Edges[band + 1];
            double perWidth = 1 / (top - bottom);
            double start = rise == 0 ? 0 : (Math.Max(low, bottom) - from.Share) / rise;
            double span = rise == 0 ? 1 : ((Math.Min(high, top) - from.Share) / rise) - start;
            for (int k = 0; k < Nodes.Length; k++)
            {
                double t = start + (span * Nodes[k]);
                double pace = from.Pace + (t * (slope + (t * curve)));
                bands[band].Add((top - from.Share - (rise * t)) * perWidth, time * Math.Abs(span) * Weights[k] * pace);
            }

            if (top >= high)
            {
                break;
            }
        }
    }

    /// <summary>Of the time spent in a band, about its top, with the depth below the top running from 0 to 1.</summary>
    private struct Moments
    {
        private double _time;
        private double _first;
        private double _second;
        private double _third;

        public void Add(double depth, double time)
        {
            _time += time;
            _first += time * depth;
            _second += time * depth * depth;
            _third += time * depth * depth * depth;
        }

        public readonly void AddDwells(double top, double width, List<Dwell> dwells)
        {
            if (!(_time > 0))
            {
                return;
            }

            double mean = _first / _time;
            double variance = (_second / _time) - (mean * mean);
            if (variance < 1e-10)
            {
                dwells.Add(new(top - (width * mean), _time));
                return;
            }

            double skew = ((_third / _time) - (3 * mean * variance) - (mean * mean * mean)) / (2 * variance);
            double reach = Math.Sqrt((skew * skew) + variance);
            double deeper = (reach - skew) / (2 * reach);
            dwells.Add(new(top - (width * Math.Clamp(mean + skew + reach, 0, 1)), _time * deeper));
            dwells.Add(new(top - (width * Math.Clamp(mean + skew - reach, 0, 1)), _time * (1 - deeper)));
        }
    }
}
