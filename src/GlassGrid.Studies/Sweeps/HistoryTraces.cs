using GlassGrid.Strength;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Sweeps;

/// <summary>The load histories of an analysis as rows, for the report to plot. Each is one unit of work.</summary>
internal sealed class HistoryTraces(Axis[] axes, StudyScope scope)
{
    public const int MaxPoints = 2000;

    /// <summary>Each keeps up to four points.</summary>
    private const int Intervals = MaxPoints / 4;

    private readonly string[] _files = [.. axes.SelectMany(axis => axis.Texts(LiteKeys.History)).Distinct()];

    public int Count => _files.Length;

    public IReadOnlyList<Table> Tables => Count == 0 ? [] : [Table.Of<HistoryRow>()];

    /// <summary>
    /// The indices of the points to keep, in order. Of a long history those are the first, the lowest, the highest and the last
    /// in each of some equal intervals of time, so that a line through them has every peak and every plateau of the whole.
    /// </summary>
    public static IEnumerable<int> Thin(IReadOnlyList<LoadPoint> points)
    {
        IEnumerable<int> all = Enumerable.Range(0, points.Count);
        if (points.Count <= MaxPoints)
        {
            return all;
        }

        double startS = points[0].TimeS;
        double lengthS = points[^1].TimeS - startS;
        int IntervalOf(int index) => Math.Min(Intervals - 1, (int)((points[index].TimeS - startS) / lengthS * Intervals));
        double LoadAt(int index) => points[index].LoadPa;
        return all.GroupBy(IntervalOf)
            .SelectMany(interval => new[] { interval.First(), interval.MinBy(LoadAt), interval.MaxBy(LoadAt), interval.Last() })
            .Distinct()
            .Order();
    }

    public string KeyOf(int index) => new Fingerprint("history").Add(scope.Identity(LiteKeys.History, _files[index])).ToString();

    public List<Row> Compute(int index)
    {
        HistoryFile file = scope.Histories[_files[index]]!;
        IReadOnlyList<LoadPoint> points = file.History.Points;
        return
        [
            .. Thin(points).Select(kept => new HistoryRow
            {
                History = _files[index],
                Point = kept + 1,
                TimeS = points[kept].TimeS,
                LoadPa = points[kept].LoadPa,
                TemperatureK = file.HasTemperature ? points[kept].Climate?.TemperatureK : null,
                Humidity = file.HasHumidity ? points[kept].Climate?.Humidity : null,
            }),
        ];
    }
}
