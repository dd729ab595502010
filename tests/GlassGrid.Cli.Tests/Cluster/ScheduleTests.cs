using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;

namespace GlassGrid.Cli.Tests.Cluster;

[Long]
public sealed class ScheduleTests : IDisposable
{
    private readonly Lab _lab = new();

    [Fact]
    public async Task Runs_do_not_overlap_keep_their_own_results_and_end_when_cancelled()
    {
        await _lab.StartAsync(silos: 1, workers: 0);
        string id = await _lab.SubmitAsync(LongStudy.Short, "often", "--cron", "* * * * * *");

        // With no worker, the first run lasts over many of the schedule's times.
        await _lab.UntilAsync(async () => (await RunsAsync(id)).Count > 0);
        await Task.Delay(ScheduleGrain.ReminderPeriod * 2, TestContext.Current.CancellationToken);
        Assert.Single(await RunsAsync(id));
        await _lab.AddSiloAsync();
        await _lab.UntilAsync(async () => (await RunsAsync(id)).Count >= 3);
        (await _lab.RunAsync("cancel", id)).Expect(0);

        IReadOnlyList<string> ids = await RunsAsync(id);
        RunStatus[] runs = await Task.WhenAll(ids.Select(run => _lab.UntilAsync(run, status => status.HasEnded)));
        Assert.All(runs.Zip(runs.Skip(1)), pair => Assert.True(pair.First.Ended <= pair.Second.Started));
        Assert.All(ids, run => Assert.Equal(1, _lab.Shared(run).Number("select count(*) from sweeps")));
        Assert.Contains(ids[^1], (await _lab.RunAsync("fetch", id, "--out", "out")).Expect(0).Error, StringComparison.Ordinal);
        string listed = (await _lab.RunAsync("status")).Expect(0).Output;
        Assert.Contains($"schedule {id}: \"* * * * * *\" in UTC, cancelled; {ids.Count} runs", listed, StringComparison.Ordinal);
        Assert.Matches($@"\n  run {id}/\d{{4}}-\d\d-\d\dT\d{{6}}Z: done", listed);
    }

    [Fact]
    public async Task Times_missed_while_everything_was_down_come_to_one_run()
    {
        Silo silo = (await _lab.StartAsync(silos: 1))[0];

        // Three times of day, a second apart, that lie a little ahead. Kathmandu has no daylight saving.
        DateTimeOffset soon = DateTimeOffset.UtcNow.AddSeconds(20).ToOffset(new(5, 45, 0));
        soon = DateTimeOffset.FromUnixTimeSeconds(soon.ToUnixTimeSeconds() / 3 * 3).ToOffset(soon.Offset);
        string cron = $"{soon.Second}-{soon.Second + 2} {soon.Minute} {soon.Hour} * * *";
        string id = await _lab.SubmitAsync(LongStudy.Short, "nightly", "--cron", cron, "--time-zone", "Asia/Kathmandu");
        silo.Process.Signal("KILL");
        Assert.Equal(soon, (await _lab.Store.ScheduleAsync(id))!.Next);
        _lab.Redis.Dispose();
        await _lab.UntilAsync(() => Task.FromResult(DateTimeOffset.UtcNow > soon.AddSeconds(3)));

        await _lab.Redis.StartAsync();
        await _lab.AddSiloAsync();

        string run = $"{id}/{soon.UtcDateTime:yyyy-MM-dd'T'HHmmss}Z";
        Assert.Equal(RunPhase.Done, (await _lab.UntilAsync(run, status => status.HasEnded)).Phase);
        Assert.Equal([run], await RunsAsync(id));
        Assert.Equal(soon.AddDays(1), (await _lab.Store.ScheduleAsync(id))!.Next);
    }

    public void Dispose() => _lab.Dispose();

    private async Task<IReadOnlyList<string>> RunsAsync(string id) => (await _lab.Store.ScheduleAsync(id))!.Runs;
}
