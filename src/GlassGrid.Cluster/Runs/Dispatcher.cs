using GlassGrid.Cluster.Telemetry;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.Logging;

namespace GlassGrid.Cluster.Runs;

/// <summary>
/// Deals a queue's units to the workers that come for them, and keeps account of how that goes. Not thread-safe.
/// </summary>
internal sealed class Dispatcher(string id, StudyRun run, WorkQueue queue, RunTrace trace, TimeProvider time, ILogger log)
{
    /// <summary>One hindered silo does not stall a run: only this many ticks in which no silo stores a unit do.</summary>
    private const int TicksToStall = 6;

    private readonly TaskCompletionSource _drained = new();
    private readonly Forecast _forecast = new(time);
    private readonly int _units = run.Study.Analyses.Sum(analysis => analysis.Units);
    private string? _hindrance;
    private int _hinderedTicks, _retries;

    public WorkQueue Queue => queue;

    /// <summary>Completes when every unit is stored or given up.</summary>
    public Task Drained => queue.UnitsLeft == 0 ? Task.CompletedTask : _drained.Task;

    public Lease? Lend(string worker) => queue.Take(worker) is { } unit
        ? new(unit.Analysis, unit.Unit, worker, StudyRun.ProgramVersion, trace.Enter(run.Study.Analyses[unit.Analysis]))
        : null;

    public void TakeBack(Handback handback)
    {
        (UnitId unit, string worker) = (handback.Lease.Id, handback.Lease.Worker);
        if (handback.Ending == Ending.Stored)
        {
            queue.Finish(unit);
            (_hindrance, _hinderedTicks) = (null, 0);
        }
        else if (handback.Ending != Ending.Failed)
        {
            queue.Return(unit, worker);
            _hindrance = handback.Error ?? _hindrance;
        }
        else if (queue.Fail(unit, worker, handback.Error))
        {
            CountRetry(unit, worker, "error", handback.Error);
        }

        Review(unit);
    }

    /// <summary>Lets time pass, and brings the status up to date.</summary>
    public RunStatus Tick(RunStatus status)
    {
        foreach ((UnitId unit, string worker) in queue.Tick())
        {
            CountRetry(unit, worker, "lost", "the worker fell silent");
            Review(unit);
        }

        _hinderedTicks += _hindrance is not null && queue.InHand == 0 ? 1 : 0;
        return Describe(status);
    }

    public RunStatus Describe(RunStatus status)
    {
        bool stalled = _hinderedTicks >= TicksToStall;
        status = status with
        {
            Phase = stalled ? RunPhase.Stalled : RunPhase.Computing,
            Error = stalled ? _hindrance : null,
            Done = run.Study.Cases - queue.CasesLeft,
            Share = _units == 0 ? 1 : 1 - ((double)queue.UnitsLeft / _units),
            Left = stalled ? null : _forecast.Update(queue.UnitsLeft),
            Retries = status.Retries + _retries,
        };
        _retries = 0;
        return status;
    }

    private void CountRetry(UnitId unit, string worker, string cause, string? error)
    {
        _retries++;
        Signals.Retries.Add(1, KeyValuePair.Create<string, object?>("cause", cause));
        log.UnitNotDone(id, run.Study.Analyses[unit.Analysis].Name, unit.Unit, worker, error);
    }

    private void Review(UnitId unit)
    {
        if (queue.UnitsLeftOf(unit.Analysis) == 0)
        {
            trace.Leave(run.Study.Analyses[unit.Analysis]);
        }

        if (queue.UnitsLeft == 0)
        {
            _drained.TrySetResult();
        }
    }
}
