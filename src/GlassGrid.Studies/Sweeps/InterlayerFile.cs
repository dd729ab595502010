using GlassGrid.Strength;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Sweeps;

/// <summary>Shear moduli by temperature and duration, for some kinds of interlayer. Immutable.</summary>
internal sealed class InterlayerFile : IDataFile
{
    private const string Interlayer = "interlayer", Temperature = "temperature", Duration = "duration", Modulus = "shear_modulus";

    private static readonly InterlayerKind[] Kinds = Enum.GetValues<InterlayerKind>();

    private readonly Dictionary<InterlayerKind, InterlayerTable> _tables;

    private InterlayerFile(Dictionary<InterlayerKind, InterlayerTable> tables) => _tables = tables;

    public static InterlayerFile Published => field ??= new(Kinds.ToDictionary(kind => kind, InterlayerTable.Published));

    public static ColumnSpec[] Columns => field ??=
    [
        new(Interlayer, CellKind.Text) { Words = Glossary.Interlayer },
        Glossary.Quantity(Temperature, Dimension.Temperature, Glossary.InterlayerTemperature),
        Glossary.Quantity(Duration, Dimension.Duration, Glossary.InterlayerDuration),
        GlazingKeys.ShearModulus.Column with { GivesLoads = true },
    ];

    /// <summary>Changes whenever an entry does.</summary>
    public string Identity => field ??= _tables
        .OrderBy(table => table.Key)
        .SelectMany(table => table.Value.Entries, (table, entry) => (Kind: table.Key, Entry: entry))
        .Aggregate(
            new Fingerprint("interlayers"),
            (key, each) =>
                key.Add(NameOf(each.Kind)).Add(each.Entry.TemperatureK).Add(each.Entry.DurationS).Add(each.Entry.ShearModulusPa))
        .ToString();

    /// <summary>Gives null if it added a problem. Without a column <c>interlayer</c>, the table serves every kind.</summary>
    public static InterlayerFile? Read(InputFile file, TableRequest request, Problems problems)
    {
        int before = problems.Count;
        if (UserTable.Read(file.Shown, file.Bytes, request, problems) is not { } table)
        {
            return null;
        }

        if (!table.Has(Temperature) || !table.Has(Duration) || !table.Has(Modulus))
        {
            problems.Add(file.Shown, table.HeaderLine, "a table of interlayers needs the columns temperature, duration and "
                + "shear_modulus, each with its unit, as in temperature_c; "
                + "other titles go in the study, as in columns = { shear_modulus = \"its title\" }");
            return null;
        }

        Dictionary<(InterlayerKind Kind, double TemperatureK, double DurationS), int> rowByEntry = [];
        for (int row = 0; row < table.RowCount; row++)
        {
            string? fault = FaultOf(table, row);
            foreach (InterlayerKind kind in fault is null ? KindsOf(table, row) : [])
            {
                var entry = (kind, table.Number(Temperature, row)!.Value, table.Number(Duration, row)!.Value);
                if (!rowByEntry.TryAdd(entry, row))
                {
                    fault = $"this row has the temperature and duration of line {table.Line(rowByEntry[entry])}; keep one";
                }
            }

            if (fault is not null)
            {
                problems.Add(file.Shown, table.Line(row), fault);
            }
        }

        var entries = rowByEntry.GroupBy(
            each => each.Key.Kind,
            each => new ShearModulus(each.Key.TemperatureK, each.Key.DurationS, table.Number(Modulus, each.Value)!.Value));
        return problems.Count > before ? null : new(entries.ToDictionary(kind => kind.Key, kind => new InterlayerTable(kind)));
    }

    /// <summary>Null outside the table.</summary>
    public double? ShearModulusPa(InterlayerKind kind, double temperatureK, double durationS) =>
        _tables.GetValueOrDefault(kind)?.ShearModulusPa(temperatureK, durationS);

    /// <summary>The status of a case that lies outside the table.</summary>
    public string WhyNoModulus(InterlayerKind kind)
    {
        if (_tables.GetValueOrDefault(kind)?.Entries is not { } entries)
        {
            return $"interlayer_table has no shear modulus of {NameOf(kind)}";
        }

        string temperatures = $"{entries[0].TemperatureK - 273.15:0.#} to {entries[^1].TemperatureK - 273.15:0.#} C";
        string durations = $"{Show(entries.Min(entry => entry.DurationS))} to {Show(entries.Max(entry => entry.DurationS))}";
        return $"the temperature or duration is outside the table of {NameOf(kind)} ({temperatures}, {durations}), "
            + "so it needs shear_modulus";

        static string Show(double seconds) => seconds < 86_400 ? $"{seconds:0.###} s" : $"{seconds / 86_400:0.#} days";
    }

    private static string NameOf(InterlayerKind kind) => kind.ToString().ToLowerInvariant();

    private static InterlayerKind[] KindsOf(UserTable table, int row) => table.Has(Interlayer)
        ? Array.FindAll(Kinds, kind => NameOf(kind).Equals(table.Text(Interlayer, row), StringComparison.OrdinalIgnoreCase))
        : Kinds;

    private static string? FaultOf(UserTable table, int row)
    {
        (string Column, QuantityKey Key)[] quantities =
            [(Temperature, GlazingKeys.InterlayerTemperature), (Duration, LiteKeys.Duration),
                (Modulus, GlazingKeys.ShearModulus)];
        foreach ((string column, QuantityKey key) in quantities)
        {
            if ((table.Number(column, row) is { } value ? key.FaultOf(value) : "has no value") is { } fault)
            {
                return $"{column} {fault}";
            }
        }

        return KindsOf(table, row).Length == 0 ? $"{Interlayer} must be {string.Join(" or ", Kinds.Select(NameOf))}" : null;
    }
}
