using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Laminates;

namespace GlassGrid.Strength.MakeUps;

/// <summary>
/// One lite of a glazing as a nondimensional plate, with the units that bring its solutions back to SI. Immutable.
/// </summary>
internal sealed class SizedLite
{
    public SizedLite(LiteSection section, Lite outline, Material material)
    {
        Section = section;
        AreaM2 = outline.AreaM2;
        Family = new(outline.Edges, material.Poisson) { Stack = section.Slip?.Stack };
        Shape = outline.AspectRatio;
        ThicknessM = section.LooseThicknessM;
        if (section.Slip is { } slip)
        {
            double coupling = slip.StiffnessPaPerM2 * AreaM2 / material.ModulusPa;
            Shape = Shape with { Coupling = Math.Clamp(coupling, Stack.LeastCoupling, Stack.LargestCoupling) };
            ThicknessM *= Math.Sqrt(slip.Stack.ReferenceRigidity(Shape.Coupling));
        }

        StressUnitPa = material.ModulusPa * ThicknessM * ThicknessM / AreaM2;
        LoadUnitPa = StressUnitPa * section.GlassThicknessM * ThicknessM / AreaM2;
    }

    public LiteSection Section { get; }

    public PlateFamily Family { get; }

    public PlateShape Shape { get; }

    public double AreaM2 { get; }

    /// <summary>The h that its solutions are measured in. For a single ply that is its thickness.</summary>
    public double ThicknessM { get; }

    /// <summary>E h² / ab: a nondimensional stress times this is in pascals.</summary>
    public double StressUnitPa { get; }

    /// <summary>E H h³ / (ab)², where H is the thickness of all its glass: q̂ times this is in pascals.</summary>
    public double LoadUnitPa { get; }

    public double LargestLoadPa => Family.LargestLoad * LoadUnitPa;

    /// <summary>One ply's stresses, from the lite's solution under a net load of this size.</summary>
    public PlyStress StressOf(int ply, PlateSolution solution, bool isReversed)
    {
        if (Section.Slip is { } slip)
        {
            solution = solution.Of(isReversed ? slip.Plies[ply].Mirrored : slip.Plies[ply]);
        }

        return new(solution, StressUnitPa, isReversed, Section.RcssPa[ply]);
    }
}
