using GlassGrid.Cluster.Telemetry;
using GlassGrid.Studies;
using GlassGrid.Studies.Results;
using Microsoft.Extensions.Logging;

namespace GlassGrid.Cluster.Runs;

/// <summary>
/// Takes one run from its plan to its published results. What is done is read from the results folder, which is why a run
/// resumes from wherever it stopped. It relies on its grain's scheduler, and is not thread-safe.
/// </summary>
internal sealed class RunExecution
{
    /// <summary>How often the run is planned before damaged units make it fail.</summary>
    private const int MaxDamagedRounds = 3;

    /// <summary>The wait after a failure to plan or publish. It doubles, since each try may fill a disk anew.</summary>
    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan MaxRetryDelay = TimeSpan.FromMinutes(2);

    /// <summary>After a coordinator's death, the time that workers get to say which units they still hold.</summary>
    private static readonly TimeSpan RenewalGracePeriod = TimeSpan.FromSeconds(2.5);

    private readonly string _id;
    private readonly SiloContext _context;
    private readonly TimeProvider _time;
    private readonly ILogger _log;

    public RunExecution(string id, RunState state, SiloContext context, TimeProvider time, ILogger log)
    {
        _id = id;
        _context = context;
        _time = time;
        _log = log;
        State = state;
        Leases = new(Status.Started, () => Status.HasEnded, time);
    }

    public RunState State { get; private set; }

    public LeaseBroker Leases { get; }

    private RunStatus Status
    {
        get => State.Status!;
        set => State = State with { Status = value };
    }

    /// <summary>Ends when the run does. If it is stopped first, the state stays as it was, for the next coordinator.</summary>
    public async Task RunAsync(CancellationToken stop)
    {
        using var trace = new RunTrace(_id);
        RunPhase before = Status.Phase;
        Status = Status with { Silo = _context.Name, Left = null };
        if (before == RunPhase.Publishing)
        {
            State = State with { BrokenPublications = State.BrokenPublications + 1 };
        }

        try
        {
            if (State.BrokenPublications >= WorkQueue.MaxLosses)
            {
                throw new ClusterException($"its silo died {WorkQueue.MaxLosses} times while writing the tables and report");
            }

            Manifest manifest = await FinishAsync(before, trace, stop);
            Status = Status with { WithoutResult = manifest.Analyses.Sum(analysis => analysis.Failed) };
            End(RunPhase.Done, null, trace);
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            End(RunPhase.Failed, MemoryShortage.Explain(error), trace);
        }
        finally
        {
            Leases.Detach();
        }
    }

    public void Tick(TimeSpan passed)
    {
        if (_context.Folder?.Fault is { } fault && Leases.Dispatcher is not null)
        {
            Stall(fault);
        }
        else if (Leases.Dispatcher is { } dispatcher)
        {
            RunStatus status = dispatcher.Tick(Status, passed);
            if (status.Phase == RunPhase.Stalled)
            {
                Stall(status.Error);
            }

            State = State with { Status = status, Losses = dispatcher.Queue.Losses };
        }

        Leases.ReportQueueLength();
    }

    /// <summary>Tries again for as long as the results folder cannot be used, and a few times if units are damaged.</summary>
    private async Task<Manifest> FinishAsync(RunPhase before, RunTrace trace, CancellationToken stop)
    {
        TimeSpan delay = RetryDelay;
        int damagedRounds = 0;
        while (damagedRounds < MaxDamagedRounds)
        {
            try
            {
                if (await TryFinishAsync(before, trace, stop) is { } manifest)
                {
                    return manifest;
                }

                _log.UnitDamaged(_id);
                damagedRounds++;
            }
            catch (Exception) when (!stop.IsCancellationRequested && _context.Folder?.Fault is { } fault)
            {
                // Whatever went wrong says nothing of the study, and looking for the folder again costs nothing.
                Stall(fault);
                await Task.Delay(RetryDelay, _time, stop);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                Stall(error.Message);
                await Task.Delay(delay, _time, stop);
                delay = delay * 2 < MaxRetryDelay ? delay * 2 : MaxRetryDelay;
            }

            before = RunPhase.Stalled;
        }

        throw new ClusterException("finished work keeps coming back damaged from the disk");
    }

    /// <summary>Null if a stored unit was found damaged at the end, and has to be done again.</summary>
    private async Task<Manifest?> TryFinishAsync(RunPhase before, RunTrace trace, CancellationToken stop)
    {
        bool inherited = before is RunPhase.Computing or RunPhase.Publishing;
        RunState plan = State;
        (StudyRun run, WorkQueue queue) = await DedicatedThread.Run(() => Plan(plan, inherited, stop));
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
            var dispatcher = new Dispatcher(_id, run, queue, trace, _time, _log);
            await ComputeAsync(dispatcher, interrupted: before == RunPhase.Computing, stop);
        }

        Status = Status with { Phase = RunPhase.Publishing, Done = run.Study.Cases, Share = 1, Left = null, Error = null };
        using IDisposable? span = trace.Publishing();
        if (await writing is not { } summaries)
        {
            return null;
        }

        using IDisposable? guard = _context.InCluster ? await LockAsync(run.Folder, stop) : null;
        return await Task.Run(() => run.PublishAsync(staging, summaries, _time.GetUtcNow(), stop), stop);
    }

    private async Task ComputeAsync(Dispatcher dispatcher, bool interrupted, CancellationToken stop)
    {
        Leases.Attach(dispatcher);
        WorkQueue queue = dispatcher.Queue;
        _log.RunComputing(_id, queue.CasesLeft, queue.UnitsLeft);
        if (interrupted)
        {
            // A unit that kills its silo may have taken the coordinator along. Sooner or later it is first in line.
            queue.Lose(queue.First!.Value);
            await Task.Delay(RenewalGracePeriod, _time, stop);
        }

        Status = dispatcher.Describe(Status);
        Leases.StartLending();
        await dispatcher.Drained.WaitAsync(stop);
        Status = dispatcher.Describe(Status);
        Leases.Detach();
    }

    /// <summary>A coordinator that inherits a run does not read the stored units, so that work resumes at once.</summary>
    private (StudyRun, WorkQueue) Plan(RunState plan, bool inherited, CancellationToken stop)
    {
        StudyRun run = _context.Open(_id);
        UnitStore units = run.Folder.Units;
        if (!inherited)
        {
            run.Folder.Sweep(all: plan.Fresh);
        }

        UnitStore? earlier = plan.Predecessor is { } other ? _context.FolderOf(other).Units : null;
        var pending = new List<UnitId>();
        foreach (UnitId unit in run.Pending(verify: !inherited))
        {
            stop.ThrowIfCancellationRequested();
            bool adopted = earlier is not null && units.Adopt(run.KeyOf(unit), earlier);
            if (!adopted)
            {
                pending.Add(unit);
            }
        }

        return (run, new WorkQueue(run, pending, plan.Losses));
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
                await Task.Delay(RetryDelay, _time, stop);
            }
        }
    }

    private void Stall(string? error)
    {
        if (Status.Phase != RunPhase.Stalled)
        {
            _log.RunStalled(_id, error);
        }

        Status = Status with { Phase = RunPhase.Stalled, Error = error, Left = null };
    }

    private void End(RunPhase phase, string? error, RunTrace trace)
    {
        State = new() { Status = Status with { Phase = phase, Error = error, Left = null, Ended = _time.GetUtcNow() } };
        trace.End(Status.Cases, error);
        Signals.CountRun(phase);
        if (error is null)
        {
            _log.RunDone(_id, Status.Cases, Status.WithoutResult);
        }
        else
        {
            _log.RunFailed(_id, error);
        }
    }
}
