using System.Numerics;

namespace GlassGrid.Studies.Input.Numbers;

/// <summary>
/// A number as it was written, Digits × 10^Exponent / Denominator, so that its unit is applied with a single rounding
/// and equal quantities in different units are the same double. Digits past the eighteenth are dropped.
/// </summary>
internal readonly record struct WrittenNumber(long Digits, int Exponent, long Denominator)
{
    private const long FullDigits = 100_000_000_000_000_000;
    private const double ExactInDouble = 9_007_199_254_740_992;
    private const int WidestExponent = 400;
    private const string Vulgar = "⅛¼⅜½⅝¾⅞";

    /// <summary>Whether a point or comma stood between its thousands.</summary>
    public bool HasGroupMark { get; private init; }

    /// <summary>Whether it is two numbers with a slash between them, which may as well be a pair as a fraction.</summary>
    public bool IsBareRatio { get; private init; }

    /// <summary>
    /// Reads the number that starts the text: a decimal with an optional exponent, or a fraction such as 1 1/2.
    /// Of point and comma, the one that is not the decimal mark may part the thousands, as may a space or an apostrophe.
    /// </summary>
    public static bool TryRead(ReadOnlySpan<char> text, char decimalMark, out WrittenNumber number, out ReadOnlySpan<char> rest)
    {
        rest = text;
        var sign = TakeSign(ref rest);

        // Most numbers are decimals, and the character after their first digits shows that at once.
        var mayBeFraction = rest[CountDigits(rest)..] is not ([] or ['.' or ',', ..]);
        number = default;
        var found = (mayBeFraction && TryTakeFraction(ref rest, out number)) || TryTakeDecimal(ref rest, decimalMark, out number);
        number = number with { Digits = sign * number.Digits };
        rest = rest.Trim();
        return found && (rest.IsEmpty || !(char.IsAsciiDigit(rest[0]) || rest[0] is '.' or ',' or '/'));
    }

    /// <summary>The nearest double to this many of the unit, in SI; not finite if it is too large or too small.</summary>
    public double In(Unit unit)
    {
        if (Math.Abs(Exponent) <= 15)
        {
            var power = 1.0;
            for (var i = Math.Abs(Exponent); i > 0; i--)
            {
                power *= 10;
            }

            var below = Exponent < 0 ? Denominator * power : Denominator;
            var scaled = (Exponent < 0 ? Digits : Digits * power) * unit.Scale;
            var offset = below * unit.Offset;
            if (Math.Abs(scaled) + offset < ExactInDouble && below * unit.Divisor < ExactInDouble)
            {
                return (scaled + offset) / (below * unit.Divisor);
            }
        }

        return InLongArithmetic(unit);
    }

    private double InLongArithmetic(Unit unit)
    {
        var power = BigInteger.Pow(10, Math.Min(Math.Abs(Exponent), WidestExponent));
        var below = Denominator * (Exponent < 0 ? power : 1);
        var above = ((Exponent < 0 ? 1 : power) * Digits * unit.Scale) + (below * unit.Offset);
        if (above.IsZero)
        {
            return 0;
        }

        // A quotient of 61 or 62 bits, whose last bit records any remainder, rounds as the exact ratio does.
        below *= unit.Divisor;
        var size = BigInteger.Abs(above);
        var shift = 61 - (int)(size.GetBitLength() - below.GetBitLength());
        var quotient = BigInteger.DivRem(size << Math.Max(shift, 0), below << Math.Max(-shift, 0), out var remainder);
        var value = above.Sign * Math.ScaleB((long)quotient | (remainder.IsZero ? 0L : 1L), -shift);
        return double.IsNormal(value) ? value : double.NaN;
    }

    private static int TakeSign(ref ReadOnlySpan<char> text)
    {
        var isNegative = text is ['-' or '−' or '–', ..];
        if (isNegative || text is ['+', ..])
        {
            text = text[1..];
        }

        return isNegative ? -1 : 1;
    }

    private static int CountDigits(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && char.IsAsciiDigit(text[count]))
        {
            count++;
        }

        return count;
    }

    private static bool TryTakeWhole(ref ReadOnlySpan<char> text, out long whole)
    {
        whole = 0;
        var count = CountDigits(text);
        if (count is 0 or > 8)
        {
            return false;
        }

        foreach (var digit in text[..count])
        {
            whole = (10 * whole) + (digit - '0');
        }

        text = text[count..];
        return true;
    }

    private static bool TryTakeFraction(ref ReadOnlySpan<char> text, out WrittenNumber number)
    {
        if (TryTakeRatio(ref text, out number))
        {
            return true;
        }

        var rest = text;
        if (!TryTakeWhole(ref rest, out var whole))
        {
            return false;
        }

        rest = rest is ['-', ..] ? rest[1..] : rest.TrimStart();
        if (!TryTakeRatio(ref rest, out var part) || part.Digits >= part.Denominator)
        {
            return false;
        }

        number = part with { Digits = (whole * part.Denominator) + part.Digits, IsBareRatio = false };
        text = rest;
        return true;
    }

    private static bool TryTakeRatio(ref ReadOnlySpan<char> text, out WrittenNumber number)
    {
        number = default;
        var rest = text;
        var eighths = rest is [> '~' and var sign, ..] ? Vulgar.IndexOf(sign) + 1 : 0;
        if (eighths > 0)
        {
            number = new WrittenNumber(eighths, 0, 8);
            text = rest[1..];
        }
        else if (TryTakeWhole(ref rest, out var above) && rest is ['/' or '⁄', .. var after]
            && TryTakeWhole(ref after, out var below) && below > 0)
        {
            number = new WrittenNumber(above, 0, below) { IsBareRatio = true };
            text = after;
        }

        return number.Denominator > 0;
    }

    private static bool TryTakeDecimal(ref ReadOnlySpan<char> text, char decimalMark, out WrittenNumber number)
    {
        number = new WrittenNumber(0, 0, 1);
        var mayGroup = text is [not '0', ..] && CountDigits(text) is >= 1 and <= 3;
        var count = TakeDigits(ref text, ref number, decimals: false);
        if (mayGroup && text is [var mark, ..] && mark != decimalMark
            && (mark is '.' or ',' or '\'' or '’' || char.IsWhiteSpace(mark)))
        {
            while (!text.IsEmpty && text[0] == mark && CountDigits(text[1..]) == 3)
            {
                text = text[1..];
                TakeDigits(ref text, ref number, decimals: false);
                number = number with { HasGroupMark = mark is '.' or ',' };
            }
        }

        if (!text.IsEmpty && text[0] == decimalMark && (decimalMark == '.' || CountDigits(text[1..]) > 0))
        {
            text = text[1..];
            count += TakeDigits(ref text, ref number, decimals: true);
        }

        TakeExponent(ref text, ref number);
        return count > 0;
    }

    private static void TakeExponent(ref ReadOnlySpan<char> text, ref WrittenNumber number)
    {
        if (text is not ['e' or 'E', .. var power])
        {
            return;
        }

        var sign = TakeSign(ref power);
        if (TryTakeWhole(ref power, out var exponent))
        {
            number = number with { Exponent = number.Exponent + (sign * (int)exponent) };
            text = power;
        }
    }

    private static int TakeDigits(ref ReadOnlySpan<char> text, ref WrittenNumber number, bool decimals)
    {
        var count = CountDigits(text);
        var digits = number.Digits;
        var exponent = decimals ? number.Exponent - count : number.Exponent;
        foreach (var digit in text[..count])
        {
            if (digits < FullDigits)
            {
                digits = (10 * digits) + (digit - '0');
            }
            else
            {
                exponent++;
            }
        }

        number = number with { Digits = digits, Exponent = exponent };
        text = text[count..];
        return count;
    }
}
