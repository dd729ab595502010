using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using GlassGrid.Benchmarks.Runs;

namespace GlassGrid.Benchmarks.Cluster;

/// <summary>Redis and silos as processes on loopback, each silo held to its cores. Needs Linux and redis-server.</summary>
internal sealed class Rig : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly List<Process> _processes = [];
    private readonly string _redis;

    public Rig()
    {
        using (var free = new TcpListener(IPAddress.Loopback, 0))
        {
            free.Start();
            _redis = $"{free.LocalEndpoint}";
        }

        string[] place = _redis.Split(':');
        Start("Ready to accept", "redis-server", "--bind", place[0], "--port", place[1], "--appendonly", "yes");
    }

    /// <summary>Gives the silo's name, and its process.</summary>
    public (string Name, Process Process) AddSilo(int core, int workers = 1) => AddSilo($"{core}", workers);

    /// <summary>The cores are a list for <c>taskset</c>, such as 0,1.</summary>
    public (string Name, Process Process) AddSilo(string cores, int workers)
    {
        string line = Start(
            "is ready", "sh", "-c", "exec taskset -c \"$@\" 2>&1", "sh", cores,
            WholeRuns.Command, "silo", "--redis", _redis, "--results", "shared", "--workers", $"{workers}");
        return (line.Split(' ')[2], _processes[^1]);
    }

    /// <summary>Submits load resistances of so many thousand sizes, and gives the ID.</summary>
    public string Submit(int thousands, string rcss) => Run("submit", _folder.Write("study.toml", $$"""
        [sweep.sizes]
        long = { from = "1.5 m", to = "3.6 m", steps = {{thousands}} }
        short = { from = "0.6 m", to = "1.5 m", steps = 1000 }
        nominal_thickness = "6 mm"
        probability = 0.008
        rcss = "{{rcss}}"
        """)).Output.Split('\n')[0];

    public ChildProcess Run(params string[] arguments)
    {
        var run = ChildProcess.Run(new(WholeRuns.Command, [.. arguments, "--redis", _redis]) { WorkingDirectory = _folder.Root });
        return run.Status == 0
            ? run
            : throw new BenchmarkException($"{arguments[0]} ended with status {run.Status}:\n{run.Output}");
    }

    public JsonNode Status() => JsonNode.Parse(Run("status", "--json").Output)!;

    /// <summary>When each of a run's units was stored, in order.</summary>
    public DateTime[] UnitTimes(string id) =>
        new DirectoryInfo(_folder.PathOf($"shared/{id}/.glassgrid/units")) is { Exists: true } units
            ? [.. units.GetFiles("*", SearchOption.AllDirectories)
                .Where(file => file.Extension == "").Select(file => file.LastWriteTimeUtc).Order()]
            : [];

    public bool IsPublished(string id) => File.Exists(_folder.PathOf($"shared/{id}/manifest.json"));

    /// <summary>Waits without asking the cluster, which would take time from it, and gives the status at the end.</summary>
    public JsonNode Finish(string id)
    {
        Until(() => IsPublished(id));
        Thread.Sleep(2000);
        return Status();
    }

    public static void Until(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(250))
        {
            if (clock.Elapsed > TimeSpan.FromHours(1))
            {
                throw new BenchmarkException("The cluster did not finish within an hour.");
            }
        }
    }

    public void Dispose()
    {
        foreach (Process process in _processes)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        _folder.Dispose();
    }

    /// <summary>Starts a server, and gives the line in which it says that it is ready.</summary>
    private string Start(string ready, params string[] command)
    {
        Process process = Process.Start(
            new ProcessStartInfo(command[0], command[1..]) { WorkingDirectory = _folder.Root, RedirectStandardOutput = true })!;
        _processes.Add(process);
        for (string? line, last = null; ; last = line)
        {
            line = process.StandardOutput.ReadLine() ?? throw new BenchmarkException($"A server did not start: {last}");
            if (line.Contains(ready, StringComparison.Ordinal))
            {
                _ = process.StandardOutput.ReadToEndAsync();
                return line;
            }
        }
    }
}
