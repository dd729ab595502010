using GlassGrid.Cluster.Runs;

namespace GlassGrid.Cluster.Workers;

/// <summary>The active runs as a silo last heard of them, and which of them a worker should visit.</summary>
internal sealed class RunBoard(IReadOnlyList<ActiveRun> runs, TimeProvider time)
{
    private readonly long _heardAt = time.GetTimestamp();

    public IReadOnlyList<string> Runs { get; } = [.. runs.Select(run => run.Id)];

    public IReadOnlyList<ActiveRun> Heard => runs;

    /// <summary>Whether this run has units to lend, and no other has.</summary>
    public bool HasOnly(string run) => WithWork() is [var only] && only == run;

    /// <summary>
    /// The runs that have units to lend. If none has, it is one of the others, a different one each round, where the worker waits
    /// and work reaches it at once. So runs with nothing to lend cost a worker one call a round, however many they are.
    /// </summary>
    /// <param name="round">Counts the worker's rounds, from a number of its own.</param>
    /// <param name="unanswered">The runs whose last call from the worker failed, for which it may still hold a result.</param>
    public string[] ToVisit(long round, IReadOnlySet<string> unanswered)
    {
        string[] withWork = WithWork();
        string[] wanted = [.. Runs.Where(run => withWork.Contains(run) || unanswered.Contains(run))];
        if (wanted.Length > 0 || runs.Count == 0)
        {
            return wanted;
        }

        return [Runs[(int)(round % runs.Count)]];
    }

    private string[] WithWork()
    {
        bool isStale = time.GetElapsedTime(_heardAt) >= QuietRuns.Lifetime;
        return [.. runs.Where(run => isStale || !run.IsQuiet).Select(run => run.Id)];
    }
}
