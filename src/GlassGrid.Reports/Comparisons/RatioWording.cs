using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Comparisons;

/// <summary>The words for one comparison's ratios, which turn with the quantity that was solved for.</summary>
internal sealed class RatioWording(ComparisonDigest digest, UnitSystem units, string boundsName)
{
    private readonly List<CaseColumn<LiteRow>> _varying = digest.Cases.VaryingInputs();

    public string BoundsName => boundsName;

    /// <summary>"load resistance".</summary>
    public string Quantity { get; } = LiteColumns.Kind.Answer(digest.Solved).Name.ToLowerInvariant();

    public string Worst => digest.Sign > 0 ? "Lowest" : "Highest";

    public string Best => digest.Sign > 0 ? "Highest" : "Lowest";

    /// <summary>The side of 1 on which a ratio is adverse.</summary>
    public string Side => digest.Sign > 0 ? "below" : "above";

    /// <summary>What an adverse ratio means.</summary>
    public string Meaning => digest.Solved switch
    {
        "load" => $"{digest.Reference} overstates the strength",
        "thickness" => $"{digest.Reference} asks for too thin a lite",
        _ => $"{digest.Reference} understates the risk",
    };

    /// <summary>The inputs that vary, other than the set and the size.</summary>
    public IEnumerable<CaseColumn<LiteRow>> Others => _varying.Except([LiteColumns.Set, LiteColumns.Long, LiteColumns.Short]);

    /// <summary>Three digits, or as many more as keep a value from reading as the mark that it misses.</summary>
    public static string Number(double value, double mark = 1) =>
        Math.Abs(value - mark) <= RatioSpread.Even ? Digits.Result(value) : Digits.Apart(value, mark);

    public static string? Span(ComparisonRow row) => Bounds.Of(row.RatioLow, row.RatioHigh, value => Number(value));

    /// <summary>"12 of 300".</summary>
    public static string Share(RatioSpread spread) => $"{Digits.Count(spread.Adverse)}\u00A0of\u00A0{Digits.Count(spread.Count)}";

    /// <summary>"1600 × 1000 mm, nominal thickness 6 mm": the size, and whatever else varies but for the columns given.</summary>
    public string Place(ComparisonRow row, params CaseColumn<LiteRow>[] known) =>
        Others.Except(known).Prepend(LiteColumns.Long).Describe(row, units);

    /// <summary>For a map's caption: what it took the worst over at each size. Empty if nothing else varies.</summary>
    public string Over(IEnumerable<CaseColumn<LiteRow>> columns) =>
        string.Join(" and ", columns.Select(column => column.Noun)) is [_, ..] nouns
            ? $" Each size shows its {Worst.ToLowerInvariant()} over every {nouns}."
            : "";

    public string Finding()
    {
        var ranking = digest.Ranking;
        if (ranking.Count == 0)
        {
            return "No case has a ratio.";
        }

        return $"{Tally(ranking)} The {Extreme(ranking[0])}{Certainty(ranking)}";
    }

    /// <summary>"lowest ratio is 0.8, for W01 at 1600 × 1000 mm."</summary>
    public string Extreme(RatioSpread set)
    {
        var row = set.Worst!;
        string ratio = Number(row.Ratio!.Value) + Bounded(Span(row));
        return digest.Cases.Count == 1
            ? $"ratio is {ratio}, at {Place(row)}."
            : $"{Worst.ToLowerInvariant()} ratio is {ratio}, for {row.Parameters} at {Place(row)}.";
    }

    /// <summary>" (90 % bounds 0.7 to 0.9)", or nothing.</summary>
    public string Bounded(string? span) => span is null ? "" : $" ({boundsName.ToLowerInvariant()} {span})";

    private string Tally(List<RatioSpread> ranking)
    {
        string claim = $"a {Quantity} {Side} that of {digest.Reference}";
        var (some, all) = (ranking.Count(set => set.Adverse > 0), ranking.Count(set => set.Adverse == set.Count));
        if (ranking is [var only])
        {
            return some == 0
                ? $"In no case does {only.Worst!.Parameters} give {claim}."
                : $"{only.Worst!.Parameters} gives {claim} in {Share(only)} cases; there {Meaning}.";
        }

        string sets = Digits.Count(ranking.Count, "set");
        string where = all == some ? "every case"
            : all == 0 ? "at least one case"
            : $"at least one case, and {Digits.Count(all)} in every case";
        return some == 0
            ? $"None of the {sets} gives {claim} in any case."
            : $"Of {sets}, {Digits.Count(some)} {(some == 1 ? "gives" : "give")} {claim} in {where}; there {Meaning}.";
    }

    private string Certainty(List<RatioSpread> ranking)
    {
        var adverse = ranking.Where(set => set.Adverse > 0).Select(set => set.Worst!.Parameters).ToList();
        var (bounded, sure) = (adverse.Count(digest.Bounded.Contains), adverse.Count(digest.SurelyAdverse.Contains));
        return adverse.Count == 0 ? ""
            : bounded == 0 ? $" No ratio {Side} 1 has confidence bounds."
            : sure == 0 ? $" Wherever a ratio {Side} 1 has bounds, they include 1."
            : ranking.Count == 1 ? $" In at least one case the bounds lie wholly {Side} 1."
            : $" For {Digits.Count(sure, "set")} the bounds lie wholly {Side} 1 in at least one case.";
    }
}
