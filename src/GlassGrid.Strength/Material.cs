using GlassGrid.Mechanics;

namespace GlassGrid.Strength;

/// <summary>The elastic constants of a glass, and how fast its cracks grow. Immutable.</summary>
public sealed record Material
{
    /// <summary>Describes a glass.</summary>
    /// <param name="modulusPa">Young's modulus E, above 0.</param>
    /// <param name="poisson">Poisson's ratio ν, from 0 up to but not including 0.5.</param>
    /// <param name="fatigueExponent">The static fatigue exponent n, from 1 to 100.</param>
    public Material(double modulusPa, double poisson, double fatigueExponent)
    {
        ModulusPa = Require.Positive(modulusPa);
        Poisson = Require.That(PlateRange.HoldsPoisson(poisson), poisson, "must be at least 0 and below 0.5");
        FatigueExponent = Require.That(fatigueExponent is >= 1 and <= 100, fatigueExponent, "must be from 1 to 100");
    }

    /// <summary>Window glass as ASTM E1300 has it: 71.7 GPa, 0.22 and 16.</summary>
    public static Material SodaLime { get; } = new(71.7e9, 0.22, 16);

    /// <summary>Young's modulus E.</summary>
    public double ModulusPa { get; }

    /// <summary>Poisson's ratio ν.</summary>
    public double Poisson { get; }

    /// <summary>The static fatigue exponent n: damage grows as stress to this power.</summary>
    public double FatigueExponent { get; }
}
