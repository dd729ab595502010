using System.Globalization;
using GlassGrid.Mechanics;

namespace GlassGrid.Strength;

/// <summary>One entry of an <see cref="InterlayerTable"/>.</summary>
/// <param name="TemperatureK">The interlayer's temperature.</param>
/// <param name="DurationS">How long the load is held.</param>
/// <param name="ShearModulusPa">G.</param>
public readonly record struct ShearModulus(double TemperatureK, double DurationS, double ShearModulusPa);

/// <summary>
/// An interlayer's shear modulus by temperature and load duration. Between entries ln G is linear in the temperature and in
/// ln t. Beyond them there is no value. Immutable.
/// </summary>
public sealed class InterlayerTable
{
    /// <summary>A value that is converted from another unit may miss the table's rim by this share.</summary>
    private const double Slack = 1e-9;

    private static readonly Lazy<InterlayerTable[]> Shipped = new(ReadPublished);

    private readonly ShearModulus[] _entries;
    private readonly double[] _temperatures;
    private readonly ShearModulus[][] _byTemperature;

    /// <summary>Takes at least one entry, all of values above 0, and no two for the same temperature and duration.</summary>
    public InterlayerTable(IEnumerable<ShearModulus> entries)
    {
        _entries = [.. entries.OrderBy(entry => entry.TemperatureK).ThenBy(entry => entry.DurationS)];
        foreach ((double temperatureK, double durationS, double shearModulusPa) in _entries)
        {
            Require.Positive(temperatureK);
            Require.Positive(durationS);
            Require.Positive(shearModulusPa);
        }

        if (_entries.Length == 0 || _entries.DistinctBy(entry => (entry.TemperatureK, entry.DurationS)).Count() < _entries.Length)
        {
            throw new ArgumentException(
                "A table needs entries, each for a temperature and duration of its own.", nameof(entries));
        }

        _byTemperature = [.. _entries.GroupBy(entry => entry.TemperatureK).Select(group => group.ToArray())];
        _temperatures = Array.ConvertAll(_byTemperature, row => row[0].TemperatureK);
    }

    /// <summary>By rising temperature, then duration.</summary>
    public IReadOnlyList<ShearModulus> Entries => Array.AsReadOnly(_entries);

    /// <summary>Typical values from the NCSEA's Engineering Structural Glass Design Guide. A maker's own govern.</summary>
    public static InterlayerTable Published(InterlayerKind kind) =>
        Enum.IsDefined(kind) ? Shipped.Value[(int)kind] : throw new ArgumentOutOfRangeException(nameof(kind));

    /// <summary>G; null outside the table.</summary>
    public double? ShearModulusPa(double temperatureK, double durationS)
    {
        if (Bracket(_temperatures, temperatureK) is not var (colder, warmer))
        {
            return null;
        }

        double? cold = Along(_byTemperature[colder], durationS);
        double? warm = Along(_byTemperature[warmer], durationS);
        if (cold is null || warm is null || colder == warmer)
        {
            return warm is null ? null : cold;
        }

        double share = (temperatureK - _temperatures[colder]) / (_temperatures[warmer] - _temperatures[colder]);
        return cold * Math.Pow(warm.Value / cold.Value, share);
    }

    private static double? Along(ShearModulus[] row, double durationS)
    {
        if (Bracket(Array.ConvertAll(row, entry => entry.DurationS), durationS) is not var (shorter, longer))
        {
            return null;
        }

        (ShearModulus from, ShearModulus to) = (row[shorter], row[longer]);
        double share = shorter == longer ? 0 : Math.Log(durationS / from.DurationS) / Math.Log(to.DurationS / from.DurationS);
        return from.ShearModulusPa * Math.Pow(to.ShearModulusPa / from.ShearModulusPa, share);
    }

    /// <summary>The places on both sides of a value, which are the same if it is there itself.</summary>
    private static (int Below, int Above)? Bracket(double[] rising, double value)
    {
        int above = Array.FindIndex(rising, entry => entry >= value * (1 - Slack));
        if (above >= 0 && rising[above] <= value * (1 + Slack))
        {
            return (above, above);
        }

        return above > 0 ? (above - 1, above) : null;
    }

    private static InterlayerTable[] ReadPublished()
    {
        using var reader = new StreamReader(typeof(InterlayerTable).Assembly.GetManifestResourceStream("interlayers.csv")!);
        ILookup<InterlayerKind, ShearModulus> entries = reader.ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Skip(1)
            .Select(line => line.Split(','))
            .ToLookup(cells => Enum.Parse<InterlayerKind>(cells[0], ignoreCase: true), EntryOf);
        return [.. Enum.GetValues<InterlayerKind>().Select(kind => new InterlayerTable(entries[kind]))];

        static ShearModulus EntryOf(string[] cells)
        {
            decimal Cell(int index) => decimal.Parse(cells[index], CultureInfo.InvariantCulture);
            return new((double)(Cell(1) + 273.15m), (double)Cell(2), (double)(Cell(3) * 1e6m));
        }
    }
}
