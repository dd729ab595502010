using System.Text.RegularExpressions;
using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Fits;

/// <summary>
/// The parameter sets, fitted or built in, that a test rejects. A sentence that rests on one says so itself, since it may be
/// quoted alone.
/// </summary>
internal sealed partial class Doubts(IReadOnlyList<FitRow> fits)
{
    private readonly HashSet<string> _rejected =
    [
        .. fits.Where(FitWording.IsRejected).Select(fit => fit.Fit),
        .. PublishedSets.All.Where(set => set.IsRejected).Select(set => set.Name),
    ];

    private readonly HashSet<string> _badlyPooled = [.. fits.Where(FitWording.SamplesDiffer).Select(fit => fit.Fit)];

    public static bool IsPopulation(FitRow fit) => fit.Pooling == "population";

    public bool Concern(string set) => _rejected.Contains(set) || _badlyPooled.Contains(set);

    /// <summary>", though a test rejects the fit of “a”", to end a sentence on these sets. Empty if none is in doubt.</summary>
    public string Clause(params IEnumerable<string?> sets)
    {
        List<string> doubtful = [.. sets.OfType<string>().Distinct().Where(Concern)];
        List<string> rejected = doubtful.FindAll(_rejected.Contains);
        List<string> pooled = [.. doubtful.Except(rejected)];
        List<string> parts = [];
        if (rejected.Count > 0)
        {
            parts.Add($"the {(rejected.Count == 1 ? "fit" : "fits")} of {Names.List(rejected)}");
        }

        if (pooled.Count > 0)
        {
            parts.Add($"the pooling of {Names.List(pooled)}");
        }

        return parts.Count == 0 ? "" : $", though a test rejects {string.Join(", and ", parts)}";
    }

    /// <summary>For a text whose every sentence rests on all these sets.</summary>
    public string InEachSentence(string text, IEnumerable<string?> sets)
    {
        string clause = Clause(sets);
        return SentenceEnd().Replace(text, _ => clause + ".");
    }

    [GeneratedRegex(@"\.(?= |$)")]
    private static partial Regex SentenceEnd();
}
