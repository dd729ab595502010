using System.Text.Json;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Pruning;

/// <summary>
/// Removes from a run's folder what GlassGrid put there and nobody has changed since. It follows no link, and removes a folder
/// only once it is empty. A scheduled run's study lies in its schedule's folder, and so stays.
/// </summary>
internal sealed class RunRemoval(ResultsFolder folder)
{
    private const string Own = ResultsFolder.OwnFolder;
    private const string SubmissionFile = Own + "/submission.json";

    /// <summary>False if the folder stays, since it holds something else.</summary>
    public bool Remove()
    {
        if (!Directory.Exists(folder.Root))
        {
            return true;
        }

        if (IsLinked(Own))
        {
            return false;
        }

        using (Lock())
        {
            RemoveResults();
            RemoveWork();
            RemoveSubmission();
        }

        RemoveFile($"{Own}/lock");
        return !Directory.Exists(folder.Root);
    }

    private IDisposable Lock()
    {
        try
        {
            return folder.Lock();
        }
        catch (ResultsFolderException)
        {
            throw new IOException("another process, such as a frozen silo, has locked its folder");
        }
    }

    /// <summary>The manifest goes first, since a folder that has one counts as whole.</summary>
    private void RemoveResults()
    {
        FileDigest[] written = [.. folder.Written().Distinct().OrderBy(file => file.Path != Manifest.FileName)];
        foreach (FileDigest file in written)
        {
            if (File.Exists(PathOf(file.Path)) && ResultsFolder.Digest(folder.Root, file.Path) == file)
            {
                RemoveFile(file.Path);
            }
        }

        RemoveFile($"{Own}/written.new");
        RemoveFile($"{Own}/written");
    }

    private void RemoveWork()
    {
        if (!IsLinked($"{Own}/units"))
        {
            folder.Sweep(all: true);
            RemoveEmptyFolders($"{Own}/units");
        }
    }

    private void RemoveSubmission()
    {
        if (!File.Exists(PathOf(SubmissionFile)))
        {
            return;
        }

        try
        {
            Submission submission = StoredJson.Read<Submission>(File.ReadAllBytes(PathOf(SubmissionFile)));
            foreach (FileDigest input in submission.Files.Where(file => file.Sha256.All(char.IsAsciiHexDigitLower)))
            {
                RemoveFile($"{Own}/inputs/{input.Sha256}");
            }

            RemoveFile(SubmissionFile);
        }
        catch (JsonException)
        {
            // Nothing tells which inputs are its own, so they stay.
        }
    }

    private void RemoveFile(string path)
    {
        if (File.Exists(PathOf(path)) && !IsLinked(path))
        {
            File.Delete(PathOf(path));
            RemoveEmptyFolders(Path.GetDirectoryName(path));
        }
    }

    /// <summary>From this folder up to the run's own.</summary>
    private void RemoveEmptyFolders(string? path)
    {
        while (path is not null && Directory.Exists(PathOf(path)) && !Directory.EnumerateFileSystemEntries(PathOf(path)).Any())
        {
            Directory.Delete(PathOf(path));
            path = Path.GetDirectoryName(path);
        }
    }

    /// <summary>Whether the path, or a folder above it up to the run's own, is a link.</summary>
    private bool IsLinked(string? path) =>
        path is not null && (new FileInfo(PathOf(path)).LinkTarget is not null || IsLinked(Path.GetDirectoryName(path)));

    private string PathOf(string path) => Path.Combine(folder.Root, path);
}
