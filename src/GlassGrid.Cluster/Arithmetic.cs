namespace GlassGrid.Cluster;

/// <summary>
/// Runs heavy work on a thread of its own. Orleans schedules grains, probes and timers on the thread pool, and a silo whose
/// pool is busy with arithmetic looks dead to the others.
/// </summary>
internal static class Arithmetic
{
    public static Task<T> Run<T>(Func<T> work) => Task.Factory.StartNew(
        work,
        CancellationToken.None,
        TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
        TaskScheduler.Default);
}
