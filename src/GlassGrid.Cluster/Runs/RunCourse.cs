using GlassGrid.Cluster.Telemetry;
using GlassGrid.Studies;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.Logging;

namespace GlassGrid.Cluster.Runs;

/// <summary>
/// Takes one run from its plan to its published results. What is done is read from the results folder, which is why a run
/// resumes from wherever it stopped. It relies on its grain's scheduler, and is not thread-safe.
/// </summary>
internal sealed class RunCourse(string id, RunState state, RunSite site, TimeProvider time, ILogger log)
{
    private const int Rounds = 3;

    /// <summary>The wait after a failure to plan or publish. It doubles, since each try may fill a disk anew.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(3), LongestPause = TimeSpan.FromMinutes(2);

    /// <summary>After a coordinator's death, the time that workers get to say which units they still hold.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2.5);

    private TaskCompletionSource _news = new();
    private Dispatcher? _dispatcher;
    private bool _lending;
    private int _queueReported;

    public RunState State { get; private set; } = state;

    private RunStatus Status
    {
        get => State.Status!;
        set => State = State with { Status = value };
    }

    /// <summary>Ends when the run does. If it is stopped first, the state stays as it was, for the next coordinator.</summary>
    public async Task RunAsync(CancellationToken stop)
    {
        using var trace = new RunTrace(id);
        RunPhase before = Status.Phase;
        Status = Status with { Silo = site.Name, Left = null };
        State = State with { BrokenPublications = State.BrokenPublications + (before == RunPhase.Publishing ? 1 : 0) };
        try
        {
            if (State.BrokenPublications >= WorkQueue.MostLosses)
            {
                throw new ClusterException($"its silo died {WorkQueue.MostLosses} times while writing the tables and report");
            }

            TimeSpan pause = Pause;
            for (int round = 0; round < Rounds;)
            {
                try
                {
                    if (await TryFinishAsync(before, trace, stop) is { } manifest)
                    {
                        Status = Status with { WithoutResult = manifest.Analyses.Sum(analysis => analysis.Failed) };
                        End(RunPhase.Done, null, trace);
                        return;
                    }

                    log.UnitDamaged(id);
                    round++;
                }
                catch (Exception error) when (error is IOException or UnauthorizedAccessException)
                {
                    Stall(error.Message);
                    await Task.Delay(pause, time, stop);
                    pause = pause * 2 < LongestPause ? pause * 2 : LongestPause;
                }

                before = RunPhase.Stalled;
            }

            throw new ClusterException("finished work keeps coming back damaged from the disk");
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            End(RunPhase.Failed, MemoryShortage.Explain(error), trace);
        }
        finally
        {
            StopLending();
        }
    }

    public void TakeBack(Handback handback)
    {
        if (IsOurs(handback.Lease))
        {
            _dispatcher?.TakeBack(handback);
            Announce();
        }
    }

    public void Hold(Lease lease)
    {
        if (IsOurs(lease))
        {
            _dispatcher?.Queue.Hold(lease.Id, lease.Worker);
        }
    }

    /// <summary>The next unit, waiting a while for one if need be.</summary>
    public async Task<Lease?> LendAsync(string worker, TimeSpan patience)
    {
        for (Task? timeout = null; ; await Task.WhenAny(_news.Task, timeout ??= Task.Delay(patience, time)))
        {
            Lease? lease = _lending ? _dispatcher?.Lend(worker) : null;
            if (lease is not null || Status.HasEnded || timeout?.IsCompleted == true)
            {
                return lease;
            }
        }
    }

    public void Tick()
    {
        if (_dispatcher is not null)
        {
            RunStatus status = _dispatcher.Tick(Status);
            if (status.Phase == RunPhase.Stalled)
            {
                Stall(status.Error);
            }

            State = State with { Status = status, Losses = _dispatcher.Queue.Losses };
        }

        ReportQueue();
    }

    private static bool IsOurs(Lease lease) => lease.Version == StudyRun.ProgramVersion;

    /// <summary>Null if a stored unit was found damaged at the end, and has to be done again.</summary>
    private async Task<Manifest?> TryFinishAsync(RunPhase before, RunTrace trace, CancellationToken stop)
    {
        bool inherited = before is RunPhase.Computing or RunPhase.Publishing;
        RunState plan = State;
        (StudyRun run, WorkQueue queue) = await Arithmetic.Run(() => Plan(plan, inherited, stop));
        stop.ThrowIfCancellationRequested();
        State = State with { Fresh = false, Predecessor = null };
        if (Status.Title is null)
        {
            Status = Status with { Title = run.Study.Title, Cases = run.Study.Cases, Reused = run.Study.Cases - queue.CasesLeft };
            Signals.ReusedCases.Add(Status.Reused);
        }

        using Staging staging = await Task.Run(run.Folder.BeginStaging, stop);
        Task<List<AnalysisSummary>?> writing = Task.Run(() => run.WriteTablesAsync(staging, queue.Settled, stop), stop);
        if (queue.UnitsLeft > 0)
        {
            await ComputeAsync(new(id, run, queue, trace, time, log), before == RunPhase.Computing, stop);
        }

        Status = Status with { Phase = RunPhase.Publishing, Done = run.Study.Cases, Share = 1, Left = null, Error = null };
        using IDisposable? span = trace.Publishing();
        if (await writing is not { } summaries)
        {
            return null;
        }

        using IDisposable? guard = site.InCluster ? await LockAsync(run.Folder, stop) : null;
        return await Task.Run(() => run.PublishAsync(staging, summaries, time.GetUtcNow(), stop), stop);
    }

    private async Task ComputeAsync(Dispatcher dispatcher, bool interrupted, CancellationToken stop)
    {
        (_dispatcher, WorkQueue queue) = (dispatcher, dispatcher.Queue);
        log.RunComputing(id, queue.CasesLeft, queue.UnitsLeft);
        if (interrupted)
        {
            // A unit that kills its silo may have taken the coordinator along. Sooner or later it is first in line.
            queue.Lose(queue.First!.Value);
            await Task.Delay(Grace, time, stop);
        }

        (_lending, Status) = (true, dispatcher.Describe(Status));
        Announce();
        await dispatcher.Drained.WaitAsync(stop);
        Status = dispatcher.Describe(Status);
        StopLending();
    }

    /// <summary>A coordinator that inherits a run does not read the stored units, so that work resumes at once.</summary>
    private (StudyRun, WorkQueue) Plan(RunState plan, bool inherited, CancellationToken stop)
    {
        StudyRun run = site.Open(id);
        UnitStore units = run.Folder.Units;
        if (!inherited)
        {
            run.Folder.Sweep(all: plan.Fresh);
        }

        UnitStore? earlier = plan.Predecessor is { } other ? site.FolderOf(other).Units : null;
        IEnumerable<UnitId> pending = run.Pending(verify: !inherited).Where(unit =>
        {
            stop.ThrowIfCancellationRequested();
            return earlier is null || !units.Adopt(run.KeyOf(unit), earlier);
        });
        return (run, new(run, pending, plan.Losses));
    }

    /// <summary>A coordinator that the cluster has given up for dead may still be publishing.</summary>
    private async Task<IDisposable> LockAsync(ResultsFolder folder, CancellationToken stop)
    {
        while (true)
        {
            try
            {
                IDisposable guard = await Task.Run(folder.Lock, stop);
                Status = Status with { Error = null };
                return guard;
            }
            catch (ResultsFolderException)
            {
                Status = Status with { Error = "waiting for another process, such as a frozen silo, to unlock the run's folder" };
                await Task.Delay(Pause, time, stop);
            }
        }
    }

    private void Stall(string? error)
    {
        if (Status.Phase != RunPhase.Stalled)
        {
            log.RunStalled(id, error);
        }

        Status = Status with { Phase = RunPhase.Stalled, Error = error, Left = null };
    }

    private void End(RunPhase phase, string? error, RunTrace trace)
    {
        State = new() { Status = Status with { Phase = phase, Error = error, Left = null, Ended = time.GetUtcNow() } };
        trace.End(Status.Cases, error);
        if (error is null)
        {
            log.RunDone(id, Status.Cases, Status.WithoutResult);
        }
        else
        {
            log.RunFailed(id, error);
        }
    }

    private void StopLending()
    {
        (_dispatcher, _lending) = (null, false);
        ReportQueue();
        Announce();
    }

    private void ReportQueue()
    {
        int waiting = _dispatcher?.Queue.Waiting ?? 0;
        Signals.Queue.Add(waiting - _queueReported);
        _queueReported = waiting;
    }

    private void Announce()
    {
        TaskCompletionSource news = _news;
        _news = new();
        news.SetResult();
    }
}
