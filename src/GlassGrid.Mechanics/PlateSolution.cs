using System.Runtime.InteropServices;
using GlassGrid.Mechanics.Fields;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics;

/// <summary>
/// A thin rectangular plate a × b × h under uniform pressure q, solved by von Kármán's theory. All is nondimensional: the
/// load is q̂ = q (ab)² / (E h⁴), stresses are σ ab / (E h²), and deflections are in thicknesses. Not thread-safe.
/// </summary>
public sealed class PlateSolution
{
    private readonly FieldProbe _probe = new();

    private PlateSolution()
    {
    }

    /// <summary>The largest deflection anywhere.</summary>
    public double Deflection => _probe.PeakDeflection(Field);

    /// <summary>The largest principal stress on either face.</summary>
    public double PeakStress => _probe.PeakStress(Field);

    internal PlateField Field { get; } = new();

    /// <summary>Solves one plate from no load up.</summary>
    /// <param name="supports">The edges that are held.</param>
    /// <param name="aspectRatio">a/b, within <see cref="PlateRange"/>.</param>
    /// <param name="load">q̂, above 0 and within <see cref="PlateRange"/>.</param>
    /// <param name="poisson">Poisson's ratio, from 0 up to but not including 0.5.</param>
    public static PlateSolution Solve(Supports supports, double aspectRatio, double load, double poisson = 0.22)
    {
        Require.That(PlateRange.HoldsAspectRatio(aspectRatio), aspectRatio, "must be from 1 to 10");
        Require.That(load > 0 && PlateRange.HoldsLoad(supports, load), load, "must be above 0 and within the model's range");
        Require.That(PlateRange.HoldsPoisson(poisson), poisson, "must be at least 0 and below 0.5");
        return Solve(Element.Resolving(supports, (aspectRatio, aspectRatio), load), aspectRatio, load, poisson);
    }

    /// <summary>The principal stresses at a point of one face; tension is positive.</summary>
    /// <param name="alongLong">The share of the long side from a corner, 0 to 1.</param>
    /// <param name="alongShort">The share of the short side from that corner, 0 to 1.</param>
    /// <param name="loadedFace">True for the face that the pressure acts on.</param>
    public (double Major, double Minor) StressAt(double alongLong, double alongShort, bool loadedFace = false)
    {
        Require.That(alongLong is >= 0 and <= 1, alongLong, "must be from 0 to 1");
        Require.That(alongShort is >= 0 and <= 1, alongShort, "must be from 0 to 1");
        return _probe.Stress(Field, alongLong, alongShort, loadedFace);
    }

    internal static PlateSolution Solve(Element element, double aspectRatio, double load, double poisson)
    {
        var solution = new PlateSolution();
        Span<Lanes> coefficients = solution.Field.Refill(element, aspectRatio, poisson);
        Continuation.Solve(element, aspectRatio, poisson, load).CopySolutionTo(MemoryMarshal.Cast<Lanes, double>(coefficients));
        return solution;
    }
}
