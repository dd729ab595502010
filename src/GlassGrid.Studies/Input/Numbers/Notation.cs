using System.Text.RegularExpressions;

namespace GlassGrid.Studies.Input.Numbers;

/// <summary>How a title says that its cells are written.</summary>
internal enum Notation
{
    /// <summary>As numbers of its unit.</summary>
    Decimal,
    FeetAndInches,
    MinutesSeconds,

    /// <summary>With or without seconds, and perhaps after a date.</summary>
    HoursMinutes,
}

/// <summary>The order of the numbers in a date.</summary>
internal enum DateOrder
{
    YearMonthDay,
    DayMonthYear,
    MonthDayYear,
}

/// <summary>Reads what stands in a title in place of a unit: <c>ft-in</c>, <c>mm:ss</c>, <c>dd/mm/yyyy hh:mm</c>.</summary>
internal static partial class Notations
{
    private const string Date = "(y{2,4}[-/. ]m{1,3}[-/. ]dd?|dd?[-/. ]m{1,3}[-/. ]y{2,4}|m{1,3}[-/. ]dd?[-/. ]y{2,4})";
    private const string Fraction = "([.,][s0fx]+)?";

    /// <summary>A unit that no bare number can be in; null if the text is no notation.</summary>
    public static Unit? Find(string written)
    {
        var text = written.ToLowerInvariant();
        if (FeetInches().IsMatch(text))
        {
            return new Unit(Dimension.Length, 1) { Notation = Notation.FeetAndInches };
        }

        if (MinutesSeconds().IsMatch(text))
        {
            return new Unit(Dimension.Duration, 1) { Notation = Notation.MinutesSeconds };
        }

        return text.Length > 0 && DateAndTime().IsMatch(text)
            ? new Unit(Dimension.Duration, 1) { Notation = Notation.HoursMinutes, DateOrder = DateOrderIn(text) }
            : null;
    }

    /// <summary>The order that a title such as "Date (dd/mm/yyyy)" states; null if it states none.</summary>
    public static DateOrder? DateOrderIn(string title) => DatePattern().Match(title.ToLowerInvariant()).Value switch
    {
        ['y', ..] => DateOrder.YearMonthDay,
        ['d', ..] => DateOrder.DayMonthYear,
        ['m', ..] => DateOrder.MonthDayYear,
        _ => null,
    };

    [GeneratedRegex(@"^(ft|feet)\.?[-+&/, ]+(and )?(in|inches)\.?$")]
    private static partial Regex FeetInches();

    [GeneratedRegex("^((mm?|min):(ss?|sec)|mm ss|min sec)" + Fraction + "$")]
    private static partial Regex MinutesSeconds();

    [GeneratedRegex("^" + Date + "?[ t]?((hh?|hr)[: ](mm?|min)([: ](ss?|sec)" + Fraction + ")?)? ?(utc|gmt|local|iso ?8601)?$")]
    private static partial Regex DateAndTime();

    [GeneratedRegex(Date)]
    private static partial Regex DatePattern();
}
