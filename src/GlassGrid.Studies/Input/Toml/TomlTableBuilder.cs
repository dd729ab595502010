namespace GlassGrid.Studies.Input.Toml;

/// <summary>A table under construction, which holds TOML's rules on what may be defined twice or added to later.</summary>
/// <remarks>
/// Tomlyn's syntax tree is a flat list of headers and dotted keys, so the tables have to be nested here in any case. Its check
/// for keys given twice needs the whole file in one parse, which <see cref="TomlStatement"/> rules out. That check also quotes
/// a whole section in its message, and reports a repeated section again for each key that the two share.
/// </remarks>
internal sealed class TomlTableBuilder(int line, Action<int, string> report)
{
    private readonly Dictionary<string, Slot> _byKey = [];
    private readonly List<Slot> _slots = [];

    private enum Origin
    {
        Value,
        DottedKey,
        ParentOfHeader,
        Header,
        ListHeader,
    }

    /// <summary>Adds <c>a.b.c = value</c>. Of a key that is given twice, the first stands.</summary>
    public void Add(List<string> path, int keyLine, Node value)
    {
        var table = this;
        for (var i = 0; i < path.Count; i++)
        {
            var isLast = i == path.Count - 1;
            var slot = table._byKey.GetValueOrDefault(path[i]);
            if (slot is not null && (isLast || slot.Origin is not (Origin.DottedKey or Origin.ParentOfHeader)))
            {
                report(keyLine, $"{Name(path, i)} is already given on line {slot.Line}; keep one");
                return;
            }

            if (isLast)
            {
                table.Create(path[i], keyLine, Origin.Value, value);
                return;
            }

            slot ??= table.Create(path[i], keyLine, Origin.DottedKey, null);
            table = slot.Tables[^1];
        }
    }

    /// <summary>The table that <c>[a.b]</c> or <c>[[a.b]]</c> starts; one outside the tree if its name is taken.</summary>
    public TomlTableBuilder Open(List<string> path, int headerLine, bool isList)
    {
        var header = isList ? Origin.ListHeader : Origin.Header;
        var table = this;
        for (var i = 0; i < path.Count; i++)
        {
            var origin = i < path.Count - 1 ? Origin.ParentOfHeader : header;
            if (!table._byKey.TryGetValue(path[i], out var slot))
            {
                slot = table.Create(path[i], headerLine, origin, null);
            }
            else if ((slot.Origin, origin) is (Origin.ListHeader, Origin.ListHeader))
            {
                slot.Tables.Add(new TomlTableBuilder(headerLine, report));
            }
            else if ((slot.Origin, origin) is (Origin.ParentOfHeader, Origin.Header))
            {
                slot.Origin = origin;
                slot.Line = headerLine;
            }
            else if (slot.Origin == Origin.Value || origin != Origin.ParentOfHeader)
            {
                report(headerLine, $"{Name(path, i)} is already defined on line {slot.Line}; join the two, or rename one");
                return new TomlTableBuilder(headerLine, report);
            }

            table = slot.Tables[^1];
        }

        return table;
    }

    public TableNode Build() => new(line, _slots.ConvertAll(slot => new Entry(slot.Key, slot.Line, slot.Build())));

    private static string Name(List<string> path, int last) => Problem.Quote(string.Join('.', path[..(last + 1)]));

    private Slot Create(string key, int keyLine, Origin origin, Node? value)
    {
        var slot = new Slot(key, value, value is null ? [new(keyLine, report)] : []) { Origin = origin, Line = keyLine };
        _byKey.Add(key, slot);
        _slots.Add(slot);
        return slot;
    }

    private sealed record Slot(string Key, Node? Value, List<TomlTableBuilder> Tables)
    {
        public Origin Origin { get; set; }

        public int Line { get; set; }

        public Node Build() => Origin switch
        {
            Origin.Value => Value!,
            Origin.ListHeader => new ListNode(Line, Tables.ConvertAll(table => table.Build())),
            _ => Tables[0].Build(),
        };
    }
}
