using System.Globalization;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Checks;

/// <summary>The sentences and numbers that a check's report, sheets and workbook share.</summary>
internal static class CheckWording
{
    public const string StandardGoverns =
        "Where a building code calls for ASTM E1300 or another standard, that standard governs, and not this calculation.";

    public const string StandardProcedure =
        "The standard's simplified procedure is worked with the model's own annealed resistances, not with the standard's "
        + "charts, and without the climate. It has no value where the standard gives no type factor.";

    private const int LongestMark = 60;

    /// <summary>The openings that fail, and those without a result, by name.</summary>
    public static string Verdict(Building building)
    {
        int all = building.Openings.Count;
        int failing = building.Failing.Count;
        int unjudged = building.Unjudged.Count;
        if (building.Passing == all)
        {
            return all == 1 ? "The opening passes." : $"All {Digits.Count(all)} openings pass.";
        }

        string failures = failing > 0
            ? $"{Digits.Count(failing)} of {Digits.Count(all, "opening")} {(failing == 1 ? "fails" : "fail")}: "
                + $"{Marks(building.Failing)}. "
            : "";
        string gaps = unjudged > 0
            ? $"{Digits.Count(unjudged)} of {Digits.Count(all, "opening")} could not be judged, and "
                + $"{(unjudged == 1 ? "has" : "have")} not passed: {Marks(building.Unjudged)}. "
            : "";
        string rest = building.Passing switch
        {
            0 => "",
            1 => "The other passes.",
            _ => $"The other {Digits.Count(building.Passing)} pass.",
        };
        return (failures + gaps + rest).TrimEnd();
    }

    public static string Marks(IEnumerable<JudgedOpening> openings) => Names.List(openings.Select(opening => Mark(opening.Mark)));

    public static string Mark(string mark) => Cut(mark, LongestMark);

    /// <summary>At most so many letters, and an ellipsis if there were more.</summary>
    public static string Cut(string text, int letters)
    {
        if (text.Length <= letters)
        {
            return text;
        }

        var whole = new StringInfo(text);
        return whole.LengthInTextElements <= letters ? text : whole.SubstringByTextElements(0, letters) + "…";
    }

    /// <summary>A share of a limit, which never reads as 1.00 unless it is.</summary>
    public static string? Share(double? share) => share is { } value ? Digits.Apart(value, 1) : null;

    public static string? Probability(CheckRow row) =>
        row.Probability is { } probability ? Digits.Apart(probability, row.AllowedProbability) : null;

    /// <summary>"fail, 1.23", with the utilisation.</summary>
    public static string Brief(CheckRow row) => row switch
    {
        { Outcome: Outcome.Fail, Governs: CheckRow.ByDeflection or CheckRow.ByClimate } => $"fail, {row.Governs}",
        { Utilisation: not null } => $"{row.Outcome.Word()}, {Share(row.Utilisation)}",
        _ => row.Outcome.Word(),
    };
}
