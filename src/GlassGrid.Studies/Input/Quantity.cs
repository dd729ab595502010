using System.Globalization;
using GlassGrid.Studies.Input.Numbers;

namespace GlassGrid.Studies.Input;

/// <summary>Reads a number with its unit, such as "6 mm" or "1/4 in", into SI with a single rounding.</summary>
internal static class Quantity
{
    /// <summary>Reads the text, or gives a cause that quotes it and says what to write. Any sign is allowed.</summary>
    public static bool TryParse(string text, Dimension dimension, out double si, out string cause)
    {
        var written = text.AsSpan().Trim();
        si = 0;
        string? fault;
        if (written.Contains(','))
        {
            fault = CommaFault(written, dimension);
        }
        else if (TryRead(written, '.', dimension, out var number, out var symbol))
        {
            fault = Convert(number, symbol, dimension, null, out si);
        }
        else
        {
            fault = NotANumber(dimension);
        }

        cause = fault is null ? "" : $"{Problem.Quote(written)} {fault}";
        return fault is null;
    }

    /// <summary>Parts a text into its number and the symbol after it. Feet and inches come out as inches.</summary>
    public static bool TryRead(
        ReadOnlySpan<char> text, char decimalMark, Dimension dimension, out WrittenNumber number, out ReadOnlySpan<char> symbol)
    {
        if (dimension == Dimension.Length && FeetAndInches.TryRead(text, decimalMark, out number))
        {
            symbol = "in";
            return true;
        }

        return WrittenNumber.TryRead(text, decimalMark, out number, out symbol);
    }

    /// <summary>A constant in SI: the same double that a user gets by writing the value and the unit.</summary>
    public static double Si(double value, string unit) =>
        Unit.Find(unit) is { } found
        && WrittenNumber.TryRead(value.ToString(CultureInfo.InvariantCulture), '.', out var number, out _)
            ? number.In(found)
            : throw new ArgumentException($"Expected a finite value and a known unit, not {unit}.", nameof(unit));

    /// <summary>
    /// Applies the symbol's unit, or the implied one where there is no symbol. Gives null, or else the fault as words
    /// that follow the quoted text.
    /// </summary>
    public static string? Convert(
        WrittenNumber number, ReadOnlySpan<char> symbol, Dimension dimension, Unit? implied, out double si)
    {
        si = 0;
        var unit = symbol.IsEmpty ? UnitOfBareNumber(dimension, implied) : Unit.Find(symbol);
        if (!symbol.IsEmpty && unit?.Dimension != dimension)
        {
            return WrongUnit(symbol, dimension);
        }

        if (unit is null)
        {
            return $"has no unit; {Unit.Advice(dimension)}";
        }

        if (unit.Notation != Notation.Decimal)
        {
            return "is a plain number, but the title asks for another form; write it in that form, or with its unit";
        }

        if (number.IsBareRatio && !IsUsualFraction(number, unit))
        {
            return "looks like a pair of values, not a fraction; write one value, as a decimal number";
        }

        var value = number.In(unit);
        if (!double.IsFinite(value))
        {
            return "is too large or too small to compute with; check its exponent";
        }

        if (dimension == Dimension.Humidity && value is < 0 or > 1)
        {
            return "is not a humidity; write 0 % to 100 %, or a bare 0 to 1";
        }

        si = value;
        return null;
    }

    /// <summary>
    /// For a text such as "1.600 mm", whose point may be meant to part thousands: the text without it. Otherwise null.
    /// </summary>
    public static string? AsThousands(string text)
    {
        var point = text.IndexOf('.');
        var startsLikeThousands = point is >= 1 and <= 3 && text[0] is >= '1' and <= '9';
        if (!startsLikeThousands || text[(point + 1)..] is not [>= '0' and <= '9', >= '0' and <= '9', '0', .. var symbol])
        {
            return null;
        }

        var isSmallUnit = symbol.Trim().ToLowerInvariant() is "mm" or "mm2" or "pa" or "n/m2" or "n" or "psi" or "s";
        return isSmallUnit ? text.Remove(point, 1) : null;
    }

    /// <summary>Whether a text such as "2.100 Pa" reads as a number with a point between its thousands, too.</summary>
    public static bool MayHaveThousands(string text) =>
        WrittenNumber.TryRead(text.AsSpan().Trim(), ',', out var number, out _) && number.HasGroupMark;

    /// <summary>The fault of a number whose only mark may part thousands or decimals.</summary>
    public static string Ambiguity(string text, char mark)
    {
        var whole = text.Remove(text.IndexOf(mark), 1);
        var fraction = text.Insert(text.IndexOf(mark) + 4, "0");
        return $"is ambiguous; write {whole} for thousands, or {fraction} for decimals";
    }

    /// <summary>Whether a bare number is an error for this dimension.</summary>
    public static bool NeedsUnit(Dimension dimension) => dimension is not (Dimension.Number or Dimension.Humidity);

    /// <summary>The fault of a symbol that is no unit of the dimension.</summary>
    public static string WrongUnit(ReadOnlySpan<char> symbol, Dimension dimension) => Unit.Find(symbol) switch
    {
        { Dimension: Dimension.Humidity } => $"is a percentage; {Unit.Advice(dimension)}",
        { } unit => $"is {Unit.Describe(unit.Dimension).Name}; {Unit.Advice(dimension)}",
        null when dimension == Dimension.Length && FeetAndInches.Resembles($"0{symbol}") =>
            "is not whole feet and fewer than 12 inches; write a length such as 5'-3 1/2\" or 63.5 in",
        null => $"has the unknown unit {Problem.Quote(symbol)}; {Unit.Advice(dimension)}",
    };

    private static Unit? UnitOfBareNumber(Dimension dimension, Unit? implied) =>
        implied is null && !NeedsUnit(dimension) ? Unit.One : implied;

    /// <summary>People write 7/32 in, 1/2 h and 8/1000, but 50/60 psf and 6/8 mm are two values.</summary>
    private static bool IsUsualFraction(WrittenNumber number, Unit unit)
    {
        var isProper = Math.Abs(number.Digits) < number.Denominator;
        if (unit == Unit.Find("in"))
        {
            return isProper && (long.IsPow2(number.Denominator) || number.Denominator is 3 or 10 or 100 or 1000);
        }

        var takesFractions = unit.Dimension == Dimension.Duration || unit == Unit.Find("ft") || unit == Unit.Find("psi");
        return unit == Unit.One || (takesFractions && isProper && number.Denominator is 2 or 3 or 4 or 8);
    }

    private static string NotANumber(Dimension dimension) => dimension == Dimension.Number
        ? "is not a finite number; write one such as 0.008 or 3e-38"
        : $"is not a finite number followed by a unit; {Unit.Advice(dimension)}";

    private static string CommaFault(ReadOnlySpan<char> written, Dimension dimension)
    {
        var text = written.ToString();
        var asDecimal = Problem.Quote(text.Replace(".", "", StringComparison.Ordinal).Replace(',', '.'));
        var asThousands = Problem.Quote(text.Replace(",", "", StringComparison.Ordinal));
        return (Fits(','), Fits('.')) switch
        {
            (true, true) => $"has a comma that can be read two ways; write {asDecimal} or {asThousands}",
            (true, false) => $"has a decimal comma; write {asDecimal}",
            (false, true) => $"has a comma between its thousands; write {asThousands}",
            _ => NotANumber(dimension),
        };

        bool Fits(char decimalMark) => WrittenNumber.TryRead(text, decimalMark, out _, out var rest) && !rest.Contains(',');
    }
}
