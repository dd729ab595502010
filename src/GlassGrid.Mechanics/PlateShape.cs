namespace GlassGrid.Mechanics;

/// <summary>What sets one plate of a family apart from another, before it is loaded.</summary>
/// <param name="AspectRatio">a/b.</param>
/// <param name="Coupling">The g of a laminate's <see cref="Laminates.Stack"/>, within its limits; 0 for a single ply.</param>
internal readonly record struct PlateShape(double AspectRatio, double Coupling)
{
    public static implicit operator PlateShape(double aspectRatio) => new(aspectRatio, 0);
}
