using System.Diagnostics;
using GlassGrid.Cluster.Runs;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Tests.Cluster;

/// <summary>A file in a folder's place makes it unwritable, which permissions would not do for root.</summary>
[Long]
public sealed class HindranceTests : IDisposable
{
    private readonly Lab _lab = new();

    [Fact]
    public async Task An_unwritable_folder_stalls_a_run_with_the_cause_until_it_is_mended()
    {
        await _lab.StartAsync(silos: 1, workers: 0);
        string id = await _lab.SubmitAsync(LongStudy.Short);
        await _lab.UntilAsync(id, status => status.Phase == RunPhase.Computing);
        string[] blocked = [_lab.Shared(id).PathOf(".glassgrid/units"), _lab.Shared(id).PathOf("tables")];
        Array.ForEach(blocked, path => File.WriteAllText(path, ""));
        await _lab.AddSiloAsync();

        foreach (string path in blocked)
        {
            await _lab.UntilAsync(id, status => status.Error?.Contains(path, StringComparison.Ordinal) == true);
            Outcome waiting = await _lab.RunAsync("fetch", id, "--out", "out", $"--wait={path == blocked[0]}");

            Assert.Matches($"stalled at . of 1 case: .*{Path.GetFileName(path)}", waiting.Expect(3).Error);
            Assert.False(Path.Exists(_lab.Shared(id).PathOf("manifest.json")) || Path.Exists(_lab.Desk.PathOf("out/tables")));
            File.Delete(path);
        }

        Assert.Equal(RunPhase.Done, (await _lab.UntilAsync(id, status => status.HasEnded)).Phase);
        Assert.Equal(1, _lab.Shared(id).Number("select count(*) from sweeps where status = 'ok'"));
    }

    [Fact]
    public async Task A_unit_that_takes_over_30_seconds_is_done_once()
    {
        await _lab.StartAsync(silos: 1, workers: 0);
        string id = await _lab.SubmitAsync(LongStudy.Short);
        await _lab.UntilAsync(id, status => status.Phase == RunPhase.Computing);

        // A worker first looks whether its unit is stored, and a pipe in that place holds it for as long as the test likes.
        string key = StudyReader.Read(_lab.Desk.PathOf("study.toml"), new Problems())!.Analyses[0].KeyOf(0);
        string pipe = new UnitStore(_lab.Shared(id).PathOf(".glassgrid/units")).PathOf(key);
        Directory.CreateDirectory(Path.GetDirectoryName(pipe)!);
        await Process.Start("mkfifo", [pipe]).WaitForExitAsync(TestContext.Current.CancellationToken);
        await _lab.AddSiloAsync(workers: 2);
        await using (await Task.Run(() => File.Open(pipe, FileMode.Open, FileAccess.Write, FileShare.ReadWrite)))
        {
            await Task.Delay(TimeSpan.FromSeconds(32), TestContext.Current.CancellationToken);
            Assert.Equal(0, (await _lab.Store.RunAsync(id))!.Done);
        }

        RunStatus end = await _lab.UntilAsync(id, status => status.HasEnded);
        Assert.Equal((RunPhase.Done, 0), (end.Phase, end.Retries));
        Assert.Equal(1, await _lab.UnitsComputedAsync(1));
    }

    public void Dispose() => _lab.Dispose();
}
