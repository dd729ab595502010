using GlassGrid.Mechanics;

namespace GlassGrid.Strength;

/// <summary>One rectangular sheet of glass, and how it is held. Immutable.</summary>
public sealed record Lite
{
    /// <summary>Describes a lite. The sides swap if the short one is the longer; all sizes are above 0.</summary>
    public Lite(double longM, double shortM, double thicknessM, Supports supports = Supports.FourEdges)
    {
        LongM = Math.Max(Require.Positive(longM), Require.Positive(shortM));
        ShortM = Math.Min(longM, shortM);
        ThicknessM = Require.Positive(thicknessM);
        Edges = new(supports);
    }

    /// <summary>The long side a.</summary>
    public double LongM { get; }

    /// <summary>The short side b.</summary>
    public double ShortM { get; }

    /// <summary>The true thickness h, not the nominal one.</summary>
    public double ThicknessM { get; }

    /// <summary>The edges that are held.</summary>
    public Supports Supports => Edges.Supports;

    /// <summary>The edges that are held, and how far they resist turning.</summary>
    public Edges Edges { get; init; }

    /// <summary>a/b, at least 1.</summary>
    public double AspectRatio => LongM / ShortM;

    internal double AreaM2 => LongM * ShortM;

    /// <summary>The distance that the lite bridges.</summary>
    internal double SpanM => Edges.Layout.Span(LongM, ShortM);

    /// <summary>The length of the edges that are not held.</summary>
    internal double FreeEdgesM => Edges.FreeLength(LongM, ShortM);

    internal static Lite Of(double longM, double shortM, double thicknessM, Edges edges) =>
        new(longM, shortM, thicknessM) { Edges = edges };

    /// <summary>E h² / ab: a nondimensional stress times this is in pascals.</summary>
    internal double StressUnitPa(Material material) => material.ModulusPa * ThicknessM * ThicknessM / AreaM2;

    /// <summary>E h⁴ / (ab)²: q̂ times this is in pascals.</summary>
    internal double LoadUnitPa(Material material) => StressUnitPa(material) * ThicknessM * ThicknessM / AreaM2;
}
