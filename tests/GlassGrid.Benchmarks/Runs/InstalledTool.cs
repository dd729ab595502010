using System.Diagnostics;

namespace GlassGrid.Benchmarks.Runs;

/// <summary>Packs and installs the tool as the README does, but into a scratch folder. Each method gives the command.</summary>
internal static class InstalledTool
{
    private const string ReleaseCommit = "b7b0934";

    public static string OfCheckout(ScratchFolder scratch) => Install(Repository.Root, scratch.PathOf("checkout"));

    public static string OfRelease(ScratchFolder scratch)
    {
        string clone = scratch.PathOf("clone");
        Run(new("git", ["clone", "--no-checkout", Repository.Root, clone]));
        Run(new("git", ["-C", clone, "checkout", ReleaseCommit]));
        return Install(clone, scratch.PathOf("release"));
    }

    /// <summary>A command that is already installed. A bare name is left to be found on the PATH.</summary>
    public static string At(string path) => Path.GetFileName(path) == path ? path : Path.GetFullPath(path);

    private static string Install(string source, string folder)
    {
        Console.Error.WriteLine($"Packing and installing the {Path.GetFileName(folder)}.");
        string feed = Path.Combine(folder, "feed");
        Run(new("dotnet", ["pack", "src/GlassGrid.Cli", $"-p:PackageOutputPath={feed}"]) { WorkingDirectory = source });

        // An empty cache of its own keeps another build of the same version out.
        Run(new("dotnet", ["tool", "install", "GlassGrid.Cli", "--tool-path", "tool", "--source", feed])
        {
            WorkingDirectory = folder,
            Environment = { ["NUGET_PACKAGES"] = Path.Combine(folder, "cache") },
        });
        return Path.Combine(folder, "tool", "glassgrid");
    }

    private static void Run(ProcessStartInfo start)
    {
        // A build server that stayed on would keep the pipes of the output open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        var run = ChildProcess.Run(start);
        if (run.Status != 0)
        {
            throw new BenchmarkException($"{start.FileName} {string.Join(' ', start.ArgumentList)} failed:\n{run.Output}");
        }
    }
}
