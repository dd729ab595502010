using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Checks;

/// <summary>How much of a building's glass breaks at its design loads, with one case of every opening.</summary>
internal sealed record Breakages(string Label, IReadOnlyList<CheckRow> Cases)
{
    private const int MaxListed = 100;

    /// <summary>Σ n·P, for n openings of a kind that each break with probability P.</summary>
    public double Expected => Sum(Cases);

    /// <summary>1 − Π (1 − P)ⁿ, since each piece of glass has flaws of its own.</summary>
    public double AnyProbability =>
        Cases.Any(row => row.Probability >= 1) ? 1 : Weibull.Probability(Math.Log(Cases.Sum(RiskOf)));

    public int Failing => Cases.Count(row => row.Outcome == Outcome.Fail);

    public long Counted => Cases.Where(row => row.Probability is not null).Sum(row => row.Quantity);

    public long LeftOut => Cases.Sum(row => row.Quantity) - Counted;

    /// <summary>One for each parameter set or other listed value, since these are alternatives and do not add up.</summary>
    public static List<Breakages> Of(Building building, UnitSystem units) =>
    [
        .. OpeningInputs.Differences(building.Openings[0], units).Select((differences, i) => new Breakages(
            OpeningInputs.Label(differences), [.. building.Openings.Select(opening => opening.Cases[i])])),
    ];

    /// <summary>Null if no opening has a probability.</summary>
    public static string? Finding(IReadOnlyList<Breakages> all)
    {
        List<Breakages> known = [.. all.Where(each => each.Counted > 0).OrderBy(each => each.Expected)];
        if (known.Count == 0)
        {
            return null;
        }

        string number = known.Count == 1
            ? Digits.Result(known[0].Expected)
            : $"from {Digits.Result(known[0].Expected)} ({known[0].Label}) "
                + $"to {Digits.Result(known[^1].Expected)} ({known[^1].Label})";
        long leftOut = known.Max(each => each.LeftOut);
        return Section.Sentences(
            $"At the design loads, the expected number of breakages in the whole building is {number}.",
            leftOut > 0 ? $"That leaves out {Digits.Count(leftOut, "piece")} of glass without a result." : null);
    }

    public static Markup Table(IReadOnlyList<Breakages> all)
    {
        TableColumn<Breakages>[] columns =
        [
            new(new("With"), each => each.Label),
            new(new("Openings that fail", true), each => Digits.Count(each.Failing)),
            new(new("Pieces counted", true), each => Digits.Count(each.Counted)),
            new(new("Pieces left out", true), each => each.LeftOut > 0 ? Digits.Count(each.LeftOut) : null),
            new(new("Expected breakages", true), each => each.Show(each.Expected)),
            new(new("Of these, in openings that fail", true),
                each => each.Show(Sum(each.Cases.Where(row => row.Outcome == Outcome.Fail)))),
            new(new("Probability of at least one", true), each => each.Show(each.AnyProbability)),
        ];
        return columns.Table(
            all.Count > MaxListed ? $"Expected breakages, in the first {MaxListed} cases" : "Expected breakages",
            [.. all.Take(MaxListed)],
            "The number is the sum of each opening's quantity times its probability of breakage, if every piece of glass bears "
                + "the worse of its design loads once, for the load's duration. It is no rate per year, and a single storm "
                + "does not load all faces of a building fully. It leaves out openings without a result, and breakage by "
                + "thermal stress, impact, damaged edges or inclusions.");
    }

    private static double RiskOf(CheckRow row) =>
        row.Probability > 0 ? row.Quantity * Math.Exp(Weibull.LnRisk(row.Probability.Value)) : 0;

    private static double Sum(IEnumerable<CheckRow> cases) => cases.Sum(row => row.Quantity * (row.Probability ?? 0));

    private string? Show(double value) => Counted > 0 ? Digits.Result(value) : null;
}
