using GlassGrid.Studies.Results;

namespace GlassGrid.Reports.Text;

/// <summary>Confidence intervals in words.</summary>
internal static class Bounds
{
    /// <summary>"90 %".</summary>
    public static string Level(double confidence) => Measure.Percent.Given(confidence, UnitSystem.Si);

    /// <summary>
    /// "1.80 to 2.31 kPa (37.6 to 48.2 psf)". An end that is null is open, and with both null so is the result.
    /// </summary>
    public static string? Of(double? low, double? high, Measure measure, UnitSystem units, bool symbols = true)
    {
        if (low is null && high is null)
        {
            return null;
        }

        return measure.Each(units, unit =>
        {
            string span = Of(low, high, si => Digits.Result(unit.From(si)))!;
            return symbols ? unit.After(span) : span;
        });
    }

    public static string? Of(double? low, double? high, Func<double, string> number) => (low, high) switch
    {
        ({ } from, { } to) => $"{number(from)} to {number(to)}",
        ({ } from, null) => $"at least {number(from)}",
        (null, { } to) => $"at most {number(to)}",
        _ => null,
    };
}
