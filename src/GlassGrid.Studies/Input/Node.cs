namespace GlassGrid.Studies.Input;

/// <summary>A value of a TOML file, with the line on which it starts.</summary>
internal abstract record Node(int Line);

/// <summary>A string, or a date or time as it was written.</summary>
internal sealed record TextNode(int Line, string Value) : Node(Line);

/// <summary>A number. TOML allows <c>inf</c> and <c>nan</c>, so it need not be finite.</summary>
internal sealed record NumberNode(int Line, double Value, string Written) : Node(Line);

internal sealed record BoolNode(int Line, bool Value) : Node(Line);

internal sealed record ListNode(int Line, IReadOnlyList<Node> Items) : Node(Line);

/// <summary>A table, with its entries in written order and each key once.</summary>
internal sealed record TableNode(int Line, IReadOnlyList<Entry> Entries) : Node(Line);

/// <summary>A value that could not be read. Its problem is already reported, so it needs no second message.</summary>
internal sealed record BrokenNode(int Line) : Node(Line);

internal sealed record Entry(string Key, int Line, Node Value);
