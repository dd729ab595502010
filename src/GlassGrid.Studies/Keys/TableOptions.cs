using GlassGrid.Studies.Input;
using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Input.Toml;
using GlassGrid.Studies.Input.Workbooks;

namespace GlassGrid.Studies.Keys;

/// <summary>A key that says how to read a table, and is no part of a case.</summary>
internal sealed class TableKey(string name, string help) : Key(name, help)
{
    public override ColumnSpec Column => new(Name, CellKind.Text);
}

/// <summary>The keys <c>sheet</c> and <c>columns</c> of one section, which serve all the tables that it reads.</summary>
internal sealed class TableOptions
{
    public const string CasesTable = "cases", HistoryTable = "history", SpecimensTable = "file";
    public const string InterlayerTable = "interlayer_table";

    public static readonly TableKey Sheet = new("sheet", "the sheet of a workbook, where two could serve");

    public static readonly TableKey Columns =
        new("columns", "the titles of columns that are not understood, as in { load = \"P max\" }, and those to ignore");

    public static readonly TableKey[] Keys = [Sheet, Columns];

    /// <summary>The keys that name tables.</summary>
    public static readonly string[] Tables = [SpecimensTable, CasesTable, HistoryTable, InterlayerTable];

    private static readonly TextKey Title = new("title", "the column's title in the file") { IsRequired = true };
    private static readonly TextKey SheetName = new(Sheet.Name, Sheet.Help);
    private static readonly TextKey UnitKey = new("unit", "the unit of its numbers");

    /// <summary>By the key that names the table.</summary>
    private readonly Dictionary<string, string> _sheets = [];
    private bool _shareSheet;
    private ColumnMap? _map;

    private TableOptions()
    {
    }

    public static TableOptions None { get; } = new();

    /// <summary>The keys of a column that is given with its unit.</summary>
    public static IReadOnlyList<Key> ColumnKeys { get; } = [Title, UnitKey];

    /// <summary>Reads and checks the two keys. The columns are all those that the section's tables may have.</summary>
    public static TableOptions Read(Section section, IReadOnlyList<ColumnSpec> columns)
    {
        if (!Keys.Any(section.Has))
        {
            return None;
        }

        string[] named = [.. Tables.Where(table => section.Table.Entries.Any(entry => entry.Key == table))];
        if (named.Length == 0)
        {
            foreach (TableKey key in Keys.Where(section.Has))
            {
                section.Fault(key, "says how to read a table, but none is named beside it");
            }

            return None;
        }

        var options = new TableOptions();
        options.ReadSheets(section, named);
        options._map = section[Columns] is { } entry ? ReadMap(section, entry.Value, columns) : null;
        return options;
    }

    /// <summary>What to ask of a file. The table is the key that names it, or would if a cell did not.</summary>
    public TableRequest RequestFor(string table, InputFile file, IReadOnlyList<ColumnSpec> columns) => new(columns)
    {
        Sheet = _shareSheet && !Workbook.Holds(file.Bytes) ? null : _sheets.GetValueOrDefault(table),
        Map = _map,
    };

    /// <summary>Whether the study names a title for this column.</summary>
    public bool Assigns(string column) => _map?.Assignments.Any(assignment => assignment.Column == column) == true;

    /// <summary>Once the section's tables are read, reports the titles that none of them has.</summary>
    public void ReportUnmet(Section section)
    {
        const int MostNamed = 20;
        if (_map is null || !_map.TitlesSeen.Any())
        {
            return;
        }

        string titles = string.Join(", ", _map.TitlesSeen.Take(MostNamed).Select(title => Problem.Quote(title)));
        foreach (ColumnAssignment unmet in _map.Unmet)
        {
            section.Fault(unmet.Line, $"{section.Scope.Label(Columns)}: no column is titled {Problem.Quote(unmet.Title)}, "
                + $"to give {unmet.Column}; the titles are {titles}");
        }
    }

    private static ColumnMap? ReadMap(Section section, Node node, IReadOnlyList<ColumnSpec> columns)
    {
        if ((node is TextNode flag && section.Scope.IsCommandLine ? ParseFlag(flag.Value) : node) is not TableNode table)
        {
            if (node is not BrokenNode)
            {
                section.Fault(Columns, "must pair columns with titles, as in { load = \"P max\" }");
            }

            return null;
        }

        string[] known = [.. columns.Select(column => column.Name).Distinct(), ColumnMap.IgnoreKey];
        var map = new Section(section.Scope, section.Scope.Label(Columns), table, known);
        List<ColumnAssignment> assignments = [];
        List<string> ignored = [];
        foreach (Entry entry in table.Entries)
        {
            if (entry.Key == ColumnMap.IgnoreKey)
            {
                IReadOnlyList<Node> titles = entry.Value is ListNode list ? list.Items : [entry.Value];
                ignored.AddRange(titles.Select(title => map.Text(Title, title)).OfType<string>());
            }
            else if (columns.FirstOrDefault(column => column.Name == entry.Key) is { } spec
                && ReadAssignment(map, entry, spec) is { } assignment)
            {
                assignments.Add(assignment);
            }
        }

        return new(assignments, ignored);
    }

    /// <summary>A flag holds what a study would, with or without the braces.</summary>
    private static Node? ParseFlag(string text)
    {
        var problems = new Problems();
        string inline = text.TrimStart().StartsWith('{') ? text : $"{{ {text} }}";
        TableNode? root = TomlFile.Parse(Columns.Flag, $"columns = {inline}", problems);
        return problems.Count == 0 && root?.Entries is [var only] ? only.Value : null;
    }

    private static ColumnAssignment? ReadAssignment(Section map, Entry entry, ColumnSpec spec)
    {
        string label = $"{map.Title}.{entry.Key}";
        Section? parts = entry.Value is TableNode table ? new(map.Scope, label, table, ColumnKeys) : null;
        string? title = parts is null ? map.Text(Title, entry.Value) : parts.Text(Title);
        string? unit = parts?.Text(UnitKey);
        if (title is not null && string.IsNullOrWhiteSpace(title))
        {
            map.Fault(entry.Line, $"{label}: the title is empty");
            return null;
        }

        if (unit is not null && (spec.Kind != CellKind.Quantity || ColumnTitle.FindUnit(unit)?.Dimension != spec.Dimension))
        {
            string fault = spec.Kind == CellKind.Quantity
                ? $"{Problem.Quote(unit)} {Quantity.WrongUnit(unit, spec.Dimension)}"
                : "this column has no unit; give only its title";
            map.Fault(entry.Line, $"{label}: {fault}");
            unit = null;
        }

        return title is null ? null : new(entry.Key, title, unit, entry.Line);
    }

    private void ReadSheets(Section section, string[] named)
    {
        if (section[Sheet]?.Value is TableNode table)
        {
            var each = new Section(section.Scope, Sheet.Name, table, named.Union([HistoryTable, InterlayerTable]));
            foreach (Entry entry in table.Entries)
            {
                AddSheet(each, entry.Value, entry.Key);
            }
        }
        else if (section[Sheet] is { } entry)
        {
            _shareSheet = named.Length > 1;
            AddSheet(section, entry.Value, named);
        }
    }

    private void AddSheet(Section section, Node node, params string[] tables)
    {
        if (section.Text(SheetName, node) is { } name)
        {
            Array.ForEach(tables, table => _sheets[table] = name);
        }
    }
}
