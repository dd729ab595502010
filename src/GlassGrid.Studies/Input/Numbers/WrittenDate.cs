using System.Globalization;

namespace GlassGrid.Studies.Input.Numbers;

/// <summary>The three numbers of a date as they stand, with their order if the date itself shows it.</summary>
internal readonly record struct WrittenDate(short First, short Second, short Third, DateOrder? Order)
{
    /// <summary>Reads 2024-03-05, 5.3.2024, 03/05/24, 5 Mar 2024 or March 5, 2024; null for anything else.</summary>
    public static WrittenDate? Read(string text)
    {
        var parts = text.Split(['-', '/', '.', ' ', ','], StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length != 3 || NumberOf(parts[0]) is not { } first || NumberOf(parts[1]) is not { } second
            || !short.TryParse(parts[2], NumberStyles.None, CultureInfo.InvariantCulture, out var third))
        {
            return null;
        }

        DateOrder? order = parts[0] switch
        {
            [>= 'A', ..] => DateOrder.MonthDayYear,
            { Length: 4 } => DateOrder.YearMonthDay,

            // Nobody puts the month first between points.
            _ when parts[1][0] >= 'A' || (text.Contains('.') && parts[2].Length == 4) => DateOrder.DayMonthYear,
            _ => null,
        };
        var date = new WrittenDate(first, second, third, order);
        return Enum.GetValues<DateOrder>().Any(any => date.DayNumber(any) is not null) ? date : null;
    }

    /// <summary>The count of days, in its own order or else in the given one; null if there is no such day.</summary>
    public int? DayNumber(DateOrder assumed)
    {
        var (year, month, day) = (Order ?? assumed) switch
        {
            DateOrder.YearMonthDay => (First, Second, Third),
            DateOrder.DayMonthYear => (Third, Second, First),
            _ => (Third, First, Second),
        };
        var fullYear = year switch { < 70 => year + 2000, < 100 => year + 1900, _ => year };
        var exists = fullYear is >= 1000 and <= 9999 && month is >= 1 and <= 12
            && day >= 1 && day <= DateTime.DaysInMonth(fullYear, month);
        return exists ? new DateOnly(fullYear, month, day).DayNumber : null;
    }

    private static short? NumberOf(string part)
    {
        if (short.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        var months = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;
        var month = Array.FindIndex(months, name => name.StartsWith(part, StringComparison.OrdinalIgnoreCase));
        return part.Length >= 3 && month >= 0 ? (short)(month + 1) : null;
    }
}
