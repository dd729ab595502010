using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace GlassGrid.Studies.Input.Numbers;

/// <summary>Reads a length as a drawing gives it: <c>5'-3 1/2"</c>, <c>5′3″</c> or <c>5 ft 3 in</c>.</summary>
internal static partial class FeetAndInches
{
    /// <summary>The feet and what joins them to the inches, in a form that JSON Schema's patterns share.</summary>
    public const string FeetPattern =
        @"([0-9]{1,4})\s*(['′’‘´]|[fF][tT]\.?|[fF][eE][eE][tT]|[fF][oO][oO][tT])\s*[-‐‑–−]?\s*";

    private const int InchesInFoot = 12;
    private const int MostDecimals = 12;

    private static readonly SearchValues<char> FootMarks = SearchValues.Create("'′’‘´fF");
    private static readonly Unit Inch = Unit.Find("in")!;

    /// <summary>Gives the whole length in inches. The feet are whole, and the inches fewer than twelve.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, char decimalMark, out WrittenNumber inches)
    {
        inches = default;
        if (!text.ContainsAny(FootMarks) || Feet().Match(text.ToString()) is not { Success: true } feet)
        {
            return false;
        }

        if (!WrittenNumber.TryRead(text[feet.Length..], decimalMark, out var part, out var symbol)
            || !(symbol.IsEmpty || Unit.Find(symbol) == Inch)
            || part.Exponent is > 0 or < -MostDecimals)
        {
            return false;
        }

        // In 1'005 the apostrophe parts thousands.
        var digitsAfterMark = text[feet.Length..].IndexOfAnyExceptInRange('0', '9');
        var isThousands = (digitsAfterMark < 0 ? text.Length - feet.Length : digitsAfterMark) > 2;
        var foot = InchesInFoot * part.Denominator * (long)Math.Pow(10, -part.Exponent);
        if (isThousands || part.Digits >= foot || part.HasGroupMark)
        {
            return false;
        }

        var whole = long.Parse(feet.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        inches = new WrittenNumber((whole * foot) + part.Digits, part.Exponent, part.Denominator);
        return true;
    }

    /// <summary>Whether the text starts as feet and inches do, whatever follows.</summary>
    public static bool Resembles(ReadOnlySpan<char> text) => Feet().IsMatch(text);

    [GeneratedRegex("^" + FeetPattern + "(?=[0-9⅛¼⅜½⅝¾⅞])")]
    private static partial Regex Feet();
}
