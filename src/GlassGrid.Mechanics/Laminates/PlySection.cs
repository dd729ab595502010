namespace GlassGrid.Mechanics.Laminates;

/// <summary>
/// Where one ply lies in a laminate. Lengths are over the thickness that the loose plies act with. Immutable, and compared by
/// value.
/// </summary>
/// <param name="thickness">The ply's thickness.</param>
/// <param name="offsets">Each mode's part of the distance from the centroid to the ply's middle, away from the pressure.</param>
internal sealed class PlySection(double thickness, double[] offsets) : IEquatable<PlySection>
{
    private readonly int _hash = offsets.Aggregate(thickness.GetHashCode(), HashCode.Combine);

    public static PlySection Whole { get; } = new(1, []);

    public double Thickness => thickness;

    public ReadOnlySpan<double> Offsets => offsets;

    /// <summary>Suction mirrors the lite, which puts the ply on the other side of the centroid.</summary>
    public PlySection Mirrored => field ??= new(thickness, Array.ConvertAll(offsets, offset => -offset));

    public bool Equals(PlySection? other) =>
        ReferenceEquals(this, other) || (other?.Thickness == Thickness && Offsets.SequenceEqual(other.Offsets));

    public override bool Equals(object? obj) => Equals(obj as PlySection);

    public override int GetHashCode() => _hash;
}
