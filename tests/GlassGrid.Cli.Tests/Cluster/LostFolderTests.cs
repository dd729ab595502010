using System.Net;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Runs;

namespace GlassGrid.Cli.Tests.Cluster;

/// <summary>A symbolic link stands for a silo's own mount of the shared folder.</summary>
[Long]
public sealed class LostFolderTests : IDisposable
{
    private readonly Lab _lab = new();
    private readonly HttpClient _web = new(new HttpClientHandler { UseProxy = false });

    private string Mount => _lab.Desk.PathOf("mount");

    [Fact]
    public void A_folder_that_is_emptied_swapped_or_silent_is_at_fault_until_it_is_back()
    {
        var clock = new SteppedClock();
        string away = _lab.Desk.PathOf("away");
        var watch = new FolderWatch(Mount, FolderMark.ReadOrCreate(Mount), clock);
        Assert.Null(watch.Look());

        Directory.Move(Mount, away);
        Directory.CreateDirectory(Mount);
        Assert.Contains("is not mounted", Assert.Throws<IOException>(watch.Require).Message, StringComparison.Ordinal);

        FolderMark.ReadOrCreate(Mount);
        Assert.Contains("is not the one", watch.Look(), StringComparison.Ordinal);

        Directory.Delete(Mount, recursive: true);
        Directory.Move(away, Mount);
        watch.Look();
        Assert.Null(watch.Fault);

        clock.Elapsed = TimeSpan.FromSeconds(20);
        Assert.Contains("does not answer", watch.Fault, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_silo_without_its_folder_goes_unready_gives_up_its_run_and_recovers()
    {
        await _lab.StartAsync(silos: 0);
        string shared = Directory.CreateDirectory(_lab.Shared("").PathOf("")).FullName;
        string empty = Directory.CreateDirectory(_lab.Desk.PathOf("empty")).FullName;
        int health = Ports.Free();
        MountAt(shared);
        GlassGridProcess first = _lab.Start(
            "silo", "--results", Mount, "--workers", "1", "--port", $"{Ports.Free()}", "--gateway-port", $"{Ports.Free()}",
            "--health-port", $"{health}");
        await first.UntilAsync(() => first.Error.Contains("is ready", StringComparison.Ordinal));

        // A file in the place of the units keeps the run under way until the folder is lost.
        string id = await _lab.SubmitAsync(LongStudy.Short);
        await _lab.UntilAsync(id, status => status.HasEnded);
        string units = _lab.Shared(id).PathOf(".glassgrid/units");
        Directory.Delete(units, recursive: true);
        File.WriteAllText(units, "");
        await _lab.SubmitAsync(LongStudy.Short);
        await _lab.UntilAsync(id, status => status.Phase == RunPhase.Stalled);
        MountAt(empty);
        await UntilReadinessAsync(health, HttpStatusCode.ServiceUnavailable);
        File.Delete(units);
        await _lab.UntilAsync(id, status => status.Error?.Contains("is not mounted", StringComparison.Ordinal) == true);

        Silo second = await _lab.AddSiloAsync();
        RunStatus end = await _lab.UntilAsync(id, status => status.HasEnded);
        Assert.Equal((RunPhase.Done, second.Name, 0), (end.Phase, end.Silo, end.WithoutResult));
        (await _lab.RunAsync("fetch", id, "--out", "out")).Expect(0);
        Assert.Empty(Directory.GetFileSystemEntries(empty));
        Assert.NotEqual(second.Name, Assert.Single(await _lab.Store.SilosAsync(), silo => silo.FolderFault is not null).Name);

        MountAt(shared);
        await UntilReadinessAsync(health, HttpStatusCode.OK);
        second.Process.Signal("TERM");
        await second.Process.EndAsync();
        await _lab.SubmitAsync(LongStudy.Short, "study", "--fresh");
        Assert.Equal(RunPhase.Done, (await _lab.UntilAsync(id, status => status.HasEnded)).Phase);

        Directory.Delete(_lab.Shared(id).PathOf(""), recursive: true);
        Outcome removed = await _lab.RunAsync("fetch", id, "--out", "out");
        Assert.Contains($"the folder of run {id} has been removed", removed.Expect(2).Error, StringComparison.Ordinal);
    }

    public void Dispose()
    {
        _lab.Dispose();
        _web.Dispose();
    }

    private void MountAt(string target)
    {
        File.Delete(Mount);
        Directory.CreateSymbolicLink(Mount, target);
    }

    private Task UntilReadinessAsync(int port, HttpStatusCode expected) => _lab.UntilAsync(async () =>
    {
        using HttpResponseMessage answer = await _web.GetAsync(
            new Uri($"http://127.0.0.1:{port}/health/ready"), TestContext.Current.CancellationToken);
        return answer.StatusCode == expected;
    });

    private sealed class SteppedClock : TimeProvider
    {
        public TimeSpan Elapsed { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Elapsed.Ticks;
    }
}
