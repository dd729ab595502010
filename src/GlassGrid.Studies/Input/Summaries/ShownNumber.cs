using System.Globalization;
using GlassGrid.Studies.Input.Numbers;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Summaries;

/// <summary>A cell's number without regard to its unit, and the worth of its last digit.</summary>
internal readonly record struct ShownNumber(double Value, double Step)
{
    private const double RelativeNoise = 1e-9;

    /// <summary>How far the number that was rounded to this one may lie from it.</summary>
    public double Tolerance => (Step / 2) + (RelativeNoise * Math.Abs(Value));

    /// <summary>Reads a decimal or a clock's time, with the other decimal mark if it must; null for anything else.</summary>
    public static ShownNumber? Read(SourceCell cell, char decimalMark)
    {
        if (cell.Format == CellFormat.Number && double.TryParse(cell.Span, CultureInfo.InvariantCulture, out var stored))
        {
            // A workbook stores 9.8 as 9.800000000000001.
            return ReadDecimal(stored.ToString("G12", CultureInfo.InvariantCulture), '.');
        }

        if (cell.Span.Contains(':'))
        {
            return ReadClock(cell.Span);
        }

        var otherMark = decimalMark == '.' ? ',' : '.';
        return ReadDecimal(cell.Span, decimalMark) ?? ReadDecimal(cell.Span, otherMark);
    }

    /// <summary>Whether only a decimal comma makes a number of the cell.</summary>
    public static bool NeedsComma(SourceCell cell) =>
        cell.Span.Contains(',') && ReadDecimal(cell.Span, '.') is null && ReadDecimal(cell.Span, ',') is not null;

    /// <summary>Whether the exact value would be shown as this number.</summary>
    public bool Shows(double exact) => Math.Abs(exact - Value) <= Tolerance;

    private static ShownNumber? ReadDecimal(ReadOnlySpan<char> text, char decimalMark)
    {
        if (!WrittenNumber.TryRead(text, decimalMark, out var number, out _))
        {
            return null;
        }

        var step = Math.Pow(10, number.Exponent) / number.Denominator;
        return double.IsNormal(step) && double.IsFinite(number.Digits * step) ? new(number.Digits * step, step) : null;
    }

    private static ShownNumber? ReadClock(ReadOnlySpan<char> text)
    {
        var seconds = new ShownNumber(0, 1);
        foreach (var part in text.Split(':'))
        {
            if (!double.TryParse(text[part], CultureInfo.InvariantCulture, out _)
                || ReadDecimal(text[part], '.') is not { } field)
            {
                return null;
            }

            seconds = field with { Value = (60 * seconds.Value) + field.Value };
        }

        return seconds;
    }
}
