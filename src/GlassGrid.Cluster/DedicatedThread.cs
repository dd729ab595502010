using System.Runtime.InteropServices;

namespace GlassGrid.Cluster;

/// <summary>
/// Runs heavy work on a thread of its own. Orleans schedules grains, probes and timers on the thread pool, and a silo whose
/// pool is busy with arithmetic looks dead to the others.
/// </summary>
internal static class DedicatedThread
{
    public static Task<T> Run<T>(Func<T> work) => Task.Factory.StartNew(
        work,
        CancellationToken.None,
        TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
        TaskScheduler.Default);

    public static Task Run(Action work) => Run(() =>
    {
        work();
        return true;
    });

    /// <summary>
    /// Lowers the priority of a thread from <see cref="Run"/> a little, so that messages and <c>glassgrid status</c> go first.
    /// </summary>
    public static void LowerPriority()
    {
        // Linux ignores Thread.Priority, but gives each thread a nice value. The process's ID names its first thread.
        const int OfProcess = 0;
        const int ThisThread = 0;
        const int Nicer = 5;
        if (OperatingSystem.IsLinux())
        {
            int niceOfProcess = GetPriority(OfProcess, Environment.ProcessId);
            _ = SetPriority(OfProcess, ThisThread, niceOfProcess + Nicer);
        }
        else
        {
            Thread.CurrentThread.Priority = ThreadPriority.BelowNormal;
        }
    }

    [DllImport("libc", EntryPoint = "getpriority")]
    private static extern int GetPriority(int which, int who);

    [DllImport("libc", EntryPoint = "setpriority")]
    private static extern int SetPriority(int which, int who, int priority);
}
