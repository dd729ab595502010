using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies;

/// <summary>The keys at the top of a study file, and those of <c>[material]</c>.</summary>
internal static class StudyKeys
{
    public static readonly TextKey Title = new("title", "the heading of the report");

    public static readonly TextKey Units = new("units", "the units of figures and report", "both", "si", "us");

    public static readonly QuantityKey Modulus = new(
        "modulus", Dimension.Pressure, Rules.Within(1e8, 1e13, " Pa; glass has about 71.7 GPa"), "Young's modulus (71.7 GPa)");

    public static readonly QuantityKey Poisson = new(
        "poisson",
        Dimension.Number,
        new(value => PlateRange.HoldsPoisson(value) ? null : "must be at least 0 and below 0.5", 0, 0.5),
        "Poisson's ratio (0.22)");

    public static readonly QuantityKey FatigueExponent = new(
        "fatigue_exponent", Dimension.Number, Rules.Within(1, 100), "the static fatigue exponent n (16)");

    public static readonly Key[] OfMaterial = [Modulus, Poisson, FatigueExponent];

    public static Material ReadMaterial(Section section) => new(
        section.Number(Modulus) ?? Material.SodaLime.ModulusPa,
        section.Number(Poisson) ?? Material.SodaLime.Poisson,
        section.Number(FatigueExponent) ?? Material.SodaLime.FatigueExponent);
}
