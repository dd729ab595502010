namespace GlassGrid.Cluster.Runs;

/// <summary>
/// The runs whose coordinators have lately said that they have no unit to lend. The word lapses unless it is repeated, so the
/// workers come back to a run whose coordinator has died, and that revives it. Not thread-safe.
/// </summary>
internal sealed class QuietRuns(TimeProvider time)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(3);

    private readonly Dictionary<string, long> _saidAt = [];

    public void Set(string run, bool isQuiet)
    {
        if (isQuiet)
        {
            _saidAt[run] = time.GetTimestamp();
        }
        else
        {
            _saidAt.Remove(run);
        }
    }

    public bool Contains(string run) => _saidAt.TryGetValue(run, out long said) && time.GetElapsedTime(said) < Lifetime;
}
