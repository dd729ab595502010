using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Telemetry;

namespace GlassGrid.Cluster.Runs;

/// <summary>
/// Where workers wait for a run's units. It lasts the whole run, while a <see cref="Runs.Dispatcher"/> is attached only as long
/// as there are units to compute. It relies on its grain's scheduler, and is not thread-safe.
/// </summary>
internal sealed class LeaseBroker(DateTimeOffset runStarted, Func<bool> runHasEnded, TimeProvider time)
{
    private readonly LinkedList<Waiter> _waiters = [];
    private bool _isLending;
    private int _reportedQueueLength;

    public Dispatcher? Dispatcher { get; private set; }

    public bool HasWork => _isLending && Dispatcher is { Queue.HasWork: true };

    /// <summary>Takes renewals and results from here on, but lends nothing before <see cref="StartLending"/>.</summary>
    public void Attach(Dispatcher dispatcher) => Dispatcher = dispatcher;

    public void StartLending()
    {
        _isLending = true;
        ServeWaiters();
    }

    public void Detach()
    {
        Dispatcher = null;
        _isLending = false;
        ReportQueueLength();
        if (runHasEnded())
        {
            foreach (Waiter waiter in _waiters)
            {
                waiter.Answer.SetResult(null);
            }

            _waiters.Clear();
        }
    }

    /// <summary>The next unit, waiting a while for one if need be.</summary>
    public async Task<Lease?> LendAsync(string worker, TimeSpan patience)
    {
        Lease? lease = Lend(worker);
        if (lease is not null || runHasEnded() || patience <= TimeSpan.Zero)
        {
            return lease;
        }

        var waiter = new Waiter(worker, new(TaskCreationOptions.RunContinuationsAsynchronously));
        LinkedListNode<Waiter> place = _waiters.AddLast(waiter);
        await Task.WhenAny(waiter.Answer.Task, Task.Delay(patience, time));
        if (waiter.Answer.Task.IsCompleted)
        {
            return await waiter.Answer.Task;
        }

        _waiters.Remove(place);
        return Lend(worker);
    }

    /// <summary>Further units for the worker that has just been lent one.</summary>
    public List<Lease> LendAlongWith(Lease first, int most) => Dispatcher?.LendAlongWith(first, most) ?? [];

    public void Renew(Lease lease)
    {
        if (IsCurrent(lease))
        {
            Dispatcher?.Queue.Hold(lease.Id, lease.Worker);
        }
    }

    public void TakeBack(LeaseResult result)
    {
        if (IsCurrent(result.Lease))
        {
            Dispatcher?.TakeBack(result);
            ServeWaiters();
        }
    }

    public void ReportQueueLength()
    {
        int waiting = Dispatcher?.Queue.Waiting ?? 0;
        Signals.Queue.Add(waiting - _reportedQueueLength);
        _reportedQueueLength = waiting;
    }

    /// <summary>What was stored under a lease of an earlier start may have been swept away since.</summary>
    private bool IsCurrent(Lease lease) => lease.Version == SiloBuild.Label && lease.RunStarted == runStarted;

    private Lease? Lend(string worker) =>
        _isLending && Dispatcher?.Lend(worker) is { } lease ? lease with { RunStarted = runStarted } : null;

    /// <summary>Hands units to those who have waited longest, and wakes no other.</summary>
    private void ServeWaiters()
    {
        LinkedListNode<Waiter>? place = _waiters.First;
        while (place is not null && HasWork)
        {
            LinkedListNode<Waiter>? next = place.Next;
            if (Lend(place.Value.Worker) is { } lease)
            {
                _waiters.Remove(place);
                place.Value.Answer.SetResult(lease);
            }

            place = next;
        }
    }

    private sealed record Waiter(string Worker, TaskCompletionSource<Lease?> Answer);
}
