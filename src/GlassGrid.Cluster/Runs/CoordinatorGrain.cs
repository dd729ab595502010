using GlassGrid.Cluster.Telemetry;
using Microsoft.Extensions.Logging;
using Orleans.Concurrency;
using Orleans.Storage;

namespace GlassGrid.Cluster.Runs;

/// <summary>The key is the run's ID.</summary>
[Alias("coordinator")]
internal interface ICoordinatorGrain : IGrainWithStringKey
{
    /// <summary>
    /// Starts the run, or resumes one that has ended or stalled. One under way goes on, unless asked for afresh.
    /// </summary>
    [Alias("start")]
    Task Start(bool fresh);

    /// <summary>Starts the run from nothing if it never was, and tells whether it has ended.</summary>
    [Alias("start-once")]
    Task<bool> StartOnce();

    /// <summary>False if the run had already ended.</summary>
    [Alias("cancel")]
    Task<bool> Cancel();

    /// <summary>Takes back a worker's last unit, if any, and lends it the next if one is ready within its patience.</summary>
    /// <param name="worker">The worker's name.</param>
    /// <param name="last">How its last lease ended.</param>
    /// <param name="patience">Null if the worker wants no more.</param>
    [Alias("exchange")]
    Task<Lease?> Exchange(string worker, Handback? last, TimeSpan? patience);

    /// <summary>Says that a unit is still being worked on. False if it is no longer wanted.</summary>
    [Alias("hold")]
    Task<bool> Hold(Lease lease);
}

/// <summary>
/// Owns one run's stored state and its <see cref="RunCourse"/>. Workers come to it for units, so each takes what it can do, and
/// the first to come after its silo's death revives it elsewhere.
/// </summary>
[Reentrant, GrainType("coordinator")]
internal sealed class CoordinatorGrain(
    [PersistentState(CoordinatorGrain.StateName)] IPersistentState<RunState> stored,
    RunSite site,
    TimeProvider time,
    ILogger<CoordinatorGrain> log) : Grain, ICoordinatorGrain, IDisposable
{
    public const string StateName = "run";

    private const int PulsesToRenew = 80;

    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(250);

    /// <summary>The grain is reentrant for the workers' sake, so orders and writes have to wait their turn.</summary>
    private readonly SemaphoreSlim _orders = new(1), _writing = new(1);
    private CancellationTokenSource _stop = new();
    private RunCourse? _course;
    private Task _running = Task.CompletedTask;
    private RunState _saved = new();

    private string Id => this.GetPrimaryKeyString();

    private bool IsUnderWay => _saved.Status is { HasEnded: false };

    private IRegistryGrain Registry => GrainFactory.GetGrain<IRegistryGrain>(RegistryGrain.Key);

    public override Task OnActivateAsync(CancellationToken cancellationToken)
    {
        _saved = stored.State;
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
        if (fresh || _course?.State.Status is null or { Phase: RunPhase.Stalled or >= RunPhase.Done })
        {
            await BeginAsync(fresh);
        }

        return true;
    });

    public Task<bool> StartOnce() => InTurnAsync(async () =>
    {
        await (_saved.Status is null ? BeginAsync(fresh: true) : Task.CompletedTask);
        return !IsUnderWay;
    });

    public Task<bool> Cancel() => InTurnAsync(async () =>
    {
        if (!IsUnderWay)
        {
            return false;
        }

        RunStatus status = _saved.Status! with
        {
            Phase = RunPhase.Cancelled,
            Left = null,
            Error = null,
            Ended = time.GetUtcNow(),
        };
        await ReplaceAsync(new() { Status = status });
        log.RunCancelled(Id);
        return true;
    });

    public async Task<Lease?> Exchange(string worker, Handback? last, TimeSpan? patience)
    {
        if (!IsUnderWay)
        {
            await InTurnAsync(async () => IsUnderWay || await Registry.Retire(Id));
            return null;
        }

        if (last is not null)
        {
            _course?.TakeBack(last);
        }

        return _course is not null && patience is { } wait ? await _course.LendAsync(worker, wait) : null;
    }

    public Task<bool> Hold(Lease lease)
    {
        _course?.Hold(lease);
        return Task.FromResult(IsUnderWay);
    }

    public void Dispose()
    {
        _stop.Dispose();
        _orders.Dispose();
        _writing.Dispose();
    }

    private async Task BeginAsync(bool fresh)
    {
        string? predecessor = await Registry.Enlist(Id);
        await ReplaceAsync(
            new() { Status = new() { Started = time.GetUtcNow() }, Fresh = fresh, Predecessor = fresh ? null : predecessor });
        Launch();
    }

    /// <summary>Stops the course, and stores a state in place of its own.</summary>
    private async Task ReplaceAsync(RunState state)
    {
        _course = null;
        await _stop.CancelAsync();
        try
        {
            await SaveAsync(state);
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
        (_stop, _course) = (new(), new(Id, _saved, site, time, log));
        _running = FollowAsync(_running, _course, _stop.Token);
        SaveOftenAsync(_course, _running, _stop.Token).Ignore();
    }

    private async Task FollowAsync(Task earlier, RunCourse course, CancellationToken stop)
    {
        await earlier.ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext | ConfigureAwaitOptions.SuppressThrowing);
        Task running = course.RunAsync(stop);
        for (int pulse = 1; await Task.WhenAny(running, Task.Delay(Pulse, time, CancellationToken.None)) != running; pulse++)
        {
            course.Tick();
            if (pulse % PulsesToRenew == 0)
            {
                // A write that timed out and then took effect can leave a run under way but retired, where no worker finds it.
                DelayDeactivation(TimeSpan.FromMinutes(5));
                InTurnAsync(async () => IsUnderWay && await Registry.Enlist(Id) is null).Ignore();
            }
        }

        await running.ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext | ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>The work goes on while Redis is away; only the run's end has to be stored before it counts.</summary>
    private async Task SaveOftenAsync(RunCourse course, Task running, CancellationToken stop)
    {
        for (bool failing = false; IsUnderWay;)
        {
            Task pulse = Task.Delay(Pulse, time, stop);
            await (failing ? pulse : Task.WhenAny(running, pulse));
            stop.ThrowIfCancellationRequested();
            try
            {
                await (course.State == _saved ? Task.CompletedTask : SaveAsync(course.State));
                failing = false;
            }
            catch (InconsistentStateException)
            {
                DeactivateOnIdle();
                return;
            }
            catch (Exception error) when (!failing)
            {
                log.StateNotSaved(Id, error.GetBaseException().Message);
                failing = true;
            }
            catch (Exception)
            {
                // Already logged.
            }
        }
    }

    private async Task SaveAsync(RunState state)
    {
        await _writing.WaitAsync();
        try
        {
            stored.State = state;
            await stored.WriteStateAsync();
            _saved = state;
        }
        finally
        {
            _writing.Release();
        }
    }

    private async Task<bool> InTurnAsync(Func<Task<bool>> order)
    {
        await _orders.WaitAsync();
        try
        {
            return await order();
        }
        finally
        {
            _orders.Release();
        }
    }
}
