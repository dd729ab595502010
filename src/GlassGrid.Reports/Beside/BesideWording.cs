using GlassGrid.Reports.Comparisons;
using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Beside;

/// <summary>What is said of a simplified method beside the model.</summary>
/// <param name="digest">Of the method's cases.</param>
/// <param name="inputs">Those that tell one case from another.</param>
/// <param name="units">Of the report.</param>
internal sealed class BesideWording(BesideDigest digest, List<CaseColumn<LiteRow>> inputs, UnitSystem units)
{
    private BesideSpread All => digest.All;

    private string Name => NameOf(digest.Method);

    public static string NameOf(SimplifiedMethod method) => method switch
    {
        SimplifiedMethod.Standard => "standard's simplified procedure",
        SimplifiedMethod.EffectiveThickness => "effective-thickness method",
    };

    public static string Ratio(SweepRow row) => RatioWording.Brief(BesideDigest.RatioOf(row)!.Value);

    public static string? Probability(SweepRow? row) => row?.BesideProbability is { } probability
        ? LiteColumns.Kind.Probability.Show(probability, computed: true, UnitSystem.Si, symbols: false)
        : null;

    public string Finding() => All.Ratios.Count == 0
        ? $"No case has a result by both the model and the {Name}."
        : Section.Sentences(Tally(), Sizes(), Worst(), SafeMakeUps());

    /// <summary>Where the method is most cautious, and how often the glass breaks where it is least.</summary>
    public string Detail() => Section.Sentences(
        All.Ratios is { Count: > 1, Best: { } best }
            ? $"At best the glass resists {Ratio(best)} times the method's load{Place(best)}."
            : null,
        Risk());

    /// <summary>How to read a ratio, and which cases have none.</summary>
    public string Explanation()
    {
        string reach = digest.Method switch
        {
            SimplifiedMethod.Standard => "it has no type factor for that glass or load",
            SimplifiedMethod.EffectiveThickness => "it is only for a laminate of two plies",
        };
        return Section.Sentences(
            $"A ratio is the model's load resistance over that of the {Name}. Below 1, the glass breaks more often than intended "
                + "under the load that the method allows.",
            digest.WithoutValue > 0
                ? $"The method gives no load in {Digits.Count(digest.WithoutValue, "case")}, because {reach}, or because a lite "
                    + "lies outside the model's range."
                : null);
    }

    private string Tally()
    {
        RatioSpread<SweepRow> ratios = All.Ratios;
        if (ratios.Adverse == 0)
        {
            return $"The {Name} never allows more load than the model does, in {Digits.Count(ratios.Count, "case")}.";
        }

        return $"The {Name} allows too much load in {Digits.Count(ratios.Adverse)} of {Digits.Count(ratios.Count, "case")}.";
    }

    /// <summary>Null unless the marked errors keep to the narrower sizes.</summary>
    private string? Sizes() => All.WidestMarkedM > 0 && All.WidestMarkedM < All.WidestM
        ? $"The glass resists under {Measure.Percent.Given(BesideDigest.Marked, units)} of that load only where the short "
            + $"side is {Measure.Length.Given(All.WidestMarkedM, units)} or less."
        : null;

    /// <summary>The make-ups for which the method is safe in every case, if it is not for others.</summary>
    private string? SafeMakeUps() => digest.SafeMakeUps is [_, ..] safe && All.Ratios.Adverse > 0
        ? $"The method is safe in every case for {Names.List(safe)}."
        : null;

    private string Worst()
    {
        SweepRow worst = All.Ratios.Worst!;
        if (All.Exhausted > 0)
        {
            return $"In {Digits.Count(All.Exhausted, "case")} the climate alone exceeds the probability{Place(worst, "as at ")}.";
        }

        string opening = All.Ratios.Count == 1 ? "The glass" : "At worst the glass";
        return $"{opening} resists {Ratio(worst)} times the method's load{Place(worst)}.";
    }

    private string? Risk() => All.Ratios.Adverse > 0 && All.Riskiest is { Probability: { } intended } row
        ? $"The highest probability of breakage under the method's load is {Probability(row)}{Place(row)}, where "
            + $"{Digits.Given(intended)} is intended."
        : null;

    private string Place(SweepRow row, string lead = "") =>
        inputs.Describe(row, units) is { Length: > 0 } place ? $" ({lead}{place})" : "";
}
