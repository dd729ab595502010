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

    /// <summary>Its name on the command line.</summary>
    public string Flag => "--" + name.Replace('_', '-');

    /// <summary>This key's place in a case.</summary>
    public int Slot { get; } = Interlocked.Increment(ref _defined) - 1;

    /// <summary>Whether a list of values may stand for it, or for a quantity a range.</summary>
    public bool Many { get; init; }

    /// <summary>Whether its table needs it, whatever else the table has.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Another key that says the same thing another way. A table's cell for one overrides a key for the other.</summary>
    public string? Alternative { get; init; }

    public abstract ColumnSpec Column { get; }
}

/// <summary>A number, with a unit unless its dimension needs none.</summary>
internal sealed class QuantityKey(string name, Dimension dimension, Rule rule, string help) : Key(name, help)
{
    public Dimension Dimension => dimension;

    public Rule Rule => rule;

    /// <summary>
    /// Whether only some values between two valid ones are valid, so that a range must be checked step by step.
    /// </summary>
    public bool IsDiscrete { get; init; }

    /// <summary>Words that may stand in place of a quantity.</summary>
    public IReadOnlyList<string> Words { get; init; } = [];

    public override ColumnSpec Column => Glossary.Quantity(Name, dimension, Glossary.Of(Name, dimension));

    /// <summary>A key for which a list or a range may stand.</summary>
    public static QuantityKey ForMany(string name, Dimension dimension, Rule rule, string help) =>
        new(name, dimension, rule, help) { Many = true };

    public string? FaultOf(double value) => rule.FaultOf(value);
}

/// <summary>A word, a name or a path.</summary>
internal sealed class TextKey(string name, string help, params string[] choices) : Key(name, help)
{
    /// <summary>The words that it may be; none if any text will do.</summary>
    public IReadOnlyList<string> Choices => choices;

    public TextMeaning Meaning { get; init; }

    /// <summary>The kind of flaws that a parameter set must describe to be named here.</summary>
    public FlawKind Flaws { get; init; }

    public override ColumnSpec Column => new(Name, CellKind.Text) { Words = Glossary.Of(Name, Dimension.Number) };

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
