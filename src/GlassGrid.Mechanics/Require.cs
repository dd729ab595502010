using System.Runtime.CompilerServices;

namespace GlassGrid.Mechanics;

/// <summary>Checks on the arguments of public calls. Each returns its value, and rejects NaN.</summary>
internal static class Require
{
    public static double That(
        bool holds, double value, string rule, [CallerArgumentExpression(nameof(value))] string name = "") =>
        holds ? value : throw new ArgumentOutOfRangeException(name, value, $"The value {rule}.");

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value > 0 && double.IsFinite(value), value, "must be above 0 and finite", name);

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value >= 0 && double.IsFinite(value), value, "must be at least 0 and finite", name);

    public static double Probability(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value is > 0 and < 1, value, "must lie between 0 and 1", name);
}
