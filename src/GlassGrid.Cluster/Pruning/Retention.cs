using GlassGrid.Cluster.Client;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Submissions;

namespace GlassGrid.Cluster.Pruning;

/// <summary>
/// Which runs stay. Runs are counted apart for each schedule and each name of a study, and a live one always stays.
/// </summary>
internal abstract record Retention
{
    /// <summary>The runs that may go, of an overview that lists them all.</summary>
    public RunView[] Surplus(Overview overview)
    {
        IEnumerable<RunView> ofStudies = overview.Runs
            .GroupBy(run => RunId.NameOf(run.Id))
            .SelectMany(runs => SurplusOf(runs.OrderBy(run => run.Status.Ended)));
        return [.. ofStudies, .. overview.Schedules.SelectMany(SurplusOf)];
    }

    /// <param name="ended">Oldest first.</param>
    protected abstract IEnumerable<RunView> Expired(RunView[] ended);

    protected static IEnumerable<RunView> NewestDone(IEnumerable<RunView> runs) =>
        runs.Where(run => run.Status.Phase == RunPhase.Done).TakeLast(1);

    private IEnumerable<RunView> SurplusOf(IEnumerable<RunView> runs) => Expired([.. runs.Where(run => run.Status.HasEnded)]);

    /// <summary>A live schedule keeps the run that tells how it is doing, and the one that <c>fetch</c> gets.</summary>
    private IEnumerable<RunView> SurplusOf(ScheduleView schedule)
    {
        IEnumerable<RunView> surplus = SurplusOf(schedule.Runs);
        if (schedule.State.Next is null)
        {
            return surplus;
        }

        return surplus.Except(schedule.Runs.Where(run => run.Status.HasEnded).TakeLast(1)).Except(NewestDone(schedule.Runs));
    }
}

/// <summary>Keeps the newest runs that have ended. Failures do not push out the last results, unless the count is 0.</summary>
internal sealed record KeepNewest(int Count) : Retention
{
    protected override IEnumerable<RunView> Expired(RunView[] ended) =>
        Count == 0 ? ended : ended.SkipLast(Count).Except(NewestDone(ended));
}

/// <summary>Keeps the runs that ended at a time or after it.</summary>
internal sealed record KeepSince(DateTimeOffset Time) : Retention
{
    protected override IEnumerable<RunView> Expired(RunView[] ended) => ended.Where(run => run.Status.Ended < Time);
}
