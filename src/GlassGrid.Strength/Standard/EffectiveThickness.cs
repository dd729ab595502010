using GlassGrid.Mechanics;

namespace GlassGrid.Strength.Standard;

/// <summary>
/// The monolithic thicknesses that stand for a laminate of two plies, by the method of Wölfel and Bennison in appendix X9 of
/// ASTM E1300. That is a beam's formula, and is here only to be compared with the model.
/// </summary>
/// <param name="ShearTransfer">Γ: 0 for loose plies, and 1 for plies that cannot slip.</param>
/// <param name="DeflectionM">The thickness that deflects as the laminate does.</param>
/// <param name="OuterStressM">The thickness that has the outer ply's largest bending stress.</param>
/// <param name="InnerStressM">Likewise for the inner ply.</param>
public sealed record EffectiveThickness(double ShearTransfer, double DeflectionM, double OuterStressM, double InnerStressM)
{
    /// <summary>That of a simply supported beam under a uniform load, which the standard takes for all supports.</summary>
    private const double BeamCoefficient = 9.6;

    /// <summary>With the short side as the beam's span. Null unless the glazing is two plies and their interlayer.</summary>
    public static EffectiveThickness? Of(Glazing glazing)
    {
        ArgumentNullException.ThrowIfNull(glazing);
        if (glazing.MakeUp.Layers is not [Ply outer, Interlayer { ShearModulusPa: { } shearModulusPa } film, Ply inner])
        {
            return null;
        }

        // hs lies between the plies' mid-planes, and each ply's lever is its mid-plane's distance from their centroid.
        double h1 = outer.ThicknessM;
        double h2 = inner.ThicknessM;
        double hs = ((h1 + h2) / 2) + film.ThicknessM;
        double outerLever = hs * h2 / (h1 + h2);
        double innerLever = hs * h1 / (h1 + h2);
        double steinerMoment = (h1 * outerLever * outerLever) + (h2 * innerLever * innerLever);

        double stretching = glazing.Material.ModulusPa * steinerMoment / (hs * hs);
        double shearing = shearModulusPa * glazing.ShortM * glazing.ShortM / film.ThicknessM;
        double gamma = 1 / (1 + (BeamCoefficient * stretching / shearing));
        double cube = Math.Pow(h1, 3) + Math.Pow(h2, 3) + (12 * gamma * steinerMoment);
        return new(
            gamma,
            Math.Cbrt(cube),
            Math.Sqrt(cube / (h1 + (2 * gamma * outerLever))),
            Math.Sqrt(cube / (h2 + (2 * gamma * innerLever))));
    }

    /// <summary>
    /// The lesser load resistance of two monolithic lites, each with a ply's RCSS and its thickness for stress. Null where
    /// <see cref="Of"/> is, or the model has no resistance for one of them.
    /// </summary>
    public static double? LoadResistancePa(Glazing glazing, double probability, Exposure exposure)
    {
        ArgumentNullException.ThrowIfNull(exposure);
        Require.Probability(probability);
        if (Of(glazing) is not { } effective)
        {
            return null;
        }

        double?[] rcssPa = glazing.MakeUp.Sections[0].RcssPa;
        double? Resisted(Ply ply) => glazing.WithMakeUp(new(ply)).LoadResistance(probability, exposure).LoadPa;
        double? outerPa = Resisted(new(effective.OuterStressM, rcssPa[0]));
        double? innerPa = Resisted(new(effective.InnerStressM, rcssPa[1]));
        return outerPa is null || innerPa is null ? null : Math.Min(outerPa.Value, innerPa.Value);
    }
}
