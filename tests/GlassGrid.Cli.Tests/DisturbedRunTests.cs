using System.Net;
using System.Net.Sockets;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Tests;

/// <summary>Whatever happens to a run, its tables end up as those of an undisturbed one, bit for bit.</summary>
[Long]
public sealed class DisturbedRunTests(UndisturbedRun undisturbed) : IClassFixture<UndisturbedRun>, IDisposable
{
    private readonly Desk _desk = new();

    [Theory]
    [InlineData("KILL", 137)]
    [InlineData("INT", 130)]
    public async Task A_stopped_run_publishes_nothing_and_resumes(string signal, int status)
    {
        using GlassGridProcess first = await StartAsync();
        first.Signal(signal);
        (await first.EndAsync()).Expect(status);
        Assert.Equal([_desk.PathOf("out/.glassgrid")], Directory.GetFileSystemEntries(_desk.PathOf("out")));

        Outcome second = await _desk.RunStudyAsync(UndisturbedRun.Study, "--workers", "2");

        Assert.Matches(@"\([1-9][\d,]* new, [1-9][\d,]* already done\)", second.Expect(0).Output);
        Assert.Equal(undisturbed.Results.TableHashes, _desk.Results().TableHashes);
    }

    [Fact]
    public async Task Damaged_units_are_computed_again()
    {
        var store = new UnitStore(_desk.PathOf("out/.glassgrid/units"));
        string[] largestFirst = [.. undisturbed.Results.Units.OrderByDescending(path => new FileInfo(path).Length)];
        foreach ((int index, string path) in largestFirst.Index())
        {
            byte[] bytes = File.ReadAllBytes(path);
            bytes[^100] ^= (byte)(index == 0 ? 1 : 0);
            string copy = store.PathOf(Path.GetFileName(path));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.WriteAllBytes(copy, index switch { 1 => bytes[..^1], 2 => [], _ => bytes });
        }

        Outcome outcome = await _desk.RunStudyAsync(UndisturbedRun.Study);

        Assert.Contains("(4,500 new, 13,502 already done)", outcome.Expect(0).Output, StringComparison.Ordinal);
        Assert.Equal(undisturbed.Results.TableHashes, _desk.Results().TableHashes);
    }

    [Fact]
    public async Task A_second_run_is_refused_the_same_folder_and_with_two_workers_fills_another_alike()
    {
        using GlassGridProcess first = await StartAsync();
        first.Signal("STOP");

        Outcome same = await _desk.RunAsync("run", "study.toml", "--out", "out", "--fresh");
        using GlassGridProcess other = _desk.Start("run", "study.toml", "--out", "other", "--workers", "2");
        await other.UntilAsync(() => _desk.Results("other").Units.Length > 0);
        first.Signal("CONT");

        Assert.Contains("another run is writing to this folder", same.Expect(2).Error, StringComparison.Ordinal);
        (await first.EndAsync()).Expect(0);
        Assert.DoesNotContain('\e', (await other.EndAsync()).Expect(0).Error);
        Assert.Equal(undisturbed.Results.TableHashes, _desk.Results().TableHashes);
        Assert.Equal(undisturbed.Results.TableHashes, _desk.Results("other").TableHashes);
    }

    [Fact]
    public async Task A_local_run_holds_no_network_socket()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Sockets are read from /proc.");
        using var control = new TcpListener(IPAddress.Loopback, 0);
        control.Start();
        using GlassGridProcess run = await StartAsync();
        run.Signal("STOP");

        Assert.NotEmpty(NetworkSockets(Environment.ProcessId));
        Assert.Empty(NetworkSockets(run.Id));
    }

    public void Dispose() => _desk.Dispose();

    private static string[] NetworkSockets(int process)
    {
        HashSet<string?> open =
            [.. new DirectoryInfo($"/proc/{process}/fd").GetFileSystemInfos().Select(file => file.LinkTarget)];
        return
        [
            .. new[] { "tcp", "tcp6", "udp", "udp6" }.Select(kind => $"/proc/{process}/net/{kind}").Where(File.Exists)
                .SelectMany(path => File.ReadLines(path).Skip(1))
                .Where(line => open.Contains($"socket:[{line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[9]}]")),
        ];
    }

    /// <summary>A run that has stored its first unit, and has most of its work ahead.</summary>
    private async Task<GlassGridProcess> StartAsync()
    {
        _desk.Write("study.toml", UndisturbedRun.Study);
        GlassGridProcess run = _desk.Start("run", "study.toml", "--out", "out", "--workers", "1");
        await run.UntilAsync(() => _desk.Results().Units.Length > 0);
        return run;
    }
}
