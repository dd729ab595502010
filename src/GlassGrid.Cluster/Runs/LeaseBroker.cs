using GlassGrid.Cluster.Telemetry;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Runs;

/// <summary>
/// Where workers wait for a run's units. It lasts the whole run, while a <see cref="Runs.Dispatcher"/> is attached only as long
/// as there are units to compute. It relies on its grain's scheduler, and is not thread-safe.
/// </summary>
internal sealed class LeaseBroker(Func<bool> runHasEnded, TimeProvider time)
{
    private TaskCompletionSource _changed = new();
    private bool _isLending;
    private int _reportedQueueLength;

    public Dispatcher? Dispatcher { get; private set; }

    /// <summary>Takes renewals and results from here on, but lends nothing before <see cref="StartLending"/>.</summary>
    public void Attach(Dispatcher dispatcher) => Dispatcher = dispatcher;

    public void StartLending()
    {
        _isLending = true;
        WakeWorkers();
    }

    public void Detach()
    {
        Dispatcher = null;
        _isLending = false;
        ReportQueueLength();
        WakeWorkers();
    }

    /// <summary>The next unit, waiting a while for one if need be.</summary>
    public async Task<Lease?> LendAsync(string worker, TimeSpan patience)
    {
        Task? timeout = null;
        while (true)
        {
            Lease? lease = _isLending ? Dispatcher?.Lend(worker) : null;
            if (lease is not null || runHasEnded() || timeout is { IsCompleted: true })
            {
                return lease;
            }

            timeout ??= Task.Delay(patience, time);
            await Task.WhenAny(_changed.Task, timeout);
        }
    }

    public void Renew(Lease lease)
    {
        if (IsOfThisVersion(lease))
        {
            Dispatcher?.Queue.Hold(lease.Id, lease.Worker);
        }
    }

    public void TakeBack(LeaseResult result)
    {
        if (IsOfThisVersion(result.Lease))
        {
            Dispatcher?.TakeBack(result);
            WakeWorkers();
        }
    }

    public void ReportQueueLength()
    {
        int waiting = Dispatcher?.Queue.Waiting ?? 0;
        Signals.Queue.Add(waiting - _reportedQueueLength);
        _reportedQueueLength = waiting;
    }

    private static bool IsOfThisVersion(Lease lease) => lease.Version == StudyRun.ProgramVersion;

    private void WakeWorkers()
    {
        TaskCompletionSource changed = _changed;
        _changed = new();
        changed.SetResult();
    }
}
