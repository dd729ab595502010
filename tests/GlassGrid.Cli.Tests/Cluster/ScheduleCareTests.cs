using System.Security.Cryptography;
using System.Text;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using StackExchange.Redis;

namespace GlassGrid.Cli.Tests.Cluster;

/// <summary>Schedules whose times lie far apart, so that the tests decide when they run.</summary>
[Long]
public sealed class ScheduleCareTests : IDisposable
{
    private const string LeapDays = "0 2 29 2 *";

    private readonly Lab _lab = new();

    private IDatabase Redis => _lab.Store.Connection.GetDatabase();

    [Fact]
    public async Task A_failed_night_shows_and_is_retried_and_an_edited_study_takes_its_schedule_over()
    {
        await _lab.StartAsync(silos: 1);
        string id = await _lab.SubmitAsync(LongStudy.Short, "study", "--cron", LeapDays, "--time-zone", "Europe/Berlin");
        string good = $"{id}/2020-02-29T010000Z";
        string bad = $"{id}/2024-02-29T010000Z";
        Assert.Equal(RunPhase.Done, await RetryAsync(good));
        string input = Directory.GetFiles(_lab.Shared(id).PathOf(".glassgrid/inputs")).Single();
        File.Move(input, $"{input}.away");
        Assert.Equal(RunPhase.Failed, await RetryAsync(bad));

        Outcome latest = (await _lab.RunAsync("fetch", id, "--latest", "--out", "out")).Expect(3);
        Assert.Contains($"submit --retry {bad}", latest.Error, StringComparison.Ordinal);
        Assert.False(Path.Exists(_lab.Desk.PathOf("out/manifest.json")));
        Outcome stale = (await _lab.RunAsync("fetch", id, "--out", "stale")).Expect(0);
        Assert.Contains(
            $"of run {good}, are stale: the newest run, {bad}, shows \"failed", stale.Error, StringComparison.Ordinal);
        Outcome shown = (await _lab.RunAsync("status", id)).Expect(0);
        Assert.Contains($"the last run of schedule {id} failed", shown.Error, StringComparison.Ordinal);
        Outcome check = (await _lab.RunAsync("status", bad, "--check")).Expect(1);
        Assert.StartsWith($"run {bad} failed: ", check.Output, StringComparison.Ordinal);
        File.Move($"{input}.away", input);

        _lab.Desk.Write("study.toml", LongStudy.Short.Replace("2.1 kPa", "3 kPa", StringComparison.Ordinal));
        Outcome second = (await _lab.RunAsync("submit", "study.toml", "--cron", LeapDays)).Expect(0);
        Assert.Contains($"--replace {id}", second.Error, StringComparison.Ordinal);
        Outcome replaced = (await _lab.RunAsync("submit", "study.toml", "--cron", LeapDays, "--replace", id)).Expect(0);
        Assert.Equal(id, replaced.Output.Trim());
        Assert.Matches(@"next times:\n(  \w{3} \d{4}-02-29 02:00:00 \+01:00\n){3}(?! )", replaced.Error);

        // A run keeps the study that it was due with, and the schedule goes on with the new one.
        Assert.Equal(RunPhase.Done, await RetryAsync(id));
        Assert.Equal(RunPhase.Done, await RetryAsync(bad));
        Assert.Equal(2100, _lab.Shared(bad).Number("select load_pa from sweeps"));
        Outcome fresh = (await _lab.RunAsync("fetch", id, "--latest", "--out", "out")).Expect(0);
        Assert.DoesNotContain("stale", fresh.Error, StringComparison.Ordinal);
        Assert.Equal(3000, _lab.Desk.Results().Number("select load_pa from sweeps"));
        Assert.Equal([good, bad], (await StateAsync(id)).Runs.SkipLast(1));
        Assert.Contains("is done", (await _lab.RunAsync("submit", "--retry", id)).Expect(2).Error, StringComparison.Ordinal);
        (await _lab.RunAsync("submit", "--retry", $"{id}/2024-02-28T010000Z")).Expect(2);
    }

    [Fact]
    public async Task Schedules_outlive_the_loss_of_Redis_s_data_and_a_cancelled_one_stays_cancelled()
    {
        await _lab.StartAsync(silos: 0);
        string live = await StoreAsFormatOneAsync("live", "0 2 29 2 1", "UTC", "2016-02-29T02:00:00+00:00");
        string ended = await StoreAsFormatOneAsync("ended", LeapDays, "UTC", "2096-02-29T02:00:00+00:00");
        await _lab.AddSiloAsync();
        string run = $"{live}/2016-02-29T020000Z";
        await _lab.UntilAsync(run, status => status.Phase == RunPhase.Done);
        (await _lab.RunAsync("cancel", ended)).Expect(0);
        byte[] manifest = File.ReadAllBytes(_lab.Shared(run).PathOf("manifest.json"));

        await Redis.ExecuteAsync("FLUSHALL");

        await _lab.UntilAsync(async () => (await _lab.Store.RegistryAsync()).Schedules.Count == 2);
        Assert.Null((await StateAsync(ended)).Next);
        ScheduleState restored = await StateAsync(live);
        Assert.Equal([run], restored.Runs);
        Assert.NotNull(restored.LastSuccess);

        // The next 29 February that is a Monday, since a stored schedule needs both to match.
        Assert.Equal(new DateTimeOffset(2044, 2, 29, 2, 0, 0, TimeSpan.Zero), restored.Next);
        Assert.Equal(DayRule.Both, restored.Days);
        (await _lab.RunAsync("fetch", live, "--latest", "--out", "out")).Expect(0);
        Assert.Equal(manifest, File.ReadAllBytes(_lab.Shared(run).PathOf("manifest.json")));
    }

    [Fact]
    public async Task A_schedule_that_cannot_start_its_run_says_why_and_goes_on_once_it_can()
    {
        const string Due = "2024-02-29T02:00:00+00:00";
        const string Earlier = "2020-02-29T020000Z";
        await _lab.StartAsync(silos: 0);
        string zoned = await StoreAsFormatOneAsync("zoned", LeapDays, "Europe/London", Due);
        string throwing = await StoreAsFormatOneAsync("throwing", LeapDays, "UTC", Due, Earlier);
        string behind = await StoreAsFormatOneAsync("behind", LeapDays, "UTC", Due, Earlier);
        string unreadable = ClusterStore.KeyOf(CoordinatorGrain.StateName, $"{throwing}/{Earlier}");
        await Redis.HashSetAsync(unreadable, "data", """{"format":99}""");
        string inTheWay = _lab.Shared(behind).PathOf(Earlier);
        File.WriteAllText(inTheWay, "");
        _lab.Environment["TZDIR"] = _lab.Desk.Root;
        Silo silo = await _lab.AddSiloAsync();

        foreach ((string id, string cause) in new[] { (zoned, "tzdata"), (throwing, "version 99"), (behind, "is stalled") })
        {
            await _lab.UntilAsync(async () => (await StateAsync(id)).Fault?.Contains(cause, StringComparison.Ordinal) == true);
            await silo.Process.UntilAsync(() => silo.Process.Error.Contains($"{id} is hindered", StringComparison.Ordinal));
        }

        Assert.Contains("tzdata", (await _lab.RunAsync("fetch", zoned, "--latest")).Expect(3).Error, StringComparison.Ordinal);
        await Redis.KeyDeleteAsync(unreadable);
        File.Delete(inTheWay);
        foreach (string id in new[] { throwing, behind })
        {
            await _lab.UntilAsync(async () => await StateAsync(id) is { Fault: null, Runs.Count: 2 });
        }
    }

    public void Dispose() => _lab.Dispose();

    private async Task<ScheduleState> StateAsync(string id) => (await _lab.Store.ScheduleAsync(id))!;

    private async Task<RunPhase> RetryAsync(string id)
    {
        string run = (await _lab.RunAsync("submit", "--retry", id)).Expect(0).Output.Trim();
        return (await _lab.UntilAsync(run, status => status.HasEnded)).Phase;
    }

    /// <summary>Stores a schedule that has no rule for days, no definition in its folder, and no reminder.</summary>
    private async Task<string> StoreAsFormatOneAsync(string name, string cron, string zone, string next, string? lastRun = null)
    {
        byte[] study = Encoding.UTF8.GetBytes(LongStudy.Short);
        string hash = Convert.ToHexStringLower(SHA256.HashData(study));
        var submission = new Submission([new($"{name}.toml", study.Length, hash)], Csv: false, "Svg", cron, zone);
        string id = submission.ComputeId();
        Directory.CreateDirectory(_lab.Shared(id).PathOf(".glassgrid/inputs"));
        File.WriteAllBytes(_lab.Shared(id).PathOf($".glassgrid/inputs/{hash}"), study);
        File.WriteAllBytes(_lab.Shared(id).PathOf(".glassgrid/submission.json"), StoredJson.Write(submission));

        string runs = lastRun is null ? "" : $"\"{id}/{lastRun}\"";
        string state = $$"""{"title":"T","cron":"{{cron}}","time_zone":"{{zone}}","next":"{{next}}","runs":[{{runs}}]}""";
        await StoreAsync(ScheduleGrain.StateName, id, Encoding.UTF8.GetBytes($$"""{"format":1,"value":{{state}}}"""));
        RegistryState known = await _lab.Store.RegistryAsync();
        await StoreAsync(
            RegistryGrain.StateName, RegistryGrain.Key, StoredJson.Write(known with { Schedules = [.. known.Schedules, id] }));
        return id;
    }

    private Task StoreAsync(string stateName, string id, byte[] json) =>
        Redis.HashSetAsync(ClusterStore.KeyOf(stateName, id), [new("etag", "1"), new("data", json)]);
}
