namespace GlassGrid.Cluster.Runs;

/// <summary>
/// When a coordinator looks at its run, and when it stores the state. Progress is only for show, since the results folder tells
/// what is done, so it is stored less often, but for a local run's first seconds. Any other change is stored at the next tick.
/// </summary>
internal static class CoordinatorPace
{
    private static readonly TimeSpan Beginning = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan QuickTick = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan SlowTick = TimeSpan.FromSeconds(1);

    /// <summary>
    /// Workers come by themselves while there are units to lend. With none, they wait for a tick to tell them of more.
    /// </summary>
    public static TimeSpan TickInterval(TimeSpan sinceLaunch, bool hasWork) =>
        hasWork && sinceLaunch >= Beginning ? SlowTick : QuickTick;

    /// <param name="saved">What is stored.</param>
    /// <param name="latest">What the coordinator holds.</param>
    /// <param name="sinceLaunch">How long it has had the run.</param>
    /// <param name="sinceSave">How long ago it last stored it.</param>
    /// <param name="inCluster">Whether storing takes a call to Redis.</param>
    public static bool IsSaveDue(RunState saved, RunState latest, TimeSpan sinceLaunch, TimeSpan sinceSave, bool inCluster)
    {
        if (latest == saved)
        {
            return false;
        }

        bool showsEachTick = !inCluster && sinceLaunch < Beginning;
        return showsEachTick || sinceSave >= ProgressInterval || !DifferInProgressAlone(saved, latest);
    }

    private static bool DifferInProgressAlone(RunState saved, RunState latest)
    {
        if (saved.Status is not { } before || latest.Status is not { } after || !saved.Losses.SequenceEqual(latest.Losses))
        {
            return false;
        }

        RunStatus rewound = after with { Done = before.Done, Share = before.Share, Left = before.Left };
        return saved == latest with { Status = rewound, Losses = saved.Losses };
    }
}
