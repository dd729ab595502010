using GlassGrid.Cluster;
using GlassGrid.Cluster.Runs;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class PaceTests
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);
    private static readonly RunStatus Computing = new() { Phase = RunPhase.Computing, Cases = 100, Done = 10 };
    private static readonly RunState Saved = new() { Status = Computing, Losses = [new(0, 3, 1)] };

    [Theory]
    [InlineData(7000, 1000)]
    [InlineData(7300, 700)]
    [InlineData(7996, 1004)]
    public void A_chore_waits_for_a_whole_multiple_of_its_interval_and_not_for_one_that_it_woke_early_for(int nowMs, int waitMs)
    {
        var clock = new StoppedClock();
        clock.Advance(TimeSpan.FromMilliseconds(nowMs));

        Assert.Equal(TimeSpan.FromMilliseconds(waitMs), Beat.TimeToNext(TimeSpan.FromSeconds(1), clock));
    }

    [Fact]
    public void Progress_is_stored_at_once_in_a_young_local_run_and_otherwise_each_second()
    {
        RunState further = new() { Status = Computing with { Done = 20, Share = 0.2, Left = Minute }, Losses = [new(0, 3, 1)] };

        Assert.True(CoordinatorPace.IsSaveDue(Saved, further, sinceLaunch: Tick, sinceSave: Tick, inCluster: false));
        Assert.False(CoordinatorPace.IsSaveDue(Saved, further, sinceLaunch: Tick, sinceSave: Tick, inCluster: true));
        Assert.False(CoordinatorPace.IsSaveDue(Saved, further, sinceLaunch: Minute, sinceSave: Tick, inCluster: false));
        Assert.True(CoordinatorPace.IsSaveDue(Saved, further, sinceLaunch: Minute, sinceSave: 4 * Tick, inCluster: true));
        Assert.False(CoordinatorPace.IsSaveDue(Saved, Saved, sinceLaunch: Minute, sinceSave: Minute, inCluster: true));
    }

    [Fact]
    public void A_run_with_nothing_to_lend_says_so_before_its_last_notice_lapses()
    {
        Assert.True(8 * CoordinatorPace.TickInterval(Minute, hasWork: false) < QuietRuns.Lifetime);
        Assert.True(CoordinatorPace.TickInterval(Minute, hasWork: true) > CoordinatorPace.TickInterval(Tick, hasWork: true));
    }

    [Fact]
    public void Any_other_change_is_stored_at_once()
    {
        RunState[] changed =
        [
            Saved with { Losses = [new(0, 3, 2)] },
            Saved with { BrokenPublications = 1 },
            Saved with { Status = Computing with { Retries = 1 } },
            Saved with { Status = Computing with { Phase = RunPhase.Publishing } },
        ];

        Assert.All(changed, state => Assert.True(
            CoordinatorPace.IsSaveDue(Saved, state, sinceLaunch: Minute, sinceSave: Tick, inCluster: true)));
    }
}
