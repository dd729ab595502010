using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Keys;

/// <summary>
/// One table of a study file, read through its keys. A value that is wrong is reported and read as absent, so that reading
/// goes on and the author sees every mistake at once.
/// </summary>
internal sealed class Section
{
    private readonly Dictionary<string, Entry> _entries;
    private readonly int _problemsBefore;

    /// <summary>Opens a table, and reports the keys that it should not have.</summary>
    /// <param name="scope">The study being read.</param>
    /// <param name="title">How messages name the table, such as "[sweep.facade]".</param>
    /// <param name="table">The table.</param>
    /// <param name="known">The names of the keys that it may have.</param>
    public Section(StudyScope scope, string title, TableNode table, IEnumerable<string> known)
    {
        Scope = scope;
        Title = title;
        Table = table;
        _problemsBefore = scope.Problems.Count;
        _entries = table.Entries.ToDictionary(entry => entry.Key);
        string[] names = [.. known];
        foreach (Entry entry in table.Entries.Where(entry => !names.Contains(entry.Key)))
        {
            string nearest = NearestName.Find(entry.Key, names)!;
            Fault(entry.Line, $"unknown key {Problem.Quote(entry.Key)} in {title}; the nearest known key is \"{nearest}\"");
            Misspelt.Add(nearest);
        }
    }

    /// <summary>Also reports the required keys that are missing.</summary>
    public Section(StudyScope scope, string title, TableNode table, IReadOnlyList<Key> keys)
        : this(scope, title, table, keys.Select(key => key.Name)) => Require([.. keys.Where(key => key.IsRequired)]);

    public StudyScope Scope { get; }

    public string Title { get; }

    public TableNode Table { get; }

    /// <summary>Whether no mistake has been reported since the table was opened.</summary>
    public bool IsSound => Scope.Problems.Count == _problemsBefore && !Table.Entries.Any(entry => entry.Value is BrokenNode);

    /// <summary>The known keys that unknown ones were probably meant to be. Their absence is no further mistake.</summary>
    public HashSet<string> Misspelt { get; } = [];

    /// <summary>How its tables are read. Whoever reads the section's tables sets this first.</summary>
    public TableOptions Tables { get; set; } = TableOptions.None;

    public Entry? this[Key key] => _entries.GetValueOrDefault(key.Name);

    public bool Has(Key key) => _entries.ContainsKey(key.Name);

    public int LineOf(Key key) => this[key]?.Line ?? Table.Line;

    public void Fault(int line, string cause) => Scope.Fault(line, cause);

    public void Fault(Key key, string cause) => Fault(LineOf(key), $"{Scope.Label(key)} {cause}");

    /// <summary>Reports those of the keys that are missing.</summary>
    public void Require(params ReadOnlySpan<Key> keys)
    {
        foreach (Key key in keys)
        {
            if (!Has(key) && !Misspelt.Contains(key.Name))
            {
                Fault(Table.Line, $"{Title} needs {Scope.Label(key)}: {key.Help}");
            }
        }
    }

    public double? Number(QuantityKey key) => this[key] is { } entry ? Number(key, entry.Value) : null;

    public string? Text(TextKey key) => this[key] is { } entry ? Text(key, entry.Value) : null;

    /// <summary>The word that stands in place of the key's quantity, if one does.</summary>
    public string? Word(QuantityKey key) => this[key]?.Value is TextNode { Value: var text }
        ? key.Words.FirstOrDefault(word => word.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
        : null;

    public double? Number(QuantityKey key, Node node)
    {
        string? written = node switch { TextNode text => text.Value, NumberNode number => number.Written, _ => null };
        double value = 0;
        string? cause = null;
        if (node is NumberNode bare && key.Dimension == Dimension.Number)
        {
            value = bare.Value;
            cause = double.IsFinite(value) ? null : $"{written} is not a finite number";
        }
        else if (written is null)
        {
            return Misshapen<double?>(
                key, node, Quantity.NeedsUnit(key.Dimension) ? "a number with its unit, in quotes" : "a number");
        }
        else if (!Quantity.TryParse(written, key.Dimension, out value, out string refusal))
        {
            cause = key.Words.Count == 0 ? refusal : $"{refusal}, or one of {string.Join(", ", key.Words)}";
        }

        cause ??= key.FaultOf(value) is { } fault ? $"{Problem.Quote(written)} {fault}" : null;
        if (cause is not null)
        {
            Fault(node.Line, $"{Scope.Label(key)}: {cause}");
        }
        else if (AsThousands(key, written!, value) is { } larger)
        {
            Scope.Problems.Warn(
                $"{Scope.Label(key)}: {Problem.Quote(written)} is read with a decimal point; "
                + $"for thousands, write {Problem.Quote(larger)}");
        }

        return cause is null ? value : null;
    }

    /// <summary>A study's numbers have a decimal point by rule, so one that may part thousands is only a warning.</summary>
    private static string? AsThousands(QuantityKey key, string written, double value) =>
        Quantity.MayHaveThousands(written) && value < Glossary.LeastLikely(key.Name, key.Dimension)
            ? written.Remove(written.IndexOf('.'), 1)
            : Quantity.AsThousands(written);

    public string? Text(TextKey key, Node node)
    {
        if (node is not TextNode text)
        {
            return Misshapen<string?>(key, node, "text in quotes");
        }

        string? fault = Scope.FaultOf(key, text.Value, this, out string value);
        if (fault is not null)
        {
            Fault(node.Line, $"{Scope.Label(key)}: {fault}");
        }

        return fault is null ? value : null;
    }

    private T? Misshapen<T>(Key key, Node node, string wanted)
    {
        if (node is not BrokenNode)
        {
            string found =
                node switch { ListNode => "a list", TableNode => "a table", BoolNode => "true or false", _ => "a bare number" };
            Fault(node.Line, $"{Scope.Label(key)} must be {wanted}, not {found}");
        }

        return default;
    }
}
