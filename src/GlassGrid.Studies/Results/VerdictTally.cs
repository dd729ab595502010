using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Results;

/// <summary>How a check's openings fared under one parameter set. Each counts once, by the worst of its cases.</summary>
/// <param name="Parameters">The set.</param>
/// <param name="Passed">How many openings pass.</param>
/// <param name="Failed">How many fail.</param>
/// <param name="Unjudged">How many of the rest have no verdict.</param>
/// <param name="FailingMarks">The first of those that fail.</param>
/// <param name="UnjudgedMarks">The first of those without a verdict.</param>
internal sealed record VerdictTally(
    string Parameters,
    long Passed,
    long Failed,
    long Unjudged,
    IReadOnlyList<string> FailingMarks,
    IReadOnlyList<string> UnjudgedMarks)
{
    private const int MostNamed = 200;

    public static List<VerdictTally> Of(IEnumerable<OpeningVerdict> cases) =>
        [.. cases.GroupBy(item => item.Parameters).Select(OfSet)];

    private static VerdictTally OfSet(IGrouping<string, OpeningVerdict> cases)
    {
        ILookup<string?, string> marks = cases.GroupBy(item => item.Opening).ToLookup(WorstOf, opening => opening.First().Mark);
        return new(
            cases.Key,
            marks[CheckRow.Pass].Count(),
            marks[CheckRow.Fail].Count(),
            marks[null].Count(),
            [.. marks[CheckRow.Fail].Take(MostNamed)],
            [.. marks[null].Take(MostNamed)]);
    }

    private static string? WorstOf(IEnumerable<OpeningVerdict> cases)
    {
        if (cases.Any(item => item.Verdict == CheckRow.Fail))
        {
            return CheckRow.Fail;
        }

        return cases.All(item => item.Verdict == CheckRow.Pass) ? CheckRow.Pass : null;
    }
}

/// <summary>What a <see cref="VerdictTally"/> needs of one row of a check.</summary>
internal readonly record struct OpeningVerdict(string Parameters, long Opening, string Mark, string? Verdict);
