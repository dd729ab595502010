using GlassGrid.Reports.MakeUps;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Text;

/// <summary>How the report shows the keys that a row carries, from their declarations alone.</summary>
internal static class KeyWording
{
    public static Measure MeasureOf(QuantityKey key) => key.Dimension switch
    {
        Dimension.Number => Measure.Number,
        Dimension.Length when key == GlazingKeys.Altitude => Measure.Height,
        Dimension.Length => Measure.Length,
        Dimension.Area => Measure.Area,
        Dimension.Pressure when key == GlazingKeys.ShearModulus => Measure.Stress,
        Dimension.Pressure => Measure.Pressure,
        Dimension.Force => Measure.Force,
        Dimension.Duration => Measure.Time,
        Dimension.Temperature => Measure.Temperature,
        Dimension.Humidity => Measure.Percent,
    };

    /// <summary>Whether the key has no value or its plain default, which goes without saying unless other cases differ.</summary>
    public static bool IsUsual(Key key, CarriedValues values) => key switch
    {
        QuantityKey quantity => values[quantity] is null || values[quantity] == quantity.Default,
        TextKey text => values[text] is null || values[text] == text.Default,
        _ => true,
    };

    /// <summary>Whether the value follows from another key's, and was not given.</summary>
    public static bool IsDerived(Key key, CarriedValues values) =>
        (key == GlazingKeys.ShearModulus && values[GlazingKeys.InterlayerTemperature] is not null)
        || (key == GlazingKeys.AirPressure && values[GlazingKeys.Altitude] is not null);

    /// <summary>The lines of a legend: the make-up's state, how it is held, and each key that is not as usual.</summary>
    public static IEnumerable<string> Facts(Takers taker, string supports, CarriedValues values, UnitSystem units) =>
    [
        .. GlazingFacts.Of(values, units),
        GlassWording.Supports(supports, values[LiteKeys.Fixity]),
        .. Facts(LiteKeys.CarriedBy(taker).Except([LiteKeys.Fixity, .. GlazingKeys.All]), values, units),
    ];

    public static IEnumerable<string> Facts(IEnumerable<Key> keys, CarriedValues values, UnitSystem units) =>
        keys.Where(key => !IsUsual(key, values)).Select(key => $"{key.Title} {Show(key, values, units)}");

    /// <summary>The key's part in the name of a figure's file.</summary>
    public static string InFileName(Key key, CarriedValues values)
    {
        if (key is QuantityKey quantity && values[quantity] is { } si)
        {
            ShownUnit unit = MeasureOf(quantity).Si;
            string symbol = string.Concat(unit.Symbol.Where(char.IsAsciiLetter)).ToLowerInvariant();
            return $"{key.Name}{Digits.Given(unit.From(si))}{symbol}";
        }

        return values.ValueOf(key) as string ?? $"no-{key.Name}";
    }

    private static string Show(Key key, CarriedValues values, UnitSystem units) => key is QuantityKey quantity
        ? MeasureOf(quantity).Given(values[quantity]!.Value, units)
        : Names.Quote(values[(TextKey)key]!);
}
