using System.Text.Json;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;

namespace GlassGrid.Page.Results.Folders;

/// <summary>The results of one run. It gives out only the files that its manifest lists.</summary>
internal sealed class PublishedFolder
{
    private const string TablePrefix = ResultsFolder.TablesFolder + "/";
    private const string TableSuffix = ".parquet";
    private const long LargestManifest = 64 << 20;

    private readonly ResultFiles _files;

    private PublishedFolder(ResultFiles files, string path, Manifest manifest)
    {
        _files = files;
        Path = path;
        Manifest = manifest;
    }

    public string Path { get; }

    public Manifest Manifest { get; }

    public IEnumerable<string> Tables => Manifest.Outputs.Select(file => TableIn(file.Path)).OfType<string>();

    /// <summary>The name of the table that an output holds as Parquet; null for any other output.</summary>
    private static string? TableIn(string output) =>
        output.StartsWith(TablePrefix, StringComparison.Ordinal) && output.EndsWith(TableSuffix, StringComparison.Ordinal)
            ? output[TablePrefix.Length..^TableSuffix.Length]
            : null;

    public static string OutputOf(string table) => TablePrefix + table + TableSuffix;

    /// <summary>Whether a run has published here, or has begun to work here.</summary>
    public static bool IsAt(ResultFiles files, string path) =>
        files.FileAt(ResultFiles.Join(path, Manifest.FileName)) is not null || WasBegunAt(files, path);

    /// <exception cref="FolderException">There are no results that can be shown.</exception>
    public static PublishedFolder At(ResultFiles files, string path)
    {
        using Stream? file = files.Open(ResultFiles.Join(path, Manifest.FileName));
        if (file is null)
        {
            throw WasBegunAt(files, path)
                ? new FolderException(
                    FolderFault.Unfinished,
                    "this folder has no manifest: a run is computing or publishing its results, or it was stopped")
                : new FolderException(FolderFault.NotFound, $"there are no results at {Problem.Quote(path)}");
        }

        return Read(file) switch
        {
            { FormatVersion: > Manifest.CurrentFormat } later => throw new FolderException(
                FolderFault.Damaged, $"this folder has format version {later.FormatVersion}, from a later GlassGrid; upgrade"),
            { } manifest => new(files, path, manifest),
            null => throw new FolderException(
                FolderFault.Damaged, $"{Manifest.FileName} is damaged, or is not GlassGrid's; run the study again"),
        };
    }

    /// <summary>Opens an output by its path from the root, which is how a report's links name it.</summary>
    public static Stream OpenOutput(ResultFiles files, string path)
    {
        string[] names = path.Split('/');
        for (int depth = Math.Min(names.Length - 1, FolderList.Deepest); depth >= 0; depth--)
        {
            string folder = string.Join('/', names[..depth]);
            if (IsAt(files, folder))
            {
                return At(files, folder).Open(string.Join('/', names[depth..]));
            }
        }

        throw new FolderException(FolderFault.NotFound, $"there are no results at {Problem.Quote(path)}");
    }

    /// <exception cref="FolderException">The manifest does not list the file, or lists another.</exception>
    public Stream Open(string output)
    {
        FileDigest listed = Manifest.Outputs.FirstOrDefault(file => file.Path == output)
            ?? throw new FolderException(FolderFault.NotFound, $"these results have no {Problem.Quote(output)}");
        Stream? stream = _files.Open(ResultFiles.Join(Path, output));
        if (stream is not null && stream.Length == listed.Bytes)
        {
            return stream;
        }

        string fault = stream is null ? "is missing, or is a link that leads outside" : "is not as the run left it";
        stream?.Dispose();
        throw At(_files, Path).Manifest.Finished == Manifest.Finished
            ? new FolderException(FolderFault.Damaged, $"{Problem.Quote(output)} {fault}; run the study again")
            : new FolderException(FolderFault.Unfinished, "a run has just replaced these results; try again");
    }

    private static bool WasBegunAt(ResultFiles files, string path)
    {
        string own = ResultFiles.Join(path, ResultsFolder.OwnFolder);
        return files.FileAt($"{own}/written") is not null || files.FolderAt($"{own}/units") is not null;
    }

    private static Manifest? Read(Stream file)
    {
        if (file.Length > LargestManifest)
        {
            return null;
        }

        try
        {
            byte[] json = new byte[file.Length];
            file.ReadExactly(json);
            Manifest manifest = Manifest.Parse(json);
            return IsWhole(manifest) ? manifest : null;
        }
        catch (Exception error) when (error is JsonException or IOException)
        {
            return null;
        }
    }

    /// <summary>JSON may hold a null where the type allows none.</summary>
    private static bool IsWhole(Manifest manifest) =>
        manifest is { Title: not null, Outputs: not null, Analyses: not null }
        && manifest.Outputs.All(file => file is { Path: not null })
        && manifest.Analyses.All(analysis => analysis?.Failures?.All(failure => failure is not null) == true);
}
