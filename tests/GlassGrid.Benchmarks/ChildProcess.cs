using System.Diagnostics;
using System.Runtime.InteropServices;

namespace GlassGrid.Benchmarks;

/// <summary>A program that has run to its end, and what it took. Needs Linux.</summary>
internal sealed record ChildProcess(int Status, string Output, double WallS, double CpuS, long PeakBytes)
{
    public static ChildProcess Run(ProcessStartInfo start)
    {
        if (!OperatingSystem.IsLinux())
        {
            throw new BenchmarkException("This benchmark measures processes in a way that needs Linux.");
        }

        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        (long began, double cpuBefore, long peak) = (Stopwatch.GetTimestamp(), CpuOfChildren(), 0);
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        while (!process.WaitForExit(20))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        double wall = Stopwatch.GetElapsedTime(began).TotalSeconds;
        return new(process.ExitCode, output.Result + errors.Result, wall, CpuOfChildren() - cpuBefore, peak);
    }

    /// <summary>The kernel's high-water mark of resident memory, which goes when the process does.</summary>
    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }

    private static double CpuOfChildren()
    {
        // struct rusage is 18 longs, and starts with the user and system times in seconds and microseconds.
        const int Children = -1;
        long[] usage = new long[18];
        return GetResourceUsage(Children, usage) == 0
            ? usage[0] + usage[2] + ((usage[1] + usage[3]) / 1e6)
            : throw new BenchmarkException("getrusage failed.");
    }

    [DllImport("libc", EntryPoint = "getrusage")]
    private static extern int GetResourceUsage(int who, [Out] long[] usage);
}
