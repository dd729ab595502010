using GlassGrid.Mechanics;

namespace GlassGrid.Strength;

/// <summary>One face of one ply under a load. Immutable.</summary>
public sealed class GlassSurface
{
    private readonly Response _response;

    internal GlassSurface(Response response, int number)
    {
        _response = response;
        Number = number;
    }

    /// <summary>Its place as glaziers count: from 1, at the outer face.</summary>
    public int Number { get; }

    /// <summary>Whether it faces a cavity or an interlayer.</summary>
    public bool IsProtected => Number > 1 && Number < 2 * _response.PlyCount;

    /// <summary>The largest principal stress that the load causes on it, before the RCSS is taken off.</summary>
    public double PeakStressPa => Ply.Solution.PeakStressOf(IsLoadedFace) * Ply.UnitPa;

    private PlyStress Ply => _response.Ply((Number - 1) / 2);

    private bool IsLoadedFace => Number % 2 == 1 != Ply.IsReversed;

    /// <summary>The stress that the load causes at a point, in pascals, before the RCSS is taken off.</summary>
    /// <param name="xM">
    /// The distance along the long side from a corner. Where an edge is free, its opposite is the one at 0.
    /// </param>
    /// <param name="yM">The distance along the short side from that corner.</param>
    public StressTensor StressAt(double xM, double yM)
    {
        Glazing glazing = _response.Glazing;
        Require.That(xM >= 0 && xM <= glazing.LongM, xM, "must be from 0 to the long side");
        Require.That(yM >= 0 && yM <= glazing.ShortM, yM, "must be from 0 to the short side");
        return Ply.Solution.TensorAt(xM / glazing.LongM, yM / glazing.ShortM, IsLoadedFace).Times(Ply.UnitPa);
    }

    /// <summary>The principal stresses in pascals at a point, given as shares of the long and the short side.</summary>
    internal (double Major, double Minor) PrincipalStresses(double alongLong, double alongShort)
    {
        (double major, double minor) = Ply.Solution.StressAt(alongLong, alongShort, IsLoadedFace);
        return (major * Ply.UnitPa, minor * Ply.UnitPa);
    }
}
