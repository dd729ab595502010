using GlassGrid.Strength;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Fits;

/// <summary>Reads the make-up of a sample of plates.</summary>
internal static class SampleGlazing
{
    public static readonly QuantityKey Duration = new(
        "duration", Dimension.Duration, Rules.Positive, "the typical length of a test, which picks a laminate's shear modulus");

    /// <summary>The make-up with its shear moduli. Null if the sample has none, or if a mistake has been reported.</summary>
    public static MakeUp? Read(Section section, Case values)
    {
        values[LiteKeys.Duration] = section.Number(Duration);
        if (values[GlazingKeys.Glazing] is null)
        {
            Key[] ofModulus =
                [GlazingKeys.ShearModulus, GlazingKeys.InterlayerTemperature, GlazingKeys.InterlayerTable, Duration];
            foreach (Key key in ofModulus.Where(section.Has))
            {
                section.Fault(key, "gives the shear modulus of a laminate, but the sample has no glazing");
            }

            return null;
        }

        if (values[GlazingKeys.InterlayerTable] is { } table && section.Scope.InterlayerTables[table] is null)
        {
            return null;
        }

        bool statesTest = section.Has(GlazingKeys.InterlayerTemperature) && section.Has(Duration);
        CaseGlazing given = section.Scope.Glazings.Of(values)!;
        string? fault = given.MakeUp switch
        {
            { IsSealed: true } => "is a sealed unit, which cannot be fitted; a sample is of single lites or laminates",
            { HasOwnRcss: true } => "names a heat treatment; leave that out, and give the RCSS in the fit or for each specimen",
            _ when GlazingKeys.LacksModulus(values) && !statesTest =>
                "is a laminate, so the sample needs shear_modulus, or else the interlayer_temperature and duration of its tests",
            _ => given.RefusalOn(default) is { } lack ? $"has no shear modulus: {lack}" : null,
        };
        if (fault is not null)
        {
            section.Fault(GlazingKeys.Glazing, fault);
            return null;
        }

        if (given.Note is { } note)
        {
            section.Scope.Problems.Warn($"{section.Title}: {note}");
        }

        return given.MakeUp;
    }
}
