using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Store;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class CheckupTests
{
    private static readonly DateTimeOffset Now = new(2027, 1, 15, 8, 0, 0, TimeSpan.Zero);
    private static readonly SiloHeartbeat Healthy = new("silo", "1.0.0", Workers: 1, 0, 0, 0, "mark", null);

    [Fact]
    public void No_silo_is_a_trouble() => Assert.Equal([TroubleCause.NoSilo], Causes(new([], [], [])));

    [Fact]
    public void A_silo_without_its_folder_is_named()
    {
        var overview = new Overview([Healthy, Healthy with { Name = "other", FolderFault = "it is gone" }], [], []);

        Assert.Equal(
            [new(TroubleCause.ResultsFolder, "silo other is without its results folder: it is gone")], Checkup.Of(overview, Now));
    }

    [Theory]
    [InlineData(-1, true)]
    [InlineData(13.99, true)]
    [InlineData(14.01, false)]
    public void A_certificate_gives_two_weeks_notice(double daysLeft, bool troubled) => Assert.Equal(
        troubled ? [TroubleCause.Certificate] : [],
        Causes(new([Healthy with { CertificateExpires = Now.AddDays(daysLeft) }], [], [])));

    [Fact]
    public void A_run_is_stalled_by_its_folder_or_for_want_of_workers()
    {
        Assert.Equal([TroubleCause.RunStalled], Causes(new([Healthy], Runs(RunPhase.Stalled), [])));
        Assert.Equal([TroubleCause.RunStalled], Causes(new([Healthy with { Workers = 0 }], Runs(RunPhase.Computing), [])));
        Assert.Empty(Causes(new([Healthy], Runs(RunPhase.Computing, RunPhase.Done, RunPhase.Failed), [])));
    }

    [Fact]
    public void A_schedule_behind_a_stalled_run_is_overdue()
    {
        Assert.Equal(
            [TroubleCause.RunStalled, TroubleCause.ScheduleOverdue], Causes(Nightly(Now.AddHours(-1), Runs(RunPhase.Stalled))));
        Assert.Empty(Causes(Nightly(Now.AddSeconds(-5), Runs(RunPhase.Done))));
    }

    [Fact]
    public void A_failed_night_counts_until_a_run_succeeds_or_the_schedule_is_cancelled()
    {
        DateTimeOffset tomorrow = Now.AddDays(1);

        Assert.Equal([TroubleCause.ScheduleFailed], Causes(Nightly(tomorrow, Runs(RunPhase.Done, RunPhase.Failed))));
        Assert.Equal([TroubleCause.ScheduleFailed], Causes(Nightly(tomorrow, Runs(RunPhase.Failed, RunPhase.Computing))));
        Assert.Empty(Causes(Nightly(tomorrow, Runs(RunPhase.Failed, RunPhase.Done))));
        Assert.Empty(Causes(Nightly(null, Runs(RunPhase.Failed))));
    }

    [Fact]
    public void A_night_without_any_result_has_failed()
    {
        var empty = new RunStatus { Phase = RunPhase.Done, Cases = 9, WithoutResult = 9 };

        Assert.Equal([TroubleCause.ScheduleFailed], Causes(Nightly(Now, [new("run", empty)])));
        Assert.Empty(Causes(Nightly(Now, [new("run", empty with { WithoutResult = 8 })])));
    }

    [Fact]
    public void A_schedule_that_cannot_fire_says_why()
    {
        var schedule = new ScheduleView("nightly", new() { Next = Now, Fault = "no such zone" }, []);

        Assert.Equal(
            [new(TroubleCause.ScheduleFault, "schedule nightly: no such zone")], Checkup.Of(new([Healthy], [], [schedule]), Now));
    }

    private static TroubleCause[] Causes(Overview overview) => [.. Checkup.Of(overview, Now).Select(trouble => trouble.Cause)];

    private static RunView[] Runs(params RunPhase[] phases) =>
        [.. phases.Select((phase, index) => new RunView($"run-{index}", new() { Phase = phase }))];

    private static Overview Nightly(DateTimeOffset? next, RunView[] runs) =>
        new([Healthy], [], [new("nightly", new() { Next = next }, runs)]);
}
