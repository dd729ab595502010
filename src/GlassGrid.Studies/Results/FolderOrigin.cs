using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Results;

/// <summary>
/// Which study file a folder's results came from, so that another file does not replace them unnoticed. The place is kept out of
/// the manifest, which travels to other machines.
/// </summary>
internal sealed class FolderOrigin(ResultsFolder folder)
{
    private string RecordPath => Path.Combine(folder.Root, ResultsFolder.OwnFolder, "origin.json");

    private string FolderPlace => PhysicalPath.Canonical(folder.Root);

    /// <summary>Notes that the folder's results are those of this study. Needs the folder's lock.</summary>
    public void Record(string studyPath, Study study)
    {
        string place = PhysicalPath.Canonical(studyPath);
        var record = new OriginRecord(place, Path.GetRelativePath(FolderPlace, place), study.Inputs[0].Digest.Sha256);
        File.WriteAllBytes(RecordPath, JsonSerializer.SerializeToUtf8Bytes(record, OriginJson.Default.OriginRecord));
    }

    /// <summary>Null if the folder has no results, or they came from this file, edited since or not.</summary>
    public string? WarningFor(string studyPath, Study study)
    {
        if (folder.ReadManifest() is not { Inputs: [var earlier, ..] } manifest)
        {
            return null;
        }

        string place = PhysicalPath.Canonical(studyPath);
        string? other = ReadRecord() is { } record && record.Sha256 == earlier.Sha256
            ? OtherByRecord(record, place)
            : OtherByManifest(manifest, place, study);
        return other is null
            ? null
            : $"{folder.Root} holds the results of another study file, {other}, and this run replaces them; "
                + "give each study its own folder with --out";
    }

    /// <summary>A folder that has no record, as those of the first release, still tells its study's name and content.</summary>
    private static string? OtherByManifest(Manifest manifest, string place, Study study)
    {
        FileDigest earlier = manifest.Inputs[0];
        if (manifest.Inputs.SequenceEqual(study.Inputs.Select(input => input.Digest)))
        {
            return null;
        }

        IEnumerable<string> namesakes = Nearby(place, Path.GetFileName(earlier.Path)).Where(path => path != place);
        if (namesakes.FirstOrDefault(path => Holds(path, earlier)) is { } found)
        {
            return Shown(found);
        }

        bool sharesAnalysis =
            manifest.Analyses.Any(old => study.Analyses.Any(analysis => analysis.Kind == old.Kind && analysis.Name == old.Name));
        bool looksEdited = earlier.Path == study.Inputs[0].Path && manifest.Title == study.Title && sharesAnalysis;
        return looksEdited
            ? null
            : $"{earlier.Path} with the title \"{manifest.Title}\" "
                + "(its folder was not recorded, so it may be this file before an edit)";
    }

    /// <summary>The files of a name in the working folder, the study's folder and the one above it, and one level down.</summary>
    private static IEnumerable<string> Nearby(string place, string name)
    {
        string own = Path.GetDirectoryName(place)!;
        string[] roots = [Path.GetDirectoryName(own) ?? own, own, Environment.CurrentDirectory];
        var readable = new EnumerationOptions { IgnoreInaccessible = true };
        return roots.Distinct()
            .SelectMany(root => Directory.EnumerateDirectories(root, "*", readable).Order(StringComparer.Ordinal).Prepend(root))
            .Select(parent => Path.Combine(parent, name))
            .Where(File.Exists)
            .Select(PhysicalPath.Canonical);
    }

    private static bool Holds(string path, FileDigest digest)
    {
        try
        {
            return new FileInfo(path).Length == digest.Bytes
                && Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path))) == digest.Sha256;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static string Shown(string place)
    {
        string relative = Path.GetRelativePath(Environment.CurrentDirectory, place);
        return ResultsFolder.IsInside(relative) ? relative : place;
    }

    /// <summary>The folder may have moved alone, or together with its study.</summary>
    private string? OtherByRecord(OriginRecord record, string place)
    {
        string movedAlong = Path.GetFullPath(record.FromFolder, FolderPlace);
        if (place == record.Path || place == movedAlong)
        {
            return null;
        }

        return Shown(File.Exists(movedAlong) ? movedAlong : record.Path);
    }

    private OriginRecord? ReadRecord()
    {
        try
        {
            return JsonSerializer.Deserialize(File.ReadAllBytes(RecordPath), OriginJson.Default.OriginRecord);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }
}

/// <summary>A study file by its full path, its path from the results folder, and the hash that the manifest has too.</summary>
internal sealed record OriginRecord(string Path, string FromFolder, string Sha256);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(OriginRecord))]
internal sealed partial class OriginJson : JsonSerializerContext;
