using GlassGrid.Cluster.Telemetry;

namespace GlassGrid.Cluster.Workers;

/// <summary>What this silo's workers have computed since it started. Thread-safe.</summary>
internal sealed class WorkerStatistics
{
    private long _units;
    private long _cases;
    private long _ticks;

    public long Units => Interlocked.Read(ref _units);

    public long Cases => Interlocked.Read(ref _cases);

    public TimeSpan Busy => new(Interlocked.Read(ref _ticks));

    public void Add(int cases, TimeSpan taken)
    {
        Interlocked.Increment(ref _units);
        Interlocked.Add(ref _cases, cases);
        Interlocked.Add(ref _ticks, taken.Ticks);
        Signals.Cases.Add(cases);
        Signals.UnitDuration.Record(taken.TotalSeconds);
    }
}
