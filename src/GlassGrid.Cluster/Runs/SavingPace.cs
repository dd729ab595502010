namespace GlassGrid.Cluster.Runs;

/// <summary>
/// When a coordinator stores its run's state. Progress is only for show, since the results folder tells what is done, so past a
/// run's first seconds it is stored less often. Any other change is stored at once.
/// </summary>
internal static class SavingPace
{
    private static readonly TimeSpan Beginning = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(1);

    /// <param name="saved">What is stored.</param>
    /// <param name="latest">What the coordinator holds.</param>
    /// <param name="sinceLaunch">How long it has had the run.</param>
    /// <param name="sinceSave">How long ago it last stored it.</param>
    public static bool IsDue(RunState saved, RunState latest, TimeSpan sinceLaunch, TimeSpan sinceSave)
    {
        if (latest == saved)
        {
            return false;
        }

        return sinceLaunch < Beginning || sinceSave >= ProgressInterval || !DifferInProgressAlone(saved, latest);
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
