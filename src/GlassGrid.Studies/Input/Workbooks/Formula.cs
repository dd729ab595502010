using System.Data;
using System.Globalization;
using System.Text.RegularExpressions;

namespace GlassGrid.Studies.Input.Workbooks;

/// <summary>What the text of a formula shows. Cells are written as in B2, and rows and columns count from 0.</summary>
internal static partial class Formula
{
    private const int LongestArithmetic = 200;
    private const double RoundingNoise = 1e-12;

    /// <summary>The place of a cell such as <c>$B$2</c>; null if the text is none.</summary>
    public static (int Row, int Column)? Place(ReadOnlySpan<char> reference)
    {
        var digits = reference.IndexOfAnyInRange('0', '9');
        var letters = digits < 0 ? [] : reference[..digits].Trim('$');
        if (letters.Length is 0 or > 3 || !int.TryParse(reference[digits..], CultureInfo.InvariantCulture, out var row))
        {
            return null;
        }

        var column = 0;
        foreach (var letter in letters)
        {
            column = (26 * column) + (char.ToUpperInvariant(letter) - 'A' + 1);
        }

        return (row - 1, column - 1);
    }

    /// <summary>Whether the formula in this cell is a statistic of other rows of its own column.</summary>
    public static bool SumsUpColumn(string formula, int row, int column)
    {
        // MAX(A$2:A7)+100 makes the next case of a series.
        if (!StatisticCall().IsMatch(formula) || NextOfSeries().IsMatch(formula))
        {
            return false;
        }

        return TotalsRow().IsMatch(formula) || RangeOnThisSheet().Matches(formula).Any(CoversOtherRows);

        bool CoversOtherRows(Match range)
        {
            if (Place(range.Groups[1].ValueSpan) is not { } first || Place(range.Groups[2].ValueSpan) is not { } last)
            {
                return false;
            }

            var runsDownColumn = first.Column == column && last.Column == column && first.Row < last.Row;
            return runsDownColumn && (row < first.Row || row > last.Row);
        }
    }

    /// <summary>
    /// Whether a stored 0 is the formula's result; null unless it is arithmetic on numbers and on plain cells of its own row.
    /// </summary>
    public static bool? GivesZero(string formula, int row, IReadOnlyDictionary<int, string> numbersByColumn)
    {
        if (formula.Length > LongestArithmetic)
        {
            return null;
        }

        var arithmetic = Reference().Replace(formula, reference =>
            Place(reference.ValueSpan) is { } place && place.Row == row
            && numbersByColumn.TryGetValue(place.Column, out var number)
                ? $"({number})"
                : "?");
        if (!Arithmetic().IsMatch(arithmetic))
        {
            return null;
        }

        try
        {
            using var calculator = new DataTable { Locale = CultureInfo.InvariantCulture };
            return Math.Abs(Convert.ToDouble(calculator.Compute(arithmetic, null), CultureInfo.InvariantCulture)) < RoundingNoise;
        }
        catch (Exception failure)
            when (failure is DataException or ArithmeticException or InvalidCastException or FormatException)
        {
            return null;
        }
    }

    [GeneratedRegex(
        @"\b(AVERAGE|STDEV|VAR|MEDIAN|MIN|MAX|SUM|COUNT|SUBTOTAL|AGGREGATE|PERCENTILE|QUARTILE|GEOMEAN|HARMEAN|TRIMMEAN|MODE"
        + @"|LARGE|SMALL|AVEDEV|SKEW|KURT)[A-Z.]*\(",
        RegexOptions.IgnoreCase)]
    private static partial Regex StatisticCall();

    [GeneratedRegex(@"^(MAX|MIN)\([^()]*\) *[-+*] *[0-9.]+$", RegexOptions.IgnoreCase)]
    private static partial Regex NextOfSeries();

    /// <summary>What Excel writes in the totals row of a table.</summary>
    [GeneratedRegex(@"^SUBTOTAL\([0-9]+, *\w*\[[^\[@#]*\]\)$", RegexOptions.IgnoreCase)]
    private static partial Regex TotalsRow();

    [GeneratedRegex(@"(?<![!\w$.])(\$?[A-Za-z]{1,3}\$?[0-9]+):(\$?[A-Za-z]{1,3}\$?[0-9]+)")]
    private static partial Regex RangeOnThisSheet();

    [GeneratedRegex(@"(?<![\w.])\$?[A-Za-z]{1,3}\$?[0-9]+")]
    private static partial Regex Reference();

    [GeneratedRegex("^[-+*/(). 0-9Ee]+$")]
    private static partial Regex Arithmetic();
}
