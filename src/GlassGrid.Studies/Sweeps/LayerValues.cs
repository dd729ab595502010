using GlassGrid.Strength;

namespace GlassGrid.Studies.Sweeps;

/// <summary>What a make-up's layers have in common. Where no ply names a treatment, all have the case's RCSS.</summary>
internal static class LayerValues
{
    public static double RcssOf(this MakeUp makeUp, Ply ply, double casePa) => makeUp.HasOwnRcss ? ply.RcssPa ?? 0 : casePa;

    public static double MostRcssPa(this MakeUp makeUp, double casePa) =>
        makeUp.HasOwnRcss ? makeUp.Plies.Max(ply => ply.RcssPa ?? 0) : casePa;

    /// <summary>Null where its plies differ.</summary>
    public static double? CommonRcssPa(this MakeUp makeUp, double? casePa) => makeUp.LeastRcssPa switch
    {
        null => casePa,
        { } least => makeUp.MostRcssPa(least) == least ? least : null,
    };

    /// <summary>Null unless it has interlayers, and all have the same.</summary>
    public static double? CommonShearModulusPa(this MakeUp makeUp) =>
        makeUp.Layers.OfType<Interlayer>().Select(film => film.ShearModulusPa).Distinct().ToArray() is [var only] ? only : null;

    public static MakeUp WithoutTreatments(this MakeUp makeUp) =>
        makeUp.HasOwnRcss ? new(makeUp.Layers.Select(layer => layer is Ply ? new Ply(layer.ThicknessM) : layer)) : makeUp;
}
