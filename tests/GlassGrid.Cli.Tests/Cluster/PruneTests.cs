using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Pruning;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Workers;

namespace GlassGrid.Cli.Tests.Cluster;

[Long]
public sealed class PruneTests
{
    private static readonly DateTimeOffset Start = new(2027, 1, 1, 0, 0, 0, TimeSpan.Zero);

    [Fact]
    public void Each_study_keeps_its_own_newest_runs_and_its_last_results()
    {
        RunView[] runs =
        [
            .. Daily("a", RunPhase.Done, RunPhase.Done, RunPhase.Failed, RunPhase.Cancelled, RunPhase.Stalled),
            .. Daily("b", RunPhase.Done),
        ];
        var overview = new Overview([], runs, []);

        Assert.Equal(["a-0", "a-2"], Surplus(new KeepNewest(1), overview));
        Assert.Equal(["a-0", "a-1", "a-2", "a-3", "b-0"], Surplus(new KeepNewest(0), overview));
        Assert.Equal(["a-0", "b-0"], Surplus(new KeepSince(Start.AddDays(1)), overview));
    }

    [Fact]
    public void Only_a_live_schedule_keeps_its_last_outcome_and_last_results()
    {
        RunView[] runs = Daily("n", RunPhase.Done, RunPhase.Done, RunPhase.Failed, RunPhase.Failed, RunPhase.Computing);
        var everything = new KeepSince(Start.AddYears(1));

        Assert.Equal(["n-0", "n-2"], Surplus(everything, new([], [], [new("n", new() { Next = Start }, runs)])));
        Assert.Equal(["n-0", "n-1", "n-2", "n-3"], Surplus(everything, new([], [], [new("n", new(), runs)])));
    }

    [Theory]
    [InlineData("give either --keep")]
    [InlineData("give either --keep", "--keep", "1", "--older-than", "1day")]
    [InlineData("--older-than: \"30\"", "--older-than", "30")]
    [InlineData("is negative", "--older-than=-1day")]
    public async Task A_rule_that_is_not_clear_is_refused(string message, params string[] flags)
    {
        using var desk = new Desk();

        Assert.Contains(message, (await desk.RunAsync(["prune", .. flags])).Expect(2).Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_run_that_is_pruned_as_soon_as_it_is_cancelled_gets_no_more_units()
    {
        using var lab = new Lab();
        await lab.StartAsync(silos: 1, workers: 2);
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        string id = await lab.SubmitAsync(LongStudy.Text.Replace("steps = 120", "steps = 6000"));

        // Commands would take about as long to start as the workers, which soon hold several units each, to hear of the end.
        using var gateway = new Gateway(lab.Store, tls: null);
        await gateway.CallAsync(grains => grains.GetGrain<IRegistryGrain>(RegistryGrain.Key).Active(), cancellation);
        await lab.UntilAsync(id, status => status.Done > 100_000);
        await gateway.CallAsync(grains => grains.GetGrain<ICoordinatorGrain>(id).Cancel(), cancellation);
        DateTimeOffset ended = (await lab.Store.RunAsync(id))!.Ended!.Value;
        await gateway.CallAsync(grains => grains.GetGrain<ICoordinatorGrain>(id).Prune(ended), cancellation);
        await Task.Delay(Hand.LongestSilence, cancellation);

        Assert.False(Directory.Exists(lab.Shared(id).PathOf("")));
    }

    [Fact]
    public async Task Old_runs_go_while_live_runs_schedules_and_other_files_stay()
    {
        using var lab = new Lab();
        await lab.StartAsync(silos: 1);
        string nightly = await lab.SubmitAsync(LongStudy.Short, "nightly", "--cron", "* * * * * *");
        string plain = await lab.SubmitAsync(LongStudy.Short, "plain");
        string edited = await lab.SubmitAsync(LongStudy.Short, "edited");
        await lab.UntilAsync(plain, status => status.HasEnded);
        await lab.UntilAsync(edited, status => status.HasEnded);
        await lab.UntilAsync(async () => (await lab.Store.ScheduleAsync(nightly))!.Runs.Count >= 3);
        string firstNight = (await lab.Store.ScheduleAsync(nightly))!.Runs[0];

        string folder = lab.Shared(edited).PathOf("");
        File.WriteAllText(Path.Combine(folder, "notes.txt"), "mine");
        File.AppendAllText(Path.Combine(folder, "report.html"), "mine");
        Directory.Move(Path.Combine(folder, "tables"), Path.Combine(folder, "archive"));
        Directory.CreateSymbolicLink(Path.Combine(folder, "tables"), "archive");

        string listed = (await lab.RunAsync("prune", plain, "--keep", "0", "--dry-run")).Expect(0).Output;
        Assert.Equal($"would remove {plain}\n", listed);
        Assert.True(File.Exists(Path.Combine(lab.Shared(plain).PathOf(""), "manifest.json")));

        // A run that is held up in publishing is live, and has files to lose.
        string live;
        using (new GlassGrid.Studies.Results.ResultsFolder(lab.Shared(plain).PathOf("")).Lock())
        {
            live = await lab.SubmitAsync(LongStudy.Short, "plain", "--fresh");
            Assert.DoesNotContain(live, (await lab.RunAsync("prune", "--keep", "0")).Expect(0).Output, StringComparison.Ordinal);
        }

        Assert.Equal(RunPhase.Done, (await lab.UntilAsync(live, status => status.HasEnded)).Phase);
        Assert.Equal($"removed {live}\n", (await lab.RunAsync("prune", live, "--older-than", "0s")).Expect(0).Output);

        Assert.False(Directory.Exists(lab.Shared(plain).PathOf("")));
        Assert.False(Directory.Exists(lab.Shared(firstNight).PathOf("")));
        Assert.Equal(
            ["archive", "notes.txt", "report.html", "tables"],
            Directory.GetFileSystemEntries(folder).Select(Path.GetFileName).Order());
        Assert.True(File.Exists(Path.Combine(folder, "archive", "sweeps.parquet")));
        Assert.Empty((await lab.Store.RegistryAsync()).Runs);
        Assert.Null(await lab.Store.RunAsync(firstNight));

        IReadOnlyList<string> nights = (await lab.Store.ScheduleAsync(nightly))!.Runs;
        Assert.DoesNotContain(firstNight, nights);
        string next = nights[^1];
        await lab.UntilAsync(async () => (next = (await lab.Store.ScheduleAsync(nightly))!.Runs[^1]) != nights[^1]);
        Assert.Equal(RunPhase.Done, (await lab.UntilAsync(next, status => status.HasEnded)).Phase);
    }

    private static RunView[] Daily(string name, params RunPhase[] phases) =>
        [.. phases.Select((phase, day) => new RunView($"{name}-{day}", new() { Phase = phase, Ended = Start.AddDays(day) }))];

    private static string[] Surplus(Retention retention, Overview overview) =>
        [.. retention.Surplus(overview).Select(run => run.Id)];
}
