using GlassGrid.Strength;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Sweeps;

/// <summary>
/// Those of <see cref="LiteKeys"/> that describe a make-up. One that does not apply to a case's make-up is ignored in that case.
/// </summary>
internal static class GlazingKeys
{
    private const Takers SweepOrChart = Takers.Sweep | Takers.Chart;
    private const string Pressure = "pressure", Suction = "suction", Worse = "worse";
    private const double LeastAirPa = 30e3, MostAirPa = 150e3;

    private static readonly Rule RealTemperature = Rules.Within(Climate.ColdestK, Climate.HottestK, " K");

    private static readonly Rule AbsolutePressure = new(
        value => value is >= LeastAirPa and <= MostAirPa
            ? null
            : "must be an absolute pressure from 30 to 150 kPa, such as 101.3 kPa at sea level, and not a difference",
        LeastAirPa,
        MostAirPa);

    public static readonly TextKey Glazing = new(
        "glazing", "the layers from the outside in, such as \"6 mm HS + 12 mm gap + 4 mm + 0.76 mm pvb + 4 mm\"")
    {
        Many = true,
        TakenBy = SweepOrChart | Takers.Proof | Takers.PlateSample,
        Meaning = TextMeaning.MakeUp,
        Alternatives = ["thickness", "nominal_thickness"],
    };

    public static readonly QuantityKey InterlayerTemperature = new(
        "interlayer_temperature", Dimension.Temperature, RealTemperature, "with the duration, it picks the shear modulus (50 C)")
    {
        Many = true,
        TakenBy = SweepOrChart | Takers.PlateSample,
        Default = 323.15,
    };

    public static readonly TextKey InterlayerTable = new(
        TableOptions.InterlayerTable, "a file of shear moduli by temperature and duration (the built-in table)")
    {
        Many = true,
        TakenBy = SweepOrChart | Takers.PlateSample,
        Meaning = TextMeaning.InterlayerTable,
    };

    public static readonly QuantityKey ShearModulus = new(
        "shear_modulus", Dimension.Pressure, Rules.Positive, "the shear modulus of every interlayer (from the table)")
    {
        Many = true,
        TakenBy = SweepOrChart | Takers.Proof | Takers.PlateSample,
    };

    public static readonly TextKey ProtectedParameters = new(
        "protected_parameters", "the set of the surfaces that face a cavity or an interlayer (that of the outer faces)")
    {
        Many = true,
        TakenBy = SweepOrChart,
        Meaning = TextMeaning.ParameterSet,
    };

    public static readonly QuantityKey SealedTemperature = new(
        "sealed_temperature", Dimension.Temperature, RealTemperature, "the temperature at which the cavities were sealed (20 C)")
    {
        Many = true,
        TakenBy = SweepOrChart,
        Default = CavityClimate.AsSealed.SealedTemperatureK,
    };

    public static readonly QuantityKey SealedPressure = new(
        "sealed_pressure", Dimension.Pressure, AbsolutePressure, "the air pressure at which they were sealed (101.325 kPa)")
    {
        Many = true,
        TakenBy = SweepOrChart,
        Default = CavityClimate.AsSealed.SealedPressurePa,
    };

    public static readonly QuantityKey CavityTemperature = new(
        "cavity_temperature", Dimension.Temperature, RealTemperature, "the temperature of the cavities in service (as sealed)")
    {
        Many = true,
        TakenBy = SweepOrChart,
        Default = SealedTemperature.Default,
        DefaultIn = values => values[SealedTemperature],
    };

    public static readonly QuantityKey AirPressure = new(
        "air_pressure", Dimension.Pressure, AbsolutePressure, "the absolute air pressure in service (as sealed)")
    {
        Many = true,
        TakenBy = SweepOrChart,
        Default = SealedPressure.Default,
        DefaultIn = PressureAtAltitude,
        Alternatives = ["altitude"],
    };

    public static readonly QuantityKey Altitude = new(
        "altitude",
        Dimension.Length,
        Rules.Within(-5000, 5000, " m"),
        "the height above the place of sealing, for an air pressure that falls by 12 Pa a metre")
    {
        Many = true,
        TakenBy = SweepOrChart,
        Alternatives = [AirPressure.Name],
        Agreement = new([SealedPressure], AltitudeFault),
    };

    public static readonly TextKey Direction = new(
        "direction", "the direction of a load that is solved (worse)", Pressure, Suction, Worse)
    {
        Many = true,
        TakenBy = SweepOrChart,
        IsTyped = true,
        Default = Worse,
    };

    public static IReadOnlyList<Key> All { get; } =
    [
        Glazing, InterlayerTemperature, InterlayerTable, ShearModulus, ProtectedParameters,
        SealedTemperature, SealedPressure, CavityTemperature, AirPressure, Altitude, Direction,
    ];

    public static LoadDirection DirectionOf(Case values) => values[Direction] switch
    {
        Pressure => LoadDirection.Pressure,
        Suction => LoadDirection.Suction,
        _ => LoadDirection.Worse,
    };

    /// <summary>The word in the column <c>direction</c> for a load with this sign.</summary>
    public static string NameOfDirection(double loadPa) => loadPa < 0 ? Suction : Pressure;

    public static string? ClimateFault(Func<Key, bool> has, StudyScope scope) => has(AirPressure) && has(Altitude)
        ? $"has both {scope.Label(AirPressure)} and {scope.Label(Altitude)}; give one of them"
        : null;

    /// <summary>Whether the case has a laminate, and leaves its shear modulus to a table.</summary>
    public static bool LacksModulus(Case values) =>
        !values.Has(ShearModulus) && values[Glazing] is { } text && MakeUp.Parse(text).IsLaminated;

    private static double? PressureAtAltitude(Case values) =>
        SealedPressure.ValueIn(values) - (CavityClimate.PressureLapsePaPerM * (values[Altitude] ?? 0));

    private static string? AltitudeFault(Case values) => PressureAtAltitude(values) is >= LeastAirPa and <= MostAirPa
        ? null
        : "takes the air pressure outside 30 to 150 kPa; it counts from the place of sealing, and not from the sea";
}
