using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.Logging;

namespace GlassGrid.Cluster.Runs;

/// <summary>
/// Deals a queue's units to the workers that come for them, and keeps account of how that goes. Not thread-safe.
/// </summary>
internal sealed class Dispatcher(string id, StudyRun run, WorkQueue queue, RunTrace trace, TimeProvider time, ILogger log)
{
    /// <summary>One hindered silo does not stall a run: only so long a time in which no silo stores a unit does.</summary>
    private static readonly TimeSpan TimeToStall = TimeSpan.FromSeconds(1.25);

    private readonly TaskCompletionSource _drained = new();
    private readonly TimeLeftEstimator _timeLeft = new(time);
    private readonly int _units = run.Study.Analyses.Sum(analysis => analysis.Units);
    private string? _hindrance;
    private TimeSpan? _hinderedFor;
    private int _unreportedRetries;

    public WorkQueue Queue => queue;

    /// <summary>Completes when every unit is stored or given up.</summary>
    public Task Drained => queue.UnitsLeft == 0 ? Task.CompletedTask : _drained.Task;

    public Lease? Lend(string worker)
    {
        if (queue.Take(worker) is not { } unit)
        {
            return null;
        }

        string? span = trace.Enter(run.Study.Analyses[unit.Analysis]);
        return new(unit.Analysis, unit.Unit, worker, SiloBuild.Label, span);
    }

    public List<Lease> LendAlongWith(Lease first, int most)
    {
        List<Lease> leases = [];
        while (leases.Count < most && queue.TakeAlongWith(first.Id, first.Worker) is { } unit)
        {
            leases.Add(first with { Unit = unit.Unit });
        }

        return leases;
    }

    public void TakeBack(LeaseResult result)
    {
        UnitId unit = result.Lease.Id;
        string worker = result.Lease.Worker;
        switch (result.Outcome)
        {
            case LeaseOutcome.Stored:
                queue.Finish(unit);
                _hindrance = null;
                _hinderedFor = null;
                break;
            case LeaseOutcome.Failed:
                if (queue.Fail(unit, worker, result.Error))
                {
                    CountRetry(unit, worker, RetryCause.Error, result.Error);
                }

                break;
            default:
                queue.Return(unit, worker);
                _hindrance = result.Error ?? _hindrance;
                break;
        }

        CloseWhatIsFinished(unit);
    }

    /// <summary>Lets time pass, and brings the status up to date.</summary>
    public RunStatus Tick(RunStatus status, TimeSpan passed)
    {
        List<(UnitId Id, string Worker)> lapsed = queue.Tick(passed);

        // A worker computes one unit at a time. Any others that it held are stored, or were not begun.
        foreach (IGrouping<string, UnitId> held in lapsed.GroupBy(lease => lease.Worker, lease => lease.Id))
        {
            int count = held.Count();
            string hand = count > 1 ? $", holding {count} units from this one on" : "";
            CountRetry(held.MinBy(unit => unit.Unit), held.Key, RetryCause.Lost, $"the worker fell silent{hand}");
        }

        lapsed.ForEach(lease => CloseWhatIsFinished(lease.Id));

        if (_hindrance is not null && queue.InHand == 0)
        {
            // The tick that finds the hindrance cannot tell when it began.
            _hinderedFor = _hinderedFor is { } before ? before + passed : TimeSpan.Zero;
        }

        return Describe(status);
    }

    /// <summary>Brings the status up to date, and adds to it the retries since the last call.</summary>
    public RunStatus Describe(RunStatus status)
    {
        bool stalled = _hinderedFor >= TimeToStall;
        status = status with
        {
            Phase = stalled ? RunPhase.Stalled : RunPhase.Computing,
            Error = stalled ? _hindrance : null,
            Done = run.Study.Cases - queue.CasesLeft,
            Share = _units == 0 ? 1 : 1 - ((double)queue.UnitsLeft / _units),
            Left = stalled ? null : _timeLeft.Update(queue.UnitsLeft),
            Retries = status.Retries + _unreportedRetries,
        };
        _unreportedRetries = 0;
        return status;
    }

    private void CountRetry(UnitId unit, string worker, RetryCause cause, string? error)
    {
        _unreportedRetries++;
        Signals.CountRetry(cause);
        log.UnitNotDone(id, run.Study.Analyses[unit.Analysis].Name, unit.Unit, worker, error);
    }

    private void CloseWhatIsFinished(UnitId unit)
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
