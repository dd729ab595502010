namespace GlassGrid.Cluster;

/// <summary>
/// Times a silo's recurring chores. Waking a sleeping process costs more than most of them do, so all wait for whole multiples
/// of their intervals on one clock, and those that fall due together share a waking.
/// </summary>
internal static class Beat
{
    /// <summary>
    /// A timer may end a few milliseconds early. A beat within this share of an interval is the one just served.
    /// </summary>
    private const double Slack = 0.125;

    /// <summary>How often a silo tells Redis that it lives, and looks whether Redis and its folder are as they were.</summary>
    public static TimeSpan ChoreInterval { get; } = TimeSpan.FromSeconds(2);

    public static Task NextAsync(TimeSpan interval, TimeProvider time, CancellationToken cancellation) =>
        Task.Delay(TimeToNext(interval, time), time, cancellation);

    public static TimeSpan TimeToNext(TimeSpan interval, TimeProvider time)
    {
        TimeSpan now = time.GetElapsedTime(startingTimestamp: 0);
        TimeSpan left = interval - TimeSpan.FromTicks(now.Ticks % interval.Ticks);
        return left < interval * Slack ? left + interval : left;
    }
}
