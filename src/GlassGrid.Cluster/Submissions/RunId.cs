using System.Globalization;
using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace GlassGrid.Cluster.Submissions;

/// <summary>
/// An ID is the study's name and a hash of all that was submitted, as in <c>charts-3f9a1c07be</c>. A scheduled run adds a slash
/// and its time. The ID is also the run's folder among the cluster's results, so nothing else may pass for one.
/// </summary>
internal static partial class RunId
{
    private const int LongestName = 40;
    private const string DateFormat = "yyyy-MM-dd'T'HHmmss'Z'";

    public static string Of(string studyFile, ReadOnlySpan<byte> submission)
    {
        string name = NotLettersOrDigits().Replace(Path.GetFileNameWithoutExtension(studyFile).ToLowerInvariant(), "-").Trim('-');
        name = name.Length == 0 ? "study" : name[..Math.Min(name.Length, LongestName)].TrimEnd('-');
        return $"{name}-{Convert.ToHexStringLower(SHA256.HashData(submission))[..10]}";
    }

    public static string Dated(string schedule, DateTimeOffset due) =>
        $"{schedule}/{due.UtcDateTime.ToString(DateFormat, CultureInfo.InvariantCulture)}";

    /// <summary>When a schedule's run was due. Null for any other ID.</summary>
    public static DateTimeOffset? TimeOf(string id) =>
        DateTimeOffset.TryParseExact(
            DateOf(id), DateFormat, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset due)
            ? due
            : null;

    /// <summary>The part after the slash, which sorts as the times do.</summary>
    public static string DateOf(string id) => id[(id.IndexOf('/') + 1)..];

    public static bool IsDated(string id) => id.Contains('/');

    public static bool IsValid(string id) => Valid().IsMatch(id);

    /// <summary>The ID without its time, if it has one.</summary>
    public static string SubmissionOf(string id) => id.Split('/')[0];

    public static string NameOf(string id) => id[..Math.Max(0, SubmissionOf(id).LastIndexOf('-'))];

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotLettersOrDigits();

    [GeneratedRegex(@"\A[a-z0-9][a-z0-9-]{0,39}-[0-9a-f]{10}(/[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{6}Z)?\z")]
    private static partial Regex Valid();
}
