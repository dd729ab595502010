using GlassGrid.Cluster.Telemetry;
using Microsoft.Extensions.Logging;
using Orleans.Storage;

namespace GlassGrid.Cluster.Runs;

/// <summary>Why <see cref="StoredRun.FollowAsync"/> stores no more.</summary>
internal enum FollowingEnd
{
    RunEnded,

    /// <summary>The run has an heir, whose every write would conflict with these while this silo shuts down.</summary>
    SiloDead,

    /// <summary>What is stored is no longer what this coordinator last read or wrote.</summary>
    Conflict,
}

/// <summary>
/// A run's state as it is stored, and the writes that keep it up to date. It relies on its grain's scheduler, and is not
/// thread-safe.
/// </summary>
internal sealed class StoredRun(
    string id, IPersistentState<RunState> stored, ISiloStatusOracle membership, TimeProvider time, ILogger log) : IDisposable
{
    /// <summary>The grain is reentrant, so writes have to wait their turn.</summary>
    private readonly SemaphoreSlim _writeLock = new(1);

    public RunState State { get; private set; } = stored.State;

    public bool IsUnderWay => State.Status is { HasEnded: false };

    public async Task SaveAsync(RunState state)
    {
        await _writeLock.WaitAsync();
        try
        {
            stored.State = state;
            await stored.WriteStateAsync();
            State = state;
        }
        finally
        {
            _writeLock.Release();
        }
    }

    public async Task ClearAsync()
    {
        await stored.ClearStateAsync();
        State = new();
    }

    /// <summary>The work goes on while Redis is away; only the run's end has to be stored before it counts.</summary>
    public async Task<FollowingEnd> FollowAsync(
        RunExecution execution, Task running, CoordinatorPace pace, CancellationToken stop)
    {
        bool failing = false;
        long lastSaved = time.GetTimestamp();
        while (IsUnderWay)
        {
            Task nextTick = Task.Delay(pace.TimeToNextTick(execution.Leases.HasWork), time, stop);
            await (failing ? nextTick : Task.WhenAny(running, nextTick));
            stop.ThrowIfCancellationRequested();
            if (membership.CurrentStatus == SiloStatus.Dead)
            {
                return FollowingEnd.SiloDead;
            }

            try
            {
                if (pace.IsSaveDue(State, execution.State, time.GetElapsedTime(lastSaved)))
                {
                    await SaveAsync(execution.State);
                    lastSaved = time.GetTimestamp();
                }

                failing = false;
            }
            catch (InconsistentStateException)
            {
                return FollowingEnd.Conflict;
            }
            catch (Exception error) when (!failing)
            {
                log.StateNotSaved(id, error.GetBaseException().Message);
                failing = true;
            }
            catch (Exception)
            {
                // Already logged.
            }
        }

        return FollowingEnd.RunEnded;
    }

    public void Dispose() => _writeLock.Dispose();
}
