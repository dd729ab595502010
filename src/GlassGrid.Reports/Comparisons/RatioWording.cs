using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Comparisons;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Comparisons;

/// <summary>The words for one comparison's ratios, which turn with the quantity that was solved for.</summary>
internal sealed class RatioWording(ComparisonDigest digest, UnitSystem units, string boundsName, Doubts doubts)
{
    private readonly List<CaseColumn<LiteRow>> _varying = digest.Cases.VaryingInputs();

    /// <summary>What makes a ratio an extrapolation in size.</summary>
    public static string Untested =>
        "the area or the aspect ratio lies beyond those tested for the set, "
        + $"by a factor above {Digits.Given(TestedSizes.Margin)}";

    public string BoundsName => boundsName;

    public string Reference => Names.Quote(digest.Reference);

    /// <summary>"load resistance".</summary>
    public string Quantity { get; } = LiteColumns.Kind.Answer(digest.Solved).Name.ToLowerInvariant();

    public string Worst => digest.Sign > 0 ? "Lowest" : "Highest";

    public string Best => digest.Sign > 0 ? "Highest" : "Lowest";

    /// <summary>The side of 1 on which a ratio is adverse.</summary>
    public string Side => digest.Sign > 0 ? "below" : "above";

    /// <summary>What an adverse ratio means.</summary>
    public string Meaning => digest.Solved switch
    {
        Unknown.Load => $"{Reference} overstates the strength",
        Unknown.Thickness => $"{Reference} asks for too thin a lite",
        Unknown.Probability => $"{Reference} understates the risk",
    };

    /// <summary>The inputs that vary, other than the set and the size.</summary>
    public IEnumerable<CaseColumn<LiteRow>> Others => _varying.Except([LiteColumns.Set, LiteColumns.Long, LiteColumns.Short]);

    /// <summary>Three digits, or as many more as keep a value from reading as the mark that it misses.</summary>
    public static string Number(double value, double mark = 1) =>
        Math.Abs(value - mark) <= RatioSpread.Even ? Digits.Result(value) : Digits.Apart(value, mark);

    /// <summary>To hundredths, for reading aloud, unless that would hide the value or its side of 1.</summary>
    public static string Brief(double value) =>
        value is < 0.1 or >= 10 or (>= 0.995 and <= 1.005) ? Number(value) : Digits.Hundredths(value);

    public static string? Span(ComparisonRow row) => Bounds.Of(row.RatioLow, row.RatioHigh, value => Number(value));

    /// <summary>"12 of 300".</summary>
    public static string Share<TRow>(RatioSpread<TRow> spread)
        where TRow : LiteRow => $"{Digits.Count(spread.Adverse)}\u00A0of\u00A0{Digits.Count(spread.Count)}";

    /// <summary>"1600 × 1000 mm, nominal thickness 6 mm": the size, and whatever else varies but for the columns given.</summary>
    public string Place(ComparisonRow row, params CaseColumn<LiteRow>[] known) =>
        Others.Except(known).Prepend(LiteColumns.Long).Describe(row, units);

    /// <summary>For a map's caption: what it took the worst over at each size. Empty if nothing else varies.</summary>
    public string Over(IEnumerable<CaseColumn<LiteRow>> columns)
    {
        string nouns = string.Join(" and ", columns.Select(column => column.Noun));
        return nouns.Length == 0 ? "" : $" Each size shows its {Worst.ToLowerInvariant()} over every {nouns}.";
    }

    public string Finding()
    {
        var ranking = digest.Ranking;
        return ranking.Count == 0
            ? "No case has a ratio."
            : $"{Tally(ranking)}{doubts.Clause(digest.Cases.Sets.Prepend(digest.Reference))}.{Extrapolations(ranking)}";
    }

    /// <summary>The worst ratio, the worst of those whose set no test rejects, and what the bounds show.</summary>
    public string Detail()
    {
        var ranking = digest.Ranking;
        if (ranking.Count == 0)
        {
            return "";
        }

        int sound = ranking.FindIndex(set => !doubts.Concern(set.Worst!.Parameters));
        return Section.Sentences(
            $"The {Extreme(ranking[0])}",
            sound > 0 ? $"Of the sets that no test rejects, the {Extreme(ranking[sound])}" : null,
            Certainty(ranking));
    }

    /// <summary>" (90 % bounds 0.7 to 0.9)", or nothing.</summary>
    public string Bounded(string? span) => span is null ? "" : $" ({boundsName.ToLowerInvariant()} {span})";

    /// <summary>Ends a sentence on one case, if a test rejects a fit on either side of its ratio.</summary>
    public string DoubtOn(ComparisonRow row) => doubts.Clause(row.Parameters, row.EdgeParameters, row.Reference);

    /// <summary>"lowest ratio is 0.8, for “W01” at 1600 × 1000 mm."</summary>
    private string Extreme(RatioSpread set)
    {
        var row = set.Worst!;
        string ratio = Number(row.Ratio!.Value) + Bounded(Span(row));
        string place = Place(row) + (row.Extrapolated == true ? ", which is an extrapolation in size" : "");
        return digest.Cases.Count == 1
            ? $"ratio is {ratio}, at {place}{DoubtOn(row)}."
            : $"{Worst.ToLowerInvariant()} ratio is {ratio}, for {Names.Quote(row.Parameters)} at {place}{DoubtOn(row)}.";
    }

    private string Extrapolations(List<RatioSpread> ranking)
    {
        const string From = "from the sizes that were tested";
        long all = ranking.Sum(set => set.Count);
        return digest.Extrapolations switch
        {
            0 => "",
            var some when some == all => $" Every ratio is an extrapolation {From}.",
            1 => $" Of the {Digits.Count(all)} ratios, 1 is an extrapolation {From}.",
            var some => $" Of the {Digits.Count(all)} ratios, {Digits.Count(some)} are extrapolations {From}.",
        };
    }

    private string Tally(List<RatioSpread> ranking)
    {
        string claim = $"a {Quantity} {Side} that of {Reference}";
        int some = ranking.Count(set => set.Adverse > 0);
        int all = ranking.Count(set => set.Adverse == set.Count);
        if (ranking is [var only])
        {
            string name = Names.Quote(only.Worst!.Parameters);
            return some == 0
                ? $"In no case does {name} give {claim}"
                : $"The set {name} gives {claim} in {Share(only)} cases, so that there {Meaning}";
        }

        string sets = Digits.Count(ranking.Count, "set");
        string where = all switch
        {
            0 => "at least one case",
            _ when all == some => "every case",
            _ => $"at least one case, and {Digits.Count(all)} in every case",
        };
        return some switch
        {
            0 => $"None of the {sets} gives {claim} in any case",
            1 => $"Of {sets}, 1 gives {claim} in {where}, so that there {Meaning}",
            _ => $"Of {sets}, {Digits.Count(some)} give {claim} in {where}, so that there {Meaning}",
        };
    }

    private string? Certainty(List<RatioSpread> ranking)
    {
        var adverse = ranking.Where(set => set.Adverse > 0).Select(set => set.Worst!.Parameters).ToList();
        if (adverse.Count == 0)
        {
            return null;
        }

        var bounded = adverse.FindAll(digest.Bounded.Contains);
        var sure = adverse.FindAll(digest.SurelyAdverse.Contains);
        string DoubtOnAll(List<string> sets) => doubts.Clause(sets.Append(digest.Reference));
        return (bounded.Count, sure.Count, ranking.Count) switch
        {
            (0, _, _) => $"No ratio {Side} 1 has confidence bounds.",
            (_, 0, _) => $"Wherever a ratio {Side} 1 has bounds, they include 1{DoubtOnAll(bounded)}.",
            (_, _, 1) => $"In at least one case the bounds lie wholly {Side} 1{DoubtOnAll(sure)}.",
            _ => $"For {Digits.Count(sure.Count, "set")} the bounds lie wholly {Side} 1 in at least one case{DoubtOnAll(sure)}.",
        };
    }
}
