using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text.Json;
using GlassGrid.Cluster.Store;
using GlassGrid.Studies;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Submissions;

/// <summary>
/// The silos' shared folder, with a results folder for each ID. A study's files are kept there under their hashes, and its paths
/// are only looked up among them, so no path in a study reaches a silo's file system. Thread-safe.
/// </summary>
/// <param name="root">The shared folder.</param>
/// <param name="reports">Gives the maker of reports with these figure formats, or refuses them.</param>
internal sealed class SubmissionStore(string root, Func<Submission, ReportBuilder> reports)
{
    /// <summary>Files travel in pieces of this size.</summary>
    public const int PieceBytes = 2 << 20;

    /// <summary>Holds a schedule's earlier submissions, each named for the last run that it served.</summary>
    private const string ReplacedFolder = "replaced";

    private readonly ConcurrentDictionary<string, Lazy<StudyRun>> _open = new();

    /// <summary>Throws if the shared folder is not there, so that nothing is written in its place or missed in it.</summary>
    public Action RequireMounted { get; init; } = () => { };

    public ResultsFolder FolderOf(string id)
    {
        if (!RunId.IsValid(id))
        {
            throw new ClusterException($"{Problem.Quote(id)} is not an ID");
        }

        RequireMounted();
        return new(Path.Combine(root, id)) { RequireMounted = RequireMounted };
    }

    /// <summary>The hashes of the submission's files that are not here whole.</summary>
    public string[] MissingFiles(string id, Submission submission) =>
        [.. submission.Files.Select(file => file.Sha256).Distinct().Where(hash => HashOf(InputPath(id, hash)) != hash)];

    /// <summary>Writes a piece of a file. Any sender writes the same bytes, so senders need not wait for each other.</summary>
    public void Put(string id, string hash, long length, long offset, ReadOnlySpan<byte> piece)
    {
        if (offset < 0 || offset > length - piece.Length || length > Limits.DataFileBytes)
        {
            throw new ClusterException($"a file is larger than the limit of {Limits.DataFileBytes >> 20} MiB");
        }

        Overwrite(InputPath(id, hash), length, offset, piece);
    }

    /// <summary>Checks a submission whose files are all here, and keeps it.</summary>
    public Study Accept(Submission submission)
    {
        string id = submission.ComputeId();
        Study study = Read(id, submission).Study;
        byte[] json = StoredJson.Write(submission);
        Overwrite(OwnPath(id, "submission.json"), json.Length, 0, json);
        return study;
    }

    /// <summary>Checks a schedule's submission, whose files are all here.</summary>
    public Study Check(string schedule, Submission submission) => Read(schedule, submission).Study;

    /// <summary>
    /// Keeps a schedule's submission. The runs up to its last one go on reading the one that they were due with.
    /// </summary>
    public void Keep(string schedule, Submission submission, string? lastRun)
    {
        string path = OwnPath(schedule, "submission.json");
        byte[] json = StoredJson.Write(submission);
        if (lastRun is not null && ReplacedPath(lastRun) is null && HoldsAnother(path, json))
        {
            string replaced = Directory.CreateDirectory(OwnPath(schedule, ReplacedFolder)).FullName;
            WholeFile.Write(Path.Combine(replaced, $"{RunId.DateOf(lastRun)}.json"), File.ReadAllBytes(path));
        }

        WholeFile.Write(path, json);
    }

    /// <summary>Whether a run's schedule has been given another study since.</summary>
    public bool HasBeenReplaced(string run) => ReplacedPath(run) is not null;

    public StudyRun Open(string id)
    {
        RequireMounted();
        Lazy<StudyRun> run = _open.GetOrAdd(id, _ => new(() => Read(id, ReadSubmission(id))));
        try
        {
            return run.Value;
        }
        catch
        {
            _open.TryRemove(new(id, run));
            throw;
        }
    }

    /// <summary>Frees the memory of the studies that are not under way.</summary>
    public void CloseAllBut(IReadOnlyList<string> active)
    {
        foreach (string id in _open.Keys.Except(active))
        {
            _open.TryRemove(id, out _);
        }
    }

    /// <summary>A piece of a published file; shorter than <see cref="PieceBytes"/> at the file's end.</summary>
    public byte[] Get(string id, string path, long offset)
    {
        if (!ResultsFolder.IsInside(path) || offset < 0)
        {
            throw new ClusterException($"{Problem.Quote(path)} is not among the results");
        }

        string folder = FolderOf(id).Root;
        if (!Directory.Exists(folder))
        {
            string remedy = RunId.IsDated(id) ? "" : "; submit the study again to compute it anew";
            throw new ClusterException($"the folder of run {id} has been removed from the cluster{remedy}");
        }

        using var file = new FileStream(
            Path.Combine(folder, path), FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        byte[] piece = new byte[Math.Clamp(file.Length - offset, 0, PieceBytes)];
        file.Position = offset;
        file.ReadExactly(piece);
        return piece;
    }

    private static string? HashOf(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        using FileStream file = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    /// <summary>False for a damaged submission, which submitting again is to mend.</summary>
    private static bool HoldsAnother(string path, byte[] json)
    {
        try
        {
            return File.Exists(
                path) && !StoredJson.Write(StoredJson.Read<Submission>(File.ReadAllBytes(path))).SequenceEqual(json);
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static void Overwrite(string path, long length, long offset, ReadOnlySpan<byte> bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        file.SetLength(length);
        file.Position = offset;
        file.Write(bytes);
        file.Flush(flushToDisk: true);
        if (offset == 0)
        {
            foreach (string folder in Disk.FoldersAbove(path))
            {
                Disk.Flush(folder);
            }
        }
    }

    private string OwnPath(string id, string name) =>
        Path.Combine(FolderOf(RunId.SubmissionOf(id)).Root, ResultsFolder.OwnFolder, name);

    private string InputPath(string id, string hash) => hash.Length == 64 && hash.All(char.IsAsciiHexDigitLower)
        ? OwnPath(id, Path.Combine("inputs", hash))
        : throw new ClusterException($"{Problem.Quote(hash)} is not a hash");

    private string? ReplacedPath(string id)
    {
        string folder = OwnPath(id, ReplacedFolder);
        if (!RunId.IsDated(id) || !Directory.Exists(folder))
        {
            return null;
        }

        return Directory.EnumerateFiles(folder, "*.json")
            .Where(path => string.CompareOrdinal(Path.GetFileNameWithoutExtension(path), RunId.DateOf(id)) >= 0)
            .Min(StringComparer.Ordinal);
    }

    private Submission ReadSubmission(string id)
    {
        string path = OwnPath(id, "submission.json");
        try
        {
            // Read in this order, a replacement that happens meanwhile cannot give an earlier run the new study.
            byte[] current = File.ReadAllBytes(path);
            return StoredJson.Read<Submission>(ReplacedPath(id) is { } earlier ? File.ReadAllBytes(earlier) : current);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new IOException(
                $"the folder of {RunId.SubmissionOf(id)}, which held its study, has been removed; submit the study again");
        }
        catch (JsonException)
        {
            throw new ClusterException($"{path} is damaged; submit the study again");
        }
    }

    private StudyRun Read(string id, Submission submission)
    {
        var places = submission.Files.ToDictionary(file => file.Path, file => InputPath(id, file.Sha256));
        if (MissingFiles(id, submission) is [var hash, ..])
        {
            string path = submission.Files.First(file => file.Sha256 == hash).Path;
            throw new ClusterException($"the cluster's copy of {path} is missing or damaged; submit the study again");
        }

        var problems = new Problems();
        Study study = StudyReader.Read(submission.Files[0].Path, new(places.GetValueOrDefault, showsPlaces: false), problems)
            ?? throw new ClusterException(
                $"the silo, with GlassGrid {StudyRun.ProgramVersion}, refuses the study: {string.Join("; ", problems.All)}");
        return new(study, FolderOf(id), submission.Csv, reports(submission));
    }
}
