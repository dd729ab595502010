using System.Text.Json;
using System.Text.Json.Serialization;

namespace GlassGrid.Studies.Results;

/// <summary>manifest.json: what a results folder holds, and what it was made from.</summary>
internal sealed record Manifest
{
    public const string FileName = "manifest.json";

    public const int CurrentFormat = 1;

    public required int FormatVersion { get; init; }

    public required string ProgramVersion { get; init; }

    public required int SolverVersion { get; init; }

    /// <summary>The .NET runtime and processor architecture.</summary>
    public required string Runtime { get; init; }

    public required DateTimeOffset Finished { get; init; }

    public required string Title { get; init; }

    public required UnitSystem Units { get; init; }

    public required double ModulusPa { get; init; }

    public required double Poisson { get; init; }

    public required double FatigueExponent { get; init; }

    /// <summary>The text of the study file.</summary>
    public required string Study { get; init; }

    /// <summary>The study file, then the files that it names.</summary>
    public required IReadOnlyList<FileDigest> Inputs { get; init; }

    /// <summary>What reading the inputs turned up, such as ignored columns.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>In file order.</summary>
    public required IReadOnlyList<AnalysisSummary> Analyses { get; init; }

    /// <summary>The tables, figures and report, relative to the folder. Empty while the report is being made.</summary>
    public IReadOnlyList<FileDigest> Outputs { get; init; } = [];

    public static Manifest Parse(ReadOnlySpan<byte> json) =>
        JsonSerializer.Deserialize(json, ManifestJson.Default.Manifest) ?? throw new JsonException("The manifest is empty.");

    public byte[] ToJson() => JsonSerializer.SerializeToUtf8Bytes(this, ManifestJson.Default.Manifest);
}

/// <summary>The units of figures and report. Tables are always in SI.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<UnitSystem>))]
internal enum UnitSystem
{
    [JsonStringEnumMemberName("both")]
    Both,

    [JsonStringEnumMemberName("si")]
    Si,

    [JsonStringEnumMemberName("us")]
    Us,
}

internal sealed record FileDigest(string Path, long Bytes, string Sha256);

/// <summary>How one analysis went. <c>Kind</c> is its section of the study file, such as "sweep" or "chart".</summary>
internal sealed record AnalysisSummary(
    string Kind, string Name, long Cases, IReadOnlyList<Tally> Failures, IReadOnlyList<Tally> Notes)
{
    public long Failed => Failures.Sum(failure => failure.Cases);

    /// <summary>For a check, one for each parameter set.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<VerdictTally>? Verdicts { get; init; }
}

/// <summary>How many cases share a status or a note, and the number of the first.</summary>
internal sealed record Tally(string Text, long Cases, long FirstCase);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, WriteIndented = true)]
[JsonSerializable(typeof(Manifest))]
internal sealed partial class ManifestJson : JsonSerializerContext;
