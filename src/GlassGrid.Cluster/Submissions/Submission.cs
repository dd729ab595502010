using System.Text.Json.Serialization;
using GlassGrid.Cluster.Store;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cluster.Submissions;

/// <summary>A study as a cluster gets it. The same submission always has the same ID, so sending it twice is harmless.</summary>
/// <param name="Files">The study file, then the files that it names, by the paths that it uses for them.</param>
/// <param name="Csv">Whether the tables are also written as CSV.</param>
/// <param name="Figures">The formats of the figures, separated by commas.</param>
/// <param name="Cron">Null for a study that runs once, now.</param>
/// <param name="TimeZone">The zone of the cron expression.</param>
internal sealed record Submission(IReadOnlyList<FileDigest> Files, bool Csv, string Figures, string? Cron, string? TimeZone)
{
    /// <summary>Whether the checks are also written as a workbook. Stored only if so, which keeps all other IDs.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Xlsx { get; init; }

    public string ComputeId() => RunId.Of(Files[0].Path, StoredJson.Write(this));
}
