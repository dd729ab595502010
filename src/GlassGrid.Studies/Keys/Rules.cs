using System.Globalization;

namespace GlassGrid.Studies.Keys;

/// <summary>Which values a quantity may have.</summary>
/// <param name="FaultOf">Gives what is wrong with a value in SI, or null.</param>
/// <param name="Least">For the schema: no valid value is below this.</param>
/// <param name="Largest">For the schema: no valid value is above this.</param>
/// <param name="IsWhole">For the schema: every valid value is a whole number.</param>
internal sealed record Rule(Func<double, string?> FaultOf, double? Least = null, double? Largest = null, bool IsWhole = false);

/// <summary>The usual rules of quantities.</summary>
internal static class Rules
{
    // Between these, no product of the model's quantities leaves the range of a double.
    private const double Least = 1e-12, Largest = 1e15;

    public static Rule Positive { get; } = new(value => value <= 0 ? "must be above zero" : Unreal(value), Least, Largest);

    public static Rule NotNegative { get; } = new(NegativeOrUnreal, 0, Largest);

    public static Rule Signed { get; } = new(value => NegativeOrUnreal(Math.Abs(value)), -Largest, Largest);

    public static Rule Probability { get; } =
        new(value => value is > 0 and < 1 ? null : "must lie between 0 and 1; 8 lites in 1,000 is 0.008", 0, 1);

    public static Rule Within(double least, double largest, string unit = "") => new(
        value => value >= least && value <= largest
            ? null
            : string.Create(CultureInfo.InvariantCulture, $"must be from {least} to {largest}{unit}"),
        least,
        largest);

    public static Rule Whole(long least, long largest) => new(
        value => double.IsInteger(value) && value >= least && value <= largest
            ? null
            : string.Create(CultureInfo.InvariantCulture, $"must be a whole number from {least:N0} to {largest:N0}"),
        least,
        largest,
        IsWhole: true);

    private static string? NegativeOrUnreal(double value) => value switch
    {
        < 0 => "must not be negative",
        0 => null,
        _ => Unreal(value),
    };

    private static string? Unreal(double value) =>
        value is < Least or > Largest ? "is far outside any real range; check its exponent" : null;
}
