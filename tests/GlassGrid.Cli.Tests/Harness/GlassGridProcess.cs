using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace GlassGrid.Cli.Tests.Harness;

/// <summary>The built <c>glassgrid</c>, running as a process of its own. Disposing of it kills it.</summary>
internal sealed class GlassGridProcess : IDisposable
{
    /// <summary>Only ends a test that hangs; it is no measure of speed.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    /// <summary>
    /// CI names the installed tool, which is what users run, and starts sooner than the one that was built here.
    /// </summary>
    private static readonly string Program =
        Environment.GetEnvironmentVariable("TESTED_PROGRAM") ?? Path.Combine(AppContext.BaseDirectory, "glassgrid.dll");

    private readonly Process _process;
    private readonly StringBuilder _output = new(), _error = new();

    /// <param name="folder">The working folder.</param>
    /// <param name="arguments">The command line, word by word.</param>
    /// <param name="environment">Variables to set, or with null to remove.</param>
    /// <param name="wrapper">A command that sets the scene and then becomes the program, such as <c>nsenter</c>.</param>
    public GlassGridProcess(
        string folder,
        IEnumerable<string> arguments,
        IReadOnlyDictionary<string, string?>? environment = null,
        IEnumerable<string>? wrapper = null)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

        // A shell's background job ignores SIGINT, and passes that on to all that it starts.
        string[] launcher = OperatingSystem.IsLinux() ? ["env", "--default-signal=INT", host] : [host];
        string[] command = [.. wrapper ?? [], .. launcher, Program, .. arguments];
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach ((string name, string? value) in environment ?? new Dictionary<string, string?>())
        {
            start.Environment[name] = value;
        }

        _process = new() { StartInfo = start };
        _process.OutputDataReceived += (_, line) => Append(_output, line.Data);
        _process.ErrorDataReceived += (_, line) => Append(_error, line.Data);
        _process.Start();
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public int Id => _process.Id;

    /// <summary>Standard output so far.</summary>
    public string Output => Read(_output);

    /// <summary>Standard error so far.</summary>
    public string Error => Read(_error);

    /// <summary>Runs a command to its end.</summary>
    public static async Task<Outcome> RunAsync(string folder, params string[] arguments)
    {
        using var process = new GlassGridProcess(folder, arguments);
        return await process.EndAsync();
    }

    /// <summary>Waits for the process to end.</summary>
    public async Task<Outcome> EndAsync()
    {
        await _process.WaitForExitAsync(TestContext.Current.CancellationToken).WaitAsync(Patience);
        return new(_process.ExitCode, Output, Error);
    }

    /// <summary>Waits until something holds, and fails if the process ends first.</summary>
    public async Task UntilAsync(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); await Task.Delay(10, TestContext.Current.CancellationToken))
        {
            Assert.False(
                _process.HasExited || clock.Elapsed > Patience, $"What the test waits for never came.\n{Output}\n{Error}");
        }
    }

    /// <summary>Sends a POSIX signal by its name, such as "INT", "TERM", "KILL" or "STOP".</summary>
    public void Signal(string name)
    {
        using var kill = Process.Start("sh", ["-c", "kill -s \"$0\" \"$1\"", name, Id.ToString(CultureInfo.InvariantCulture)]);
        kill.WaitForExit();
        Assert.True(kill.ExitCode == 0, $"The process ended before SIG{name} reached it.\n{Output}\n{Error}");
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    private static void Append(StringBuilder text, string? line)
    {
        lock (text)
        {
            text.Append(line is null ? "" : line + "\n");
        }
    }

    private static string Read(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }
}
