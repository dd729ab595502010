namespace GlassGrid.Mechanics;

/// <summary>The plane stress at a point of a face, with x along the long side. Tension is positive.</summary>
/// <param name="Xx">The normal stress along the long side.</param>
/// <param name="Yy">The normal stress along the short side.</param>
/// <param name="Xy">The shear stress.</param>
public readonly record struct StressTensor(double Xx, double Yy, double Xy)
{
    /// <summary>The larger principal stress σ₁.</summary>
    public double Major => ((Xx + Yy) / 2) + Radius;

    /// <summary>The smaller principal stress σ₂.</summary>
    public double Minor => ((Xx + Yy) / 2) - Radius;

    /// <summary>The angle from the long side to σ₁, in radians from −π/2 to π/2. A crack starts across that direction.</summary>
    public double MajorAngle => Math.Atan2(2 * Xy, Xx - Yy) / 2;

    private double Radius => double.Hypot((Xx - Yy) / 2, Xy);

    internal StressTensor Times(double factor) => new(factor * Xx, factor * Yy, factor * Xy);
}
