using GlassGrid.Cluster.Runs;

namespace GlassGrid.Cluster.Workers;

/// <summary>The active runs as a silo last heard of them, and which of them a worker should visit.</summary>
internal sealed class RunBoard(IReadOnlyList<ActiveRun> runs, TimeProvider time)
{
    private readonly long _heardAt = time.GetTimestamp();

    public IReadOnlyList<string> Runs { get; } = [.. runs.Select(run => run.Id)];

    public IReadOnlyList<ActiveRun> Heard => runs;

    /// <summary>Whether this run has units to lend, and no other has.</summary>
    public bool HasOnly(string run) => runs.Where(MayHaveWork).Select(other => other.Id).SequenceEqual([run]);

    /// <summary>
    /// The runs that have units to lend. If none has, it is one of the others, a different one each round, where the worker waits
    /// and work reaches it at once. So runs with nothing to lend cost a worker one call a round, however many they are.
    /// </summary>
    /// <param name="round">Counts the worker's rounds, from a number of its own.</param>
    /// <param name="unanswered">The runs whose last call from the worker failed, for which it may still hold a result.</param>
    public string[] ToVisit(long round, IReadOnlySet<string> unanswered)
    {
        string[] wanted = [.. runs.Where(run => MayHaveWork(run) || unanswered.Contains(run.Id)).Select(run => run.Id)];
        if (wanted.Length > 0 || runs.Count == 0)
        {
            return wanted;
        }

        return [Runs[(int)(round % runs.Count)]];
    }

    private bool MayHaveWork(ActiveRun run) => !run.IsQuiet || time.GetElapsedTime(_heardAt) >= QuietRuns.Lifetime;
}
