using GlassGrid.Mechanics.Fields;
using GlassGrid.Mechanics.Laminates;

namespace GlassGrid.Mechanics;

/// <summary>
/// A thin rectangular plate a × b × h under uniform pressure q, solved by von Kármán's theory. All is nondimensional: the
/// load is q̂ = q (ab)² / (E h⁴), stresses are σ ab / (E h²), and deflections are in thicknesses. Immutable.
/// </summary>
public sealed class PlateSolution
{
    private readonly SolutionSource _source;

    internal PlateSolution(PlateFamily family, PlateShape shape, double load, SolutionSource source)
    {
        Family = family;
        Shape = shape;
        Load = load;
        _source = source;
    }

    /// <summary>Its edges and Poisson's ratio.</summary>
    public PlateFamily Family { get; }

    /// <summary>a/b.</summary>
    public double AspectRatio => Shape.AspectRatio;

    /// <summary>q̂.</summary>
    public double Load { get; }

    /// <summary>The largest deflection anywhere.</summary>
    public double Deflection => _source.KnownDeflection(Shape, Load) ?? FieldProbe.OfThread.PeakDeflection(this);

    /// <summary>The mean of the deflection over the plate.</summary>
    public double MeanDeflection => _source.MeanDeflection(Shape, Load);

    /// <summary>
    /// The largest principal stress on either face. Where a partly fixed edge meets a free one the theory has no finite stress,
    /// nor in a laminate where a fixed one does, so the last hundredth of both sides is left out there.
    /// </summary>
    public double PeakStress => _source.KnownPeakStress(Shape, Load) ?? FieldProbe.OfThread.PeakStress(this);

    internal PlateShape Shape { get; }

    /// <summary>The ply whose stresses it gives.</summary>
    internal PlySection Ply { get; private init; } = PlySection.Whole;

    /// <summary>Null for a plate that was solved for itself.</summary>
    internal Cells.Cell? Cell => _source as Cells.Cell;

    internal Plates.Element Element => _source.Element;

    /// <summary>Solves one plate from no load up.</summary>
    /// <param name="supports">The edges that are held.</param>
    /// <param name="aspectRatio">a/b, within <see cref="PlateRange"/>.</param>
    /// <param name="load">q̂, above 0 and within <see cref="PlateRange"/>.</param>
    /// <param name="poisson">Poisson's ratio, from 0 up to but not including 0.5.</param>
    public static PlateSolution Solve(Supports supports, double aspectRatio, double load, double poisson = 0.22) =>
        new PlateFamily(supports, poisson).Solve(aspectRatio, load);

    /// <summary>The principal stresses at a point of one face; tension is positive.</summary>
    /// <param name="alongLong">The share of the long side from a corner, 0 to 1.</param>
    /// <param name="alongShort">The share of the short side from that corner, 0 to 1.</param>
    /// <param name="loadedFace">True for the face that the pressure acts on.</param>
    public (double Major, double Minor) StressAt(double alongLong, double alongShort, bool loadedFace = false)
    {
        RequirePoint(alongLong, alongShort);
        return FieldProbe.OfThread.PrincipalStresses(this, alongLong, alongShort, loadedFace);
    }

    /// <summary>The stress tensor at a point of one face, with x along the long side.</summary>
    /// <inheritdoc cref="StressAt" path="/param"/>
    public StressTensor TensorAt(double alongLong, double alongShort, bool loadedFace = false)
    {
        RequirePoint(alongLong, alongShort);
        return FieldProbe.OfThread.Tensor(this, alongLong, alongShort, loadedFace);
    }

    /// <summary>The <see cref="PeakStress"/> of one face.</summary>
    internal double PeakStressOf(bool loadedFace)
    {
        double own = FieldProbe.OfThread.PeakStress(this, loadedFace);
        return own >= FieldProbe.OfThread.PeakStress(this, !loadedFace) ? PeakStress : Math.Min(own, PeakStress);
    }

    /// <summary>The same plate under a load that is larger by a tiny share, by the same interpolation.</summary>
    internal PlateSolution Nudged(double share) => new(Family, Shape, Load * (1 + share), _source) { Ply = Ply };

    internal PlateSolution Of(PlySection ply) => new(Family, Shape, Load, _source) { Ply = ply };

    internal void WriteCoefficients(Span<Lanes> target) => _source.Write(Shape, Load, target);

    private static void RequirePoint(double alongLong, double alongShort)
    {
        Require.That(alongLong is >= 0 and <= 1, alongLong, "must be from 0 to 1");
        Require.That(alongShort is >= 0 and <= 1, alongShort, "must be from 0 to 1");
    }
}
