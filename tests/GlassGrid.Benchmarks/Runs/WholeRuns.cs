using System.Diagnostics;
using GlassGrid.Benchmarks.Calculix;

namespace GlassGrid.Benchmarks.Runs;

/// <summary>The built command as users run it: from the start of the process to its end, into an empty folder.</summary>
internal static class WholeRuns
{
    /// <summary>The environment variable that names another command to time, such as the installed tool.</summary>
    public const string CommandVariable = "BENCHMARK_COMMAND";

    /// <summary>Without the variable, the command of the configuration that this was built in. It is not precompiled.</summary>
    public static readonly string Command = Environment.GetEnvironmentVariable(CommandVariable) is { Length: > 0 } named
        ? InstalledTool.At(named)
        : Path.Combine(
            Repository.PathOf("src/GlassGrid.Cli"),
            Path.GetRelativePath(Repository.PathOf("tests/GlassGrid.Benchmarks"), AppContext.BaseDirectory),
            "glassgrid");

    public static void Run(string[] names)
    {
        IReadOnlyList<Workload> loads = names.Length == 0 ? Workload.All : Named(names);
        Console.WriteLine($"{Environment.ProcessorCount} cores\n");
        Console.WriteLine("| Run | Wall time | CPU time | Peak memory |\n|---|--:|--:|--:|");
        Dictionary<string, double> seconds = [];
        foreach (Workload load in loads)
        {
            ChildProcess run = Enumerable.Range(0, load.Repeats).Select(_ => Once(Command, load))
                .OrderBy(run => run.WallS).ElementAt(load.Repeats / 2);
            Console.WriteLine($"| {load.Title} | {run.WallS:F2} s | {run.CpuS:F2} s | {run.PeakBytes / 1e6:F0} MB |");
            seconds[load.Name] = run.WallS;
        }

        if (seconds.TryGetValue(Workload.Million, out double million))
        {
            if (seconds.TryGetValue(Workload.Tenth, out double tenth))
            {
                Console.WriteLine($"\nTen times the sizes take {million / tenth:F1} times as long.");
            }

            CompareRates(1e6 / million);
        }
    }

    public static List<Workload> Named(string[] names)
    {
        string[] known = [.. Workload.All.Select(load => load.Name)];
        if (names.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new BenchmarkException($"No run is named {unknown}. They are {string.Join(", ", known)}.");
        }

        return [.. Workload.All.Where(load => names.Contains(load.Name))];
    }

    public static ChildProcess Once(string command, Workload load)
    {
        using var folder = new ScratchFolder();
        var run = ChildProcess.Run(new ProcessStartInfo(command, load.Prepare(folder)) { WorkingDirectory = folder.Root });
        return run.Status == load.Status
            ? run
            : throw new BenchmarkException($"{load.Name} ended with status {run.Status}:\n{run.Output}");
    }

    /// <summary>CalculiX is given every core. The two plates lie towards the light and the heavy end of the sweep.</summary>
    private static void CompareRates(double ours)
    {
        using var ccx = new Ccx();
        Console.WriteLine($"\nGlassGrid does {ours:N0} cases a second.");
        foreach (ReferencePlate plate in ReferencePlate.All.Where(plate => plate.AspectRatio > 1))
        {
            double theirs = Environment.ProcessorCount / ccx.Coarsest(plate).Seconds;
            Console.WriteLine($"That is {ours / theirs:N0} times CalculiX's {theirs:F1} at a/b, q̂ = {plate}.");
        }
    }
}
