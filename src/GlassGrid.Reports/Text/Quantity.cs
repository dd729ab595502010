using GlassGrid.Studies.Results;

namespace GlassGrid.Reports.Text;

/// <summary>A unit to show values in. <c>Size</c> and <c>Zero</c> are in SI.</summary>
internal sealed record ShownUnit(string Symbol, double Size, double Zero = 0)
{
    public double From(double si) => (si - Zero) / Size;

    public string After(string number) => Symbol.Length == 0 ? number : $"{number}\u00A0{Symbol}";
}

/// <summary>A kind of value, and the unit that each system shows it in.</summary>
internal sealed record Quantity(ShownUnit Si, ShownUnit Us)
{
    private const double Inch = 0.0254;
    private const double Psi = 0.45359237 * 9.80665 / (Inch * Inch);

    private Quantity(ShownUnit both)
        : this(both, both)
    {
    }

    public static Quantity Length { get; } = new(new("mm", 1e-3), new("in", Inch));

    public static Quantity Pressure { get; } = new(new("kPa", 1e3), new("psf", Psi / 144));

    public static Quantity Stress { get; } = new(new("MPa", 1e6), new("psi", Psi));

    public static Quantity Modulus { get; } = new(new("GPa", 1e9), new("ksi", 1e3 * Psi));

    public static Quantity Temperature { get; } = new(new("°C", 1, 273.15), new("°F", 5.0 / 9, 459.67 * 5 / 9));

    public static Quantity Time { get; } = new(new ShownUnit("s", 1));

    public static Quantity Percent { get; } = new(new ShownUnit("%", 0.01));

    public static Quantity Number { get; } = new(new ShownUnit("", 1));

    /// <summary>The one or two units to show, the primary first.</summary>
    public ShownUnit[] In(UnitSystem units) => units == UnitSystem.Us ? [Us] : units == UnitSystem.Si || Si == Us ? [Si] : [Si, Us];

    /// <summary>"kPa (psf)".</summary>
    public string Symbols(UnitSystem units) => Each(units, unit => unit.Symbol);

    /// <summary>"2 kPa (41.77 psf)".</summary>
    public string Given(double si, UnitSystem units) => Each(units, unit => unit.After(Digits.Given(unit.From(si))));

    /// <summary>"2.00 kPa (41.8 psf)".</summary>
    public string Result(double si, UnitSystem units) => Each(units, unit => unit.After(Digits.Result(unit.From(si))));

    /// <summary>The text in the primary unit, then in brackets the text in the other.</summary>
    public string Each(UnitSystem units, Func<ShownUnit, string> text) =>
        In(units) is [var first, var second] ? $"{text(first)} ({text(second)})" : text(In(units)[0]);
}
