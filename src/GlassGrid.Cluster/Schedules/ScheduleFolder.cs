using System.Text.Json;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Schedules;

/// <summary>What the results folder knows of schedules, which is enough to restore them after Redis has lost its data.</summary>
/// <param name="root">The silos' shared folder.</param>
internal sealed class ScheduleFolder(string root)
{
    public const string FileName = "schedule.json";

    /// <summary>The IDs of the schedules that have a definition here, cancelled ones among them.</summary>
    public string[] List() => [.. NamesIn(root).Where(id => RunId.IsValid(id) && File.Exists(PathOf(id)))];

    /// <summary>The definition, whose runs are only the last one. Null if there is none.</summary>
    public ScheduleState? Read(string id)
    {
        string path = PathOf(id);
        try
        {
            return File.Exists(path) ? StoredJson.Read<ScheduleState>(File.ReadAllBytes(path)) : null;
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            throw new InvalidDataException($"{path} is damaged; remove it, and submit the schedule again");
        }
    }

    /// <summary>
    /// Keeps a definition, unless a later one is here, or it is of a cancelled schedule whose folder is removed.
    /// </summary>
    public void Write(string id, ScheduleState state)
    {
        string path = PathOf(id);
        bool isRemoved = state.Next is null && !Directory.Exists(Path.GetDirectoryName(path));
        if (isRemoved || RevisionOf(id) > state.Revision)
        {
            return;
        }

        WholeFile.Write(path, StoredJson.Write(state with { Runs = [.. state.Runs.TakeLast(1)], Fault = null }));
    }

    /// <summary>
    /// How a schedule's runs ended, oldest first, as far as their folders tell. The last run of a live schedule is left out if it
    /// has no results, so that it is started again.
    /// </summary>
    public SortedDictionary<string, RunStatus> EndedRuns(string id, ScheduleState kept)
    {
        var ended = new SortedDictionary<string, RunStatus>(StringComparer.Ordinal);
        foreach (string run in NamesIn(Path.Combine(root, id)).Select(name => $"{id}/{name}").Union(kept.Runs))
        {
            if (RunId.TimeOf(run) is not { } due)
            {
                continue;
            }

            bool isLast = run == kept.LastRun;
            if (new ResultsFolder(Path.Combine(root, run)).ReadManifest() is { } manifest)
            {
                ended[run] = Done(manifest, due);
            }
            else if (isLast ? kept.Next is null : Directory.Exists(Path.Combine(root, run, ResultsFolder.OwnFolder)))
            {
                ended[run] = Unfinished(due);
            }
        }

        return ended;
    }

    private static IEnumerable<string> NamesIn(string folder) =>
        new DirectoryInfo(folder).EnumerateDirectories().Select(inner => inner.Name);

    private static RunStatus Done(Manifest manifest, DateTimeOffset due)
    {
        long cases = manifest.Analyses.Sum(analysis => analysis.Cases);
        return new()
        {
            Phase = RunPhase.Done,
            Title = manifest.Title,
            Cases = cases,
            Done = cases,
            WithoutResult = manifest.Analyses.Sum(analysis => analysis.Failed),
            Share = 1,
            Started = due,
            Ended = manifest.Finished > due ? manifest.Finished : due,
        };
    }

    private static RunStatus Unfinished(DateTimeOffset due) => new()
    {
        Phase = RunPhase.Failed,
        Error = "it left no results, and Redis has lost the cause",
        Started = due,
        Ended = due,
    };

    /// <summary>Null if the definition is missing or damaged, which writing it mends.</summary>
    private int? RevisionOf(string id)
    {
        try
        {
            return Read(id)?.Revision;
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    private string PathOf(string id) => Path.Combine(root, id, ResultsFolder.OwnFolder, FileName);
}
