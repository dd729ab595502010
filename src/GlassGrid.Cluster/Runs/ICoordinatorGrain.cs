using GlassGrid.Cluster.Pruning;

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

    /// <summary>Stores the JSON of an ended run's <see cref="RunState"/>, if Redis knows nothing of the run.</summary>
    [Alias("restore")]
    Task Restore(byte[] state);

    /// <summary>False if the run had already ended.</summary>
    [Alias("cancel")]
    Task<bool> Cancel();

    /// <summary>Removes the run and its files, unless it has been started since it ended at the given time.</summary>
    [Alias("prune"), ResponseTimeout("00:10:00")]
    Task<PruneOutcome> Prune(DateTimeOffset ended);

    /// <summary>Takes back a worker's last units, if any, and lends it the next if one is ready within its patience.</summary>
    /// <param name="worker">The worker's name.</param>
    /// <param name="results">How its last leases ended.</param>
    /// <param name="wanted">The most units to lend it.</param>
    /// <param name="patience">How long it will wait for the first.</param>
    [Alias("exchange")]
    Task<Lease[]> Exchange(string worker, LeaseResult[] results, int wanted, TimeSpan patience);

    /// <summary>Says that a unit is still being worked on. False if it is no longer wanted.</summary>
    [Alias("hold")]
    Task<bool> RenewLease(Lease lease);
}
