using GlassGrid.Strength;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Keys;

/// <summary>
/// A key of the study file. Its one definition serves the file's reader and schema, the columns of a <c>cases</c> table, the
/// flags of a command and the keys of stored work. That of a lite also gives its column in results, and its words in reports.
/// </summary>
internal abstract class Key(string name, string help)
{
    private static int _defined;
    private bool _many;

    public static int Defined => _defined;

    public string Name => name;

    public string Help => help;

    /// <summary>Its name on the command line.</summary>
    public string Flag => "--" + name.Replace('_', '-');

    /// <summary>This key's place in a case.</summary>
    public int Slot { get; } = Interlocked.Increment(ref _defined) - 1;

    /// <summary>Whether a list of values may stand for it, or for a quantity a range.</summary>
    public bool Many { get => _many; init => _many = value; }

    /// <summary>Whether its table needs it, whatever else the table has.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Other keys that say the same thing another way. A table's cell for one overrides a key for another.</summary>
    public IReadOnlyList<string> Alternatives { get; init; } = [];

    /// <summary>For a key of a lite, the tables of a study that take it.</summary>
    public Takers TakenBy { get; init; }

    /// <summary>
    /// Whether rows hold it in a property of their own, which the analysis fills and the report words. Any other key of a lite
    /// travels in <see cref="Rows.CarriedValues"/>.
    /// </summary>
    public bool IsTyped { get; init; }

    /// <summary>What it must agree with, where its values do not go with all those of other keys.</summary>
    public Agreement? Agreement { get; init; }

    /// <summary>Its name in a report.</summary>
    public string Title => char.ToUpperInvariant(name[0]) + name[1..].Replace('_', ' ');

    /// <summary>Its column in a table that a user writes.</summary>
    public abstract ColumnSpec Column { get; }

    /// <summary>Its column in results.</summary>
    public virtual string ResultColumn => name;

    /// <summary>The same key, for a table in which it has one value.</summary>
    public Key WithOneValue()
    {
        var copy = (Key)MemberwiseClone();
        copy._many = false;
        return copy;
    }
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

    /// <summary>In SI, what a case takes that does not give it.</summary>
    public double? Default { get; init; }

    /// <summary>A default that follows from the case's other keys. Where it gives null, <see cref="Default"/> holds.</summary>
    public Func<Case, double?>? DefaultIn { get; init; }

    public override ColumnSpec Column => Glossary.Quantity(Name, dimension, Glossary.Of(Name, dimension));

    public override string ResultColumn => Name + dimension switch
    {
        Dimension.Number or Dimension.Humidity => "",
        Dimension.Length => "_m",
        Dimension.Area => "_m2",
        Dimension.Pressure => "_pa",
        Dimension.Force => "_n",
        Dimension.Duration => "_s",
        Dimension.Temperature => "_k",
    };

    /// <summary>A key for which a list or a range may stand.</summary>
    public static QuantityKey ForMany(string name, Dimension dimension, Rule rule, string help) =>
        new(name, dimension, rule, help) { Many = true };

    public string? FaultOf(double value) => rule.FaultOf(value);

    /// <summary>As given, or else the default.</summary>
    public double? ValueIn(Case values) => values[this] ?? DefaultIn?.Invoke(values) ?? Default;
}

/// <summary>A word, a name or a path.</summary>
internal sealed class TextKey(string name, string help, params string[] choices) : Key(name, help)
{
    /// <summary>The words that it may be; none if any text will do.</summary>
    public IReadOnlyList<string> Choices => choices;

    public TextMeaning Meaning { get; init; }

    /// <summary>What a case takes that does not give it.</summary>
    public string? Default { get; init; }

    /// <summary>Puts a text into the program's own words, where people have several for one value.</summary>
    public Func<string, string>? Spell { get; init; }

    /// <summary>Gives what is wrong with a text, or null, where the key has a grammar of its own.</summary>
    public Func<string, string?>? Refuse { get; init; }

    /// <summary>Whether a list of texts is one value, with a text on each line, and not a case for each.</summary>
    public bool IsOneList { get; init; }

    /// <summary>The kind of flaws that a parameter set must describe to be named here.</summary>
    public FlawKind Flaws { get; init; }

    public override ColumnSpec Column => new(Name, CellKind.Text) { Words = Glossary.Of(Name, Dimension.Number) };

    public int IndexOf(string choice) => Array.IndexOf(choices, choice);

    /// <summary>As given, or else the default.</summary>
    public string? ValueIn(Case values) => values[this] ?? Default;
}

/// <summary>The tables of a study that describe a lite.</summary>
[Flags]
internal enum Takers
{
    None = 0,

    /// <summary>Also comparisons, and the command <c>plate</c>.</summary>
    Sweep = 1,
    Chart = 2,
    Proof = 4,
    PlateSample = 8,
}

/// <summary>A condition between a key that is given and some others. Every combination of their values must meet it.</summary>
/// <param name="Others">The other keys that it looks at.</param>
/// <param name="FaultOf">What is wrong with the key in a case, in words that follow its name; or null.</param>
internal sealed record Agreement(IReadOnlyList<Key> Others, Func<Case, string?> FaultOf);

/// <summary>What a text stands for, where that is something outside the key itself.</summary>
internal enum TextMeaning
{
    Itself,
    ParameterSet,

    /// <summary>The path of a load history.</summary>
    History,

    /// <summary>The layers of a glazing.</summary>
    MakeUp,

    /// <summary>The path of a table of shear moduli.</summary>
    InterlayerTable,
}
