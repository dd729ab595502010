using System.Globalization;
using GlassGrid.Strength;
using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Keys;

/// <summary>
/// A key of the study file. Its one definition serves the file's reader, the columns of a <c>cases</c> table and the flags
/// of a command.
/// </summary>
internal abstract class Key(string name, string help)
{
    private static int _defined;

    public static int Defined => _defined;

    public string Name => name;

    public string Help => help;

    /// <summary>This key's place in a case.</summary>
    public int Slot { get; } = Interlocked.Increment(ref _defined) - 1;

    /// <summary>Whether a list of values may stand for it, or for a quantity a range.</summary>
    public bool Many { get; init; }

    /// <summary>Another key that says the same thing another way. A table's cell for one overrides a key for the other.</summary>
    public string? Alternative { get; init; }

    public abstract ColumnSpec Column { get; }
}

/// <summary>A number, with a unit unless its dimension needs none. The rule gives the fault of a value in SI, or null.</summary>
internal sealed class QuantityKey(string name, Dimension dimension, Func<double, string?> rule, string help) : Key(name, help)
{
    public Dimension Dimension => dimension;

    /// <summary>Whether only some values between two valid ones are valid, so that a range must be checked step by step.</summary>
    public bool IsDiscrete { get; init; }

    /// <summary>Words that may stand in place of a quantity.</summary>
    public IReadOnlyList<string> Words { get; init; } = [];

    public override ColumnSpec Column => new(Name, CellKind.Quantity, dimension);

    public string? FaultOf(double value) => rule(value);
}

/// <summary>A word, a name or a path.</summary>
internal sealed class TextKey(string name, string help, params string[] choices) : Key(name, help)
{
    /// <summary>The words that it may be; none if any text will do.</summary>
    public IReadOnlyList<string> Choices => choices;

    public TextMeaning Meaning { get; init; }

    /// <summary>The kind of flaws that a parameter set must describe to be named here.</summary>
    public FlawKind Flaws { get; init; }

    public override ColumnSpec Column => new(Name, CellKind.Text);

    public int IndexOf(string choice) => Array.IndexOf(choices, choice);
}

/// <summary>What a text stands for, where that is something outside the key itself.</summary>
internal enum TextMeaning
{
    Itself,
    ParameterSet,

    /// <summary>The path of a load history.</summary>
    History,
}

/// <summary>The usual rules of quantities.</summary>
internal static class Rules
{
    // Between these, no product of the model's quantities leaves the range of a double.
    private const double Least = 1e-12, Largest = 1e15;

    public static string? Positive(double value) =>
        value <= 0 ? "must be above zero" : value is < Least or > Largest ? "is far outside any real range; check its exponent" : null;

    public static string? NotNegative(double value) => value < 0 ? "must not be negative" : value == 0 ? null : Positive(value);

    public static string? Probability(double value) =>
        value is > 0 and < 1 ? null : "must lie between 0 and 1; 8 lites in 1,000 is 0.008";

    public static Func<double, string?> Within(double least, double largest, string unit = "") => value =>
        value >= least && value <= largest ? null : string.Create(CultureInfo.InvariantCulture, $"must be from {least} to {largest}{unit}");

    public static Func<double, string?> Whole(long least, long largest) => value =>
        double.IsInteger(value) && value >= least && value <= largest
            ? null
            : string.Create(CultureInfo.InvariantCulture, $"must be a whole number from {least:N0} to {largest:N0}");
}
