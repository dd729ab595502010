using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Workers;

namespace GlassGrid.Cli.Tests.Cluster;

public sealed class RunBoardTests
{
    private readonly StoppedClock _clock = new();
    private readonly HashSet<string> _unanswered = [];

    [Fact]
    public void Workers_visit_every_run_that_has_work_and_no_other() =>
        Assert.Equal(["b", "d"], Board(("a", true), ("b", false), ("c", true), ("d", false)).ToVisit(0, _unanswered));

    [Fact]
    public void An_idle_worker_waits_at_one_run_a_round_and_at_each_in_turn()
    {
        RunBoard board = Board(("a", true), ("b", true), ("c", true));

        Assert.Equal(["b", "c", "a"], Enumerable.Range(1, 3).Select(round => Assert.Single(board.ToVisit(round, _unanswered))));
        Assert.Empty(Board().ToVisit(0, _unanswered));
    }

    [Fact]
    public void A_result_that_did_not_arrive_is_brought_to_a_quiet_run()
    {
        _unanswered.Add("a");

        Assert.Equal(["a", "b"], Board(("a", true), ("b", false), ("c", true)).ToVisit(0, _unanswered));
    }

    [Fact]
    public void A_worker_stays_with_a_run_only_while_it_knows_that_no_other_has_work()
    {
        RunBoard board = Board(("a", true), ("b", false));
        Assert.Equal(["b"], board.Runs.Where(board.HasOnly));
        Assert.False(Board(("a", false), ("b", false)).HasOnly("b"));

        _clock.Advance(QuietRuns.Lifetime);
        Assert.False(board.HasOnly("b"));
    }

    [Fact]
    public void Without_word_from_the_registry_every_run_is_visited()
    {
        RunBoard board = Board(("a", true), ("b", false));
        _clock.Advance(QuietRuns.Lifetime);

        Assert.Equal(["a", "b"], board.ToVisit(0, _unanswered));
    }

    [Fact]
    public void A_run_is_quiet_only_while_its_coordinator_keeps_saying_so()
    {
        var quiet = new QuietRuns(_clock);
        string[] runs = ["dead", "alive", "working"];
        Array.ForEach(runs, run => quiet.Set(run, isQuiet: true));
        _clock.Advance(QuietRuns.Lifetime / 2);
        quiet.Set("alive", isQuiet: true);
        quiet.Set("working", isQuiet: false);
        Assert.Equal(["dead", "alive"], runs.Where(quiet.Contains));

        _clock.Advance(QuietRuns.Lifetime / 2);
        Assert.Equal(["alive"], runs.Where(quiet.Contains));
    }

    private RunBoard Board(params (string Id, bool IsQuiet)[] runs) =>
        new([.. runs.Select(run => new ActiveRun(run.Id, run.IsQuiet))], _clock);
}
