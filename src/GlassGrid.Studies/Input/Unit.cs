using GlassGrid.Studies.Input.Numbers;

namespace GlassGrid.Studies.Input;

/// <summary>A unit as an exact ratio of whole numbers: SI = (value × Scale + Offset) / Divisor.</summary>
/// <remarks>
/// UnitsNet would know more units, but its first parse of a length and a pressure took 420 ms in a fresh process
/// (version 5.75.1), which is most of the half second that <c>glassgrid plate</c> has.
/// </remarks>
internal sealed record Unit(Dimension Dimension, long Scale, long Divisor = 1, long Offset = 0)
{
    // The pound-force is 0.45359237 kg × 9.80665 m/s², the inch 0.0254 m, and the year 365.25 days.
    private const long PoundForce = 44_482_216_152_605;
    private const long Year = 31_557_600;
    private const int LongestSymbol = 24;

    private static readonly Dictionary<string, Unit> BySymbol = Table();

    /// <summary>The unit of a bare number.</summary>
    public static Unit One { get; } = new(Dimension.Number, 1);

    /// <summary>Only a title's unit can be other than decimal, and then its scale means nothing.</summary>
    public Notation Notation { get; init; }

    /// <summary>The order of dates, where a title's notation shows it.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The unit with this symbol in any letter case and spacing, or null.</summary>
    public static Unit? Find(ReadOnlySpan<char> symbol)
    {
        if (symbol.Length > LongestSymbol)
        {
            return null;
        }

        Span<char> key = stackalloc char[LongestSymbol];
        var length = 0;
        foreach (var letter in symbol.TrimEnd('.'))
        {
            if (!char.IsWhiteSpace(letter) && letter is not ('^' or '°' or 'º'))
            {
                key[length] = letter switch
                {
                    '²' => '2',
                    'µ' or 'μ' => 'u',
                    _ => char.ToLowerInvariant(letter),
                };
                length++;
            }
        }

        return BySymbol.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key[..length], out var unit) ? unit : null;
    }

    /// <summary>Every symbol of a dimension, in lower case and without spaces.</summary>
    public static IEnumerable<string> SymbolsOf(Dimension dimension) =>
        BySymbol.Where(pair => pair.Value.Dimension == dimension).Select(pair => pair.Key);

    /// <summary>How messages speak of a dimension: its name with an article, and its usual units.</summary>
    public static (string Name, string[] Symbols) Describe(Dimension dimension) => dimension switch
    {
        Dimension.Length => ("a length", ["mm", "cm", "m", "in", "ft"]),
        Dimension.Area => ("an area", ["mm2", "cm2", "m2", "in2", "ft2"]),
        Dimension.Pressure => ("a pressure or stress", ["kPa", "Pa", "MPa", "GPa", "psf", "psi", "ksi"]),
        Dimension.Force => ("a force", ["N", "kN", "lbf", "kip"]),
        Dimension.Duration => ("a duration", ["s", "min", "h", "days", "years"]),
        Dimension.Temperature => ("a temperature", ["K", "C", "F"]),
        Dimension.Humidity => ("a humidity", ["%"]),
        _ => ("a plain number", []),
    };

    /// <summary>The end of a message that says which units would do.</summary>
    public static string Advice(Dimension dimension) => Describe(dimension) switch
    {
        (var name, []) => $"write {name}, with no unit",
        (var name, [var only]) => $"write {name} in {only}",
        var (name, symbols) => $"write {name} in {string.Join(", ", symbols[..^1])} or {symbols[^1]}",
    };

    private static Dictionary<string, Unit> Table()
    {
        var table = new Dictionary<string, Unit>();
        Add("m meter meters metre metres", new(Dimension.Length, 1));
        Add("cm centimeter centimeters centimetre centimetres", new(Dimension.Length, 1, 100));
        Add("mm millimeter millimeters millimetre millimetres", new(Dimension.Length, 1, 1000));
        Add("um micron microns", new(Dimension.Length, 1, 1_000_000));
        Add("in inch inches \" ″ ” “ '' ′′ ’’", new(Dimension.Length, 254, 10_000));
        Add("ft foot feet ' ′ ’", new(Dimension.Length, 3048, 10_000));
        Add("m2 sqm", new(Dimension.Area, 1));
        Add("cm2", new(Dimension.Area, 1, 10_000));
        Add("mm2", new(Dimension.Area, 1, 1_000_000));
        Add("in2 sqin", new(Dimension.Area, 254 * 254, 100_000_000));
        Add("ft2 sqft", new(Dimension.Area, 3048 * 3048, 100_000_000));
        Add("pa n/m2 pascal pascals", new(Dimension.Pressure, 1));
        Add("hpa mbar", new(Dimension.Pressure, 100));
        Add("kpa kn/m2", new(Dimension.Pressure, 1000));
        Add("bar", new(Dimension.Pressure, 100_000));
        Add("mpa n/mm2 mn/m2", new(Dimension.Pressure, 1_000_000));
        Add("gpa kn/mm2", new(Dimension.Pressure, 1_000_000_000));
        Add("psf lbf/ft2 lb/ft2 lbs/ft2 lb/sqft", new(Dimension.Pressure, PoundForce, 3048L * 3048 * 100_000));
        Add("psi lbf/in2 lb/in2 lbs/in2 lb/sqin", new(Dimension.Pressure, PoundForce, 254L * 254 * 100_000));
        Add("ksi kip/in2", new(Dimension.Pressure, PoundForce, 254L * 254 * 100));
        Add("n newton newtons", new(Dimension.Force, 1));
        Add("kn", new(Dimension.Force, 1000));
        Add("lbf lb lbs", new(Dimension.Force, PoundForce, 10_000_000_000_000));
        Add("kip kips", new(Dimension.Force, PoundForce, 10_000_000_000));
        Add("ms", new(Dimension.Duration, 1, 1000));
        Add("s sec secs second seconds", new(Dimension.Duration, 1));
        Add("min mins minute minutes", new(Dimension.Duration, 60));
        Add("h hr hrs hour hours", new(Dimension.Duration, 3600));
        Add("d day days", new(Dimension.Duration, 86_400));
        Add("wk week weeks", new(Dimension.Duration, 7 * 86_400));
        Add("month months", new(Dimension.Duration, Year / 12));
        Add("y yr yrs year years", new(Dimension.Duration, Year));
        Add("k kelvin", new(Dimension.Temperature, 1));
        Add("c degc celsius ℃", new(Dimension.Temperature, 100, 100, 27_315));
        Add("f degf fahrenheit ℉", new(Dimension.Temperature, 500, 900, 5 * 45_967));
        Add("% %rh pct percent", new(Dimension.Humidity, 1, 100));
        return table;

        void Add(string symbols, Unit unit)
        {
            foreach (var symbol in symbols.Split(' '))
            {
                table.Add(symbol, unit);
            }
        }
    }
}
