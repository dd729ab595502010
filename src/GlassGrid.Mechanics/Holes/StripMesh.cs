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
    private readonly List<double> _shares = [0];

    public StripMesh(double halfWidth, double thickness)
    {
        _halfWidth = halfWidth;

        // Shear makes a boundary layer h / √10 thick at the hole and at the side, and the mesh is graded into both.
        double span = Math.Log(Math.Sqrt(2) * halfWidth), thickest = ThickestLayer / span;
        for (double step = Math.Min(Math.Log(1 + thickness) / span, Math.Min(thickest, 0.5));
            _shares[^1] + (1.3 * step) < 1;
            step = Math.Min(4 * step, thickest))
        {
            _shares.Add(_shares[^1] + step);
        }

        double side = 1 - (thickness / halfWidth / span);
        if (halfWidth < 10 && side > double.Lerp(_shares[^1], 1, 0.6))
        {
            _shares.Add(side);
        }

        _shares.Add(1);

        // Beside a narrow ligament the stress gathers within √(2 · ligament) of the top.
        List<double> angles = [Math.PI / 2];
        for (double reach = Math.Min(0.7 * Math.Sqrt(2 * (halfWidth - 1)), Diagonal / 2); reach < 0.75 * Diagonal; reach *= 2)
        {
            angles.Add((Math.PI / 2) - reach);
        }

        Angles = [0, Diagonal / 2, Diagonal, .. Enumerable.Reverse(angles)];
    }

    /// <summary>The sectors' edges, from the strip's axis to the top of the hole.</summary>
    public double[] Angles { get; }

    public int Sectors => Angles.Length - 1;

    public int Layers => _shares.Count - 1 + Stations.Length - 1;

    /// <summary>Beyond the square there are only the sectors below its diagonal.</summary>
    public int SectorsIn(int layer) => layer < _shares.Count - 1 ? Sectors : 2;

    public Frame At(int layer, int sector, double s, double t)
    {
        double turn = (Angles[sector + 1] - Angles[sector]) / 2, angle = Angles[sector] + (turn * (t + 1));
        (double sin, double cos) = Math.SinCos(angle);
        if (layer >= _shares.Count - 1)
        {
            int station = layer - _shares.Count + 1;
            return new(_halfWidth * (Stations[station + 1] - Stations[station]) / 2, 0, 0, _halfWidth * turn / (cos * cos));
        }

        // r = ρ^share, where ρ is the distance to the square along this ray.
        double stride = (_shares[layer + 1] - _shares[layer]) / 2, share = _shares[layer] + (stride * (s + 1));
        (double lnRho, double lnRhoSlope) = sector < 2
            ? (Math.Log(_halfWidth / cos), sin / cos)
            : (Math.Log(_halfWidth / sin), -cos / sin);
        double r = Math.Exp(share * lnRho), outwards = r * lnRho * stride, round = r * share * lnRhoSlope * turn;
        return new(outwards * cos, outwards * sin, (round * cos) - (r * sin * turn), (round * sin) + (r * cos * turn));
    }
}
