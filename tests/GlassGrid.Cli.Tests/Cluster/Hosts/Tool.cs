using System.Diagnostics;

namespace GlassGrid.Cli.Tests.Cluster.Hosts;

/// <summary>The system's programs, with which a test lays out its network.</summary>
internal static class Tool
{
    public static bool Has(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Any(place => File.Exists(Path.Combine(place, program)));

    /// <summary>Skips the test unless the program is on the PATH.</summary>
    public static void Require(string program, string package) => Assert.SkipUnless(
        Has(program), $"{program} is not on the PATH. Install it (Debian: {package}) to test a cluster of several hosts.");

    /// <summary>Starts a command with all three of its streams in the caller's hands.</summary>
    public static Process Start(params string[] command) => Process.Start(new ProcessStartInfo(command[0], command[1..])
    {
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    })!;

    public static async Task<Outcome> RunAsync(params string[] command)
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        using Process process = Start(command);
        Task<string> output = process.StandardOutput.ReadToEndAsync(cancellation);
        Task<string> error = process.StandardError.ReadToEndAsync(cancellation);
        await process.WaitForExitAsync(cancellation);
        return new(process.ExitCode, await output, await error);
    }

    public static void End(Process process)
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
