using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Cases;

/// <summary>Reads a file of cases whose columns may be these keys. Gives null if it reports that it cannot.</summary>
internal delegate TableAxis? TableReading(Section section, InputFile file, Key[] keys);

/// <summary>Reads a table's keys as the axes of a product, in written order: each is a value, a list or a range.</summary>
internal static class AxisReader
{
    public static readonly TextKey CasesKey = new(TableOptions.CasesTable, "a text table or workbook with one case a row");

    public static readonly QuantityKey Steps = new("steps", Dimension.Number, Rules.Whole(1, Limits.Cases), "how many values");
    public static readonly TextKey Scale = new("scale", "how the values are spaced", "linear", "log");

    /// <summary>Gives null if the table has a mistake.</summary>
    /// <param name="section">The table.</param>
    /// <param name="keys">The keys that are axes.</param>
    /// <param name="shape">Given which keys a case has, says what it lacks or has too many of; null if all is well.</param>
    /// <param name="most">The most cases that it may come to.</param>
    /// <param name="readTable">By default as a plain table of cases.</param>
    public static Axis[]? Read(
        Section section,
        IReadOnlyList<Key> keys,
        Func<Func<Key, bool>, string?> shape,
        long most = Limits.Cases,
        TableReading? readTable = null)
    {
        if (keys.Contains(TableOptions.Columns) && TableOptions.Keys.Any(section.Has))
        {
            ColumnSpec[] ofCases = section.Has(CasesKey) ? Array.ConvertAll(ColumnKeys(keys), key => key.Column) : [];
            ColumnSpec[] ofHistories = keys.Contains(LiteKeys.History) ? HistoryFile.Columns(Dimension.Pressure) : [];
            ColumnSpec[] ofInterlayers = keys.Contains(GlazingKeys.InterlayerTable) ? InterlayerFile.Columns : [];
            section.Tables = TableOptions.Read(section, [.. ofCases, .. ofHistories, .. ofInterlayers]);
        }

        List<Axis> axes = [];
        foreach (Entry entry in section.Table.Entries)
        {
            if (ReadAxis(section, keys, entry.Key, readTable) is { } axis)
            {
                axes.Add(axis);
            }
        }

        section.Tables.ReportUnmet(section);
        if (axes.OfType<TableAxis>().FirstOrDefault() is { } table)
        {
            CheckRows(section, table, axes, shape);
        }
        else if (!section.Has(CasesKey) && shape(section.Has) is { } fault
            && shape(key => section.Has(key) || section.Misspelt.Contains(key.Name)) is not null)
        {
            section.Fault(section.Table.Line, $"{section.Title} {fault}");
        }

        double count = axes.Aggregate(1.0, (product, axis) => product * axis.Count);
        if (count > most)
        {
            section.Fault(
                section.Table.Line, $"{section.Title} comes to {count:N0} cases, past the limit of {most:N0}; use fewer steps");
        }

        if (section.IsSound)
        {
            Agreements.Check(section, axes);
        }

        return section.IsSound ? [.. axes] : null;
    }

    /// <summary>The one case of a table whose keys have one value each. Null if any of those has a mistake.</summary>
    public static Case? ReadCase(Section section, IReadOnlyList<Key> keys)
    {
        int problemsBefore = section.Scope.Problems.Count;
        Key[] single = [.. keys.Select(key => key.WithOneValue())];
        var values = new Case();
        foreach (Key key in single)
        {
            ReadAxis(section, single, key.Name)?.Apply(0, values);
        }

        foreach (Key key in single.Where(values.Has))
        {
            if (key.Agreement?.FaultOf(values) is { } fault)
            {
                section.Fault(key, fault);
            }
        }

        return section.Scope.Problems.Count == problemsBefore ? values : null;
    }

    public static QuantityAxis? ReadQuantities(Section section, QuantityKey key)
    {
        if (section[key]?.Value is TableNode range && key.Many)
        {
            return ReadRange(section, key, range);
        }

        double?[] values = [.. Items(section, key).Select(item => section.Number(key, item))];
        return values.Length == 0 || values.Contains(null) ? null : new(key, values.Length, index => values[index]!.Value);
    }

    public static List<string>? ReadTexts(Section section, TextKey key)
    {
        string?[] values = [.. Items(section, key).Select(item => section.Text(key, item))];
        return values.Length == 0 || values.Contains(null) ? null : [.. values.OfType<string>()];
    }

    private static Axis? ReadAxis(Section section, IReadOnlyList<Key> keys, string name, TableReading? readTable = null) =>
        keys.FirstOrDefault(key => key.Name == name) switch
        {
            TextKey text when text == CasesKey => ReadTable(section, keys, readTable ?? CaseTable.Read),
            TextKey { IsOneList: true } list =>
                ReadTexts(section, list) is { } items ? new TextAxis(list, [string.Join('\n', items)], section.Scope) : null,
            TextKey text => ReadTexts(section, text) is { } values ? new TextAxis(text, values, section.Scope) : null,
            QuantityKey quantity => ReadQuantities(section, quantity),
            _ => null,
        };

    private static IReadOnlyList<Node> Items(Section section, Key key)
    {
        if (section[key]?.Value is ListNode { Items: [] })
        {
            section.Fault(key, "is an empty list; give it a value, or leave it out");
            return [];
        }

        return section[key]?.Value switch { null => [], ListNode list when key.Many => list.Items, var node => [node] };
    }

    private static QuantityAxis? ReadRange(Section section, QuantityKey key, TableNode table)
    {
        var range = new Section(section.Scope, $"the range of {key.Name}", table, ["from", "to", Steps.Name, Scale.Name]);
        double? from = End("from");
        double? to = End("to");
        double? steps = range.Number(Steps);
        bool logarithmic = range.Text(Scale) == "log";
        range.Require(Steps);
        if ((from, to, steps) is not ({ } first, { } last, { } count) || !range.IsSound)
        {
            return null;
        }

        var axis = QuantityAxis.Range(key, first, last, (long)count, logarithmic);
        string? fault = count switch
        {
            1 when first != last => "has one step but two ends; steps counts the values, so give at least 2",
            _ when logarithmic && Math.Sign(first) * Math.Sign(last) <= 0 => "is on a log scale, so it cannot reach zero",
            > Limits.DiscreteSteps when key.IsDiscrete => $"has more than {Limits.DiscreteSteps:N0} steps, this key's limit",
            _ => null,
        };
        for (long index = 0; fault is null && key.IsDiscrete && first != last && index < axis.Count; index++)
        {
            fault = key.FaultOf(axis[index]) is { } refusal ? $"has a value, at step {index + 1}, that {refusal}" : null;
        }

        if (fault is not null)
        {
            section.Fault(table.Line, $"{range.Title} {fault}");
        }

        return fault is null ? axis : null;

        double? End(string name)
        {
            Entry? entry = table.Entries.FirstOrDefault(item => item.Key == name);
            if (entry is null && !range.Misspelt.Contains(name))
            {
                section.Fault(table.Line, $"{range.Title} needs {name}, as in {{ from = …, to = …, steps = 11 }}");
            }

            return entry is null ? null : section.Number(key, entry.Value);
        }
    }

    private static Key[] ColumnKeys(IReadOnlyList<Key> keys) => [.. keys.Where(key => key != CasesKey && key is not TableKey)];

    private static TableAxis? ReadTable(Section section, IReadOnlyList<Key> keys, TableReading read) =>
        section.Text(CasesKey) is { } path && section.Scope.ReadFile(section, CasesKey, path) is { } file
            ? read(section, file, ColumnKeys(keys))
            : null;

    private static void CheckRows(Section section, TableAxis table, List<Axis> axes, Func<Func<Key, bool>, string?> shape)
    {
        foreach (Axis axis in axes.Where(axis => axis != table && axis.Count > 1))
        {
            if (table.Keys.FirstOrDefault(column => column == axis.Keys[0] || column.Alternatives.Contains(axis.Keys[0].Name))
                is { } column)
            {
                section.Fault(axis.Keys[0], $"has several values, but {table.File} has a column {column.Name}; "
                    + "one value can fill its empty cells");
            }
        }

        // Keys with a mistake have no axis, but count as given.
        Axis[] all = [.. axes];
        HashSet<string> refused =
        [
            .. section.Table.Entries.Select(entry => entry.Key).Except(all.SelectMany(axis => axis.Keys).Select(key => key.Name)),
        ];
        var values = new Case();
        List<(int Line, string Fault)> faults = [];
        for (int row = 0; row < table.Count; row++)
        {
            CaseProduct.Fill(all, axis => all[axis] == table ? row : 0, values);
            if (shape(key => values.Has(key) || refused.Contains(key.Name)) is { } fault)
            {
                faults.Add((table.Line(row), fault));
            }
        }

        if (faults.Count == table.Count && faults.TrueForAll(item => item.Fault == faults[0].Fault))
        {
            section.Fault(section.Table.Line, $"{section.Title}, with the columns of {table.File}, {faults[0].Fault}");
            return;
        }

        faults.ForEach(item => section.Scope.Problems.Add(table.File, item.Line, $"this row {item.Fault}"));
    }
}
