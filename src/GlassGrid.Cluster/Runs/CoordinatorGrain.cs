using GlassGrid.Studies.Results;
using Orleans.Concurrency;

namespace GlassGrid.Cluster.Runs;

[Alias("coordinator")]
internal interface ICoordinatorGrain : IGrainWithStringKey
{
    [Alias("start")]
    Task Start();

    /// <summary>Answers when the run ends, or after the given time if that comes first.</summary>
    [Alias("status")]
    Task<RunStatus> Status(TimeSpan patience);

    /// <summary>Takes back a worker's last unit, if any, and gives it the next; null if there is none for now.</summary>
    [Alias("exchange")]
    Task<Lease?> Exchange(Outcome? last);
}

/// <summary>
/// Takes one run from its plan to its published results. Workers come to it for units, so each takes what it can do. What is
/// done is read from the results folder, which is why a run resumes from wherever it stopped.
/// </summary>
[Reentrant, KeepAlive]
internal sealed class CoordinatorGrain(StudyRun run, TimeProvider time) : Grain, ICoordinatorGrain
{
    private const int Rounds = 3;

    private readonly TaskCompletionSource _ended = new();
    private TaskCompletionSource _drained = new();
    private WorkQueue? _queue;
    private RunPhase _phase;
    private string? _error;
    private long _started, _reused;

    public Task Start()
    {
        RunAsync().Ignore();
        return Task.CompletedTask;
    }

    public async Task<RunStatus> Status(TimeSpan patience)
    {
        await Task.WhenAny(_ended.Task, Task.Delay(patience, time));
        long cases = run.Study.Cases;
        double share = _queue is null ? 0 : _queue.Units == 0 ? 1 : 1 - ((double)_queue.UnitsLeft / _queue.Units);
        TimeSpan? left = _phase == RunPhase.Computing && share > 0 ? time.GetElapsedTime(_started) * ((1 - share) / share) : null;
        return new(_phase, cases, cases - (_queue?.CasesLeft ?? cases), _reused, share, left, _error);
    }

    public Task<Lease?> Exchange(Outcome? last)
    {
        if (last is { IsStorageError: true })
        {
            _drained.TrySetException(new IOException(last.Error));
        }
        else if (last is not null)
        {
            _queue?.Settle(new(last.Lease.Analysis, last.Lease.Unit), last.Error);
        }

        if (_queue?.UnitsLeft == 0)
        {
            _drained.TrySetResult();
        }

        UnitId? next = _drained.Task.IsCompleted ? null : _queue?.Take();
        return Task.FromResult(next is { } id ? new Lease(id.Analysis, id.Unit) : null);
    }

    private async Task RunAsync()
    {
        try
        {
            for (int round = 0; !await TryFinishAsync(round); round++)
            {
                if (round + 1 == Rounds)
                {
                    throw new IOException("finished work keeps coming back damaged from the disk");
                }
            }

            _phase = RunPhase.Done;
        }
        catch (Exception error)
        {
            (_phase, _error) = (RunPhase.Failed, error.Message);
        }

        _ended.SetResult();
    }

    /// <summary>False if some stored unit was found damaged at the end, and has to be done again.</summary>
    private async Task<bool> TryFinishAsync(int round)
    {
        WorkQueue queue = await Arithmetic.Run(() => new WorkQueue(run, run.Pending()));
        (_queue, _drained, _phase, _started) = (queue, new(), RunPhase.Computing, time.GetTimestamp());
        _reused = round == 0 ? run.Study.Cases - queue.CasesLeft : _reused;
        if (queue.UnitsLeft > 0)
        {
            await _drained.Task;
        }

        _phase = RunPhase.Publishing;
        return await Task.Run(() => run.PublishAsync(queue.Failed, time.GetUtcNow(), CancellationToken.None)) is not null;
    }
}
