namespace GlassGrid.Benchmarks.Runs;

/// <summary>This checkout's installed tool beside the release's. They run in turns, so that a busy spell slows both.</summary>
internal static class ReleaseRace
{
    public static readonly string[] UsualNames = ["plate", "charts", Workload.Million, "rcss-1m", Solve];

    private const string Solve = "solve";

    /// <param name="arguments">Names of workloads. <c>--tool PATH</c> and <c>--release PATH</c> save installing them.</param>
    public static void Run(string[] arguments)
    {
        List<string> names = [.. arguments];
        string? tool = TakePath(names, "--tool");
        string? release = TakePath(names, "--release");
        string[] chosen = names.Count == 0 ? UsualNames : [.. names];
        List<Workload> loads = [.. chosen.Except([Solve]).SelectMany(name => WholeRuns.Named([name]))];

        using var scratch = new ScratchFolder();
        tool ??= InstalledTool.OfCheckout(scratch);
        release ??= InstalledTool.OfRelease(scratch);

        // The first run of each would also pay for reading its files from the disk.
        Workload smallest = WholeRuns.Named(["one"])[0];
        WholeRuns.Once(release, smallest);
        WholeRuns.Once(tool, smallest);

        Console.WriteLine($"{Environment.ProcessorCount} cores. Median wall times, with CPU times in brackets.\n");
        Console.WriteLine("| Work | The release | This checkout | Times as fast |\n|---|--:|--:|--:|");
        foreach (Workload load in loads)
        {
            Race(load, release, tool);
        }

        if (chosen.Contains(Solve))
        {
            RaceColdSolves(release);
        }
    }

    /// <summary>Both solvers run in this process, so these are CPU times alone.</summary>
    private static void RaceColdSolves(string release)
    {
        string assembly = Directory.EnumerateFiles(
            Path.GetDirectoryName(release)!, "GlassGrid.Mechanics.dll", SearchOption.AllDirectories).First();
        var released = new ReleasedSolver(Path.GetDirectoryName(assembly)!);
        foreach (ReferencePlate plate in ReferencePlate.All)
        {
            (double before, double after) =
                Timing.PerCallInTurns(() => released.J(plate), () => ColdSolve.J(plate, ColdSolve.UsersElement(plate)));
            Console.WriteLine(
                $"| One cold solve at {plate} | ({before * 1e3:F3} ms) | ({after * 1e3:F3} ms) | {before / after:F2} |");
        }
    }

    private static string? TakePath(List<string> arguments, string flag)
    {
        int index = arguments.IndexOf(flag);
        if (index < 0)
        {
            return null;
        }

        string path = arguments.ElementAtOrDefault(index + 1) ?? throw new BenchmarkException($"{flag} needs a path.");
        arguments.RemoveRange(index, 2);
        return InstalledTool.At(path);
    }

    private static void Race(Workload load, string release, string tool)
    {
        List<ChildProcess> ofRelease = [];
        List<ChildProcess> ofTool = [];
        for (int turn = 0; turn < (2 * load.Repeats) + 1; turn++)
        {
            ofRelease.Add(WholeRuns.Once(release, load));
            ofTool.Add(WholeRuns.Once(tool, load));
        }

        ChildProcess before = Median(ofRelease);
        ChildProcess after = Median(ofTool);
        Console.WriteLine($"| {load.Title} | {Times(before)} | {Times(after)} | {before.WallS / after.WallS:F2} |");
    }

    private static ChildProcess Median(List<ChildProcess> runs) => runs.OrderBy(run => run.WallS).ElementAt(runs.Count / 2);

    private static string Times(ChildProcess run) => $"{run.WallS:F2} s ({run.CpuS:F2} s)";
}
