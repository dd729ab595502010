using System.Collections.Concurrent;
using System.Reflection;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Tables;

/// <summary>
/// The name and columns of a result table, taken from its kind of <see cref="Row"/>. Safe to share between threads.
/// </summary>
internal sealed class Table
{
    private static readonly ConcurrentDictionary<Type, Table> Known = new();

    private static readonly Lazy<Dictionary<string, Type>> RowTypes = new(() => typeof(Row).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(Row)) && NameOf(type) is not null)
        .ToDictionary(type => NameOf(type)!));

    private readonly Func<Row> _newRow;

    private Table(string name, Type rowType, Func<Row> newRow, Column[] columns)
    {
        Name = name;
        RowType = rowType;
        _newRow = newRow;
        Columns = columns;
    }

    /// <summary>Every table that GlassGrid writes, by name.</summary>
    public static IReadOnlyList<Table> All => [.. RowTypes.Value.Keys.Order(StringComparer.Ordinal).Select(Named)];

    public string Name { get; }

    public Type RowType { get; }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>A hash of the columns' names and types. Stored work is used only if this is unchanged.</summary>
    public string Signature => field ??= Columns
        .Aggregate(new Fingerprint(Name), (hash, column) => hash.Add($"{column.Name} {column.StoredAs} {column.IsNullable}"))
        .ToString();

    public static Table Of<TRow>()
        where TRow : Row => Of(typeof(TRow));

    public static Table Of(Type rowType) => Known.GetOrAdd(rowType, static type => typeof(Table)
        .GetMethod(nameof(Describe), BindingFlags.NonPublic | BindingFlags.Static)!
        .MakeGenericMethod(type)
        .CreateDelegate<Func<Table>>()());

    public static Table Named(string name) => Find(name) ?? throw new InvalidDataException($"No table is named '{name}'.");

    public static Table? Find(string name) => RowTypes.Value.TryGetValue(name, out var type) ? Of(type) : null;

    /// <summary>The table of checks with the schedules' other columns after its own. Any other table stays as it is.</summary>
    public Table WithUsersColumns(IEnumerable<string> titles) => RowType == typeof(CheckRow)
        ? new(Name, RowType, _newRow, [.. Columns, .. titles.Distinct().Select(UsersColumn)])
        : this;

    /// <summary>
    /// Users' titles as they are, unless a column has that name already. Many readers of tables ignore the case of letters.
    /// </summary>
    public List<string> FreeNamesFor(IEnumerable<string> titles)
    {
        var taken = Columns.Select(column => column.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        List<string> names = [];
        foreach (string title in titles)
        {
            string name = title;
            for (int attempt = 1; !taken.Add(name); attempt++)
            {
                name = attempt == 1 ? $"{title} (schedule)" : $"{title} (schedule {attempt})";
            }

            names.Add(name);
        }

        return names;
    }

    /// <summary>Whether a row's property is stored in the same columns whatever the study.</summary>
    public static bool IsColumn(PropertyInfo property) =>
        property.CanWrite && !property.IsDefined(typeof(UsersColumnsAttribute));

    /// <summary>A row with every column at its default.</summary>
    public Row NewRow() => _newRow();

    public Row[] NewRows(int count)
    {
        var rows = new Row[count];
        for (int i = 0; i < count; i++)
        {
            rows[i] = _newRow();
        }

        return rows;
    }

    public string PathIn(string folder, string extension = "parquet") => Path.Combine(folder, $"{Name}.{extension}");

    private static string? NameOf(Type type) => type.GetCustomAttribute<TableAttribute>()?.Name;

    private static TextColumn UsersColumn(string title) => new(
        title,
        row => ((CheckRow)row).Others.FirstOrDefault(cell => cell.Title == title).Text,
        (row, text) => ((CheckRow)row).Others = [.. ((CheckRow)row).Others, new(title, text)]);

    private static IEnumerable<Column> ColumnsOf<TRow>(PropertyInfo property)
        where TRow : Row => property.GetCustomAttribute<CarriesAttribute>() is { } carries
        ? LiteKeys.CarriedBy(carries.Taker).Select(Column.Carrying)
        : [Column.For<TRow>(property)];

    private static Table Describe<TRow>()
        where TRow : Row, new()
    {
        string name = NameOf(typeof(TRow)) ?? throw new ArgumentException($"{typeof(TRow).Name} has no [Table] attribute.");
        var stored = new List<PropertyInfo>();
        for (var type = typeof(TRow); type != typeof(Row); type = type.BaseType!)
        {
            var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly);
            Array.Sort(properties, (a, b) => a.MetadataToken.CompareTo(b.MetadataToken));
            stored.AddRange(properties.Where(IsColumn));
        }

        List<PropertyInfo> trailing = stored.FindAll(property => property.IsDefined(typeof(TrailingAttribute)));
        var columns = stored.Except(trailing).Concat(trailing).SelectMany(ColumnsOf<TRow>);
        return new Table(name, typeof(TRow), () => new TRow(), [.. columns]);
    }
}
