namespace GlassGrid.Mechanics;

/// <summary>
/// Which edges of a rectangular plate are held. A held edge cannot deflect, but rotates and slides in its plane freely.
/// </summary>
public enum Supports
{
    /// <summary>All four edges are held.</summary>
    FourEdges,

    /// <summary>The two long edges are held, and the short ones are free.</summary>
    LongEdges,

    /// <summary>The two short edges are held, and the long ones are free.</summary>
    ShortEdges,

    /// <summary>Three edges are held. The long edge that lies away from the origin of coordinates is free.</summary>
    LongEdgeFree,

    /// <summary>Three edges are held. The short edge that lies away from the origin of coordinates is free.</summary>
    ShortEdgeFree,
}
