using System.Collections.Concurrent;
using GlassGrid.Mechanics;
using GlassGrid.Strength.Histories;

namespace GlassGrid.Strength;

/// <summary>One moment of a load history.</summary>
/// <param name="TimeS">The time.</param>
/// <param name="LoadPa">The pressure; suction is negative.</param>
/// <param name="Climate">The climate then; null for the one that goes with the history as a whole.</param>
public readonly record struct LoadPoint(double TimeS, double LoadPa, Climate? Climate = null);

/// <summary>A load that changes with time. It is linear between its points, and a repeated time is a jump. Immutable.</summary>
public sealed class LoadHistory
{
    private readonly LoadPoint[] _points;
    private readonly ConcurrentDictionary<(Climate Usual, double Exponent, bool KeepsLulls), Dwell[]> _spectra = new();

    /// <summary>Takes finite points whose times never run backwards, and span more than an instant.</summary>
    public LoadHistory(IEnumerable<LoadPoint> points)
    {
        _points = [.. points];
        for (int i = 0; i < _points.Length; i++)
        {
            (double time, double load, _) = _points[i];
            Require.That(double.IsFinite(load), load, "must be finite");
            Require.That(
                double.IsFinite(time) && (i == 0 || time >= _points[i - 1].TimeS), time,
                "must be finite, and must not run backwards");
            PeakPa = Math.Max(PeakPa, Math.Abs(load));
        }

        if (_points.Length < 2 || _points[^1].TimeS == _points[0].TimeS)
        {
            throw new ArgumentException("A history needs two different times.", nameof(points));
        }

        MostPa = _points.Max(point => point.LoadPa);
        LeastPa = _points.Min(point => point.LoadPa);
        DurationS = _points[^1].TimeS - _points[0].TimeS;
    }

    /// <summary>The points, in order of time.</summary>
    public IReadOnlyList<LoadPoint> Points => _points;

    /// <summary>The largest pressure or suction, as a positive number.</summary>
    public double PeakPa { get; }

    /// <summary>From the first point to the last.</summary>
    public double DurationS { get; }

    /// <summary>The highest load, with its sign.</summary>
    internal double MostPa { get; }

    /// <summary>The lowest load, with its sign.</summary>
    internal double LeastPa { get; }

    /// <summary>1 if the peak is a pressure, and −1 if it is only reached as suction.</summary>
    internal int PeakSign => MostPa == PeakPa ? 1 : -1;

    /// <summary>The load at the other extreme from the peak, over the peak with its sign.</summary>
    internal double OppositeShare => PeakSign > 0 ? LeastPa / MostPa : MostPa / LeastPa;

    /// <summary>A load that rises steadily from nothing.</summary>
    public static LoadHistory Ramp(double peakPa, double durationS) => new([new(0, 0), new(durationS, peakPa)]);

    /// <summary>
    /// What <see cref="LoadSpectrum.Relative"/> or <see cref="LoadSpectrum.WithLulls"/> gives, worked out once.
    /// </summary>
    internal Dwell[] Spectrum(Climate usual, double fatigueExponent, bool keepsLulls = false) => _spectra.GetOrAdd(
        (usual, fatigueExponent, keepsLulls),
        static (key, history) => key.KeepsLulls
            ? LoadSpectrum.WithLulls(history, key.Usual, key.Exponent)
            : LoadSpectrum.Relative(history, key.Usual, key.Exponent),
        this);
}
