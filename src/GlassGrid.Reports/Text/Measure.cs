using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;

namespace GlassGrid.Reports.Text;

/// <summary>A unit to show values in: one that a study file may use, or none.</summary>
internal sealed class ShownUnit(string symbol)
{
    private readonly Unit _unit = symbol.Length == 0 ? Unit.One : Unit.Find(symbol.Replace('²', '2'))!;

    public string Symbol => symbol;

    public double From(double si) => ((si * _unit.Divisor) - _unit.Offset) / _unit.Scale;

    public string After(string number) => Symbol.Length == 0 ? number : $"{number}\u00A0{Symbol}";
}

internal static class UnitSystems
{
    /// <summary>The one system to use where there is no room for two.</summary>
    public static UnitSystem Primary(this UnitSystem units) => units == UnitSystem.Both ? UnitSystem.Si : units;
}

/// <summary>A kind of value, and the unit that each system shows it in.</summary>
internal sealed record Measure(ShownUnit Si, ShownUnit Us)
{
    private Measure(ShownUnit both)
        : this(both, both)
    {
    }

    public static Measure Length { get; } = new(new("mm"), new("in"));

    public static Measure Height { get; } = new(new("m"), new("ft"));

    public static Measure Area { get; } = new(new("m²"), new("ft²"));

    public static Measure Pressure { get; } = new(new("kPa"), new("psf"));

    public static Measure Stress { get; } = new(new("MPa"), new("psi"));

    public static Measure Force { get; } = new(new("kN"), new("lbf"));

    public static Measure Modulus { get; } = new(new("GPa"), new("ksi"));

    public static Measure Temperature { get; } = new(new("°C"), new("°F"));

    public static Measure Time { get; } = new(new ShownUnit("s"));

    public static Measure Percent { get; } = new(new ShownUnit("%"));

    public static Measure Number { get; } = new(new ShownUnit(""));

    /// <summary>The one or two units to show, the primary first.</summary>
    public ShownUnit[] In(UnitSystem units) => units switch
    {
        UnitSystem.Us => [Us],
        UnitSystem.Both when Si != Us => [Si, Us],
        _ => [Si],
    };

    /// <summary>"kPa (psf)".</summary>
    public string Symbols(UnitSystem units) => Each(units, unit => unit.Symbol);

    /// <summary>"2 kPa (41.77 psf)".</summary>
    public string Given(double si, UnitSystem units) => Each(units, unit => unit.After(Digits.Given(unit.From(si))));

    /// <summary>"2.00 kPa (41.8 psf)".</summary>
    public string Result(double si, UnitSystem units, bool symbols = true) =>
        Each(units, unit => symbols ? unit.After(Digits.Result(unit.From(si))) : Digits.Result(unit.From(si)));

    /// <summary>The text in the primary unit, then in brackets the text in the other.</summary>
    public string Each(UnitSystem units, Func<ShownUnit, string> text)
    {
        ShownUnit[] shown = In(units);
        return shown.Length == 1 ? text(shown[0]) : $"{text(shown[0])} ({text(shown[1])})";
    }
}
