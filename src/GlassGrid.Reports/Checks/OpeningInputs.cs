using GlassGrid.Reports.MakeUps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Checks;

internal readonly record struct Fact(string Name, string? Value);

/// <summary>The inputs of a check's case, in words.</summary>
internal static class OpeningInputs
{
    public const string SetName = "Parameter set";

    /// <summary>The same facts for every case, with null for those that it does not have.</summary>
    public static Fact[] Of(CheckRow row, UnitSystem units)
    {
        var edges = new OpeningEdges(row);
        string? Given(Measure measure, double? si) => si is { } value ? measure.Given(value, units) : null;
        IEnumerable<Key> otherKeys = LiteKeys.CarriedBy(Takers.Sweep).Except([LiteKeys.Fixity, .. GlazingKeys.All]);
        string conditions =
            string.Join(". ", [.. GlazingFacts.Of(row.Carried, units), .. KeyWording.Facts(otherKeys, row.Carried, units)]);
        return
        [
            new(
                row.WidthM is null ? "Long × short" : "Width × height",
                Measure.Length.Each(units, unit => unit.After(GlassWording.Sides(edges.WidthM, edges.HeightM, unit)))),
            new("Glazing", Glass(row)),
            new("Glass thickness", Given(Measure.Length, row.ThicknessM)),
            new("RCSS", row.RcssPa > 0 ? Given(Measure.Stress, row.RcssPa) : null),
            new("Supports", edges.Description),
            new("Design pressure", Given(Measure.Pressure, row.PressurePa)),
            new("Design suction", Given(Measure.Pressure, row.SuctionPa)),
            new("Load history", row.History),
            new("Load duration", Given(Measure.Time, row.DurationS)),
            new("Allowed probability", Digits.Given(row.AllowedProbability)),
            new("Deflection limit", DeflectionLimit(row, units)),
            new(SetName, Names.Quote(row.Parameters)),
            new("Set of the free edges", row.EdgeParameters is { } set ? Names.Quote(set) : null),
            new("Temperature", Given(Measure.Temperature, row.TemperatureK)),
            new("Humidity", Given(Measure.Percent, row.Humidity)),
            new("Conditions", conditions.Length > 0 ? conditions : null),
        ];
    }

    /// <summary>The make-up, with the schedule's glass type where the make-up does not show it.</summary>
    public static string? Glass(CheckRow row) =>
        row.GlassType is { } type and not "AN" && row.Glazing?.Contains(type, StringComparison.Ordinal) == false
            ? $"{row.Glazing}, {type}"
            : row.Glazing;

    /// <summary>For each of an opening's cases, the inputs in which they are not all alike.</summary>
    public static List<Fact[]> Differences(JudgedOpening opening, UnitSystem units)
    {
        List<Fact[]> cases = [.. opening.Cases.Select(row => Of(row, units))];
        int[] varying = [.. Enumerable.Range(0, cases[0].Length).Where(i => cases.Exists(facts => facts[i] != cases[0][i]))];
        return cases.ConvertAll(facts => Array.ConvertAll(varying, i => facts[i]));
    }

    /// <summary>Load duration: 60 s, “e1300”.</summary>
    public static string Label(IEnumerable<Fact> differences) => string.Join(", ", differences.Select(fact =>
        fact.Name == SetName ? fact.Value : $"{fact.Name}: {fact.Value ?? "none"}"));

    private static string? DeflectionLimit(CheckRow row, UnitSystem units) => row switch
    {
        { DeflectionLimitM: { } limit, DeflectionLimitRatio: { } ratio } =>
            $"span/{Digits.Given(ratio)} = {Measure.Length.Result(limit, units)}",
        { DeflectionLimitM: { } limit } => Measure.Length.Given(limit, units),
        _ => null,
    };
}
