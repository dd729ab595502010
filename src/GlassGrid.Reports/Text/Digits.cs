using System.Globalization;

namespace GlassGrid.Reports.Text;

/// <summary>Numbers as people read them.</summary>
internal static class Digits
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>A computed value to three significant digits, trailing zeros and all: 2.10, 0.00800, 1234, 1.20e-9.</summary>
    public static string Result(double value) => Significant(value, 3);

    /// <summary>
    /// A value that someone chose: in full if it is round, as it is in its own unit, and otherwise to a few digits.
    /// </summary>
    public static string Given(double value, int digits = 4)
    {
        bool round = Math.Abs(double.Parse(value.ToString("E4", Invariant), Invariant) - value) <= 1e-9 * Math.Abs(value);
        if (!round)
        {
            return Significant(value, digits);
        }

        string[] parts = Significant(value, 5).Split('e');
        if (parts[0].Contains('.'))
        {
            parts[0] = parts[0].TrimEnd('0').TrimEnd('.');
        }

        return string.Join('e', parts);
    }

    /// <summary>
    /// A computed value with as many digits as keep it from reading as a mark that it misses: 0.9996, not 1.00.
    /// </summary>
    public static string Apart(double value, double mark)
    {
        for (int digits = 3; digits <= 10; digits++)
        {
            string text = Significant(value, digits);
            if (double.Parse(text, Invariant) != mark)
            {
                return text;
            }
        }

        return Result(value);
    }

    /// <summary>A positive number that is known by its natural logarithm, and may be beyond the range of a double.</summary>
    public static string FromLogarithm(double ln)
    {
        double log = ln / Math.Log(10);
        double exponent = Math.Floor(log);
        double mantissa = Math.Round(Math.Pow(10, log - exponent), 3);
        if (mantissa >= 10)
        {
            mantissa = 1;
            exponent++;
        }

        return string.Create(Invariant, $"{mantissa:0.###}e{exponent:0}");
    }

    /// <summary>For logarithms and powers, whose differences matter rather than their ratios.</summary>
    public static string Hundredths(double value) => value.ToString("F2", Invariant);

    public static string Tenths(double value) => value.ToString("F1", Invariant);

    public static string Count(long count) => count.ToString("N0", Invariant);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Significant(double value, int digits)
    {
        if (value == 0)
        {
            return "0";
        }

        string[] parts = value.ToString("E" + (digits - 1), Invariant).Split('E');
        int exponent = int.Parse(parts[1], Invariant);
        return exponent is < -4 or > 8
            ? string.Create(Invariant, $"{parts[0]}e{exponent}")
            : value.ToString("F" + Math.Max(0, digits - 1 - exponent), Invariant);
    }
}
