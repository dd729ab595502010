using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.MakeUps;

/// <summary>The lines of a legend on a make-up's interlayers and cavities. They say the defaults too.</summary>
internal static class GlazingFacts
{
    public static IEnumerable<string> Of(CarriedValues values, UnitSystem units)
    {
        MakeUp? makeUp = MakeUpWording.Parse(values[GlazingKeys.Glazing]);
        string?[] facts =
        [
            makeUp?.IsLaminated == true ? Interlayers(makeUp, values, units) : null,
            values[GlazingKeys.InterlayerTable] is { } table ? $"Moduli from {Names.Quote(table)}" : null,
            .. makeUp?.IsSealed == true ? Cavities(values, units) : [],
            values[GlazingKeys.ProtectedParameters] is { } set ? $"Protected surfaces {Names.Quote(set)}" : null,
        ];
        return facts.OfType<string>();
    }

    /// <summary>Nothing for plain glass in the weaker direction, since its two directions are alike.</summary>
    public static string[] Direction(string? asked, string? glazing)
    {
        if (asked is not null && asked != GlazingKeys.Direction.Default)
        {
            return [$"Under {asked}"];
        }

        return glazing is null ? [] : ["The weaker of pressure and suction"];
    }

    public static bool HasClimateLoad(CarriedValues values) =>
        values[GlazingKeys.CavityTemperature] != values[GlazingKeys.SealedTemperature]
        || values[GlazingKeys.AirPressure] != values[GlazingKeys.SealedPressure];

    private static string Interlayers(MakeUp makeUp, CarriedValues values, UnitSystem units)
    {
        string films = Names.Series(makeUp.Layers.OfType<Interlayer>().Select(film => MakeUpWording.Film(film.Kind)).Distinct());
        string warmth =
            values[GlazingKeys.InterlayerTemperature] is { } kelvin ? $" at {Measure.Temperature.Given(kelvin, units)}" : "";
        string modulus =
            values[GlazingKeys.ShearModulus] is { } pascals ? $", shear modulus {Measure.Stress.Given(pascals, units)}" : "";
        return $"{char.ToUpperInvariant(films[0])}{films[1..]}{warmth}{modulus}";
    }

    private static string[] Cavities(CarriedValues values, UnitSystem units)
    {
        string State(QuantityKey temperature, QuantityKey pressure) =>
            $"{Measure.Temperature.Given(values[temperature]!.Value, units)} and "
            + Measure.Pressure.Given(values[pressure]!.Value, units);
        return
        [
            $"Sealed at {State(GlazingKeys.SealedTemperature, GlazingKeys.SealedPressure)}",
            HasClimateLoad(values)
                ? $"In service at {State(GlazingKeys.CavityTemperature, GlazingKeys.AirPressure)}"
                : "No climate load",
        ];
    }
}
