using System.Diagnostics;

namespace GlassGrid.Benchmarks.Cluster;

/// <summary>
/// The workers' CPU time over the coordinating silo's, which is about the most cores that one run can keep busy.
/// </summary>
internal static class CpuRatio
{
    private static readonly TimeSpan IdleSample = TimeSpan.FromSeconds(15);

    /// <summary>
    /// The coordinating silo has no workers. A silo lives long, so a smaller run first has it compile its code.
    /// Each run after that has an RCSS of its own, so that no unit is reused.
    /// </summary>
    public static void Run()
    {
        using var rig = new Rig();
        Process coordinator = rig.AddSilo(0, workers: 0).Process;
        Measure(rig, coordinator, thousands: 1000, "24 MPa");
        foreach (string rcss in (string[])["24 MPa", "24.1 MPa", "24.2 MPa"])
        {
            Measure(rig, coordinator, thousands: 2000, rcss);
        }

        double before = CpuSeconds(coordinator);
        Thread.Sleep(IdleSample);
        double idle = (CpuSeconds(coordinator) - before) / IdleSample.TotalSeconds;
        Console.WriteLine($"With no run, the coordinating silo takes {1000 * idle:F1} ms of CPU a second.");
    }

    private static void Measure(Rig rig, Process coordinator, int thousands, string rcss)
    {
        var clock = Stopwatch.StartNew();
        double coordinatorBefore = CpuSeconds(coordinator);

        // The run is submitted while there is one silo, so that its coordinator can only be there.
        string id = rig.Submit(thousands, rcss);
        Process workers = rig.AddSilo(cores: "0,1", workers: 2).Process;
        double workersBefore = CpuSeconds(workers);
        Rig.Until(() => rig.IsPublished(id));

        double working = CpuSeconds(workers) - workersBefore;
        double coordinating = CpuSeconds(coordinator) - coordinatorBefore;
        Console.WriteLine(
            $"{1000 * thousands:N0} cases in {clock.Elapsed.TotalSeconds:F0} s: {working:F1} s of CPU to work and "
            + $"{coordinating:F2} s to coordinate, a ratio of {working / coordinating:F1}.");

        using Process signal = Process.Start("kill", ["-TERM", $"{workers.Id}"]);
        workers.WaitForExit();
    }

    private static double CpuSeconds(Process process)
    {
        process.Refresh();
        return process.TotalProcessorTime.TotalSeconds;
    }
}
