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

    [Theory]
    [InlineData(false, 0, 250)]
    [InlineData(false, 60, 1000)]
    [InlineData(true, 0, 1000)]
    [InlineData(true, 60, 2000)]
    public void Progress_is_stored_at_each_tick_with_work_and_no_more_often_at_the_quick_ticks_without(
        bool inCluster, int ageSeconds, int intervalMs)
    {
        RunState further = new() { Status = Computing with { Done = 20, Share = 0.2, Left = Minute }, Losses = [new(0, 3, 1)] };
        CoordinatorPace pace = PaceAt(TimeSpan.FromSeconds(ageSeconds), inCluster);
        TimeSpan interval = TimeSpan.FromMilliseconds(intervalMs);
        TimeSpan write = TimeSpan.FromMilliseconds(5);

        Assert.Equal(interval, pace.TimeToNextTick(hasWork: true));
        Assert.True(pace.IsSaveDue(Saved, further, sinceSave: interval - write));
        Assert.False(pace.IsSaveDue(Saved, further, sinceSave: interval - Tick));
        Assert.False(pace.IsSaveDue(Saved, Saved, sinceSave: Minute));
    }

    [Fact]
    public void A_run_with_nothing_to_lend_says_so_before_its_last_notice_lapses() =>
        Assert.True(8 * PaceAt(Minute, inCluster: true).TimeToNextTick(hasWork: false) < QuietRuns.Lifetime);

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

        Assert.All(changed, state => Assert.True(PaceAt(Minute, inCluster: true).IsSaveDue(Saved, state, sinceSave: Tick)));
    }

    private static CoordinatorPace PaceAt(TimeSpan age, bool inCluster)
    {
        var clock = new StoppedClock();
        var pace = new CoordinatorPace(inCluster, clock);
        clock.Advance(age);
        return pace;
    }
}
