namespace GlassGrid.Mechanics.Holes;

/// <summary>A point of an element, and the derivatives of its place along the element's two coordinates.</summary>
internal readonly record struct Frame(double Xs, double Ys, double Xt, double Yt)
{
    public double Jacobian => (Xs * Yt) - (Xt * Ys);
}

/// <summary>
/// A quarter of a strip along x with a hole of radius 1 at the origin, cut into layers round the hole and sectors by angle.
/// The layers reach from the hole to a square, evenly in ln r along each ray, and two more carry the strip on from there.
/// The geometry is exact. Within an element s runs outwards and t anticlockwise, each from −1 to 1.
/// </summary>
internal sealed class StripMesh
{
    private const double Diagonal = Math.PI / 4;

    /// <summary>The most by which ln r grows across one layer.</summary>
    private const double ThickestLayer = 0.8;

    /// <summary>Where the last two layers end, in half-widths. What the hole disturbs dies out within about one width.</summary>
    private static readonly double[] Stations = [1, 2, 5];

    private readonly double _halfWidth;

    /// <summary>The edges of the layers within the square, as shares of ln r from the hole to the square.</summary>
    private readonly List<double> _shares;

    public StripMesh(double halfWidth, double thickness)
    {
        _halfWidth = halfWidth;
        _shares = LayerEdges(halfWidth, thickness);
        Angles = SectorEdges(halfWidth);
    }

    /// <summary>The sectors' edges, from the strip's axis to the top of the hole.</summary>
    public double[] Angles { get; }

    public int Sectors => Angles.Length - 1;

    public int Layers => _shares.Count - 1 + Stations.Length - 1;

    /// <summary>Beyond the square there are only the sectors below its diagonal.</summary>
    public int SectorsIn(int layer) => layer < _shares.Count - 1 ? Sectors : 2;

    public Frame At(int layer, int sector, double s, double t)
    {
        double turn = (Angles[sector + 1] - Angles[sector]) / 2;
        double angle = Angles[sector] + (turn * (t + 1));
        (double sin, double cos) = Math.SinCos(angle);
        if (layer >= _shares.Count - 1)
        {
            int station = layer - _shares.Count + 1;
            return new(_halfWidth * (Stations[station + 1] - Stations[station]) / 2, 0, 0, _halfWidth * turn / (cos * cos));
        }

        // r = ρ^share, where ρ is the distance to the square along this ray.
        double stride = (_shares[layer + 1] - _shares[layer]) / 2;
        double share = _shares[layer] + (stride * (s + 1));
        bool belowDiagonal = sector < 2;
        double lnRho = Math.Log(_halfWidth / (belowDiagonal ? cos : sin));
        double lnRhoSlope = belowDiagonal ? sin / cos : -cos / sin;
        double r = Math.Exp(share * lnRho);
        double outwards = r * lnRho * stride;
        double round = r * share * lnRhoSlope * turn;
        return new(outwards * cos, outwards * sin, (round * cos) - (r * sin * turn), (round * sin) + (r * cos * turn));
    }

    /// <summary>Shear makes a boundary layer h / √10 thick at the hole and at the side. The mesh is graded into both.</summary>
    private static List<double> LayerEdges(double halfWidth, double thickness)
    {
        double span = Math.Log(Math.Sqrt(2) * halfWidth);
        double thickest = ThickestLayer / span;
        double step = Math.Min(Math.Log(1 + thickness) / span, Math.Min(thickest, 0.5));
        List<double> shares = [0];
        while (shares[^1] + (1.3 * step) < 1)
        {
            shares.Add(shares[^1] + step);
            step = Math.Min(4 * step, thickest);
        }

        double side = 1 - (thickness / halfWidth / span);
        if (halfWidth < 10 && side > double.Lerp(shares[^1], 1, 0.6))
        {
            shares.Add(side);
        }

        shares.Add(1);
        return shares;
    }

    /// <summary>Beside a narrow ligament the stress gathers within √(2 · ligament) of the top.</summary>
    private static double[] SectorEdges(double halfWidth)
    {
        List<double> fromTop = [Math.PI / 2];
        double nearest = Math.Min(0.7 * Math.Sqrt(2 * (halfWidth - 1)), Diagonal / 2);
        for (double reach = nearest; reach < 0.75 * Diagonal; reach *= 2)
        {
            fromTop.Add((Math.PI / 2) - reach);
        }

        return [0, Diagonal / 2, Diagonal, .. Enumerable.Reverse(fromTop)];
    }
}
