using GlassGrid.Mechanics;
using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Strength.MakeUps;

namespace GlassGrid.Strength;

/// <summary>What one lite of a glazing bears, and how it moves. Immutable.</summary>
public sealed class LiteResponse
{
    private readonly SizedLite _lite;
    private readonly PlateSolution _solution;

    internal LiteResponse(SizedLite lite, PlateSolution solution, double netLoadPa)
    {
        _lite = lite;
        _solution = solution;
        NetLoadPa = netLoadPa;
    }

    /// <summary>The pressure on its outer face less that on its inner one.</summary>
    public double NetLoadPa { get; }

    /// <summary>Its largest deflection, as a magnitude.</summary>
    public double DeflectionM => _solution.Deflection * _lite.ThicknessM;

    /// <summary>The volume that it sweeps, which is positive inwards.</summary>
    public double SweptVolumeM3 => Math.Sign(NetLoadPa) * _solution.MeanDeflection * _lite.ThicknessM * _lite.AreaM2;

    internal int PlyCount => _lite.Section.ThicknessesM.Length;

    internal PlyStress Ply(int index) => _lite.StressOf(index, _solution, isReversed: NetLoadPa < 0);

    /// <summary>In metres and positive inwards, on a grid that is the same for every lite of a glazing.</summary>
    internal void SampleDeflection(Span<Lanes> panel)
    {
        FieldProbe.OfThread.SampleDeflection(_solution, panel);
        panel.Scale(Math.Sign(NetLoadPa) * _lite.ThicknessM);
    }
}

/// <summary>The stresses of one ply of glass, on both its faces.</summary>
/// <param name="Solution">Its nondimensional stresses, as if the load were a pressure.</param>
/// <param name="UnitPa">Those times this are in pascals.</param>
/// <param name="IsReversed">Whether it bears suction, so that the solution's loaded face is its inner one.</param>
/// <param name="RcssPa">Null where it is the exposure's.</param>
internal readonly record struct PlyStress(PlateSolution Solution, double UnitPa, bool IsReversed, double? RcssPa)
{
    public double PeakPa => Solution.PeakStress * UnitPa;

    /// <summary>The same ply under a load that is larger by a tiny share.</summary>
    public PlyStress Nudged(double share) => share == 0 ? this : this with { Solution = Solution.Nudged(share) };
}
