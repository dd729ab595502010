namespace GlassGrid.Mechanics;

/// <summary>
/// Which edges of a rectangular plate are held. A held edge cannot deflect, but rotates and slides in its plane freely.
/// </summary>
public enum Supports
{
    /// <summary>All four edges are held.</summary>
    FourEdges,
}
