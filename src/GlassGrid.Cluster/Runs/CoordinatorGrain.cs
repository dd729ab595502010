using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Pruning;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Telemetry;
using GlassGrid.Cluster.Workers;
using Microsoft.Extensions.Logging;
using Orleans.Concurrency;

namespace GlassGrid.Cluster.Runs;

/// <summary>
/// Owns one run's stored state and its <see cref="RunExecution"/>. Workers come to it for units, so each takes what it can do,
/// and the first to come after its silo's death revives it elsewhere.
/// </summary>
[Reentrant, NeedsFolder, GrainType("coordinator")]
internal sealed class CoordinatorGrain(
    [PersistentState(CoordinatorGrain.StateName)] IPersistentState<RunState> persistent,
    SiloContext context,
    ISiloStatusOracle membership,
    TimeProvider time,
    ILogger<CoordinatorGrain> log,
    FolderRoster? roster = null) : Grain, ICoordinatorGrain, IDisposable
{
    public const string StateName = "run";

    /// <summary>Well within <see cref="QuietRuns.Lifetime"/>, since a quiet run ticks quickly.</summary>
    private const int TicksPerQuietNotice = 4;

    private static readonly TimeSpan KeepAliveInterval = TimeSpan.FromSeconds(20);

    /// <summary>The grain is reentrant for the workers' sake, so commands have to wait their turn.</summary>
    private readonly SemaphoreSlim _commandLock = new(1);
    private CancellationTokenSource _stop = new();
    private StoredRun? _stored;
    private RunExecution? _execution;
    private Task _running = Task.CompletedTask;

    private string Id => this.GetPrimaryKeyString();

    /// <summary>Made at its first use, since Orleans reads the state only after it has made the grain.</summary>
    private StoredRun Stored => _stored ??= new(Id, persistent, membership, time, log);

    private bool IsUnderWay => Stored.IsUnderWay;

    private IRegistryGrain Registry => GrainFactory.GetGrain<IRegistryGrain>(RegistryGrain.Key);

    public override Task OnActivateAsync(CancellationToken cancellationToken)
    {
        if (IsUnderWay)
        {
            log.RunInherited(Id);
            Launch();
        }

        return Task.CompletedTask;
    }

    public override Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken) => _stop.CancelAsync();

    public Task Start(bool fresh) => InTurnAsync(async () =>
    {
        RunStatus? status = _execution?.State.Status;
        if (fresh || status is null || status.HasEnded || status.Phase == RunPhase.Stalled)
        {
            await BeginAsync(fresh);
        }
    });

    public Task<bool> StartOnce() => InTurnAsync(async () =>
    {
        if (Stored.State.Status is null)
        {
            await BeginAsync(fresh: true);
        }

        return !IsUnderWay;
    });

    public Task Restore(byte[] state) => InTurnAsync(async () =>
    {
        if (Stored.State.Status is null)
        {
            await ReplaceAsync(StoredJson.Read<RunState>(state));
        }
    });

    public Task<bool> Cancel() => InTurnAsync(async () =>
    {
        if (!IsUnderWay)
        {
            return false;
        }

        RunStatus status = Stored.State.Status! with
        {
            Phase = RunPhase.Cancelled,
            Left = null,
            Error = null,
            Ended = time.GetUtcNow(),
        };
        await ReplaceAsync(new() { Status = status });
        log.RunCancelled(Id);
        Signals.CountRun(RunPhase.Cancelled);
        return true;
    });

    public Task<PruneOutcome> Prune(DateTimeOffset ended) => InTurnAsync(async () =>
    {
        if (IsUnderWay || (Stored.State.Status is { } status && status.Ended != ended))
        {
            return PruneOutcome.StartedAgain;
        }

        // A cancelled run may still be writing, and so may workers that have not heard of its end.
        await _running;
        if (Stored.State.Status?.Phase != RunPhase.Done && time.GetUtcNow() - ended < Hand.LongestSilence)
        {
            await Task.Delay(Hand.LongestSilence, time);
        }

        PruneOutcome outcome = await RunPruning.RemoveAsync(Id, context, GrainFactory);
        await Stored.ClearAsync();
        _execution = null;
        return outcome;
    });

    public async Task<Lease[]> Exchange(string worker, LeaseResult[] results, int wanted, TimeSpan patience)
    {
        if (!IsUnderWay)
        {
            await InTurnAsync(LeaveRegistryIfEndedAsync);
            return [];
        }

        if (_execution?.Leases is not { } leases)
        {
            return [];
        }

        Array.ForEach(results, leases.TakeBack);
        Lease? first = wanted > 0 ? await leases.LendAsync(worker, patience) : null;
        return first is null ? [] : [first, .. leases.LendAlongWith(first, wanted - 1)];
    }

    public Task<bool> RenewLease(Lease lease)
    {
        _execution?.Leases.Renew(lease);
        return Task.FromResult(IsUnderWay);
    }

    public void Dispose()
    {
        _stop.Dispose();
        _commandLock.Dispose();
        _stored?.Dispose();
    }

    private async Task BeginAsync(bool fresh)
    {
        string? predecessor = await Registry.MarkActive(Id);
        await ReplaceAsync(new()
        {
            Status = new() { Started = time.GetUtcNow() },
            Fresh = fresh,
            Predecessor = fresh ? null : predecessor,
        });
        Launch();
    }

    /// <summary>Stops the execution, and stores a state in place of its own.</summary>
    private async Task ReplaceAsync(RunState state)
    {
        _execution = null;
        await _stop.CancelAsync();
        try
        {
            await Stored.SaveAsync(state);
        }
        catch
        {
            // Whether the write happened is unknown, and the next activation finds out.
            DeactivateOnIdle();
            throw;
        }
    }

    private void Launch()
    {
        _stop.Dispose();
        _stop = new();
        _execution = new(Id, Stored.State, context, time, log);
        var pace = new CoordinatorPace(context.InCluster, time);
        _running = ExecuteAndTickAsync(_running, _execution, pace, _stop.Token);
        SaveOftenAsync(_execution, pace).Ignore();
    }

    private async Task ExecuteAndTickAsync(Task earlier, RunExecution execution, CoordinatorPace pace, CancellationToken stop)
    {
        await earlier.ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext | ConfigureAwaitOptions.SuppressThrowing);
        Task running = execution.RunAsync(stop);
        long keptAlive = time.GetTimestamp();
        bool wasQuiet = false;
        for (int tick = 1; ; tick++)
        {
            TimeSpan wait = pace.TimeToNextTick(execution.Leases.HasWork);
            Task first = await Task.WhenAny(running, Task.Delay(wait, time, CancellationToken.None));
            if (first == running)
            {
                break;
            }

            if (roster is { ShouldHandOver: true } && !stop.IsCancellationRequested)
            {
                log.RunHandedOver(Id);
                await _stop.CancelAsync();
                DeactivateOnIdle();
                break;
            }

            execution.Tick(wait);
            bool isQuiet = !execution.Leases.HasWork;
            if (isQuiet != wasQuiet || (isQuiet && tick % TicksPerQuietNotice == 0))
            {
                Registry.SetQuiet(Id, isQuiet).Ignore();
            }

            wasQuiet = isQuiet;
            if (time.GetElapsedTime(keptAlive) >= KeepAliveInterval)
            {
                keptAlive = time.GetTimestamp();
                DelayDeactivation(TimeSpan.FromMinutes(5));
                InTurnAsync(StayInRegistryAsync).Ignore();
            }
        }

        // It is a worker's visit that takes an ended run off the registry.
        Registry.SetQuiet(Id, isQuiet: false).Ignore();
        await running.ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext | ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>
    /// A write that timed out and then took effect can leave a run under way but inactive, where no worker finds it.
    /// </summary>
    private async Task StayInRegistryAsync()
    {
        if (IsUnderWay)
        {
            await Registry.MarkActive(Id);
        }
    }

    private async Task LeaveRegistryIfEndedAsync()
    {
        if (!IsUnderWay)
        {
            await Registry.MarkInactive(Id);
        }
    }

    private async Task SaveOftenAsync(RunExecution execution, CoordinatorPace pace)
    {
        FollowingEnd end = await Stored.FollowAsync(execution, _running, pace, _stop.Token);
        if (end == FollowingEnd.SiloDead)
        {
            await _stop.CancelAsync();
        }
        else if (end == FollowingEnd.Conflict)
        {
            DeactivateOnIdle();
        }
    }

    private async Task InTurnAsync(Func<Task> command) => await InTurnAsync(async () =>
    {
        await command();
        return true;
    });

    private async Task<T> InTurnAsync<T>(Func<Task<T>> command)
    {
        await _commandLock.WaitAsync();
        try
        {
            return await command();
        }
        finally
        {
            _commandLock.Release();
        }
    }
}
