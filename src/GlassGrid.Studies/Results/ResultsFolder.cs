using System.Security.Cryptography;
using System.Text.Json;

namespace GlassGrid.Studies.Results;

/// <summary>The results folder cannot be used as it is. The message says why, and what to do.</summary>
internal sealed class ResultsFolderException(string message) : IOException(message);

/// <summary>
/// The folder that a study's results go to. They are built out of sight and moved into place with the manifest last, so a
/// folder that has a manifest is whole. A ledger lists the files put there, and no other file is ever replaced or removed.
/// </summary>
internal sealed class ResultsFolder(string root)
{
    public const string TablesFolder = "tables";

    /// <summary>Where GlassGrid keeps what is not a result.</summary>
    public const string OwnFolder = ".glassgrid";

    private const string WasSetAside = " was not as GlassGrid left it, and is kept as ";

    public string Root => root;

    /// <summary>Called before files are made here. It throws if the folder lies on a share that is no longer there.</summary>
    public Action RequireMounted { get; init; } = () => { };

    /// <inheritdoc cref="Disk.Flush"/>
    public Action<string> Flush { get; init; } = Disk.Flush;

    public UnitStore Units { get; } = new(Path.Combine(root, OwnFolder, "units"));

    private string StagingFolder => Path.Combine(root, OwnFolder, "staging");

    private string Ledger => Path.Combine(root, OwnFolder, "written");

    /// <summary>
    /// Keeps other runs out until it is disposed. The system lifts the lock when its process ends, however that happens.
    /// </summary>
    public IDisposable Lock()
    {
        RequireMounted();
        string path = Path.Combine(Directory.CreateDirectory(Path.Combine(root, OwnFolder)).FullName, "lock");
        File.Open(path + ".test", FileMode.Create, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
        File.Delete(path + ".test");
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException)
        {
            throw new ResultsFolderException("another run is writing to this folder; wait for it, or choose another with --out");
        }
    }

    /// <summary>Refuses a folder in which these files would replace someone else's, or which a later release wrote.</summary>
    public void CheckRoomFor(IEnumerable<string> paths)
    {
        if (ReadManifest() is { FormatVersion: > Manifest.CurrentFormat } later)
        {
            throw new ResultsFolderException(
                $"this folder has format version {later.FormatVersion}, from a later GlassGrid; "
                + "upgrade, or choose another with --out");
        }

        HashSet<string> ours = [.. Written().Select(file => file.Path)];
        foreach (string path in paths.Append(Manifest.FileName))
        {
            if (BlockerOf(path, ours) is { } blocker)
            {
                throw new ResultsFolderException(
                    $"{blocker} is in the way, and GlassGrid did not write it; move it, or choose another folder with --out");
            }
        }
    }

    /// <summary>Null if there is none, or if it is not GlassGrid's.</summary>
    public Manifest? ReadManifest()
    {
        string path = Path.Combine(root, Manifest.FileName);
        try
        {
            return File.Exists(path) ? Manifest.Parse(File.ReadAllBytes(path)) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public Staging BeginStaging()
    {
        RequireMounted();
        return new(StagingFolder);
    }

    /// <summary>Removes what killed runs left half written, or with <paramref name="all"/> every stored unit too.</summary>
    public void Sweep(bool all)
    {
        Units.Sweep(all);
        Staging.Remove(StagingFolder);
    }

    /// <summary>
    /// Moves the staged files into place, and removes earlier results that they do not replace. Needs the lock. If a file
    /// cannot be moved, as on Windows while a program has it open, the earlier results are put back.
    /// </summary>
    /// <returns>The manifest with its outputs, and with a warning for each file that had to be set aside.</returns>
    public Manifest Publish(Staging staging, Manifest manifest)
    {
        RequireMounted();
        FileDigest[] staged = staging.Digests();
        HashSet<FileDigest> written = [.. Written()];
        Dictionary<string, string> keptAs = staged.Select(file => file.Path)
            .Where(path => File.Exists(Path.Combine(root, path)) && !written.Contains(Digest(root, path)))
            .ToDictionary(path => path, NameToKeep);
        manifest = manifest with
        {
            Outputs = staged,
            Warnings = [.. manifest.Warnings, .. keptAs.Select(file => $"{file.Key}{WasSetAside}{file.Value}")],
        };
        File.WriteAllBytes(Path.Combine(staging.Root, Manifest.FileName), manifest.ToJson());
        FileDigest[] published = [.. staged, Digest(staging.Root, Manifest.FileName)];
        foreach (FileDigest file in published)
        {
            Flush(Path.Combine(staging.Root, file.Path));
        }

        WriteLedger([.. written, .. published]);
        var moves = new FileMoves();
        try
        {
            MoveEarlierOut(moves, staging, written, keptAs);
            MoveStagedIn(moves, staging, staged);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            moves.Undo();
            throw;
        }

        WriteLedger(published);
        Staging.Remove(StagingFolder);
        return manifest;
    }

    /// <summary>Tells the warnings that publishing adds from those about the inputs.</summary>
    public static bool IsAboutFileSetAside(string warning) => warning.Contains(WasSetAside, StringComparison.Ordinal);

    /// <summary>Whether a path from a manifest or ledger stays inside the folder that it is relative to.</summary>
    public static bool IsInside(string path) =>
        path.Length > 0 && !Path.IsPathRooted(path) && !path.Contains('\0') && !path.Split('/', '\\').Contains("..");

    public static FileDigest Digest(string folder, string path)
    {
        // The hash asks for 4 kB at a time, which would be a call to the system each.
        using FileStream file = File.Open(Path.Combine(folder, path), new FileStreamOptions { BufferSize = 64 * 1024 });
        return new(path, file.Length, Convert.ToHexStringLower(SHA256.HashData(file)));
    }

    /// <summary>The manifest goes first, so that it never stands over files that are not its own.</summary>
    private void MoveEarlierOut(FileMoves moves, Staging staging, HashSet<FileDigest> written, Dictionary<string, string> keptAs)
    {
        string discarded = Path.Combine(staging.Root, OwnFolder);
        string manifest = Path.Combine(root, Manifest.FileName);
        if (File.Exists(manifest))
        {
            moves.Move(manifest, Path.Combine(discarded, Manifest.FileName));
            Flush(root);
        }

        foreach ((string path, string kept) in keptAs)
        {
            moves.Move(Path.Combine(root, path), Path.Combine(root, kept));
        }

        foreach (string path in written.Select(file => file.Path).Distinct())
        {
            if (File.Exists(Path.Combine(root, path)) && written.Contains(Digest(root, path)))
            {
                moves.Move(Path.Combine(root, path), Path.Combine(discarded, path));
            }
        }
    }

    /// <summary>The manifest comes last, once the disk has the names of all that it lists.</summary>
    private void MoveStagedIn(FileMoves moves, Staging staging, FileDigest[] staged)
    {
        foreach (FileDigest file in staged)
        {
            moves.Move(Path.Combine(staging.Root, file.Path), Path.Combine(root, file.Path));
        }

        foreach (string folder in staged.SelectMany(file => Disk.FoldersAbove(Path.Combine(root, file.Path))).Distinct())
        {
            Flush(folder);
        }

        moves.Move(Path.Combine(staging.Root, Manifest.FileName), Path.Combine(root, Manifest.FileName));
        Flush(root);
    }

    /// <summary>The files that GlassGrid put here. A folder that was copied without its ledger still has its manifest.</summary>
    public IEnumerable<FileDigest> Written()
    {
        List<FileDigest> files = [];
        if (File.Exists(Ledger))
        {
            files.AddRange(File.ReadAllLines(Ledger).Select(ParseLedgerLine).OfType<FileDigest>());
        }

        if (ReadManifest() is { } manifest)
        {
            files.AddRange(manifest.Outputs);
            files.Add(Digest(root, Manifest.FileName));
        }

        return files.Where(file => IsInside(file.Path));
    }

    private static FileDigest? ParseLedgerLine(string line) =>
        line.Split(' ', 3) is [var hash, var size, var path] && long.TryParse(size, out long bytes)
            ? new FileDigest(path, bytes, hash)
            : null;

    /// <summary>Someone else's file that stands at the path, or where its folder must be; null if there is none.</summary>
    private string? BlockerOf(string path, HashSet<string> ours)
    {
        if (Path.Exists(Path.Combine(root, path)) && !ours.Contains(path))
        {
            return path;
        }

        return Path.GetDirectoryName(path) is { Length: > 0 } parent && File.Exists(Path.Combine(root, parent)) ? parent : null;
    }

    private void WriteLedger(FileDigest[] files)
    {
        string text = string.Concat(files.Select(file => $"{file.Sha256} {file.Bytes} {file.Path}\n"));
        File.WriteAllText(Ledger + ".new", text);
        Flush(Ledger + ".new");
        File.Move(Ledger + ".new", Ledger, overwrite: true);
        Flush(Path.Combine(root, OwnFolder));
    }

    private string NameToKeep(string path) => Enumerable.Range(1, int.MaxValue - 1).Select(n => $"{path}.kept-{n}")
        .First(name => !Path.Exists(Path.Combine(root, name)));
}
