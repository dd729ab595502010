namespace GlassGrid.Cluster.Runs;

/// <summary>
/// When a coordinator looks at its run, and when it stores the state. Progress is only for show, since the results folder tells
/// what is done, so it is stored less often after the first seconds. Any other change is stored at the next tick.
/// </summary>
/// <param name="inCluster">Whether storing takes a call to Redis.</param>
/// <param name="time">The clock.</param>
internal sealed class CoordinatorPace(bool inCluster, TimeProvider time)
{
    private static readonly TimeSpan Beginning = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan QuickTick = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan SlowTick = TimeSpan.FromSeconds(1);

    private readonly long _launched = time.GetTimestamp();

    private TimeSpan ProgressInterval => (inCluster, IsYoung: time.GetElapsedTime(_launched) < Beginning) switch
    {
        (inCluster: false, IsYoung: true) => QuickTick,
        (inCluster: true, IsYoung: false) => Beat.ChoreInterval,
        _ => SlowTick,
    };

    /// <summary>
    /// Workers come by themselves while there are units to lend. With none, they wait for a tick to tell them of more.
    /// </summary>
    public TimeSpan TimeToNextTick(bool hasWork) => Beat.TimeToNext(hasWork ? ProgressInterval : QuickTick, time);

    /// <param name="saved">What is stored.</param>
    /// <param name="latest">What the coordinator holds.</param>
    /// <param name="sinceSave">How long ago the last write ended, which was a little after its tick.</param>
    public bool IsSaveDue(RunState saved, RunState latest, TimeSpan sinceSave) =>
        latest != saved && (sinceSave + QuickTick > ProgressInterval || !DifferInProgressAlone(saved, latest));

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
