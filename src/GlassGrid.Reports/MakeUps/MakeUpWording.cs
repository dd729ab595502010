using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Results;

namespace GlassGrid.Reports.MakeUps;

/// <summary>How figures and the report name a make-up and its parts.</summary>
internal static class MakeUpWording
{
    /// <summary>"6 mm glass", "0.76 mm PVB" or "12 mm cavity".</summary>
    public static string Layer(Layer layer, UnitSystem units)
    {
        string thickness = Measure.Length.Each(units, unit => unit.After(Digits.Given(unit.From(layer.ThicknessM), 3)));
        return layer switch
        {
            Ply { NominalThicknessM: { } nominal } => $"{GlassWording.Nominal(nominal, units)} glass",
            Ply => $"{thickness} glass, actual",
            Interlayer film => $"{thickness} {Film(film.Kind)}",
            _ => $"{thickness} cavity",
        };
    }

    public static string Film(InterlayerKind kind) => kind == InterlayerKind.Pvb ? "PVB" : "ionoplast";

    public static string Treatment(double rcssPa, UnitSystem units) => rcssPa switch
    {
        0 => "annealed",
        Ply.HeatStrengthenedRcssPa => "heat-strengthened",
        Ply.FullyTemperedRcssPa => "fully tempered",
        _ => $"RCSS {Measure.Stress.Given(rcssPa, units)}",
    };

    /// <summary>To a whole per cent, but never rounded to none or all.</summary>
    public static string Share(double share) => Measure.Percent.Si.After(share switch
    {
        > 0 and < 0.005 => "<\u00A01",
        >= 0.995 and < 1 => ">\u00A099",
        _ => Digits.Given(Math.Round(100 * share)),
    });

    /// <summary>"6 HS + 12 gap + 6", for where room is short. A make-up in any other unit stays as it was written.</summary>
    public static string Brief(string glazing) =>
        glazing.Split('+').All(layer => layer.Contains(" mm", StringComparison.Ordinal))
            ? glazing.Replace(" mm", "", StringComparison.Ordinal)
            : glazing;

    /// <summary>Null for a row without a glazing, or with one that is no make-up.</summary>
    public static MakeUp? Parse(string? glazing) =>
        glazing is not null && MakeUp.TryParse(glazing, out MakeUp? makeUp, out _) ? makeUp : null;
}
