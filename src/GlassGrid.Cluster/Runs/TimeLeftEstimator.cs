namespace GlassGrid.Cluster.Runs;

/// <summary>The time left at the pace of the last minute, so that it follows silos as they join and leave.</summary>
internal sealed class TimeLeftEstimator(TimeProvider time)
{
    private static readonly TimeSpan Window = TimeSpan.FromMinutes(1);

    /// <summary>The moments at which the work left was seen to change.</summary>
    private readonly List<(long At, int Left)> _marks = [];

    /// <summary>Null until some work has been seen done.</summary>
    public TimeSpan? Update(int unitsLeft)
    {
        if (_marks.Count == 0 || _marks[^1].Left != unitsLeft)
        {
            _marks.Add((time.GetTimestamp(), unitsLeft));
        }

        while (_marks.Count > 2 && time.GetElapsedTime(_marks[1].At) > Window)
        {
            _marks.RemoveAt(0);
        }

        int done = _marks[0].Left - unitsLeft;
        return done > 0 ? time.GetElapsedTime(_marks[0].At) * ((double)unitsLeft / done) : null;
    }
}
