using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Fits;

/// <summary>What a fit says of the static fatigue exponent n.</summary>
internal static class FatigueWording
{
    private static double Standard => Material.SodaLime.FatigueExponent;

    /// <summary>Whether n was to be estimated, whether or not the data fix it.</summary>
    public static bool WasSought(FitRow fit) => IsUndetermined(fit) || Interval(fit) is not null;

    public static bool IsUndetermined(FitRow fit) =>
        FitWording.IsExact(fit) && fit is { Status: Row.Ok, FatigueExponent: null };

    public static string? Interval(FitRow fit) =>
        Bounds.Of(fit.FatigueExponentLow, fit.FatigueExponentHigh, end => Digits.Apart(end, Standard));

    /// <summary>Null unless n was to be estimated. The doubt ends a sentence that gives a value.</summary>
    public static string? Finding(FitRow fit, string doubt)
    {
        if (IsUndetermined(fit))
        {
            return "These data do not fix the fatigue exponent n: that takes rates of loading that differ widely.";
        }

        if (fit.FatigueExponent is not { } n || Interval(fit) is not { } interval)
        {
            return null;
        }

        bool excluded = fit.FatigueExponentLow > Standard || fit.FatigueExponentHigh < Standard;
        return $"The fatigue exponent n is {Digits.Result(n)}, and its {Bounds.Level(fit.Confidence)} interval, {interval}, "
            + $"{(excluded ? "leaves out" : "holds")} the standard's {Digits.Given(Standard)}{doubt}.";
    }

    /// <summary>Its line in the table of parameters. Only the exact method has an n of its own.</summary>
    public static string?[]? Parameter(FitRow fit) => fit switch
    {
        _ when !FitWording.IsExact(fit) => null,
        { FatigueExponent: { } n } when Interval(fit) is { } interval =>
            ["Fatigue exponent n", Digits.Result(n), $"Estimated; {Bounds.Level(fit.Confidence)} interval {interval}"],
        { FatigueExponent: { } n } => ["Fatigue exponent n", Digits.Given(n), "Taken as known"],
        _ => ["Fatigue exponent n", null, "Not fixed by these data"],
    };
}
