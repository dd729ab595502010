using System.Globalization;
using GlassGrid.Studies.Input;

namespace GlassGrid.Page.Results.Tables;

/// <summary>Reads what is typed under a column's title, such as "&gt; 2 kPa", "1 m .. 2 m", "!= ok" or "empty".</summary>
internal static class FilterReader
{
    /// <summary>In an address, this and a column's name make the key of its filter.</summary>
    public const string KeyPrefix = "where.";

    /// <summary>The page shows numbers to so many digits, and a number equals what it is shown as.</summary>
    private const int ShownDigits = 6;

    /// <summary>A sign stands before any that it begins with.</summary>
    private static readonly string[] Signs = ["<=", ">=", "!=", "<", ">", "="];

    /// <exception cref="QueryException">The text is no condition on such a column.</exception>
    public static Filter Read(TableColumn column, string text)
    {
        text = text.Trim();
        string sign = Signs.FirstOrDefault(each => text.StartsWith(each, StringComparison.Ordinal)) ?? "";
        string operand = text[sign.Length..].TrimStart();
        return (text.ToLowerInvariant(), column.Kind, sign) switch
        {
            ("empty", _, _) => new EmptyFilter(column, Negated: false),
            ("not empty", _, _) => new EmptyFilter(column, Negated: true),
            (_, ColumnKind.Text, "=" or "!=") => new RangeFilter(column, Cell.Of(operand), Cell.Of(operand), sign == "!="),
            (_, ColumnKind.Text, _) => new ContainsFilter(column, text),
            (_, ColumnKind.Flag, _) => OfFlag(column, sign, operand),
            (_, _, "" or "=" or "!=") => OfValueOrRange(column, operand) with { Negated = sign == "!=" },
            _ => OfLimit(column, sign, NumberIn(column, operand)),
        };
    }

    private static RangeFilter OfFlag(TableColumn column, string sign, string operand)
    {
        if (sign is not ("" or "=" or "!=") || !bool.TryParse(operand, out bool flag))
        {
            throw Fault(column, "write true or false");
        }

        double value = flag ? 1 : 0;
        return Between(column, value, value) with { Negated = sign == "!=" };
    }

    private static RangeFilter OfLimit(TableColumn column, string sign, double limit) => sign switch
    {
        "<" => Between(column, double.NegativeInfinity, Math.BitDecrement(limit)),
        "<=" => Between(column, double.NegativeInfinity, limit),
        ">" => Between(column, Math.BitIncrement(limit), double.PositiveInfinity),
        _ => Between(column, limit, double.PositiveInfinity),
    };

    private static RangeFilter OfValueOrRange(TableColumn column, string text)
    {
        if (text.Split("..", StringSplitOptions.TrimEntries) is [var from, var to])
        {
            return OfRange(column, from, to);
        }

        double value = NumberIn(column, text);
        bool isExact = column.Kind == ColumnKind.Integer || value == 0;
        double slack = isExact ? 0 : 0.5 * Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - ShownDigits);
        return Between(column, value - slack, value + slack);
    }

    private static RangeFilter OfRange(TableColumn column, string from, string to)
    {
        double low = NumberIn(column, from);
        double high = NumberIn(column, to);

        // Whoever writes "1 .. 2 kPa" does not mean from 1 Pa, and whoever writes "500 .. 2 kPa" may.
        if (column.Dimension != Dimension.Number && IsBare(from, out _) != IsBare(to, out _))
        {
            throw Fault(column, "give both ends of the range a unit, or neither");
        }

        return low <= high ? Between(column, low, high) : throw Fault(column, "write the lower end of the range first");
    }

    /// <summary>A bare number is in the column's own unit.</summary>
    private static double NumberIn(TableColumn column, string text)
    {
        if (text.Length == 0)
        {
            throw Fault(column, "a number is missing; write, for example, > 2 or 1 .. 3");
        }

        return IsBare(text, out double number) || Quantity.TryParse(text, column.Dimension, out number, out string cause)
            ? number
            : throw Fault(column, cause);
    }

    private static bool IsBare(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    private static RangeFilter Between(TableColumn column, double low, double high) => new(column, Cell.Of(low), Cell.Of(high));

    private static QueryException Fault(TableColumn column, string cause) => new(KeyPrefix + column.Name, cause);
}
